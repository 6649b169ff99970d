package rest

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/person/child"
	"rosterd/internal/roster"
	"rosterd/internal/web"
	"rosterd/store"
)

// people serves /v1/users and /v1/constituents, which are two views of the same records.
type people struct{ usersOnly bool }

func (p people) resource(name, noun string, read, write access.Scopes, examples []child.Example) *resource {
	return &resource{
		path: Prefix + "/" + name, member: "id", tag: name, noun: noun, schema: recordSchema,
		read: read, write: write, listShape: getPeople, examples: examples,
		list: p.list, get: p.get, create: p.create, change: p.change, remove: p.remove,
	}
}

func (p people) list(c *call) error {
	return c.listPeople(func(f *store.Filter) { f.UsersOnly = f.UsersOnly || p.usersOnly })
}

// listPeople answers with a page of the people in reach who pass the request's filters, and narrow's.
func (c *call) listPeople(narrow func(*store.Filter)) error {
	q := c.query()
	filter := &store.Filter{App: c.bearer.ClientID}
	paging := q.paging()
	q.filters(filter)
	err := q.finish()
	if err == nil {
		filter.Reach, err = c.reach(c.ctx(), c.people)
	}
	if err != nil {
		return err
	}
	narrow(filter)
	found, total, err := c.people.PeopleAndCount(c.ctx(), filter, paging.page(), paging.total)
	if err != nil {
		return err
	}
	metadata, err := c.people.MetadataOf(c.ctx(), c.bearer.ClientID, found)
	if err != nil {
		return err
	}
	managers, err := c.people.ManagerIDs(c.ctx(), found...)
	if err != nil {
		return err
	}
	return sendPage(c, paging, total, found,
		func(p *store.Person) int64 { return int64(p.Key) },
		func(o *object, p *store.Person) {
			writeRecord(o, &target{Person: *p, metadata: metadata[p.Key], managerID: managers[p.Manager]})
		})
}

func (p people) get(c *call) error { return c.getRecord(c.Param("id"), p.usersOnly) }

func (c *call) getRecord(id string, usersOnly bool) error {
	t, err := c.find(c.ctx(), c.people, id, usersOnly)
	if err != nil {
		return err
	}
	return c.single(t.tag(), func(o *object) { writeRecord(o, t) })
}

func (p people) create(c *call) error {
	if err := c.checkOwn(nil); err != nil {
		return err
	}
	members, err := c.body()
	if err != nil {
		return err
	}
	in := readRecord(members, false)
	var saved *target
	if err := c.write(func(ctx context.Context, w *roster.Writer) (err error) {
		saved, err = p.save(ctx, c, w, nil, in)
		return err
	}); err != nil {
		return err
	}
	return c.created(saved.ID, saved.tag())
}

// change serves PATCH and PUT.
func (p people) change(c *call) error {
	members, err := c.body()
	// With the other write scope a PATCH may be for metadata alone; checkEdit sees to the rest.
	if !slices.ContainsFunc(members, func(m web.Member) bool { return m.Name == roster.MetadataField }) {
		if err := c.need(c.route.scopes); err != nil {
			return err
		}
	}
	if err != nil {
		return err
	}
	return p.update(c, readRecord(members, c.route.shape == patch))
}

// remove is soft: the record stays, inactive.
func (p people) remove(c *call) error {
	return p.update(c, &recordInput{merge: true, active: new(false)})
}

func (p people) update(c *call, in *recordInput) error {
	var saved *target
	if err := c.write(func(ctx context.Context, w *roster.Writer) error {
		t, err := c.find(ctx, w.TenantReader, c.Param("id"), p.usersOnly)
		if err == nil {
			err = c.checkOwn(t)
		}
		if err == nil {
			saved, err = p.save(ctx, c, w, t, in)
		}
		return err
	}); err != nil {
		return err
	}
	return c.noBody(http.StatusNoContent, saved.tag())
}

// save applies the input to a record, which is nil for a new one, and returns the record as it is then.
func (p people) save(ctx context.Context, c *call, w *roster.Writer, t *target, in *recordInput) (*target, error) {
	edit, metadata, err := in.edit(t, p.usersOnly)
	if err != nil {
		return nil, err
	}
	var old *store.Person
	var mismatch error
	saved := new(target)
	if t != nil {
		old, saved.metadata = &t.Person, t.metadata
		mismatch = c.checkMatch(t.tag())
	}
	// A stale body differs from the record in ways that its sender never meant, so it isn't judged.
	if !errors.Is(mismatch, errStale) {
		err = c.checkEdit(t, edit)
	}
	if err = cmp.Or(err, mismatch); err != nil {
		return nil, err
	}
	decision, err := w.Apply(ctx, old, edit)
	saved.Person = decision.Person
	if err == nil {
		err = saved.findManager(ctx, w.TenantReader)
	}
	if err == nil && metadata != nil {
		saved.metadata, err = w.SetMetadata(ctx, &saved.Person, c.bearer.ClientID, saved.metadata, metadata, t == nil)
	}
	return saved, err
}
