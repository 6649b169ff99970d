package scim

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
)

// essential are the fields whose problems refuse a user. Any other value that breaks a rule is
// left out with a warning, since providers retry a refusal for ever and stop their job when there are many.
var essential = []*person.Field{person.LoginName, person.FirstName, person.MiddleName, person.LastName}

// binned is what Entra ID puts before the userName of someone in its recycle bin.
var binned = regexp.MustCompile(`^[0-9a-fA-F]{32}`)

// translation works out the change that takes a record to what a feed has sent.
type translation struct {
	*call
	w        *roster.Writer
	settings person.Settings
	base     *person.Record
	sent     *resource
	warnings fault.List
	// onlyValues keeps it from clearing anything, for a user whom the feed can't bring back.
	onlyValues bool
	// untouched are the mappings that the request says nothing about.
	untouched []*mapping
	// lacksManager is set if it names a manager who isn't stored.
	lacksManager bool
}

func (c *call) translation(w *roster.Writer, base *person.Record, sent *resource) *translation {
	return &translation{call: c, w: w, settings: c.feed.Tenant.Settings, base: base, sent: sent}
}

// change touches only the mappings that differ, so it leaves alone all that SCIM doesn't carry.
func (t *translation) change(ctx context.Context, b *person.Builder) (person.Change, error) {
	memberships := t.base.Memberships
	for _, f := range mappings {
		cells := t.cells(f)
		stored := f.stored(t.base)
		switch {
		case f.field == person.ExternalID, slices.Contains(t.untouched, f), f.repeats(cells, stored):
		case t.onlyValues && (cells == nil || first(cells) == f.field.Default && f.field.Default != ""):
		case f == managerMapping:
			key, found, err := t.managerKey(ctx, t.w.TenantReader, t.sent)
			if err != nil {
				return person.Change{}, err
			}
			t.lacksManager = !found
			b.Set(f.field, key)
		case f.category != "":
			var err error
			if memberships, err = t.regroup(ctx, memberships, f, first(cells)); err != nil {
				return person.Change{}, err
			}
		case f.field.Shape == person.Group && cells != nil:
			address := person.AddressOf(cells)
			address.County = person.AddressOf(f.field.Cells(t.base)).County
			b.Set(f.field, address.Cells()...)
		default:
			b.Set(f.field, cells...)
		}
	}
	if !slices.Equal(memberships, t.base.Memberships) {
		b.Set(person.Memberships, person.Memberships.Cells(&person.Record{Memberships: memberships})...)
	}
	return b.Build(), nil
}

// cells returns what was sent of a mapping, as the record should have it.
func (t *translation) cells(f *mapping) []string {
	cells := f.sent(t.sent)
	said := func(a *attribute, sub string) string { return person.Clean(t.sent.text(a, sub)) }
	switch {
	case f.field == person.LoginName && isBinned(first(cells), t.base.LoginName):
		return f.stored(t.base)
	case f.field == person.LastName && cells == nil && t.settings.OneName && said(nameAttr, "givenName") == "":
		return cell(cmp.Or(said(displayNameAttr, ""), said(userNameAttr, "")))
	}
	return cells
}

// regroup replaces the memberships of a mapping's category with the group that has a title, if that passes the rules.
func (t *translation) regroup(ctx context.Context, memberships []person.Membership, f *mapping, title string) ([]person.Membership, error) {
	others := slices.DeleteFunc(slices.Clone(memberships), func(m person.Membership) bool { return m.Category == f.category })
	if title == "" {
		return others, nil
	}
	term, listed, err := t.groupTitled(ctx, f.category, title)
	switch {
	case fault.Is(err, fault.Invalid):
		p := fault.From(err).Problems[0]
		t.warnings.Add(f.path, p.Code, "%s", p.Message)
	case err != nil:
		return nil, err
	case !listed && t.settings.ClosedCatalog:
		t.warnings.Add(f.path, fault.Unknown,
			"The group %s of category %q is not in the catalog. Have an admin add it, or set catalog=open.",
			fault.Quote(title), f.category)
	default:
		entry := person.Membership{Group: term.Key, Category: term.Category, Title: term.Name}
		if at := slices.Index(memberships, entry); at >= 0 && slices.Equal(f.stored(t.base), cell(term.Name)) {
			return memberships, nil
		}
		return append(others, entry), nil
	}
	return memberships, nil
}

// groupTitled prefers a group that the catalog has by that ID or title, as an HR feed may have made it.
func (t *translation) groupTitled(ctx context.Context, category, title string) (term person.Term, listed bool, err error) {
	id := title
	if limit := person.Memberships.Parts[0].Limit; utf8.RuneCountInString(id) > limit {
		id = fmt.Sprintf("%.*s~%016x", limit-17, title, digest(person.Caseless(title)))
	}
	if term, err = person.NewTerm(person.GroupTerm, t.settings, id, category, title); err != nil {
		return term, false, err
	}
	if err := t.w.Catalog().Load(ctx, person.KeysOf([]person.Term{term})); err != nil {
		return term, false, err
	}
	known, hasID := t.w.Catalog().Known.Find(term.TermKey)
	if hasID && known.Name == title {
		return known, true, nil
	}
	titled, err := t.w.GroupsTitled(ctx, category, title)
	switch {
	case len(titled) > 0:
		return titled[0], true, err
	case hasID:
		return known, true, err
	}
	return term, false, err
}

// inSCIMTerms names problems' fields as a provider's admin knows them.
func (c *call) inSCIMTerms(problems []fault.Problem) []fault.Problem {
	parts := strings.NewReplacer(
		".stateOrProvince", ".region", ".city", ".locality",
		".address1", ".streetAddress", ".address2", ".streetAddress",
	)
	for i := range problems {
		p := &problems[i]
		name, _, _ := strings.Cut(p.Field, ".")
		if at := slices.IndexFunc(mappings, func(f *mapping) bool { return f.field.Name == name && f.category == "" }); at >= 0 {
			p.Field = mappings[at].path + parts.Replace(p.Field[len(name):])
		}
		isName := name == person.FirstName.Name || name == person.LastName.Name
		if p.Code == fault.Required && isName && !c.feed.Tenant.Settings.OneName && !strings.Contains(p.Message, "names=one") {
			p.Message += " Or, for an account with no name, have an admin set names=one."
		}
	}
	return problems
}

// refusal puts an error of the write path in SCIM's terms.
func (c *call) refusal(err error) error {
	if failure, ok := errors.AsType[*fault.Error](err); ok {
		c.inSCIMTerms(failure.Problems)
	}
	return err
}

// isBinned reports whether a userName is a login name after the prefix that binned matches.
func isBinned(userName, login string) bool {
	return login != "" && binned.MatchString(userName) && strings.EqualFold(binned.ReplaceAllString(userName, ""), login)
}
