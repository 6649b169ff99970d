package soap

import (
	"bytes"
	"encoding/xml"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// usernameToken is a WS-Security UsernameToken.
type usernameToken struct {
	username, password string
	// passwordType is the fragment of the Type attribute, such as PasswordText.
	passwordType string
}

// isSecurity accepts the OASIS namespace and the drafts that old toolkits still use.
func isSecurity(name xml.Name) bool {
	return name.Local == "Security" && strings.Contains(name.Space, "secext")
}

func (r *reader) readHeader() {
	opening := r.source.token()
	r.headerEnd = r.offset() - int64(len(opening)-bytes.LastIndexByte(opening, '<')) + MaxHeader
	for block, ok := r.child(); ok; block, ok = r.child() {
		forUs, mustUnderstand := headerFlags(block)
		switch {
		case forUs && isSecurity(block.Name):
			r.readSecurity()
			continue
		case forUs && mustUnderstand && r.notUnderstood == nil:
			r.notUnderstood = &block.Name
		}
		r.skip()
	}
	r.takeText()
	r.headerEnd = 0
}

// headerFlags reads the attributes by local name, since toolkits leave them unqualified.
func headerFlags(block xml.StartElement) (forUs, mustUnderstand bool) {
	forUs = true
	for _, a := range block.Attr {
		value := strings.TrimSpace(a.Value)
		switch a.Name.Local {
		case "mustUnderstand":
			mustUnderstand, _ = person.ParseBool(value)
		case "actor", "role":
			forUs = value == "" || strings.HasSuffix(value, "/next") || strings.HasSuffix(value, "/ultimateReceiver")
		}
	}
	return forUs, mustUnderstand
}

// readSecurity takes the first UsernameToken. A Timestamp is passed over: beside
// a password in clear text it proves nothing, and a wrong clock would stop a feed.
func (r *reader) readSecurity() {
	for e, ok := r.child(); ok; e, ok = r.child() {
		if e.Name.Local != "UsernameToken" || r.token != nil {
			r.skip()
			continue
		}
		var token usernameToken
		for part, ok := r.child(); ok; part, ok = r.child() {
			switch part.Name.Local {
			case "Username":
				token.username = r.credential()
			case "Password":
				for _, a := range part.Attr {
					if a.Name.Local == "Type" {
						token.passwordType = a.Value[strings.LastIndexAny(a.Value, "#:")+1:]
					}
				}
				token.password = r.credential()
			default:
				r.skip()
			}
		}
		if r.err == nil {
			r.token = &token
		}
	}
}

// credential reads an element's text. Usernames and generated secrets hold no spaces, so it can be trimmed.
func (r *reader) credential() string {
	r.takeText()
	for _, ok := r.child(); ok; _, ok = r.child() {
		r.skip()
	}
	return strings.TrimSpace(string(r.takeText()))
}

// checkUnderstood fails if a header block had to be understood and wasn't.
func (r *reader) checkUnderstood() error {
	if name := r.notUnderstood; name != nil {
		r.fail(&envelopeError{code: "MustUnderstand", header: name, failure: fault.New(fault.Malformed,
			"The header %s of namespace %s is marked mustUnderstand, and rosterd understands only WS-Security. Remove the header, or the mark.",
			fault.Quote(name.Local), fault.Quote(name.Space))})
	}
	return r.err
}
