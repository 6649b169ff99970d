package main

import (
	"cmp"
	"fmt"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/roster"
	"rosterd/internal/sheet"
	"rosterd/store"
)

type importCmd struct {
	File string `arg:"" help:"A CSV file or an Excel workbook, or - for standard input."`
	inTenant
	Apply bool `help:"Do it. Without this it is a preview."`

	Feed   string   `default:"files" placeholder:"NAME" help:"The feed whose run this is. It is made if it isn't there (default: files)."`
	Map    []string `sep:"none" placeholder:"COLUMN=TARGET" help:"${map_help}"`
	Status []string `sep:"none" placeholder:"WORD=MEANING" help:"Say whether a word in the status column means active, left or skip."`

	Sheet             string  `placeholder:"NAME" help:"The sheet of a workbook. Defaults to the first visible one with a header."`
	Encoding          string  `placeholder:"NAME" help:"The encoding of a CSV file that is not UTF-8, UTF-16 or Windows-1252."`
	Dates             string  `placeholder:"dmy|mdy" help:"Whether 03/04/2021 has its day or its month first, where the file doesn't tell."`
	DeactivateMissing bool    `help:"Also deactivate the feed's users whom the file doesn't list."`
	MaxDeactivations  *uint32 `placeholder:"N" help:"Hold the run if it would deactivate more than this, in place of the usual guard."`
	Save              bool    `help:"Keep the mapping on the feed, for its next files."`
	Strict            bool    `help:"Exit with 1 if a row is rejected, too."`
}

func (c *importCmd) options() (o sheet.Options, err error) {
	o = sheet.Options{Given: sheet.Mapping{Sheet: c.Sheet, Encoding: c.Encoding}, DeactivateMissing: c.DeactivateMissing}
	if c.MaxDeactivations != nil {
		o.MaxDeactivations = new(int(*c.MaxDeactivations))
	}
	if err := o.Given.OrderDates(c.Dates); err != nil {
		return o, err
	}
	assign := func(assignments []string, form string, set func(string, string) error) error {
		for _, assignment := range assignments {
			at := strings.LastIndex(assignment, "=")
			if at < 0 {
				return fmt.Errorf("%q is not in the form %s", assignment, form)
			}
			if err := set(strings.TrimSpace(assignment[:at]), assignment[at+1:]); err != nil {
				return err
			}
		}
		return nil
	}
	if err := assign(c.Map, "--map 'COLUMN=TARGET'", o.Given.Map); err != nil {
		return o, err
	}
	err = assign(c.Status, "--status 'WORD=active'", o.Given.Mean)
	return o, err
}

func (c *importCmd) Run(e *env) error {
	options, err := c.options()
	if err != nil {
		return err
	}
	in, err := e.openInput(c.File, "a CSV file or a workbook")
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	job := &sheet.Import{Admin: e.Admin, Runs: e.runs(), Tenant: c.tenant, Feed: c.Feed, RequestID: access.NewID(), Options: options}
	file, err := job.Open(e.ctx, in)
	switch {
	case err != nil && c.Apply:
		return job.Refused(e.ctx, err)
	case err != nil:
		return err
	}
	report, err := c.run(e, job, file)
	if err == nil && c.Save {
		err = job.Save(e.ctx, file)
	}
	if err == nil {
		err = show(e, report, "%s", c.describe(report))
	}
	if err == nil && (report.State == store.Held || c.Strict && report.Summary.Rejected > 0) {
		return errReported
	}
	return err
}

func (c *importCmd) run(e *env, job *sheet.Import, file *sheet.File) (*sheet.Report, error) {
	if !c.Apply {
		return job.Preview(e.ctx, file)
	}
	if meter := e.meter(); meter.terminal {
		defer meter.end()
		job.Progress = func(done, total int) {
			if total > 0 {
				meter.show("Importing", int64(done), int64(total), "people")
			}
		}
	}
	return job.Apply(e.ctx, file)
}

// maxShown is how many rejected rows the text lists. The JSON has them all.
const maxShown = 50

func (c *importCmd) describe(r *sheet.Report) string {
	var lines, ignored []string
	say := func(format string, args ...any) { lines = append(lines, printable(fmt.Sprintf(format, args...))) }
	say("Columns:")
	for _, column := range r.Columns {
		if len(column.Targets) == 0 {
			ignored = append(ignored, column.Header)
		} else {
			say("  %s -> %s", column.Header, strings.Join(column.Targets, ", "))
		}
	}
	if len(ignored) > 0 {
		say("Ignored: %s", strings.Join(ignored, ", "))
	}
	for _, j := range r.Rejections[:min(maxShown, len(r.Rejections))] {
		for _, p := range j.Problems {
			who := strings.TrimSpace(j.ExternalID + " " + j.Name)
			say("Row %d (%s), %s: %s [%s]", j.Row, who, cmp.Or(p.Column, p.Field, "the whole row"), p.Message, p.Code)
		}
	}
	if more := len(r.Rejections) - maxShown; more > 0 {
		say("And %d more rejected rows, which --json lists.", more)
	}
	for _, w := range r.Warnings {
		say("Warning: %s [%s]", w.Message, w.Code)
	}
	lines = append(lines, r.RiskSentences()...)
	counts := roster.Summary(r.Summary.Counts)
	if r.Summary.Skipped > 0 {
		counts = strings.TrimPrefix(fmt.Sprintf("%s, %d skipped", counts, r.Summary.Skipped), ", ")
	}
	switch r.State {
	case sheet.Preview:
		say("Preview: %s. Nothing was changed; add --apply to go ahead.", counts)
	case store.Held:
		say("Held for review: %s. Nothing was changed. See it with: rosterd run show %s --tenant %s", counts, r.RequestID, c.tenant.Slug)
	default:
		if r.Summary.Changed() == 0 {
			say("Applied: %s. Nobody was changed.", counts)
		} else {
			say("Applied: %s. To take it back: rosterd run undo %s --tenant %s", counts, r.RequestID, c.tenant.Slug)
		}
	}
	return strings.Join(lines, "\n")
}
