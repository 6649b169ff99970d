package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"text/tabwriter"
	"time"
	"unicode"

	"golang.org/x/term"
)

// show prints a command's result: value with --json, and otherwise the text.
func show[T any](e *env, value T, format string, args ...any) error {
	if e.json {
		encoder := json.NewEncoder(e.stdout)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(value)
	}
	_, err := fmt.Fprintf(e.stdout, format+"\n", args...)
	return err
}

// after ends a command that has nothing to return: with its error, or else with what it did.
func after(e *env, err error, format string, args ...any) error {
	if err != nil {
		return err
	}
	return show(e, struct {
		OK bool `json:"ok"`
	}{true}, format, args...)
}

// list prints items as a JSON array, or as a table under the tab-separated header.
func list[T any](e *env, items []T, header string, row func(T) []string) error {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintln(table, header)
	for _, item := range items {
		cells := row(item)
		for i := range cells {
			cells[i] = printable(cells[i])
		}
		_, _ = fmt.Fprintln(table, strings.Join(cells, "\t"))
	}
	_ = table.Flush()
	if len(items) == 0 {
		return show(e, []T{}, "There are none.")
	}
	return show(e, items, "%s", strings.TrimRight(text.String(), " \n"))
}

// printable keeps a client's text from steering the terminal.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, s)
}

func timestamp(t time.Time) string { return t.UTC().Format(time.RFC3339) }

func yesNo(b bool) string {
	if b {
		return "yes"
	}
	return "no"
}

// convert maps a slice to the form in which it is printed.
func convert[From, To any](items []From, f func(*From) To) []To {
	converted := make([]To, len(items))
	for i := range items {
		converted[i] = f(&items[i])
	}
	return converted
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
