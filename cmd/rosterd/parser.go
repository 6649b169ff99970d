package main

import (
	"io"
	"reflect"
	"slices"
	"time"

	"github.com/alecthomas/kong"

	"rosterd/internal/admin"
)

// longHelp holds the help texts that don't fit in a struct tag, which can't be split over lines.
var longHelp = kong.Vars{
	"db_help":              "SQLite path or postgres:// URL",
	"expect_every_help":    "The feed is overdue when nothing has succeeded for this long, such as 26h. 0 expects nothing.",
	"external_id_help":     "Only the calls that named, changed or rejected this user.",
	"link_url_help":        "Where the link leads. Defaults to the public URL of the server that started last.",
	"log_format_help":      "text, json, or auto: text on a terminal and JSON elsewhere.",
	"post_logout_uri_help": "Where logout may return to, beside the redirect URIs. May be repeated.",
	"public_url_help":      "Where clients reach the server. Defaults to the address.",
	"smtp_url_help":        "Send invitations, resets and alerts through smtp://USER:PASSWORD@HOST:587 (STARTTLS) or smtps://… (TLS).",
	"webhook_allow_help":   "Addresses or ranges that webhooks may go to although they are not public, by http too.",

	"map_help": "Say what a column is: a field, a part such as homeAddress.city, " +
		"fullName, group:CATEGORY, manages:CATEGORY, custom:KEY, status or ignore.",
	"settings_help": "ampersands=reject|allow, order=strict|any, state=required|optional, catalog=open|closed, " +
		"names=both|one, signin=any|upstream, timezone=ZONE.",
}

func newParser(c *cli, options ...kong.Option) *kong.Kong {
	return kong.Must(c, append(options,
		kong.Name("rosterd"),
		kong.Description("Employee records: taken from spreadsheets, SOAP and SCIM, and shared with apps over OAuth and REST."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true}),
		kong.Vars{"version": versionLine()},
		longHelp,
		kong.TypeMapper(reflect.TypeFor[time.Duration](), kong.MapperFunc(decodeDuration)))...)
}

// parse reads a command line, or prints the help or version that it asks for and returns nil.
func parse(c *cli, args []string, stdout, stderr io.Writer) (*kong.Context, error) {
	if len(args) == 0 {
		args = []string{"--help"}
	}
	answered := false
	command, err := newParser(c, kong.Writers(stdout, stderr), kong.Exit(func(int) { answered = true })).Parse(args)
	if answered {
		return nil, nil //nolint:nilnil // There is nothing left to run.
	}
	// The word stands for --help wherever it makes no other sense: a feed may be called help.
	if i := slices.Index(args, "help"); i >= 0 && err != nil {
		return parse(c, slices.Concat(args[:i], args[i+1:], []string{"--help"}), stdout, stderr)
	}
	return command, err
}

func decodeDuration(ctx *kong.DecodeContext, target reflect.Value) error {
	var text string
	if err := ctx.Scan.PopValueInto("duration", &text); err != nil {
		return err
	}
	d, err := admin.ParseDuration(text)
	target.SetInt(int64(d))
	return err
}
