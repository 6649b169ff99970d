package soap

import (
	"encoding/xml"
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/wsdl"
)

// readOperation opens the Body's element and returns its name. SOAPAction plays no part.
func (r *reader) readOperation() (string, error) {
	e, found := r.child()
	names := make([]string, len(wsdl.Operations))
	for i, op := range wsdl.Operations {
		names[i] = op.Name
	}
	switch name := e.Name.Local; {
	case !r.onlySpace() || !found:
		r.fail(fault.New(fault.Malformed, "The Body must hold one operation, such as createUser, as an element and not as escaped text."))
	case !slices.Contains(names, name):
		r.fail(fault.Field(fault.Invalid, fault.Clip(name), fault.Unknown, "There is no such operation. %s", fault.Hint(name, names)))
	case e.Name.Space != wsdl.Namespace:
		r.fail(fault.Field(fault.Invalid, name, fault.Unknown,
			"The operation's namespace is %s. Put it in %s.", fault.Quote(e.Name.Space), wsdl.Namespace))
	case name == wsdl.SyncUsers:
		r.body.Limit, r.body.TooLarge = MaxSync, errSyncTooLarge
	}
	if r.err != nil {
		return "", r.err
	}
	r.operation = e.Name.Local
	r.locate("")
	// An option sent as an attribute mustn't be passed over: it could be dryRun.
	r.refuseReference("", r.attributes("", e, nil, nil))
	return e.Name.Local, nil
}

// readSingle reads the rest of a request that is about one user.
func (r *reader) readSingle(operation string) (person.Change, error) {
	if operation == wsdl.GetUser || operation == wsdl.DeactivateUser {
		members := []string{person.ExternalID.Name}
		if operation == wsdl.GetUser {
			members = append(members, "employment")
		}
		r.members("", members, func(i int, e xml.StartElement) {
			if i == 0 {
				r.readKey(e)
			} else {
				r.employment = r.readFlag(members[i], e)
			}
		})
		return r.change.Build(), r.readEnd()
	}
	found := false
	r.members("", []string{"user"}, func(_ int, e xml.StartElement) {
		found = true
		r.readUser(e)
	})
	if !found {
		r.change.Problems.Add("user", fault.Required, "The fields must be inside a user element. Add one inside %s.", operation)
	}
	change := r.change.Build()
	if err := r.readEnd(); err != nil || found {
		return change, err
	}
	return change, change.Problems.Err()
}

// readFlag reads an element that is true or false. An empty one is false.
func (r *reader) readFlag(name string, e xml.StartElement) bool {
	v, _ := r.value(name, r.attributes(name, e, nil, nil))
	v = booleanOption.Normalize(v)
	return booleanOption.Check(&r.change.Problems, name, v, r.settings) && v == "true"
}

// readKey reads an element whose text is an externalID.
func (r *reader) readKey(e xml.StartElement) {
	r.readScalar(person.ExternalID, r.attributes(person.ExternalID.Name, e, nil, nil))
}
