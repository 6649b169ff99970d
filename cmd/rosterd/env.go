package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/user"
	"reflect"
	"time"

	"github.com/alecthomas/kong"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/store"
)

// env is what a command runs in.
type env struct {
	ctx            context.Context //nolint:containedctx // It lasts exactly as long as the command.
	location       string
	json           bool
	stdin          io.Reader
	stdout, stderr io.Writer

	// Admin is set once the database is open.
	admin.Admin
}

// finder is a command that names something to look up before it runs.
type finder interface{ find(*env) error }

// execute runs the chosen command, after finding whatever it names.
func (e *env) execute(command *kong.Context) error {
	if names, ok := reflect.TypeAssert[finder](command.Selected().Target.Addr()); ok {
		if err := names.find(e); err != nil {
			return err
		}
	}
	return command.Run(e)
}

// create opens the database, and creates it if need be.
func (e *env) create() (err error) {
	if e.Store != nil {
		return nil
	}
	e.Actor = access.Actor{Kind: access.ByCommand, Name: "unknown"}
	if u, err := user.Current(); err == nil {
		e.Actor.Name = u.Username
	}
	e.Hasher = secret.NewHasher(1, 0)
	e.Store, err = store.Open(e.ctx, e.location, time.Now)
	return err
}

// exists makes a mistyped path an error, and not a new empty file.
func (e *env) exists() error {
	if _, err := os.Stat(e.location); errors.Is(err, fs.ErrNotExist) && !store.IsURL(e.location) {
		return fmt.Errorf("there is no database at %s: name yours with --db, or create one with rosterd serve", e.location)
	}
	return nil
}

// open opens a database that must exist.
func (e *env) open() error {
	if err := e.exists(); err != nil {
		return err
	}
	return e.create()
}

func (e *env) close() error {
	if e.Store == nil {
		return nil
	}
	return e.Store.Close()
}

func (e *env) tenant(slug string) (*access.Tenant, error) {
	if err := e.open(); err != nil {
		return nil, err
	}
	tenant, err := e.Store.Tenant(e.ctx, slug)
	return &tenant, hint(err, "rosterd tenant list")
}

// hint tells someone who named a thing that doesn't exist how to see those that do.
func hint(err error, command string) error {
	if fault.Is(err, fault.NotFound) {
		return fmt.Errorf("%w See which there are with: %s", err, command)
	}
	return err
}

// existing marks a command that needs a database to be there.
type existing struct{}

func (existing) find(e *env) error { return e.open() }

// inTenant is the flag of the commands that work in one tenant.
type inTenant struct {
	Slug string `name:"tenant" required:"" placeholder:"SLUG" help:"The tenant."`

	tenant *access.Tenant
}

// find opens the database and looks the tenant up.
func (t *inTenant) find(e *env) (err error) {
	t.tenant, err = e.tenant(t.Slug)
	return err
}
