package main

import (
	"reflect"
	"slices"
	"time"

	"github.com/alecthomas/kong"

	"rosterd/internal/admin"
)

func newParser(c *cli, options ...kong.Option) *kong.Kong {
	return kong.Must(c, append(options,
		kong.Name("rosterd"),
		kong.Description("Employee records: written by HR systems over SOAP, shared with apps over OAuth and REST."),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true}),
		kong.Vars{"version": versionLine()},
		kong.TypeMapper(reflect.TypeFor[time.Duration](), kong.MapperFunc(decodeDuration)))...)
}

// withHelp takes "rosterd help feed add" for "rosterd feed add --help", and no arguments for a call for help.
func withHelp(args []string) []string {
	switch {
	case len(args) == 0:
		return []string{"--help"}
	case args[0] == "help":
		return slices.Concat(args[1:], []string{"--help"})
	}
	return args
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
