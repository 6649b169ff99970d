package console

import (
	"context"
	"maps"
	"net/url"
	"sync"

	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/internal/sheet"
	"rosterd/internal/web"
	"rosterd/internal/web/page"
	"rosterd/store"
)

func showImport(v *visit) error {
	feeds, err := v.inTenant().Feeds(v.ctx())
	if err != nil {
		return err
	}
	options := []page.Option{{Value: sheet.DefaultFeed, Label: sheet.DefaultFeed}}
	for _, feed := range feeds {
		if feed.Name != sheet.DefaultFeed {
			options = append(options, page.Option{Value: feed.Name, Label: feed.Name})
		}
	}
	return render(v, "import", "Import a file", options)
}

// importFile takes the step of an import that the form names: the columns, a preview, or applying it.
func importFile(v *visit) error {
	if v.form.Get(packedField) == "" {
		return v.retry(fault.New(fault.Invalid, "Choose a file first."), showImport)
	}
	if setting := v.form.Get("setting"); setting != "" {
		tenant, err := v.admin().SetSettings(v.ctx(), v.tenant.Key, setting)
		if err != nil {
			return err
		}
		v.tenant = &tenant
	}
	job := &sheet.Import{
		Admin: v.admin(), Runs: v.Runs, Tenant: v.tenant, Feed: v.form.Get("feed"), RequestID: web.RequestID(v),
		Options: sheet.Options{Way: sheet.ByConsole, DeactivateMissing: v.form.Checked("deactivate_missing")},
	}
	var file *sheet.File
	err := v.postedMapping(&job.Given)
	if err == nil {
		file, err = job.Open(v.ctx(), unpack(v.form.Get(packedField)))
	}
	if err != nil {
		return v.retry(err, showImport)
	}
	columns := func(v *visit) error { return showColumns(v, job, file) }
	switch step := v.form.Get("step"); {
	case file.Problem != nil:
		return v.retry(file.Problem, columns)
	case step == "apply":
		return v.applyImport(job, file, columns)
	case step == "preview", v.form.Has("setting"):
		report, err := job.Preview(v.ctx(), file)
		if err != nil {
			return v.retry(err, columns)
		}
		return showPreview(v, report)
	case file.GuessesManagers():
		// Whatever the page shows is taken as asked for. The preview tells of any other trouble.
		_, _, _ = file.Batch()
	}
	return columns(v)
}

func (v *visit) applyImport(job *sheet.Import, file *sheet.File, again handler) error {
	begun, free := make(chan struct{}), v.freeRoom
	v.freeRoom = func() {}
	announce := sync.OnceFunc(func() { close(begun) })
	job.Progress = func(int, int) { announce() }
	var report *sheet.Report
	ended, err := v.startWhen(begun, func(ctx context.Context) (err error) {
		defer free()
		if report, err = job.Apply(ctx, file); err != nil {
			return err
		}
		return job.Save(ctx, file)
	})
	path := v.here("/runs/" + job.RequestID)
	switch {
	case !ended:
		return v.Site.Redirect(v, path)
	case err == nil && report.State == store.Held:
		return v.Site.RedirectWithNotice(v, path, "The file is held for review, and has changed nobody yet.")
	}
	return v.finish(err, again, path, "The file is imported.")
}

// previewRows is how many rejected rows, and how many leavers, a preview lists.
const previewRows = 20

type previewPage struct {
	*sheet.Report
	Problems []remedy
	Rows     []store.Rejection
	Leavers  []store.Person
	Changes  bool
	// Carried is the form so far.
	Carried url.Values
}

// remedy is a group of problems with the assignment that would admit them, if there is one.
type remedy struct {
	problemGroup
	Column, Assignment string
}

func showPreview(v *visit, report *sheet.Report) error {
	a := report.Tally
	p := previewPage{Report: report, Rows: a.Rejections[:min(previewRows, len(a.Rejections))], Carried: maps.Clone(v.form.Values)}
	p.Changes = a.Counts.Changed() > 0
	for _, name := range []string{page.CSRFField, "step", "setting"} {
		p.Carried.Del(name)
	}
	for _, kind := range roster.ProblemKinds(a.Rejections) {
		p.Problems = append(p.Problems, v.remedyFor(kind, a.Rejections))
	}
	keys := a.Leavers[:min(previewRows, len(a.Leavers))]
	users, err := v.inTenant().Users(v.ctx(), keys)
	if err != nil {
		return err
	}
	for _, key := range keys {
		if users[key] != nil {
			p.Leavers = append(p.Leavers, *users[key])
		}
	}
	return render(v, "import_preview", "Preview", &p)
}

func (v *visit) remedyFor(kind store.ProblemKind, rejections []store.Rejection) (o remedy) {
	for _, j := range rejections {
		if at := indexOfKind(j.Problems, kind); at >= 0 {
			o = remedy{problemGroup: groupOf(kind, j.Problems), Column: j.Problems[at].Column}
			break
		}
	}
	if s := o.Setting; s != nil {
		other := s.Values[0]
		if s.In(v.tenant.Settings) == other {
			other = s.Values[1]
		}
		o.Assignment = s.Key + "=" + other
	}
	return o
}
