package person

import (
	"slices"
	"strings"
)

const oneNameRule = "Under the tenant setting names=one, either name is enough."

// The fields that have rules beyond their own value.
var (
	ExternalID = text(Part{Name: "externalID", Label: "External ID", Limit: 60, Identifier: true, Required: true,
		Rule: "The HR system's key: compared exactly, unique in the tenant, and never reused for another person."},
		func(r *Record) *string { return &r.ExternalID })
	LoginName = text(Part{Name: "loginName", Label: "Login name", Limit: 60, Identifier: true, Required: true,
		Rule: "Unique among the tenant's active users, ignoring case."},
		func(r *Record) *string { return &r.LoginName })
	Password = &Field{Part: Part{Name: "password", Label: "Password", Limit: 128, Secret: true,
		Rule: "Never trimmed or returned. In an update an empty one changes nothing, and xsi:nil removes it."}}
	Email = text(Part{Name: "email", Label: "Email", Limit: 225, Identifier: true, format: EmailProblem,
		Rule: "In the form name@domain.tld; non-ASCII letters are fine."},
		func(r *Record) *string { return &r.Email })
	FirstName = text(Part{Name: "firstName", Label: "First name", Limit: 50, Required: true, Rule: oneNameRule},
		func(r *Record) *string { return &r.FirstName })
	MiddleName = text(Part{Name: "middleName", Label: "Middle name", Limit: 50}, func(r *Record) *string { return &r.MiddleName })
	LastName   = text(Part{Name: "lastName", Label: "Last name", Limit: 100, Required: true, Rule: oneNameRule},
		func(r *Record) *string { return &r.LastName })
	Company     = text(Part{Name: "company", Label: "Company", Limit: 255}, func(r *Record) *string { return &r.Company })
	Memberships = groups("memberships", "Groups", "membership", "The groups that the user belongs to.",
		func(r *Record) *[]Membership { return &r.Memberships })
	Managerships = groups("managerships", "Groups managed", "managership", "The groups that the user manages.",
		func(r *Record) *[]Membership { return &r.Managerships })
	MetaData = metaData()

	RecordType = text(Part{Name: "type", Label: "Kind", Default: Individual, Enum: []string{Individual, Organization},
		tidy: strings.ToLower, Rule: "individual or organization. A user is an individual."},
		func(r *Record) *string { return &r.Type })
	LookupID = text(Part{Name: "lookupID", Label: "Lookup ID", Limit: 60, Identifier: true,
		Rule: "Your own key for a constituent. A user's is their externalID, and is read-only."},
		func(r *Record) *string { return &r.LookupID })
	IsSolicitor = boolean(Part{Name: "isSolicitor", Label: "Asks others for gifts", Default: "false",
		Rule: "Whether this constituent asks others for gifts."},
		func(r *Record) *bool { return &r.IsSolicitor })
)

const dayRule = " As YYYY-MM-DD; a time or zone after it is ignored, and a stand-in such as 9999-12-31 is no date."

// The fields of someone's employment.
var (
	StartDate = day(Part{Name: "startDate", Label: "Start date", Rule: "The first day of access." + dayRule},
		func(r *Record) *Day { return &r.StartDate })
	EndDate = day(Part{Name: "endDate", Label: "End date", Rule: "The last day of access." + dayRule},
		func(r *Record) *Day { return &r.EndDate })
	Timezone = text(Part{Name: "timezone", Label: "Time zone", Limit: 60, tidy: tidyZone, format: zoneProblem,
		Rule: "The IANA zone of those days, such as Europe/Berlin. Without one it is the tenant's."},
		func(r *Record) *string { return &r.Timezone })
	Manager = text(Part{Name: "manager", Label: "Manager", Limit: 60, Identifier: true,
		Rule: "The externalID of their line manager, who needn't have been sent yet."},
		func(r *Record) *string { return &r.Manager })
	PreferredName = text(Part{Name: "preferredName", Label: "Preferred name", Limit: 50, Rule: "What they like to be called."},
		func(r *Record) *string { return &r.PreferredName })
	EmployeeType = text(Part{Name: "employeeType", Label: "Employee type", Limit: 60, Rule: "A word of your choice, such as Contractor."},
		func(r *Record) *string { return &r.EmployeeType })
)

// IsEmployment reports whether the field is one of those. Some clients are older than they are, and mustn't notice them.
func (f *Field) IsEmployment() bool {
	return f.index >= StartDate.index && f.index <= EmployeeType.index
}

