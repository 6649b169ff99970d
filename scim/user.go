package scim

import (
	"context"
	"net/http"

	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

func getUser(c *call) error {
	p, err := c.tenant().Provisioned(c.ctx(), c.feed.Key, c.id())
	if err != nil {
		return err
	}
	r, err := c.view(&p)
	if err != nil {
		return err
	}
	return c.answer(http.StatusOK, r)
}

// remember stores what was sent, unless that is as before, and completes the resource for the answer.
func (c *call) remember(
	ctx context.Context, w *roster.Writer, sent *resource, borrowed []*mapping, d *roster.Decision, before store.LastSent,
) error {
	managers, err := w.ManagerIDs(ctx, d.Person)
	if err != nil {
		return err
	}
	p := &store.Provisioned{Person: d.Person, LastSent: before, ManagerID: managers[d.Person.Manager]}
	last, lookups := lastSentOf(sent, borrowed, p, w.Now())
	isNews := last.Attributes != before.Attributes || last.Manager != before.Manager
	if isNews {
		p.LastSent = last
	}
	if c.complete(sent, p); !isNews {
		return nil
	}
	if d.Old != nil {
		if err := w.RemoveLastSent(ctx, c.feed.Key, p.Key); err != nil {
			return err
		}
	}
	return w.AddLastSent(ctx, c.feed.Key, p.Key, last, lookups)
}

// reading is a stored user with what Service.read makes of them.
type reading struct {
	user     *store.Provisioned
	current  *resource
	borrowed []*mapping
}

// withUser does work on the user in the path, in a transaction.
func (c *call) withUser(work func(context.Context, *roster.Writer, reading) (roster.Status, error)) error {
	return c.log.Transact(c.ctx(), func(ctx context.Context, w *roster.Writer) (roster.Status, error) {
		p, err := w.Provisioned(ctx, c.feed.Key, c.id())
		if err != nil {
			return "", err
		}
		c.log.About(p.ExternalID, new(person.ChangeTo(&p.Record)))
		current, borrowed, err := c.read(&p)
		if err != nil {
			return "", err
		}
		if err := c.checkVersion(current); err != nil {
			return "", err
		}
		return work(ctx, w, reading{&p, current, borrowed})
	})
}

// deleteUser deactivates, and leaves a note that nothing is sent, by which the feed no longer sees the leaver.
func deleteUser(c *call) error {
	if err := c.withUser(func(ctx context.Context, w *roster.Writer, read reading) (roster.Status, error) {
		p := read.user
		isSCIMGroup := func(m person.Membership) bool { return m.Category == store.SCIMCategory }
		kept := person.Record{Memberships: person.KeepGroups(p.Memberships, nil, isSCIMGroup)}
		change := new(person.Builder).Set(person.Memberships, person.Memberships.Cells(&kept)...).Build()
		d, err := w.Apply(ctx, &p.Person, &roster.Edit{Change: change, Word: roster.Stopped})
		if err != nil {
			return "", err
		}
		if err := w.CancelJoins(ctx, p.Key); err != nil {
			return "", err
		}
		if err := w.RemoveLastSent(ctx, c.feed.Key, p.Key); err != nil {
			return "", err
		}
		return d.Status, w.AddLastSent(ctx, c.feed.Key, p.Key, store.LastSent{Modified: w.Now()}, nil)
	}); err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}
