package scim

import (
	"regexp"
	"slices"
	"strings"
)

const (
	messagesURN   = "urn:ietf:params:scim:api:messages:2.0:"
	coreURN       = "urn:ietf:params:scim:schemas:core:2.0:"
	enterpriseURN = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"
)

// dataType is one of those in RFC 7643, section 2.3.
type dataType string

const (
	textType      dataType = "string"
	booleanType   dataType = "boolean"
	timeType      dataType = "dateTime"
	binaryType    dataType = "binary"
	referenceType dataType = "reference"
	complexType   dataType = "complex"
)

// attribute is one of a schema's, or a sub-attribute.
type attribute struct {
	name, about string
	typ         dataType
	// subs are stored by their place, so a new one goes last.
	subs []*attribute
	// refersTo is what a reference points at.
	refersTo                         string
	multi, exact, readOnly, extended bool
	// index is its place among those of its resource type.
	index int
}

func text(name, about string) *attribute { return &attribute{name: name, about: about, typ: textType} }

func reference(name, to string) *attribute {
	return &attribute{name: name, about: "A URL.", typ: referenceType, refersTo: to, exact: true}
}

// compound takes further sub-attributes of text by their names.
func compound(name, about, texts string, others ...*attribute) *attribute {
	a := &attribute{name: name, about: about, typ: complexType}
	for sub := range strings.FieldsSeq(texts) {
		a.subs = append(a.subs, text(sub, "The "+sub+" of "+name+"."))
	}
	a.subs = append(a.subs, others...)
	return a
}

var primary = &attribute{name: "primary", about: "True for the preferred entry.", typ: booleanType}

func multi(a *attribute) *attribute    { a.multi = true; return a }
func exact(a *attribute) *attribute    { a.exact = true; return a }
func readOnly(a *attribute) *attribute { a.readOnly = true; return a }
func extended(a *attribute) *attribute { a.extended = true; return a }

// entries is a list in the usual form of section 2.4.
func entries(name, about string) *attribute {
	return multi(compound(name, about, "value display type", primary))
}

const keptOnly = "Kept for the provider that sent it."

// The attributes that the code names. The first four are those of every resource.
var (
	schemasAttr    = readOnly(multi(text("schemas", "")))
	idAttr         = readOnly(exact(text("id", "")))
	externalIDAttr = exact(text("externalId", ""))
	metaAttr       = readOnly(compound("meta", "", "resourceType location version",
		&attribute{name: "created", typ: timeType}, &attribute{name: "lastModified", typ: timeType}))

	userNameAttr = text("userName", "The login name, of up to 60 characters.")
	nameAttr     = compound("name", "The given, middle and family names go into the record.",
		"formatted familyName givenName middleName honorificPrefix honorificSuffix")
	displayNameAttr = text("displayName", "Stands in for a missing name, under the setting names=one.")
	nickNameAttr    = text("nickName", "The preferred name.")
	userTypeAttr    = text("userType", "The employee type.")
	titleAttr       = text("title", "The job title.")
	languageAttr    = text("preferredLanguage", "Its first subtag is the record's language.")
	activeAttr      = &attribute{name: "active", about: "False ends the user's access at once.", typ: booleanType}
	emailsAttr      = entries("emails", "The record takes the primary one, or else the work one, or else the first.")
	phonesAttr      = entries("phoneNumbers", "The record takes those of the types work, home, mobile and fax.")
	addressesAttr   = multi(compound("addresses", "The record takes those of the types work and home.",
		"formatted streetAddress locality region postalCode country type", primary))
	groupsAttr = readOnly(multi(compound("groups", "The groups that the user is in.", "value display", reference("$ref", "Group"))))

	numberAttr       = extended(exact(text("employeeNumber", "Becomes the externalID, by which HR knows them, of a user who has none.")))
	costCenterAttr   = extended(text("costCenter", "A membership in the category Cost Center."))
	organizationAttr = extended(text("organization", "The company."))
	divisionAttr     = extended(text("division", "A membership in the category Division."))
	departmentAttr   = extended(text("department", "A membership in the category Department."))
	managerAttr      = extended(compound("manager", "Their line manager, by id, employeeNumber, externalId or userName.",
		"value displayName", reference("$ref", "User")))

	groupNameAttr = text("displayName", "The group's title, unique ignoring case.")
	membersAttr   = multi(compound("members", "The users in the group.", "value type display", reference("$ref", "User")))
)

