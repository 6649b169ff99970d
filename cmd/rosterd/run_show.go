package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"strings"

	"rosterd/internal/person"
	"rosterd/internal/run"
	"rosterd/store"
)

type runShowCmd struct{ namedRun }

type changeJSON struct {
	ExternalID string       `json:"externalID"`
	Name       string       `json:"name"`
	Status     string       `json:"status"`
	Fields     []store.Diff `json:"fields"`
}

func changeView(row *store.RunRow) changeJSON {
	return changeJSON{row.ExternalID, row.Name, row.Status, convert(row.Deltas, func(d *person.Delta) store.Diff {
		return store.Diff{Field: d.Field, From: d.From(), To: d.To()}
	})}
}

// Run prints each change as it reads it, since there may be 200,000.
func (c *runShowCmd) Run(e *env) error {
	out := bufio.NewWriter(e.stdout) // It keeps its first error for Flush.
	opening := c.describe() + "\n"
	closing := ""
	write := writeChange
	if e.json {
		opening, closing = c.aroundChanges()
		separator := "\n    "
		write = func(out *bufio.Writer, change changeJSON) {
			text, _ := json.Marshal(change) // Strings always marshal.
			_, _ = out.WriteString(separator + string(text))
			separator = ",\n    "
		}
	}
	_, _ = out.WriteString(opening)
	changing := store.RowFilter{Statuses: run.Changing}
	if err := e.Store.In(c.tenant.Key).EachRunRow(e.ctx, c.run.Shown(), changing, func(row *store.RunRow) error {
		write(out, changeView(row))
		return nil
	}); err != nil {
		return err
	}
	_, _ = out.WriteString(closing)
	return out.Flush()
}

// aroundChanges returns the run's JSON before and after the elements of its last member, changes.
func (c *runShowCmd) aroundChanges() (opening, closing string) {
	text, _ := json.MarshalIndent(runView(&c.run), "", "  ") // Strings always marshal.
	return strings.TrimSuffix(string(text), "\n}") + ",\n  \"changes\": [", "\n  ]\n}\n"
}

func writeChange(out *bufio.Writer, change changeJSON) {
	_, _ = fmt.Fprintf(out, "\n%s\n", printable(change.ExternalID+"  "+change.Name+"  "+change.Status))
	for _, f := range change.Fields {
		_, _ = fmt.Fprintf(out, "    %s: %s -> %s\n", f.Field, printable(cmp.Or(f.From, "(empty)")), printable(cmp.Or(f.To, "(empty)")))
	}
}
