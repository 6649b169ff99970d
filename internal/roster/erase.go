package roster

import (
	"context"

	"rosterd/store"
)

// Erase removes a person for good. Only their ID stays, in the change feed, so
// that apps can erase their copies.
func (w *Writer) Erase(ctx context.Context, p *store.Person) error {
	// Afterwards nothing would say who could see them, or was linked to them.
	managers, err := w.ManagersOf(ctx, p)
	if err != nil {
		return err
	}
	links, err := w.LinksTo(ctx, p)
	if err == nil {
		err = w.tx.EndAccess(ctx, p.ID)
	}
	if err == nil {
		err = w.ErasePerson(ctx, p)
	}
	if err == nil {
		err = w.followManager(ctx, p, "")
	}
	for i := 0; err == nil && i < len(links); i++ {
		err = w.recordLink(ctx, links[i].OwnerID, p.ID, store.Diff{Field: links[i].Kind})
	}
	for i := 0; err == nil && i < len(managers); i++ {
		err = w.record(ctx, p.ID, store.Erased, audienceOf(p).OfViewer(managers[i]))
	}
	if err != nil {
		return err
	}
	return w.record(ctx, p.ID, store.Erased, audienceOf(p))
}
