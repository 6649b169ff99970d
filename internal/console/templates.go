package console

import (
	"html/template"
	"time"

	"rosterd/internal/admin"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/internal/web/page"
)

// zone is the time zone of the tenant in the path, or else UTC.
func (v *visit) zone() *time.Location {
	if v.tenant == nil {
		return time.UTC
	}
	return v.tenant.Settings.Zone()
}

// templatesIn returns the pages as they show times in a zone.
func (k *Console) templatesIn(zone *time.Location) *page.Templates {
	known, ok := k.templates.Load(zone.String())
	if !ok {
		known, _ = k.templates.LoadOrStore(zone.String(), k.Site.Templates(templateFiles, template.FuncMap{
			"when":      func(t time.Time) string { return t.In(zone).Format("2 Jan 2006, 15:04:05 MST") },
			"day":       func(t time.Time) string { return t.In(zone).Format("2 Jan 2006") },
			"count":     func(n int64) string { return run.Number(int(n)) },
			"summary":   roster.Summary,
			"number":    run.Number,
			"words":     person.Words,
			"advice":    advice,
			"admitting": admitting,
			"duration":  admin.FormatDuration,
		}))
	}
	templates, _ := known.(*page.Templates)
	return templates
}
