package rest

import (
	"rosterd/internal/fault"
	"rosterd/internal/person/child"
	"rosterd/store"
)

func getSpouse(c *call) error {
	return c.getRelated(store.ChildQuery{Spouse: true}, "spouse or partner")
}

func getPrimaryBusiness(c *call) error {
	return c.getRelated(store.ChildQuery{Primary: true}, "primary business")
}

// getRelated answers with the constituent at the other end of the relationship that q marks.
func (c *call) getRelated(q store.ChildQuery, what string) error {
	owner, err := c.find(c.ctx(), c.people, c.Param("id"), false)
	if err != nil {
		return err
	}
	q.Owner = owner.Key
	q.Kind = child.Relationships
	q.Viewer = owner.reach.Viewer
	relationship, err := c.people.Child(c.ctx(), &q)
	if err != nil {
		return err
	}
	if relationship == nil {
		return fault.New(fault.NotFound, "The constituent has no %s within this token's reach.", what)
	}
	return c.getRecord(relationship.Get(q.Kind.Link), false)
}

func listSolicitors(c *call) error {
	return c.listPeople(func(f *store.Filter) { f.Solicitors = true })
}

func listSolicited(c *call) error {
	solicitor, err := c.find(c.ctx(), c.people, c.Param("id"), false)
	if err != nil {
		return err
	}
	if !solicitor.IsSolicitor {
		return fault.New(fault.NotFound, "That constituent is no solicitor.")
	}
	return c.listPeople(func(f *store.Filter) { f.SolicitedBy = solicitor.Key })
}
