package sheet_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	. "rosterd/internal/rostertest"
	"rosterd/internal/sheet"
	"rosterd/internal/sheet/grid"
	"rosterd/store"
)

func TestMain(m *testing.M) { MainWithSeed(m) }

// desk imports files into one tenant, as the command line does.
type desk struct {
	*Server
	t    T
	feed *Feed
}

func newDesk(t T, s *Server, slug string, settings ...string) desk {
	return desk{s, t, s.NewTenant(slug, settings...)}
}

func start(t *testing.T) desk {
	t.Helper()
	t.Parallel()
	return newDesk(t, Start(t), "acme")
}

// options takes flags: missing, dmy, mdy, COLUMN=TARGET, and status WORD=MEANING.
func options(t T, flags ...string) (o sheet.Options) {
	for _, flag := range flags {
		left, right, _ := strings.Cut(flag, "=")
		switch word, isStatus := strings.CutPrefix(left, "status "); {
		case flag == "missing":
			o.DeactivateMissing = true
		case flag == "dmy", flag == "mdy":
			Check(t, o.Given.OrderDates(flag))
		case isStatus:
			Check(t, o.Given.Mean(word, right))
		case flag != "save":
			Check(t, o.Given.Map(left, right))
		}
	}
	return o
}

func (d desk) try(file string, flags ...string) (*sheet.Report, error) {
	ctx := context.Background()
	tenant := Must(d.Store.Tenant(ctx, d.feed.Tenant.ID))(d.t)
	job := sheet.Import{
		Admin: d.Admin, Runs: d.Runs(),
		Tenant: &tenant, Feed: "hr", RequestID: access.NewID(), Options: options(d.t, flags...),
	}
	f, err := job.Open(ctx, strings.NewReader(file))
	if err != nil {
		return nil, err
	}
	report, err := job.Apply(ctx, f)
	if err == nil && slices.Contains(flags, "save") {
		err = job.Save(ctx, f)
	}
	return report, err
}

// brief is a report's counts, and each problem as row, column and code.
func brief(r *sheet.Report) string {
	parts := []string{roster.Summary(r.Summary.Counts)}
	if r.Summary.Skipped > 0 {
		parts = append(parts, fmt.Sprint(r.Summary.Skipped, " skipped"))
	}
	for _, j := range r.Rejections[:min(8, len(r.Rejections))] {
		for _, p := range j.Problems {
			parts = append(parts, fmt.Sprintf("%d %s %s", j.Row, p.Column, p.Code))
		}
	}
	return strings.TrimPrefix(strings.Join(parts, "; "), "; ")
}

func (d desk) gives(want, file string, flags ...string) *sheet.Report {
	d.t.Helper()
	report := Must(d.try(file, flags...))(d.t)
	Equal(d.t, "result", brief(report), want)
	return report
}

func (d desk) refuses(want, file string, flags ...string) {
	d.t.Helper()
	before := d.records()
	_, err := d.try(file, flags...)
	Says(d.t, fmt.Sprint(err), want)
	Equal(d.t, "after a refusal", d.records(), before)
}

func (d desk) page(ctx context.Context, after store.PersonKey, limit int) ([]store.Person, error) {
	return d.Store.In(d.feed.Tenant.Key).People(ctx, &store.Filter{Active: new(true)}, store.Page{After: int64(after), Limit: int64(limit)})
}

// records returns those of the active users.
func (d desk) records() (all []person.Record) {
	for _, p := range Must(d.page(context.Background(), 0, 9999))(d.t) {
		all = append(all, p.Record)
	}
	return all
}

func (d desk) user(key string) store.Person {
	d.t.Helper()
	return Must(d.Store.In(d.feed.Tenant.Key).User(context.Background(), key))(d.t)
}

func (d desk) export(format grid.Format) string {
	var out strings.Builder
	Must(sheet.Export{Format: format, Page: d.page}.Stream(context.Background(), &out))(d.t)
	return out.String()
}

func TestPublicSamples(t *testing.T) {
	t.Parallel()
	s := Start(t)
	const userName = "User name [userPrincipalName] Required"
	for i, c := range []struct {
		file, setting string
		flags         []string
		want          sheet.Summary
	}{
		{"sds-teachers.csv", "", []string{"SIS ID=externalID"}, sheet.Summary{Counts: store.Counts{Created: 12}}},
		{"northwind-employees.csv", "", nil, sheet.Summary{Counts: store.Counts{Created: 5, Rejected: 4}}},
		{"northwind-employees.csv", "state=optional", nil, sheet.Summary{Counts: store.Counts{Created: 9}}},
		{"midpoint-hris-export.csv", "", []string{"country=ignore", "locality=group:Location", "job=ignore"},
			sheet.Summary{Counts: store.Counts{Created: 48}, Skipped: 2}},
		{"midpoint-hris-export.csv", "", []string{"locality=group:Location"},
			sheet.Summary{Counts: store.Counts{Rejected: 48}, Skipped: 2}},
		{"entra-bulk-create.csv", "", []string{userName + "=externalID", userName + "=loginName"},
			sheet.Summary{Counts: store.Counts{Created: 10}}},
		{"entra-1000.csv", "state=optional", nil, sheet.Summary{Counts: store.Counts{Created: 170, Rejected: 641}, Skipped: 189}},
		{"rpaframework-people.xlsx", "", []string{"Index=externalID"}, sheet.Summary{Counts: store.Counts{Created: 9}}},
	} {
		file := string(OutsideFile(t, "sheets/"+c.file))
		d := newDesk(t, s, fmt.Sprint("t", i), strings.Fields(c.setting)...)
		Equal(t, c.file, Must(d.try(file, c.flags...))(t).Summary, c.want)
		c.want.Created, c.want.Unchanged = 0, c.want.Created
		Equal(t, c.file+" again", Must(d.try(file, c.flags...))(t).Summary, c.want)
		for _, p := range Must(d.page(t.Context(), 0, 999))(t) {
			Equal(t, "password", p.Password, "")
		}
	}
	newDesk(t, s, "keyless").refuses("--map '"+userName+"=externalID'", string(OutsideFile(t, "sheets/entra-bulk-create.csv")))
}
