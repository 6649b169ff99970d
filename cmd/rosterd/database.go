package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/user"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/store"
)

// create opens the database, and creates it if need be.
func (e *env) create() (err error) {
	if e.Store != nil {
		return nil
	}
	e.Actor = access.Actor{Kind: access.ByCommand, Name: "unknown"}
	if u, err := user.Current(); err == nil {
		e.Actor.Name = u.Username
	}
	e.Hasher = secret.NewHasher(secret.FullCost, 1, 0)
	e.newFile = e.isMissing()
	meter := e.meter()
	defer meter.end()
	e.Store, err = store.OpenReporting(e.ctx, e.location, time.Now, func(p store.Progress) {
		meter.show("Upgrading the database", p.Done, p.Total, p.Table)
	})
	return err
}

func (e *env) isMissing() bool {
	_, err := os.Lstat(e.location)
	return errors.Is(err, fs.ErrNotExist) && !store.IsURL(e.location)
}

// exists makes a mistyped path an error, and not a new empty file.
func (e *env) exists() error {
	if err := store.CheckLocation(e.location); err != nil || !e.isMissing() {
		return err
	}
	return fmt.Errorf("there is no database at %s: name yours with --db, or create one with rosterd serve", store.Describe(e.location))
}

// open opens a database that must exist.
func (e *env) open() error {
	if err := e.exists(); err != nil {
		return err
	}
	return e.create()
}

const upgradeNotice = "upgraded the database: any older server that still runs on it can no longer write, so restart it with this release"

// close ends the use of the database. A new one is announced, since it may come
// of a typo, unless the command failed and it can be taken away again.
func (e *env) close(failed bool) (err error) {
	unused := true
	if e.Store != nil {
		if failed && e.newFile && !e.secretsLost {
			unused, _ = e.Store.IsEmpty(context.WithoutCancel(e.ctx)) // In doubt, it stays.
		}
		err = e.Store.Close()
	}
	switch {
	case failed && e.newFile && unused && !e.isMissing():
		return errors.Join(err, store.RemoveUnused(e.location))
	case e.Store == nil || e.announced:
	case e.Store.Created:
		_, _ = fmt.Fprintln(e.stderr, "rosterd: created a new database at", store.Describe(e.location))
	case e.Store.Upgraded:
		_, _ = fmt.Fprintln(e.stderr, "rosterd:", upgradeNotice)
	}
	return err
}
