package rest

import (
	"hash/crc32"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

const (
	afterParam  = "after"
	afterLatest = "latest"
)

func listChanges(c *call) error {
	// A cursor carries a mark of its tenant, so that one from elsewhere is refused and doesn't silently skip.
	mark := int64(crc32.ChecksumIEEE([]byte(c.bearer.Tenant.ID)))
	q := c.query()
	wanted := store.ChangeQuery{After: store.FromOldest, Limit: q.pageSize(), ClientID: c.bearer.ClientID}
	switch after := q.take(afterParam); after {
	case "":
	case afterLatest:
		wanted.After = store.FromLatest
	default:
		var from int64
		if !decodeCursor(after, &wanted.After, &from) || from != mark {
			q.problems.Add(afterParam, fault.Format, "It is not a cursor of this tenant's feed. Send a cursor from an earlier reply, or latest.")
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
	cursor := encodeCursor(changes.Cursor, mark)
	next := ""
	if changes.More {
		next = c.link(afterParam, cursor)
	}
	return c.send(func(o *object) {
		o.text("cursor", cursor)
		o.array("_embedded", len(changes.Events), func(i int) {
			o.nested("", func() { writeChange(o, &changes.Events[i], mark) })
		})
		writeLinks(o, next)
	})
}

func writeChange(o *object, e *store.Event, mark int64) {
	var changed []string
	for _, diff := range e.Diffs {
		if diff.Field != person.Password.Name {
			changed = append(changed, jsonName(diff.Field))
		}
	}
	o.text("cursor", encodeCursor(e.Seq, mark))
	o.text("id", e.PersonID)
	o.text("action", string(e.Action))
	o.texts("changed", changed)
	o.time("at", e.At)
}
