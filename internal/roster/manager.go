package roster

import (
	"context"

	"rosterd/store"
)

// followManager puts a user's new key, or none once they are erased, wherever they are named as a manager.
func (w *Writer) followManager(ctx context.Context, p *store.Person, key string) error {
	if !p.IsUser() || p.UserKey() == key {
		return nil
	}
	for {
		reports, err := w.Reports(ctx, p, MaxWork)
		if err != nil {
			return err
		} else if len(reports) == 0 {
			break
		}
		decisions := make([]*Decision, len(reports))
		for i := range reports {
			next := reports[i]
			next.Manager = key
			if decisions[i], err = w.Decider.Settle(ctx, &reports[i], &next); err != nil {
				return err
			}
		}
		if err := w.Save(ctx, decisions...); err != nil {
			return err
		}
	}
	if p.ExternalID == p.ID {
		// That key says nothing about them, and a provider may give thousands their numbers in a row.
		return nil
	}
	return w.ReplaceManager(ctx, p.UserKey(), key)
}