// UserFields is the user record in wire order. The validator, the XSD, the
// OpenAPI schemas and the field reference all come from it.
var UserFields = []*Field{
	ExternalID,
	LoginName,
	Password,
	Email,
	FirstName,
	MiddleName,
	LastName,
	own(text(Part{Name: "homePhone", Label: "Home phone", Limit: 50}, func(r *Record) *string { return &r.HomePhone })),
	own(text(Part{Name: "officePhone", Label: "Office phone", Limit: 50}, func(r *Record) *string { return &r.OfficePhone })),
	own(text(Part{Name: "mobile", Label: "Mobile", Limit: 50}, func(r *Record) *string { return &r.Mobile })),
	own(text(Part{Name: "fax", Label: "Fax", Limit: 50}, func(r *Record) *string { return &r.Fax })),
	own(address("homeAddress", "Home address", func(r *Record) *Address { return &r.HomeAddress })),
	own(address("workAddress", "Work address", func(r *Record) *Address { return &r.WorkAddress })),
	own(count(Part{Name: "volunteerHoursGoal", Label: "Goal in hours", Limit: 10, Default: "0",
		Rule: "A whole number from 0 to 9,999,999,999."},
		func(r *Record) *int64 { return &r.VolunteerHoursGoal })),
	own(boolean(Part{Name: "canProvideTransportation", Label: "Can provide transportation", Default: "false"},
		func(r *Record) *bool { return &r.CanProvideTransportation })),
	own(boolean(Part{Name: "anonymous", Label: "Wants to stay anonymous", Default: "false"},
		func(r *Record) *bool { return &r.Anonymous })),
	own(boolean(Part{Name: "sendExternalEmail", Label: "May be sent email", Default: "true"},
		func(r *Record) *bool { return &r.SendExternalEmail })),
	own(text(Part{Name: "shirtSize", Label: "Shirt size", Limit: 2, Rule: "A code of your choice."},
		func(r *Record) *string { return &r.ShirtSize })),
	own(text(Part{Name: "availability", Label: "Availability", Limit: 3, Rule: "A code of your choice."},
		func(r *Record) *string { return &r.Availability })),
	text(Part{Name: "jobFunction", Label: "Job function", Limit: 300}, func(r *Record) *string { return &r.JobFunction }),
	text(Part{Name: "title", Label: "Job title", Limit: 100}, func(r *Record) *string { return &r.Title }),
	optionalBoolean(Part{Name: "gender", Label: "Gender flag", Rule: "No default. Stored as sent; rosterd gives it no meaning."},
		func(r *Record) **bool { return &r.Gender }),
	Company,
	own(text(Part{Name: "language", Label: "Language", Limit: 2, Default: "en", tidy: strings.ToLower, format: languageProblem,
		example: "Send a two-letter code such as en.", Rule: "Exactly 2, stored in lower case."},
		func(r *Record) *string { return &r.Language })),
	own(names("causes", "Causes", Cause, func(r *Record) *[]string { return &r.Causes })),
	own(names("skills", "Skills", Skill, func(r *Record) *[]string { return &r.Skills })),
	Memberships,
	Managerships,
	MetaData,
	StartDate,
	EndDate,
	Timezone,
	Manager,
	PreferredName,
	EmployeeType,
}

// Fields is every field: the user record, then what only REST carries.
var Fields = numbered(slices.Concat(UserFields, []*Field{RecordType, LookupID, IsSolicitor}))

// CatalogFields are the lists whose entries name terms.
var CatalogFields = slices.DeleteFunc(slices.Clone(Fields), func(f *Field) bool { return f.Catalog == "" })

// Section is some fields that belong together on a page.
type Section struct {
	Title  string
	Fields []*Field
}

// Sections has every field but the password, once.
var Sections = []Section{
	section("Identity", "firstName middleName lastName preferredName externalID loginName type lookupID language gender"),
	section("Work", "title jobFunction company memberships managerships"),
	section("Employment", "startDate endDate timezone employeeType manager"),
	section("Contact", "email mobile officePhone homePhone fax workAddress homeAddress"),
	section("Volunteering", "causes skills volunteerHoursGoal availability shirtSize "+
		"canProvideTransportation anonymous sendExternalEmail isSolicitor"),
	section("More", "metaData"),
}

func section(title, names string) Section {
	s := Section{Title: title}
	for name := range strings.FieldsSeq(names) {
		s.Fields = append(s.Fields, FieldNamed(name))
	}
	return s
}

func numbered(fields []*Field) []*Field {
	for i, f := range fields {
		f.index = i
	}
	return fields
}

func own(f *Field) *Field {
	f.SelfService = true
	return f
}

const linesRule = "A line break becomes a comma and a space, and a tab a space."

// AddressParts are the fields of an address, in wire order.
var AddressParts = []Part{
	{Name: "country", Label: "Country", Limit: 3, tidy: strings.ToUpper,
		Rule: "An ISO 3166-1 alpha-3 code, or XKX for Kosovo, stored in upper case. Required with a city."},
	{Name: "postalCode", Label: "Postal code", Limit: 50, Rule: "In USA, or with no country: 12345 or 12345-6789. Elsewhere any text."},
	{Name: "stateOrProvince", Label: "State or province", Limit: 50, format: stateProblem,
		Rule: "Letters, spaces and punctuation; no digits. Required with a city outside USA."},
	{Name: "city", Label: "City", Limit: 75},
	{Name: "county", Label: "County", Limit: 75},
	{Name: "address1", Label: "Street", Limit: 150, tidy: joinLines, Rule: linesRule},
	{Name: "address2", Label: "Second line", Limit: 150, tidy: joinLines, Rule: linesRule},
}

// The parts of each kind of list entry.
var (
	nameParts  = []Part{{Name: "name", Label: "Name", Limit: 255, Required: true}}
	groupParts = []Part{
		{Name: "group", Label: "Group ID", Limit: 60, Required: true, Rule: "The group's ID."},
		{Name: "category", Label: "Category", Limit: 60, Required: true,
			Rule: "The ID of the kind of group, such as Location or Department."},
		{Name: "title", Label: "Group name", Limit: 255, Required: true, Rule: "The group's name."},
	}
	metaParts = []Part{
		{Name: "key", Label: "Key", Limit: 255, Required: true},
		{Name: "sequence", Label: "Sequence", Type: Integer, Default: "0", Rule: "A whole number."},
		{Name: "value", Label: "Value", Limit: 4000, Content: true, Rule: "May hold line breaks."},
	}
)

// FieldNamed returns the field of a name that this package has given out.
func FieldNamed(name string) *Field {
	return Fields[slices.IndexFunc(Fields, func(f *Field) bool { return f.Name == name })]
}
