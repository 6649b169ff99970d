package roster

import (
	"context"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Rekey gives a user another externalID. Their id, history and access stay, and apps see an update.
func (w *Writer) Rekey(ctx context.Context, p *store.Person, externalID string) error {
	if !p.IsUser() {
		return fault.New(fault.Conflict, "Only a user has an externalID.")
	}
	next := *p
	next.ExternalID = person.ExternalID.Normalize(externalID)
	var problems fault.List
	valid := person.ExternalID.Check(&problems, person.ExternalID.Name, next.ExternalID, w.caller.Tenant.Settings)
	if !valid || next.ExternalID == p.ExternalID {
		return problems.Err()
	}
	switch other, err := w.User(ctx, next.ExternalID); {
	case err == nil && other.ID != p.ID:
		return fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
			"The externalID %s belongs to %s. If that is a second record of the same person, erase it first.",
			fault.Quote(next.ExternalID), fault.Quote(other.Name()))
	case fault.IgnoreNotFound(err) != nil:
		return err
	}
	if err := w.RekeyMentions(ctx, p, &next); err != nil {
		return err
	}
	if next.Manager == next.ExternalID {
		next.Manager = ""
	}
	if err := w.SaveAs(ctx, p, &next); err != nil {
		return err
	}
	return w.followManager(ctx, p, next.ExternalID)
}
