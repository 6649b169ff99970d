package sheet_test

import (
	"encoding/csv"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/internal/sheet/grid"
)

func TestAnyValidRecordsSurviveExportAndImport(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, run := StartOn(t, database), 0
		rapid.Check(t, func(t *rapid.T) {
			run++
			d := newDesk(t, s, fmt.Sprint("t", run), "ampersands=allow")
			n := rapid.IntRange(1, 3).Draw(t, "users")
			for i := range n {
				var user strings.Builder
				for _, f := range person.UserFields {
					if f != person.Password && (f.Required || rapid.Bool().Draw(t, "has "+f.Name)) {
						user.WriteString("<" + f.Name + ">" + DrawField(t, f, fmt.Sprint(i)) + "</" + f.Name + ">")
					}
				}
				d.feed.Call("createUser", "<user>", user.String(), "</user>").Is("created")
			}
			for _, format := range []grid.Format{grid.CSV, grid.XLSX} {
				file, empty := d.export(format), newDesk(t, s, fmt.Sprint(format, run), "ampersands=allow")
				d.gives(fmt.Sprint(n, " unchanged"), file)
				empty.gives(fmt.Sprint(n, " created"), file)
				Equal(t, "the records", empty.records(), d.records())
			}

			for _, row := range Must(csv.NewReader(strings.NewReader(d.export(grid.CSV))).ReadAll())(t) {
				for _, cell := range row {
					if strings.IndexAny(cell, "=+-@\t\r") == 0 {
						t.Errorf("the cell %q could run as a formula", cell)
					}
				}
			}
		})
	})
}

func TestKeysThatSpreadsheetsChangeSurviveToo(t *testing.T) {
	d := start(t)
	keys := []string{"007", "1.2E+11", "123456789012345678", "=1", "#N/A", "NULL", `="7"`, "'007", "Total", "externalID"}
	for _, key := range keys {
		d.feed.Create(key).Is("created")
	}
	for _, format := range []grid.Format{grid.CSV, grid.XLSX} {
		d.gives(fmt.Sprint(len(keys), " unchanged"), d.export(format), "missing")
	}
}

func TestAFileAndASyncGiveTheSameStore(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		s, run := StartOn(t, database), 0
		rapid.Check(t, func(t *rapid.T) {
			run++
			byFile, bySync := newDesk(t, s, fmt.Sprint("file", run)), newDesk(t, s, fmt.Sprint("sync", run))
			for range 3 {
				file, sync := "Employee ID;Login;First name;Last name;Job title;Country;ZIP;Department\n", Tag("deactivateMissing", "true")
				draw := func(label string, values ...string) string { return rapid.SampledFrom(values).Draw(t, label) }
				for _, key := range rapid.SliceOfNDistinct(rapid.SampledFrom(strings.Split("ABCDE", "")), 3, 5, rapid.ID).Draw(t, "keys") {
					login := draw("login", "a", "b", "c", "d", "e", "f", "g", "h")
					title := draw("title", "", "Lead", "Chef d’équipe", "R&D")
					country := draw("country", "USA", "DEU")
					zip := draw("zip", "", "02134", "53111", "2134")
					group := draw("group", "", "Sales", "Köln")
					file += strings.Join([]string{key, login, "Ada", "Okafor", title, country, zip, group}, ";") + "\n"
					if group != "" {
						group = `<membership group="` + group + `" category="Department" title="` + group + `"/>`
					}
					sync += User(key, Tag("loginName", login), Tag("title", title), "<memberships>"+group+"</memberships>",
						"<homeAddress>"+Tag("country", country)+Tag("postalCode", zip)+"</homeAddress>")
				}
				report, want := Must(byFile.try(file, "missing"))(t), s.RunOf(bySync.feed, bySync.feed.Sync(sync))
				Equal(t, "the run", fmt.Sprint(report.State, report.Summary.Counts), fmt.Sprint(want.State, want.Counts))
				Equal(t, "the records", byFile.records(), bySync.records())
			}
		})
	})
}
