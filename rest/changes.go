package rest

import (
	"rosterd/internal/fault"
	"rosterd/internal/web/cursor"
	"rosterd/store"
)

const afterParam = "after"

func listChanges(c *call) error {
	q := c.query()
	tenant := c.bearer.Tenant.ID
	wanted := store.ChangeQuery{After: store.Cursor{Seq: store.FromOldest}, Limit: q.pageSize(), ClientID: c.bearer.ClientID}
	if after := q.take(afterParam); after != "" {
		var ok bool
		if wanted.After, ok = cursor.ToChange(tenant, after); !ok {
			q.problems.Add(afterParam, fault.Format,
				"It is not a cursor of this tenant's feed. Send a cursor from an earlier reply, or latest.")
		}
	}
	err := q.finish()
	if err == nil {
		wanted.Reach, err = c.reach(c.ctx(), c.people)
	}
	if err != nil {
		return err
	}
	changes, err := c.people.Changes(c.ctx(), wanted)
	if err != nil {
		return err
	}
	end := cursor.OfChange(tenant, changes.Cursor)
	next := ""
	if changes.More {
		next = c.link(afterParam, end)
	}
	return c.send(func(o *object) {
		o.text("cursor", end)
		o.array("_embedded", len(changes.Events), func(i int) {
			o.nested("", func() {
				e := &changes.Events[i]
				o.text("cursor", cursor.OfChange(tenant, changes.After(e)))
				o.text("id", e.PersonID)
				o.text("action", string(e.Action))
				o.texts("changed", e.Changed())
				o.time("at", e.At)
			})
		})
		writeLinks(o, next)
	})
}
