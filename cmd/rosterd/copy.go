package main

import (
	"errors"
	"fmt"
	"time"

	"rosterd/store"
)

type copyCmd struct {
	existing
	To string `required:"" placeholder:"URL" help:"The postgres:// URL of an empty database."`
}

func (c *copyCmd) Run(e *env) (err error) {
	if !store.IsPostgres(c.To) {
		return errors.New("--to must be a postgres:// URL; to copy to another file, use rosterd backup")
	}
	target, err := store.Open(e.ctx, c.To, time.Now)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, target.Close()) }()

	// A terminal gets one line that is redrawn, and a log a line for each tenth.
	terminal := isTerminal(e.stderr)
	rows := int64(0)
	shown := int64(-1)
	err = e.Store.CopyTo(e.ctx, target, func(p store.Progress) {
		rows = p.Done
		percent := 100 * p.Done / max(1, p.Total)
		line := fmt.Sprintf("Copying %3d%%  %d of %d rows  %-16s", percent, p.Done, p.Total, p.Table)
		if terminal {
			_, _ = fmt.Fprint(e.stderr, "\r", line)
		} else if percent/10 > shown {
			shown = percent / 10
			_, _ = fmt.Fprintln(e.stderr, line)
		}
	})
	if terminal {
		_, _ = fmt.Fprintln(e.stderr)
	}
	if err != nil {
		return err
	}
	return show(e, struct {
		Rows int64 `json:"rows"`
	}{rows}, "Copied %d rows. Start the servers with that URL as --db, and the same --public-url so that tokens keep working.", rows)
}