// resourceType is User or Group.
type resourceType struct {
	name       string
	attributes []*attribute
}

const commonAttributes = 4

func newResourceType(name string, own ...*attribute) *resourceType {
	t := &resourceType{name, append([]*attribute{schemasAttr, idAttr, externalIDAttr, metaAttr}, own...)}
	for i, a := range t.attributes {
		a.index = i
	}
	return t
}

// A user has no password here: providers send a filler, which is ignored like any unknown attribute.
var (
	userType = newResourceType("User",
		userNameAttr, nameAttr, displayNameAttr, nickNameAttr, reference("profileUrl", "external"),
		titleAttr, userTypeAttr, languageAttr, text("locale", keptOnly), text("timezone", keptOnly), activeAttr,
		emailsAttr, phonesAttr, entries("ims", keptOnly),
		multi(compound("photos", keptOnly, "display type", reference("value", "external"), primary)),
		addressesAttr, groupsAttr, entries("entitlements", keptOnly), entries("roles", keptOnly),
		multi(compound("x509Certificates", keptOnly, "display type",
			&attribute{name: "value", about: "In base 64.", typ: binaryType, exact: true}, primary)),
		numberAttr, costCenterAttr, organizationAttr, divisionAttr, departmentAttr, managerAttr)
	groupType = newResourceType("Group", groupNameAttr, membersAttr)
)

func (t *resourceType) urn() string      { return coreURN + t.name }
func (t *resourceType) endpoint() string { return "/" + t.name + "s" }

func named(attributes []*attribute, name string) int {
	return slices.IndexFunc(attributes, func(a *attribute) bool { return strings.EqualFold(a.name, name) })
}

// parts are what an entry has a place for: the sub-attributes, or else the attribute itself.
func (a *attribute) parts() []*attribute {
	if a.subs == nil {
		return []*attribute{a}
	}
	return a.subs
}

// part returns the place of a sub-attribute, or -1. With no name it is that of the value.
func (a *attribute) part(name string) int {
	switch {
	case name != "":
		return named(a.subs, name)
	case a.subs == nil:
		return 0
	}
	return named(a.subs, "value")
}

// target is what an attribute's path leads to. It is nothing if attribute is nil and schema is empty.
type target struct {
	*attribute
	// sub is the place of a sub-attribute, or -1 for the whole.
	sub int
	// schema is set, alone, for a path that is only a schema's URN.
	schema string
}

// draftURN is the extension's name in the drafts of SCIM, which some providers still send.
var draftURN = regexp.MustCompile(`^(?i)urn:scim:schemas:extension:enterprise:[12]\.0(:User\b)?`)

// resolve ignores case, and finds the extension's attributes without its URN too.
func (t *resourceType) resolve(path string) target {
	var schema string
	if draft := draftURN.FindString(path); draft != "" {
		path = enterpriseURN + path[len(draft):]
	}
	for _, urn := range []string{t.urn(), enterpriseURN} {
		if len(path) >= len(urn) && strings.EqualFold(path[:len(urn)], urn) {
			schema = urn
			path = strings.TrimLeft(path[len(urn):], ":.")
		}
	}
	if path == "" {
		return target{schema: schema}
	}
	name, sub, dotted := strings.Cut(path, ".")
	at := named(t.attributes, name)
	if at < 0 || schema == enterpriseURN && !t.attributes[at].extended {
		return target{}
	}
	found := target{attribute: t.attributes[at], sub: -1}
	if dotted {
		if found.sub = named(found.subs, sub); found.sub < 0 {
			return target{}
		}
	}
	return found
}
