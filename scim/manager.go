package scim

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// managerMapping is unlike the others: a feed may name the manager in any of several ways, where the record has their key.
var managerMapping = &mapping{
	path: managerAttr.name, attribute: managerAttr, field: person.Manager, stored: person.Manager.Cells,
	sent: func(r *resource) []string {
		return cell(person.Visible(cmp.Or(r.text(managerAttr, "value"), idIn(r.text(managerAttr, "$ref")))))
	},
	show: func(r *resource, id []string) { r.put(managerAttr, managerAttr.newEntry("value", first(id))) },
}

// managerKey returns the key of the manager whom a resource names, and whether that is anyone's. What names nobody is kept as it is.
func (c *call) managerKey(ctx context.Context, from store.TenantReader, report *resource) (key string, found bool, err error) {
	name := first(managerMapping.sent(report))
	if name == "" {
		return "", true, nil
	}
	people, err := from.UsersCalled(ctx, c.feed.Key, name)
	candidates, err := users{c, ctx, from}.items(people, err)
	if err != nil {
		return "", false, err
	}
	for _, a := range []*attribute{idAttr, numberAttr, externalIDAttr, userNameAttr} {
		if best := bestHolder(slices.Clone(candidates), a, name); len(best) > 0 {
			return personOf(best[0], people).ExternalID, true, nil
		}
	}
	if len(people) == 1 {
		// It is theirs in another letter case, or an address that the feed has sent.
		return people[0].ExternalID, true, nil
	}
	if slices.ContainsFunc(namesOf(report), func(own string) bool { return strings.EqualFold(own, name) }) {
		// A new user who is their own manager has none.
		return "", true, nil
	}
	return name, false, nil
}

// namesOf returns what only a feed may call a user by.
func namesOf(r *resource) []string {
	return slices.DeleteFunc([]string{r.text(externalIDAttr, ""), r.text(userNameAttr, "")}, func(name string) bool { return name == "" })
}

func reportLookups(manager *resource) (lookups []store.Lookup) {
	for _, name := range namesOf(manager) {
		lookups = append(lookups, store.Lookup{Kind: store.ByManager, Value: name})
	}
	return lookups
}

// findReports gives a manager's key to those whom the feed has sent earlier, with a name for their manager that was nobody's then.
func (c *call) findReports(ctx context.Context, w *roster.Writer, manager *resource) error {
	for _, lookup := range reportLookups(manager) {
		reports, err := w.ProvisionedBy(ctx, c.feed.Key, lookup)
		for i := 0; err == nil && i < len(reports); i++ {
			if reports[i].ManagerID == "" {
				err = c.resolveManager(ctx, w, &reports[i])
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (c *call) resolveManager(ctx context.Context, w *roster.Writer, report *store.Provisioned) error {
	r, borrowed, err := c.read(report)
	if err != nil || slices.Contains(borrowed, managerMapping) {
		return err
	}
	key, found, err := c.managerKey(ctx, w.TenantReader, r)
	if err != nil || !found {
		return err
	}
	d, _, err := w.ApplyWhatPasses(ctx, &report.Person, &roster.Edit{Change: new(person.Builder).Set(person.Manager, key).Build()})
	if err != nil {
		return err
	}
	if report.Manager != "" {
		// Their erasure will look for the key.
		if err := w.ReplaceManagerOf(ctx, report.ID, report.Manager, key); err != nil {
			return err
		}
	}
	return c.remember(ctx, w, r, borrowed, &d, report.LastSent)
}
