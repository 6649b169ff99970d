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

	var rows int64
	meter := e.meter()
	err = e.Store.CopyTo(e.ctx, target, func(p store.Progress) {
		rows = p.Done
		meter.show("Copying", p.Done, p.Total, fmt.Sprintf("rows  %-16s", p.Table))
	})
	meter.end()
	if err != nil {
		return err
	}
	return show(e, struct {
		Rows int64 `json:"rows"`
	}{rows}, "Copied %d rows. Start the servers with that URL as --db, and the same --public-url so that tokens keep working.", rows)
}
