package console

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"rosterd/internal/access/secret"
	"rosterd/internal/person"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// This file turns a record into the inputs of a form, and those back into a change.
//
// A field has one input, or one for each part. Each field also carries a digest
// of how it was first shown, so that only what the admin touched is sent.

// shownPrefix begins the name of a field's digest.
const shownPrefix = "shown."

// maxEditable is the most text of one field that the form takes on.
const maxEditable = 8000

// editable reports whether the form has a field. p has no ID if they are new.
func editable(f *person.Field, p *store.Person) bool {
	isUser := p.ID == "" || p.IsUser()
	switch f {
	case person.ExternalID:
		return p.ID == ""
	case person.LoginName:
		return isUser
	case person.LookupID:
		return !isUser
	case person.RecordType, person.Password:
		return false
	}
	return len(strings.Join(f.Cells(&p.Record), " ")) <= maxEditable
}

// inputNames returns the names of a field's inputs.
func inputNames(f *person.Field) []string {
	if f.Shape == person.Scalar || f.Catalog != "" {
		return []string{f.Name}
	}
	names := person.PartNames(f.Parts)
	for i := range names {
		names[i] = f.Name + "." + names[i]
	}
	return names
}

// fill gives a field's inputs the value that a record has. A group stands as its Seq.
func (v *visit) fill(values url.Values, f *person.Field, r *person.Record) error {
	names := inputNames(f)
	cells := f.Cells(r)
	for _, name := range names {
		values.Del(name)
	}
	switch {
	case f.Catalog == person.GroupTerm:
		groups, err := v.inTenant().GroupsOf(v.ctx(), f.Terms(r))
		if err != nil {
			return err
		}
		for _, g := range groups {
			values.Add(f.Name, fmt.Sprint(g.Seq))
		}
	case f.Catalog != "":
		values.Set(f.Name, strings.Join(cells, "\n"))
	default:
		for i, cell := range cells {
			values.Add(names[i%len(names)], cell)
		}
	}
	values.Set(shownPrefix+f.Name, digest(typed(values, f)))
	return nil
}

// typed returns what a field's inputs hold, entry by entry, without the entries that are blank.
func typed(values url.Values, f *person.Field) (cells []string) {
	names := inputNames(f)
	if f.Catalog == person.Cause || f.Catalog == person.Skill {
		values = url.Values{f.Name: strings.Split(values.Get(f.Name), "\n")}
	}
	rows := 1
	if f.Shape == person.List {
		rows = len(values[names[0]])
	}
	for row := range rows {
		entry := make([]string, len(names))
		for i, name := range names {
			if row < len(values[name]) {
				entry[i] = strings.TrimSpace(lineEnds.Replace(values[name][row]))
			}
		}
		// A sequence of 0 is what an emptied row of custom fields has left.
		if text := strings.Join(entry, ""); text != "" && (f != person.MetaData || text != "0") {
			cells = append(cells, entry...)
		}
	}
	return cells
}

// lineEnds undoes what a browser does to the line breaks of a textarea.
var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func digest(cells []string) string { return string(secret.Sum(strings.Join(cells, "\x00")))[:16] }

// touched reports whether the admin has changed a field since it was first shown.
func (v *visit) touched(f *person.Field) bool {
	return v.form.Has(shownPrefix+f.Name) && v.form.Get(shownPrefix+f.Name) != digest(typed(v.form.Values, f))
}

// postedChange returns the fields of p that the admin has touched.
func (v *visit) postedChange(p *store.Person) (person.Change, error) {
	var b person.Builder
	for _, f := range person.Fields {
		if !editable(f, p) || !v.touched(f) {
			continue
		}
		cells := typed(v.form.Values, f)
		if f.Catalog == person.GroupTerm {
			groups, err := v.chosenGroups(f, &p.Record)
			if err != nil {
				return person.Change{}, err
			}
			cells = nil
			for _, g := range groups {
				cells = append(cells, g.Key, g.Category, g.Name)
			}
		}
		b.Set(f, cells...)
	}
	return b.Build(), nil
}

// chosenGroups returns the groups that a field's inputs name. One that the record has keeps its title there.
func (v *visit) chosenGroups(f *person.Field, r *person.Record) (chosen []store.ListedTerm, err error) {
	own, err := v.inTenant().GroupsOf(v.ctx(), f.Terms(r))
	if err != nil {
		return nil, err
	}
	cells := typed(v.form.Values, f)
	for _, cell := range cells[:min(len(cells), person.MaxEntries+1)] {
		is := func(g store.ListedTerm) bool { return g.Seq == wholeNumber(cell) }
		if slices.ContainsFunc(chosen, is) {
			continue
		}
		if at := slices.IndexFunc(own, is); at >= 0 {
			chosen = append(chosen, own[at])
			continue
		}
		g, err := v.inTenant().Group(v.ctx(), wholeNumber(cell))
		if err != nil {
			return nil, err
		}
		chosen = append(chosen, g.ListedTerm)
	}
	return chosen, nil
}

// control is how the form shows one field. Kind names the way.
type control struct {
	page.Input
	Kind, Shown string
	// Parts are those of an address, Groups those that are ticked, and Entries the rows of custom fields.
	Parts   []page.Input
	Groups  []store.ListedTerm
	Entries [][]string
}

var yesOrNo = []page.Option{{Value: "true", Label: "Yes"}, {Value: "false", Label: "No"}}

var hints = map[*person.Field]string{
	person.StartDate:    "Their first day of access. They can be invited before it.",
	person.EndDate:      "Their last day of access. No feed can extend one that you set.",
	person.Timezone:     "Of those days, such as Europe/Berlin. Empty for the tenant's.",
	person.EmployeeType: "Such as Contractor.",
	person.Manager:      "Their manager's external ID.",
}

func (v *visit) control(f *person.Field, r *person.Record, groups []page.Option) (c control, err error) {
	c = control{Input: v.form.Text(f.Name, f.Label), Kind: "input", Shown: v.form.Get(shownPrefix + f.Name)}
	c.Hint = hints[f]
	switch {
	case f.Type == person.Boolean:
		c.Kind, c.Options = "select", yesOrNo
		if f.Default == "" {
			c.Options = []page.Option{{Label: "Not set"}, {Value: "true", Label: "true"}, {Value: "false", Label: "false"}}
		}
	case f.Type == person.Date:
		c.Type = "date"
	case f.Shape == person.Group:
		c.Kind = "address"
		for _, name := range []string{"address1", "address2", "city", "stateOrProvince", "postalCode", "county", "country"} {
			part := f.Parts[slices.Index(person.PartNames(f.Parts), name)]
			c.Parts = append(c.Parts, v.form.Text(f.Path(0, name), part.Label))
		}
		c.Parts[len(c.Parts)-1].Label += ", such as USA or DEU"
	case f.Catalog == person.GroupTerm:
		c.Kind, c.Options = "groups", groups
		c.Groups, err = v.chosenGroups(f, r)
	case f.Catalog != "":
		c.Kind, c.Hint = "lines", "One on each line."
	case f.Shape == person.List:
		c.Kind = "entries"
		c.Entries = append(slices.Collect(slices.Chunk(typed(v.form.Values, f), len(f.Parts))), make([]string, len(f.Parts)))
	}
	return c, err
}
