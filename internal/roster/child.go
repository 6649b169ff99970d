package roster

import (
	"cmp"
	"context"
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person/child"
	"rosterd/store"
)

// SaveChild stores a child record of owner in place of old, which is nil for a
// new one. problems are those met in reading it.
func (w *Writer) SaveChild(
	ctx context.Context, owner *store.Person, old *store.Child, r child.Record, problems fault.List,
) (*store.Child, error) {
	if old != nil && len(problems) == 0 && r.Equal(&old.Record) {
		return old, nil
	}
	var found, tolerated fault.List
	r.Check(&found, w.caller.Tenant.Settings)
	if old != nil {
		// As on the record itself, what is stored and has since come to break a rule blocks no other change.
		old.Check(&tolerated, w.caller.Tenant.Settings)
	}
	for _, p := range found {
		if !problems.Has(p.Field) && !slices.Contains(tolerated, p) {
			problems.Add(p.Field, p.Code, "%s", p.Message)
		}
	}
	other, err := w.linked(ctx, owner, old, &r, &problems)
	if err == nil {
		err = problems.Err()
	}
	if err != nil {
		return nil, err
	}

	next := &store.Child{ID: access.NewID(), Record: r, Other: other.Key}
	if old != nil {
		next.ID, next.Version = old.ID, old.Version
		if old.Other != next.Other {
			err = w.removeMirror(ctx, old)
		}
	}
	if err == nil {
		err = w.putSide(ctx, owner, old, next)
	}
	if err == nil {
		err = w.putMirror(ctx, owner, &other, next)
	}
	return next, err
}

// linked returns the constituent that r links to, or the zero Person.
func (w *Writer) linked(
	ctx context.Context, owner *store.Person, old *store.Child, r *child.Record, problems *fault.List,
) (store.Person, error) {
	link := r.Kind.Link
	if link == "" || problems.Has(link) {
		return store.Person{}, nil
	}
	other, err := w.Person(ctx, r.Get(link))
	switch {
	case fault.Is(err, fault.NotFound):
		problems.Add(link, fault.Unknown, "No constituent has this id. Send the id of an existing one.")
		return other, nil
	case err != nil:
	case other.Key == owner.Key:
		problems.Add(link, fault.Format, "A constituent can't be linked to itself. Send another's id.")
	case old == nil || old.Other != other.Key:
		r.CheckLink(&other.Record, problems)
	}
	return other, err
}

// putSide stores one constituent's side of a record, and makes way for it if it is the primary.
func (w *Writer) putSide(ctx context.Context, owner *store.Person, old, next *store.Child) error {
	if primary := next.Kind.Primary; next.Is(primary) {
		last, err := w.Child(ctx, &store.ChildQuery{Owner: owner.Key, Kind: next.Kind, Primary: true})
		if last != nil && last.ID != next.ID {
			last.Set(primary)
			err = w.PutChild(ctx, owner, last)
		}
		if err != nil {
			return err
		}
	}
	if err := w.PutChild(ctx, owner, next); err != nil {
		return err
	}
	return w.recordChild(ctx, owner, next.Kind, old, next)
}

func (w *Writer) putMirror(ctx context.Context, owner, other *store.Person, mine *store.Child) error {
	if _, twoSided := mine.Mirror(owner.ID, nil); !twoSided {
		return nil
	}
	old, err := w.Child(ctx, &store.ChildQuery{Owner: other.Key, Kind: mine.Kind, ID: mine.ID})
	if err != nil {
		return err
	}
	next := &store.Child{ID: mine.ID, Other: owner.Key}
	var theirs *child.Record
	if old != nil {
		next.Version, theirs = old.Version, &old.Record
	}
	next.Record, _ = mine.Mirror(owner.ID, theirs)
	if old != nil && next.Equal(theirs) {
		return nil
	}
	return w.putSide(ctx, other, old, next)
}

// DeleteChild removes a child record of owner, from both sides if it has two.
func (w *Writer) DeleteChild(ctx context.Context, owner *store.Person, old *store.Child) error {
	if err := w.removeSide(ctx, owner, old); err != nil {
		return err
	}
	return w.removeMirror(ctx, old)
}

func (w *Writer) removeMirror(ctx context.Context, old *store.Child) error {
	if _, twoSided := old.Mirror("", nil); !twoSided {
		return nil
	}
	other, err := w.Person(ctx, old.Get(old.Kind.Link))
	if err != nil {
		return err
	}
	return w.removeSide(ctx, &other, old)
}

func (w *Writer) removeSide(ctx context.Context, owner *store.Person, old *store.Child) error {
	if err := w.RemoveChild(ctx, owner, old.ID); err != nil {
		return err
	}
	return w.recordChild(ctx, owner, old.Kind, old, nil)
}

// recordChild keeps no values of a kind that links to someone else, so that
// erasing that person leaves nothing of them in this one's history.
func (w *Writer) recordChild(ctx context.Context, owner *store.Person, kind *child.Kind, old, next *store.Child) error {
	diff := store.Diff{Field: kind.Name}
	if old != nil && kind.Link == "" {
		diff.From = old.Display()
	}
	if next != nil && kind.Link == "" {
		diff.To = next.Display()
	}
	return w.recordLink(ctx, owner.ID, cmp.Or(next, old).Get(kind.Link), diff)
}

// recordLink notes a change to a child record, which is with otherID if its kind links to someone.
func (w *Writer) recordLink(ctx context.Context, ownerID, otherID string, diff store.Diff) error {
	return w.AddEvents(ctx, store.Event{
		PersonID: ownerID, OtherID: otherID, Action: store.Updated, Diffs: []store.Diff{diff},
		Audience: store.ConstituentScope, Actor: w.caller.Actor, RequestID: w.caller.RequestID,
	})
}
