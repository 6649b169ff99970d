package console

import (
	"fmt"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/employment"
	"rosterd/internal/person"
	"rosterd/internal/web/page"
	"rosterd/store"
)

type peoplePage struct {
	paged[store.Person]
	// Total is store.Uncounted for thousands. Narrowed is true if any filter is set.
	Total    int64
	Narrowed bool
	// Group is the one that the list is narrowed to, if any.
	Group                   *group
	Groups, Feeds, Statuses []page.Option
	// Export is the list as a file, but for the name of its format.
	Export string
	// A search also finds these.
	FoundGroups []store.Group
	Rejected    []store.RejectedPerson
}

var statusOptions = []page.Option{
	anyOption, {Value: "active", Label: "Active"}, {Value: "inactive", Label: "Inactive"},
	{Value: "starting", Label: "Starting"}, {Value: "suspended", Label: "Suspended"}, {Value: "disabled", Label: "Disabled"},
	{Value: "undecided", Label: "Disabled, for you to decide"}, {Value: "left", Label: "Left"},
}

// maxAside is how many groups, and how many rejected records, a search lists beside the people.
const maxAside = 10

// browse reads the filters of a list of people from the query.
func (v *visit) browse() store.Browse {
	b := store.Browse{Search: person.Clean(v.QueryParam("q")), Group: v.number("group"), Feed: access.FeedKey(v.number("feed"))}
	switch status := v.QueryParam("status"); {
	case status == "undecided":
		b.Undecided = true
	case status != "active" && slices.Contains(employment.States, employment.State(status)):
		b.State = employment.State(status)
	case status != "":
		b.Active = new(status == "active")
	}
	return b
}

func listPeople(v *visit) error {
	v.prefill(v.QueryParams())
	b := v.browse()
	p := peoplePage{Narrowed: b != store.Browse{}, Statuses: statusOptions}
	query := v.Request().URL.Query()
	query.Del("after")
	query.Del("format")
	p.Export = v.here("/people/export?") + strings.TrimPrefix(query.Encode()+"&format=", "&")
	if err := v.addFilters(&p, b.Group); err != nil {
		return err
	}
	b.After = store.PersonKey(v.number("after"))
	b.Limit = pageSize + 1
	people, total, err := v.inTenant().Browse(v.ctx(), b)
	if err != nil {
		return err
	}
	p.Total = total
	p.paged = pageOf(v, people, "after", func(p *store.Person) int64 { return int64(p.Key) })
	if len(person.SearchWords(b.Search)) > 0 && b.After == 0 {
		if p.FoundGroups, err = v.inTenant().Groups(v.ctx(), b.Search, store.Page{Limit: maxAside}); err != nil {
			return err
		}
		if p.Rejected, err = v.inTenant().RejectedPeople(v.ctx(), b.Search, maxAside); err != nil {
			return err
		}
	}
	return render(v, "people", "People", &p)
}

func (v *visit) addFilters(p *peoplePage, chosen int64) (err error) {
	if chosen != 0 {
		if p.Group, err = v.group(chosen); err != nil {
			return err
		}
	}
	if p.Groups, err = v.groupOptions(anyOption, p.Group); err != nil {
		return err
	}
	feeds, err := v.inTenant().Feeds(v.ctx())
	p.Feeds = []page.Option{anyOption}
	for _, feed := range feeds {
		p.Feeds = append(p.Feeds, page.Option{Value: fmt.Sprint(feed.Key), Label: feed.Name})
	}
	return err
}
