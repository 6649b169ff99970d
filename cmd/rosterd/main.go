// Command rosterd serves employee records over SOAP, SCIM and REST, and administers them.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"

	"rosterd/internal/fault"
)

type cli struct {
	DB   string `name:"db" env:"ROSTERD_DB" default:"rosterd.db" placeholder:"PATH|URL" help:"${db_help} (default: ${default})."`
	JSON bool   `name:"json" help:"Print one JSON value instead of text."`

	VersionFlag kong.VersionFlag `name:"version" help:"Print the version."`

	Serve    serveCmd    `cmd:"" help:"Run the server."`
	Tenant   tenantCmd   `cmd:"" help:"Manage tenants and their rule settings."`
	Feed     feedCmd     `cmd:"" help:"Manage the credentials of HR systems."`
	Import   importCmd   `cmd:"" help:"Load people from a CSV file or an Excel workbook."`
	Export   exportCmd   `cmd:"" help:"Write a tenant's users as CSV or as an Excel workbook."`
	Runs     runCmd      `cmd:"" name:"run" help:"Review, approve and undo the runs of feeds."`
	Account  accountCmd  `cmd:"" help:"Manage the sign-ins of operators, admins and developers."`
	App      appCmd      `cmd:"" help:"Register partner apps, and decide which get in."`
	User     userCmd     `cmd:"" help:"Find, show, invite, rekey, suspend or erase a person."`
	Upstream upstreamCmd `cmd:"" help:"Let a tenant's users sign in through an OpenID Connect provider."`
	Keys     keysCmd     `cmd:"" help:"Manage the keys that sign tokens."`
	Catalog  catalogCmd  `cmd:"" help:"Edit a tenant's causes, skills and groups."`
	Check    checkCmd    `cmd:"" help:"List an envelope's problems, with their lines."`
	Log      logCmd      `cmd:"" help:"Show what a tenant's feeds did."`
	Audit    auditCmd    `cmd:"" help:"Show who changed credentials, apps, settings and roles."`
	SignIns  signInsCmd  `cmd:"" name:"signins" help:"Show who signed in, and why others couldn't."`
	Backup   backupCmd   `cmd:"" help:"Write a consistent copy of a live SQLite database."`
	Copy     copyCmd     `cmd:"" help:"Move a SQLite installation to an empty PostgreSQL database."`
	Version  versionCmd  `cmd:"" help:"Print the version."`
}

func main() {
	tuneCollector()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second signal ends the process without waiting.
	context.AfterFunc(ctx, stop)
	os.Exit(runLine(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// errReported ends a command with status 1 when its output has said why.
var errReported = errors.New("reported")

// runLine executes one command line and returns its exit status: 1 for a failure, 2 for bad usage.
func runLine(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	var c cli
	command, err := parse(&c, args, stdout, stderr)
	switch {
	case err == nil && command == nil:
		return 0
	case err != nil:
		_, _ = fmt.Fprintf(stderr, "rosterd: %v. Add --help to see how the command is used.\n", err)
		return 2
	}

	e := &env{ctx: ctx, location: c.DB, json: c.JSON, stdin: stdin, stdout: stdout, stderr: stderr}
	err = e.execute(command)
	if err = errors.Join(err, e.close(err != nil)); err == nil {
		return 0
	}
	if !errors.Is(err, errReported) {
		message := err.Error()
		if failure, ok := errors.AsType[*fault.Error](err); ok && failure.Cause != nil {
			message += " (" + failure.Cause.Error() + ")"
		}
		_, _ = fmt.Fprintln(stderr, "rosterd:", strings.ReplaceAll(message, "\n", "\nrosterd: "))
	}
	return 1
}
