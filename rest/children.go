package rest

import (
	"context"
	"net/http"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person/child"
	"rosterd/internal/roster"
	"rosterd/oauth"
	"rosterd/store"
)

// children serves one kind of child record. These handlers are the same for every kind.
type children struct{ kind *child.Kind }

func (k children) resource() *resource {
	return &resource{
		path: constituentPath + "/" + k.kind.Name, member: "childId",
		tag: k.kind.Name, noun: "one of the " + k.kind.Name, schema: k.kind.Title,
		read: access.ConstituentRead, write: access.ConstituentWrite, listShape: getPage, examples: k.kind.Examples,
		list: k.list, get: k.get, create: k.save, change: k.save, remove: k.remove,
	}
}

// entry is a stored child record, or a read-only one that stands for a field of the constituent's record.
type entry struct {
	store.Child
	readOnly bool
	// place orders the entries of one list.
	place int64
}

func (e *entry) tag() eTag {
	if e.readOnly {
		return contentTag(e.ID, e.Encode(), timestamp(e.Modified))
	}
	return versionTag(e.ID, e.Seq, e.Version)
}

// ownPlaces is how many places at the head of a list are kept for read-only entries.
const ownPlaces = 16

func (k children) own(owner *target) (entries []entry) {
	for i, own := range k.kind.Own(&owner.Record) {
		stored := store.Child{Record: own.Record, ID: own.ID, Created: owner.Created, Modified: owner.Modified}
		entries = append(entries, entry{Child: stored, readOnly: true, place: int64(i) + 1})
	}
	return entries
}

func (k children) query(owner *target) *store.ChildQuery {
	return &store.ChildQuery{Owner: owner.Key, Kind: k.kind, Viewer: owner.reach.Viewer}
}

func (k children) list(c *call) error {
	q := c.query()
	paging := q.paging()
	if err := q.finish(); err != nil {
		return err
	}
	owner, err := c.find(c.ctx(), c.people, c.Param("id"), false)
	if err != nil {
		return err
	}
	own := k.own(owner)
	entries, rest := slice(own, paging.page())
	// A stored entry's place doesn't move when the record gains or loses one of its own.
	rest.After = max(0, paging.after-ownPlaces)
	stored, err := c.people.Children(c.ctx(), k.query(owner), rest)
	if err != nil {
		return err
	}
	for _, s := range stored {
		entries = append(entries, entry{Child: s, place: ownPlaces + s.Seq})
	}
	total, err := c.people.CountChildren(c.ctx(), k.query(owner))
	if err != nil {
		return err
	}
	return sendPage(c, paging, total+int64(len(own)), entries, func(e *entry) int64 { return e.place }, writeChild)
}

// find returns the constituent and, if the path names one, the entry.
func (k children) find(ctx context.Context, c *call, from store.TenantReader) (*target, *entry, error) {
	owner, err := c.find(ctx, from, c.Param("id"), false)
	if err != nil || c.route.shape == create {
		return owner, nil, err
	}
	q := k.query(owner)
	own := k.own(owner)
	q.ID = c.Param("childId")
	if i := slices.IndexFunc(own, func(e entry) bool { return e.ID == q.ID }); i >= 0 {
		return owner, &own[i], nil
	}
	stored, err := from.Child(ctx, q)
	if err != nil {
		return nil, nil, err
	}
	if stored == nil || q.ID == "" {
		return nil, nil, fault.New(fault.NotFound, "The constituent has no %s entry with the id %s.", k.kind.Name, fault.Quote(q.ID))
	}
	return owner, &entry{Child: *stored}, nil
}

func (k children) get(c *call) error {
	_, e, err := k.find(c.ctx(), c, c.people)
	if err != nil {
		return err
	}
	return c.single(e.tag(), func(o *object) { writeChild(o, e) })
}

// change runs work on the stored entry that the path names, which is nil for a new one, if the token may change it.
func (k children) change(c *call, work func(context.Context, *roster.Writer, *target, *store.Child) error) error {
	return c.write(func(ctx context.Context, w *roster.Writer) error {
		owner, e, err := k.find(ctx, c, w.TenantReader)
		if err == nil {
			err = c.checkOwn(owner)
		}
		switch {
		case err != nil:
			return err
		case c.bearer.Role == oauth.AsUser && !k.kind.SelfService():
			return fault.New(fault.Forbidden,
				"Users can't change their own %s. That takes an admin's token, or a machine token.", k.kind.Name)
		case e == nil:
			return work(ctx, w, owner, nil)
		case e.readOnly:
			return fault.New(fault.Forbidden,
				"This entry is read-only here, because it is the record's own %s. Change that field of the record.", e.ID)
		}
		if err := c.checkMatch(e.tag()); err != nil {
			return err
		}
		return work(ctx, w, owner, &e.Child)
	})
}

// save serves POST, PATCH and PUT.
func (k children) save(c *call) error {
	members, err := c.body()
	if err != nil {
		return err
	}
	var saved *store.Child
	if err := k.change(c, func(ctx context.Context, w *roster.Writer, owner *target, old *store.Child) (err error) {
		record := k.kind.New()
		if c.route.shape == patch {
			record = old.Clone()
		}
		problems := readChild(members, &record)
		saved, err = w.SaveChild(ctx, &owner.Person, old, record, problems)
		return err
	}); err != nil {
		return err
	}
	tag := (&entry{Child: *saved}).tag()
	if c.route.shape == create {
		return c.created(saved.ID, tag)
	}
	return c.noBody(http.StatusNoContent, tag)
}

func (k children) remove(c *call) error {
	if err := k.change(c, func(ctx context.Context, w *roster.Writer, owner *target, old *store.Child) error {
		return w.DeleteChild(ctx, &owner.Person, old)
	}); err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}
