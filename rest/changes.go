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
	wanted := store.ChangeQuery{After: store.Cursor{Seq: store.FromOldest}, Limit: q.pageSize(), ClientID: c.bearer.ClientID}
	switch after := q.take(afterParam); after {
	case "":
	case afterLatest:
		wanted.After.Seq = store.FromLatest
	default:
		var from int64
		if at := &wanted.After; !decodeCursor(after, &at.Seq, &from) && !decodeCursor(after, &at.Seq, &from, &at.Stamp) || from != mark {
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
	cursor := changeCursor(changes.Cursor, mark)
	next := ""
	if changes.More {
		next = c.link(afterParam, cursor)
	}
	return c.send(func(o *object) {
		o.text("cursor", cursor)
		o.array("_embedded", len(changes.Events), func(i int) {
			o.nested("", func() {
				e := &changes.Events[i]
				writeChange(o, e, changeCursor(changes.After(e), mark))
			})
		})
		writeLinks(o, next)
	})
}

func changeCursor(at store.Cursor, mark int64) string {
	if at.Stamp == 0 {
		return encodeCursor(at.Seq, mark)
	}
	return encodeCursor(at.Seq, mark, at.Stamp)
}

func writeChange(o *object, e *store.Event, cursor string) {
	var changed []string
	for _, diff := range e.Diffs {
		if diff.Field != person.Password.Name {
			changed = append(changed, jsonName(diff.Field))
		}
	}
	o.text("cursor", cursor)
	o.text("id", e.PersonID)
	o.text("action", string(e.Action))
	o.texts("changed", changed)
	o.time("at", e.At)
}
