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
	if p.ExternalID == p.ID && key != "" {
		// That key says nothing about them, and a provider may give thousands their numbers in a row.
		return w.repointReports(ctx, p.ID, key)
	}
	names, err := w.StrayNames(ctx, p)
	if err != nil {
		return err
	}
	for _, name := range append(names, p.UserKey()) {
		if err := w.repointReports(ctx, name, key); err != nil {
			return err
		}
		if err := w.ReplaceManager(ctx, name, key); err != nil {
			return err
		}
	}
	return nil
}

func (w *Writer) repointReports(ctx context.Context, from, to string) error {
	for from != to {
		reports, err := w.Reports(ctx, from, MaxWork)
		if err != nil || len(reports) == 0 {
			return err
		}
		decisions := make([]*Decision, len(reports))
		for i := range reports {
			next := reports[i]
			next.Manager = to
			if decisions[i], err = w.Decider.Settle(ctx, &reports[i], &next); err != nil {
				return err
			}
		}
		if err := w.Save(ctx, decisions...); err != nil {
			return err
		}
	}
	return nil
}
