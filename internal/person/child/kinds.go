package child

import (
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Kinds lists every kind of child record.
var Kinds = []*Kind{Addresses, EmailAddresses, Phones, WebAddresses, NameFormats, Relationships, Educations, Solicitors}

// The kinds.
var (
	Addresses = &Kind{
		Name: "addresses", Title: "Address", Doc: "Postal addresses, under the rules of the record's own.", Primary: "primary",
		Fields: slices.Concat([]Field{typeField}, addressFields(), []Field{primary, flag("doNotMail")}),
		Examples: []Example{{"address", `{"type": "summer", "country": "USA", "postalCode": "04609", ` +
			`"stateOrProvince": "ME", "city": "Bar Harbor", "primary": true}`}},
		own: ownAddresses, check: checkAddress,
	}
	EmailAddresses = &Kind{
		Name: "emailaddresses", Title: "EmailAddress", Doc: "Email addresses.", Primary: "primary",
		Fields:   []Field{typeField, identifier(required("address", 225, person.EmailProblem)), primary, flag("doNotEmail")},
		Examples: []Example{{"emailAddress", `{"type": "personal", "address": "robin.oak@example.org"}`}},
		own:      ownValues("address", ownValue{"email", "work"}),
	}
	Phones = &Kind{
		Name: "phones", Title: "Phone", Doc: "Phone numbers.", Primary: "primary",
		Fields:   []Field{typeField, required("number", 50, nil), primary, flag("doNotCall")},
		Examples: []Example{{"phone", `{"type": "mobile", "number": "+1 617 555 0142"}`}},
		own: ownValues("number",
			ownValue{"homePhone", "home"}, ownValue{"officePhone", "office"}, ownValue{"mobile", "mobile"}, ownValue{"fax", "fax"}),
	}
	WebAddresses = &Kind{
		Name: "webaddresses", Title: "WebAddress", Doc: "Web pages, by http or https.", Primary: "primary",
		Fields:   []Field{typeField, required("address", 2000, access.WebAddressProblem), primary},
		Examples: []Example{{"webAddress", `{"type": "blog", "address": "https://example.org/robin"}`}},
	}
	NameFormats = &Kind{
		Name: "nameformats", Title: "NameFormat", Doc: "How to write the name, as an addressee or in a salutation.", Primary: "primary",
		Fields:   []Field{typeField, required("formattedName", 255, nil), primary},
		Examples: []Example{{"nameFormat", `{"type": "addressee", "formattedName": "Mr. & Mrs. Oak"}`}},
	}
	Relationships = &Kind{
		Name: "relationships", Title: "Relationship", Primary: "isPrimaryBusiness", Spouse: "isSpouse", Link: "relationId",
		Doc: "Ties to other constituents. Each shows on both sides under one id, with type and reciprocalType exchanged.",
		Fields: []Field{
			required("relationId", 60, nil), typeField, text("reciprocalType"),
			flag("isSpouse"), flag("isPrimaryBusiness"), text("position"), date("start"), date("end"),
		},
		Examples: []Example{
			{"relationship", `{"relationId": "$user", "type": "spouse", "reciprocalType": "spouse", ` +
				`"isSpouse": true, "start": "2015-06-20"}`},
			{"employment", `{"relationId": "$organization", "type": "employer", "reciprocalType": "employee", ` +
				`"isPrimaryBusiness": true, "position": "Director"}`},
		},
		check: checkPeriod,
		mirror: func(r *Record) {
			mine := r.Get("type")
			theirs := r.Get("reciprocalType")
			r.Set("type", theirs)
			r.Set("reciprocalType", mine)
		},
	}
	Educations = &Kind{
		Name: "educations", Title: "Education", Doc: "Schools and degrees.", Primary: "primary",
		Fields: []Field{
			required("school", 255, nil), text("degree"),
			{Part: person.Part{Name: "classOf", Rule: "A year."}.WithFormat(yearProblem), Numeric: true},
			{Part: person.Part{Name: "majors", Limit: 100}, Many: true}, text("status"), primary,
		},
		Examples: []Example{{"education", `{"school": "Example University", "degree": "BSc", "classOf": "2009", ` +
			`"majors": ["Biology"], "status": "graduated"}`}},
	}
	Solicitors = &Kind{
		Name: "solicitors", Title: "SolicitorAssignment", Doc: "The solicitors who ask this constituent for gifts.", Link: "solicitorId",
		Fields:   []Field{required("solicitorId", 60, nil), typeField, date("start"), date("end")},
		Examples: []Example{{"assignment", `{"solicitorId": "$user", "type": "major gifts", "start": "2024-01-01"}`}},
		check:    checkPeriod,
		checkLink: func(_ *Record, other *person.Record, problems *fault.List) {
			if !other.IsSolicitor {
				problems.Add("solicitorId", fault.Format, "That constituent is no solicitor. Set their isSolicitor to true first.")
			}
		},
	}
)
