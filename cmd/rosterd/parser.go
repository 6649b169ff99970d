package main

import (
	"io"
	"reflect"
	"slices"
	"time"

	"github.com/alecthomas/kong"

	"rosterd/internal/admin"
)

func newParser(c *cli, options ...kong.Option) *kong.Kong {
	return kong.Must(c, append(options,
		kong.Name("rosterd"),
		kong.Description("Employee records: taken from spreadsheets, SOAP and SCIM, and shared with apps over OAuth and REST."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true}),
		kong.Vars{"version": versionLine()},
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
