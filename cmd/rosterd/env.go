package main

import (
	"context"
	"fmt"
	"io"
	"reflect"

	"github.com/alecthomas/kong"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/internal/run"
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
	// newFile is true if the database is a file that wasn't there before the command.
	newFile bool
	// announced is true once the user has been told of a new or upgraded database.
	announced bool
	// secretsLost is true if the first run could not print its secrets, which leaves the database of no use.
	secretsLost bool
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

func (e *env) runs() *run.Service {
	return run.New(e.Store, roster.New(e.Store, e.Hasher), e.Hasher, "")
}

func (e *env) tenant(slug string) (*access.Tenant, error) {
	if err := e.open(); err != nil {
		return nil, err
	}
	tenant, err := e.Store.Tenant(e.ctx, slug)
	if err != nil {
		return nil, hint(err, "rosterd tenant list")
	}
	return &tenant, nil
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
