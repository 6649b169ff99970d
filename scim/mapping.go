package scim

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"rosterd/internal/person"
	"rosterd/internal/person/locale"
)

// mapping is a piece of the record that SCIM carries. Both sides have it as cells, which are none if it is empty.
type mapping struct {
	// path is what a provider's admin calls it.
	path string
	// attribute is where a resource has it.
	attribute *attribute
	// field is where the record has it. For a membership there is also a category.
	field    *person.Field
	category string

	stored func(*person.Record) []string
	sent   func(*resource) []string
	// show makes a resource say what stored gave, so that sent gives that back.
	show func(*resource, []string)
}

// mappings has them all. What a feed last sent has a digest of each by its place, so a new one goes last.
var mappings = []*mapping{
	plain("userName", person.LoginName, userNameAttr, ""),
	plain("name.givenName", person.FirstName, nameAttr, "givenName"),
	plain("name.middleName", person.MiddleName, nameAttr, "middleName"),
	plain("name.familyName", person.LastName, nameAttr, "familyName"),
	plain("title", person.FieldNamed("title"), titleAttr, ""),
	plain("organization", person.Company, organizationAttr, ""),
	plain("employeeNumber", person.ExternalID, numberAttr, ""),
	emailMapping, preferredLanguage(),
	phone("work", "officePhone"), phone("home", "homePhone"), phone("mobile", "mobile"), phone("fax", "fax"),
	address("work", "workAddress"), address("home", "homeAddress"),
	membership(departmentAttr, "Department"), membership(divisionAttr, "Division"), membership(costCenterAttr, "Cost Center"),
	plain("nickName", person.PreferredName, nickNameAttr, ""), plain("userType", person.EmployeeType, userTypeAttr, ""), managerMapping,
}

// repeats reports whether sent cells are only stored ones as a feed reads them, which may be in another form.
func (f *mapping) repeats(sent, stored []string) bool {
	if equal := slices.Equal(sent, stored); equal || sent == nil || stored == nil || f == managerMapping {
		return equal
	}
	shown := userType.empty()
	f.show(shown, stored)
	return slices.Equal(sent, f.sent(shown))
}

func cell(text string) []string {
	if text == "" {
		return nil
	}
	return []string{text}
}

func first(cells []string) string { return cmp.Or(cells...) }

func plain(path string, f *person.Field, a *attribute, sub string) *mapping {
	return &mapping{
		path: path, attribute: a, field: f, stored: f.Cells,
		sent: func(r *resource) []string { return cell(f.Normalize(r.text(a, sub))) },
		show: func(r *resource, cells []string) { r.setText(a, sub, first(cells)) },
	}
}

func preferredLanguage() *mapping {
	f := plain("preferredLanguage", person.FieldNamed("language"), languageAttr, "")
	f.sent = func(r *resource) []string {
		// It may be a whole Accept-Language header.
		tag := strings.TrimSpace(r.text(languageAttr, ""))
		if tag = tag[:strings.IndexAny(tag+",", "-_,;")]; len(tag) > 2 {
			tag = cmp.Or(locale.Language(tag), tag)
		}
		return cell(f.field.Normalize(tag))
	}
	return f
}

// listed is the entry of a list that the record takes, among those of some types.
type listed struct {
	*attribute
	// types are in order of preference. With none, any will do, and work is preferred.
	types []string
}

// rank orders the entries that could be chosen: the primary one, the work one, any other, and last
// one of a type that is only a fallback. It is 0 for an entry of another type, or with no value.
func (l listed) rank(e entry) int {
	kind := strings.ToLower(strings.TrimSpace(e[l.part("type")]))
	at := slices.Index(l.types, kind)
	switch {
	case l.types != nil && at < 0, l.part("") >= 0 && strings.TrimSpace(e[l.part("")]) == "":
		return 0
	case at > 0:
		return 1
	case e[l.part("primary")] == "true":
		return 4
	case kind == "work":
		return 3
	}
	return 2
}

// choose returns the entry, or a blank one if there is none.
func (l listed) choose(r *resource) (chosen entry, found bool) {
	best := 0
	for _, e := range r.entries(l.attribute) {
		if rank := l.rank(e); rank > best {
			chosen, best = e, rank
		}
	}
	if best == 0 {
		return l.newEntry(), false
	}
	return chosen, true
}

