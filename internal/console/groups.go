package console

import (
	"fmt"
	"slices"

	"rosterd/internal/web/page"
	"rosterd/store"
)

// group is a group with its first managers.
type group struct {
	store.Group
	Managers []store.Person
	// MoreManagers is true if it has others too.
	MoreManagers bool
}

// How many managers a group shows in the list of groups, and above its members.
const (
	fewManagers = 3
	allManagers = 100
)

func (v *visit) withManagers(g *store.Group, limit int) (*group, error) {
	managers, err := v.inTenant().Managers(v.ctx(), g.Seq, limit+1)
	return &group{*g, managers[:min(limit, len(managers))], len(managers) > limit}, err
}

func (v *visit) group(seq int64) (*group, error) {
	g, err := v.inTenant().Group(v.ctx(), seq)
	if err != nil {
		return nil, err
	}
	return v.withManagers(&g, allManagers)
}

func listGroups(v *visit) error {
	v.prefill(v.QueryParams())
	offset := v.number("offset")
	found, err := v.inTenant().Groups(v.ctx(), v.QueryParam("q"), store.Page{Offset: offset, Limit: pageSize + 1})
	groups := make([]*group, len(found))
	for i := 0; err == nil && i < len(found); i++ {
		groups[i], err = v.withManagers(&found[i], fewManagers)
	}
	if err != nil {
		return err
	}
	return render(v, "groups", "Groups", pageOf(v, groups, "offset", func(**group) int64 { return offset + pageSize }))
}

// maxGroupOptions is how many groups a select offers. A search finds any other.
const maxGroupOptions = 1000

// groupOptions offers the groups after a first option, and among them one that is chosen, if that isn't nil.
func (v *visit) groupOptions(first page.Option, chosen *group) ([]page.Option, error) {
	groups, err := v.inTenant().Groups(v.ctx(), "", store.Page{Limit: maxGroupOptions})
	if chosen != nil && !slices.ContainsFunc(groups, func(g store.Group) bool { return g.Seq == chosen.Seq }) {
		groups = append(groups, chosen.Group)
	}
	alike := map[[2]string]int{}
	for _, g := range groups {
		alike[[2]string{g.Name, g.Category}]++
	}
	options := []page.Option{first}
	for _, g := range groups {
		detail := g.Category
		if alike[[2]string{g.Name, g.Category}] > 1 {
			detail += ", ID " + g.Key
		}
		options = append(options, page.Option{Value: fmt.Sprint(g.Seq), Label: g.Name + " (" + detail + ")"})
	}
	return options, err
}
