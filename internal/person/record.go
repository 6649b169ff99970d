// Package person owns the record of a person, its field table and rules, and
// how a change applies to it. It knows nothing of HTTP, XML or SQL.
package person

import "strings"

// The values of Record.Type.
const (
	Individual   = "individual"
	Organization = "organization"
)

// Record is what is known about a user or any other constituent. Its JSON form
// is what the store keeps, so a tag can change only with a migration.
type Record struct {
	ExternalID               string       `json:"externalID,omitempty"`
	LoginName                string       `json:"loginName,omitempty"`
	Email                    string       `json:"email,omitempty"`
	FirstName                string       `json:"firstName,omitempty"`
	MiddleName               string       `json:"middleName,omitempty"`
	LastName                 string       `json:"lastName,omitempty"`
	HomePhone                string       `json:"homePhone,omitempty"`
	OfficePhone              string       `json:"officePhone,omitempty"`
	Mobile                   string       `json:"mobile,omitempty"`
	Fax                      string       `json:"fax,omitempty"`
	HomeAddress              Address      `json:"homeAddress,omitzero"`
	WorkAddress              Address      `json:"workAddress,omitzero"`
	VolunteerHoursGoal       int64        `json:"volunteerHoursGoal,omitempty"`
	CanProvideTransportation bool         `json:"canProvideTransportation,omitempty"`
	Anonymous                bool         `json:"anonymous,omitempty"`
	SendExternalEmail        bool         `json:"sendExternalEmail,omitempty"`
	ShirtSize                string       `json:"shirtSize,omitempty"`
	Availability             string       `json:"availability,omitempty"`
	JobFunction              string       `json:"jobFunction,omitempty"`
	Title                    string       `json:"title,omitempty"`
	Gender                   *bool        `json:"gender,omitempty"`
	Company                  string       `json:"company,omitempty"`
	Language                 string       `json:"language,omitempty"`
	Causes                   []string     `json:"causes,omitempty"`
	Skills                   []string     `json:"skills,omitempty"`
	Memberships              []Membership `json:"memberships,omitempty"`
	Managerships             []Membership `json:"managerships,omitempty"`
	MetaData                 []Meta       `json:"metaData,omitempty"`

	StartDate     Day    `json:"startDate,omitempty"`
	EndDate       Day    `json:"endDate,omitempty"`
	Timezone      string `json:"timezone,omitempty"`
	Manager       string `json:"manager,omitempty"`
	PreferredName string `json:"preferredName,omitempty"`
	EmployeeType  string `json:"employeeType,omitempty"`

	Type        string `json:"type,omitempty"`
	LookupID    string `json:"lookupID,omitempty"`
	IsSolicitor bool   `json:"isSolicitor,omitempty"`
}

// Membership ties a person to the group that Category and Group identify.
type Membership struct {
	Group    string `json:"group"`
	Category string `json:"category"`
	Title    string `json:"title"`
}

// Meta is one piece of custom data.
type Meta struct {
	Key      string `json:"key"`
	Sequence int32  `json:"sequence,omitempty"`
	Value    string `json:"value,omitempty"`
}

// IsUser reports whether the record is a user's, and not only a constituent's.
func (r *Record) IsUser() bool { return r.ExternalID != "" }

// Name is what to call the person or organisation.
func (r *Record) Name() string {
	if r.Type == Organization {
		return r.Company
	}
	return strings.TrimSpace(r.FirstName + " " + r.LastName)
}

// KnownAs is Name with the preferred name, which some systems fill with a first name and some with a whole one.
func (r *Record) KnownAs() string {
	switch preferred, last := Loose(r.PreferredName), Loose(r.LastName); {
	case preferred == "" || r.Type == Organization:
		return r.Name()
	case strings.Contains(preferred, last) && (strings.Contains(preferred, " ") || !isASCII(last) || preferred == last):
		return r.PreferredName
	}
	return strings.TrimSpace(r.PreferredName + " " + r.LastName)
}

// ListSize counts the entries of the record's lists, and a long custom value as several.
func (r *Record) ListSize() int {
	size := len(r.Causes) + len(r.Skills) + len(r.Memberships) + len(r.Managerships)
	for _, m := range r.MetaData {
		size += 1 + len(m.Value)/200
	}
	return size
}