// show puts a new entry in the chosen one's place, or with none removes all that could be chosen.
func (l listed) show(r *resource, pairs ...string) {
	entries := r.entries(l.attribute)
	next := l.newEntry(pairs...)
	chosen, found := l.choose(r)
	kind := l.part("type")
	isPrimary := l.part("primary")
	switch {
	case next.isEmpty():
		entries = slices.DeleteFunc(entries, func(e entry) bool { return l.rank(e) > 0 })
	case found:
		next[kind], next[isPrimary] = chosen[kind], chosen[isPrimary]
		copy(chosen, next)
	case l.types == nil:
		next[kind], next[isPrimary] = "work", "true"
		entries = l.withOnePrimary(entries, append(slices.Clone(entries), next))
	default:
		next[kind] = l.types[0]
		entries = append(entries, next)
	}
	r.put(l.attribute, entries...)
}

func (l listed) mapping(path string, f *person.Field) *mapping {
	return &mapping{
		path: path, attribute: l.attribute, field: f, stored: f.Cells,
		sent: func(r *resource) []string {
			e, _ := l.choose(r)
			return cell(f.Normalize(e[l.part("")]))
		},
		show: func(r *resource, cells []string) { l.show(r, "value", first(cells)) },
	}
}

var emailMapping = listed{attribute: emailsAttr}.mapping("emails", person.Email)

// typed takes an entry with no type for the work one.
func typed(a *attribute, kind string) (listed, string) {
	l := listed{a, []string{kind}}
	if kind == "work" {
		l.types = append(l.types, "")
	}
	return l, a.name + `[type eq "` + kind + `"]`
}

func phone(kind, field string) *mapping {
	l, path := typed(phonesAttr, kind)
	f := l.mapping(path, person.FieldNamed(field))
	asSent := f.sent
	// RFC 7643 would have a number as a URI.
	f.sent = func(r *resource) []string { return cell(strings.TrimPrefix(first(asSent(r)), "tel:")) }
	return f
}

// address leaves the county out, which SCIM doesn't carry. A street's second line is the record's.
func address(kind, field string) *mapping {
	l, path := typed(addressesAttr, kind)
	f := person.FieldNamed(field)
	return &mapping{
		path: path, attribute: addressesAttr, field: f,
		stored: func(r *person.Record) []string {
			a := person.AddressOf(f.Cells(r))
			a.County = ""
			return a.Cells()
		},
		sent: func(r *resource) []string {
			e, _ := l.choose(r)
			get := func(sub string) string { return e[l.part(sub)] }
			a := person.Address{
				Country:    cmp.Or(locale.Country(get("country")), get("country")),
				PostalCode: get("postalCode"), StateOrProvince: get("region"), City: get("locality"),
			}
			a.Address1, a.Address2, _ = strings.Cut(get("streetAddress"), "\n")
			cells := a.Cells()
			for i := range cells {
				cells[i] = f.Parts[i].Normalize(cells[i])
			}
			a = person.AddressOf(cells)
			return a.Cells()
		},
		show: func(r *resource, cells []string) {
			a := person.AddressOf(cells)
			if region, err := language.ParseRegion(a.Country); err == nil {
				a.Country = region.String()
			}
			l.show(r, "country", a.Country, "postalCode", a.PostalCode, "region", a.StateOrProvince, "locality", a.City,
				"streetAddress", strings.TrimSuffix(a.Address1+"\n"+a.Address2, "\n"))
		},
	}
}

// membership is the title of the record's first group in a category.
func membership(a *attribute, category string) *mapping {
	return &mapping{
		path: a.name, attribute: a, field: person.Memberships, category: category,
		stored: func(r *person.Record) []string {
			if at := slices.IndexFunc(r.Memberships, func(m person.Membership) bool { return m.Category == category }); at >= 0 {
				return cell(r.Memberships[at].Title)
			}
			return nil
		},
		sent: func(r *resource) []string { return cell(person.Clean(r.text(a, ""))) },
		show: func(r *resource, cells []string) { r.setText(a, "", first(cells)) },
	}
}
