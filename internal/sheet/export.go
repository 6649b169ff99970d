package sheet

import (
	"context"
	"io"
	"slices"
	"strconv"

	"golang.org/x/sync/errgroup"

	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/sheet/grid"
	"rosterd/store"
)

// The fields of an export, in order. A password is never among them. Those of employment follow
// every other column, since programs that are older than they are may read the others by position.
var (
	exported = append(
		slices.DeleteFunc(slices.Clone(person.UserFields), func(f *person.Field) bool { return f == person.Password || f.IsEmployment() }),
		person.IsSolicitor,
	)
	exportedLast = slices.DeleteFunc(slices.Clone(person.UserFields), func(f *person.Field) bool { return !f.IsEmployment() })
)

// headerOf returns a column for each field, or for each part of an address.
func headerOf(fields []*person.Field) (header []string) {
	for _, f := range fields {
		if f.Shape != person.Group {
			header = append(header, f.Name)
			continue
		}
		for _, part := range f.Parts {
			header = append(header, f.Path(0, part.Name))
		}
	}
	return header
}

// isOurs tells rosterd's own export by most of its columns, since people delete some.
func isOurs(header []string) bool {
	ours := headerOf(exported)
	found := 0
	for _, name := range ours {
		if slices.Contains(header, name) {
			found++
		}
	}
	return 2*found > len(ours)
}

// Export is a list of people on its way into a file.
type Export struct {
	Format grid.Format
	// Status adds that column, and Constituents those that only a constituent who is no user has.
	Status, Constituents bool
	// Page returns up to limit of the people after one, who is 0 at first.
	Page func(ctx context.Context, after store.PersonKey, limit int) ([]store.Person, error)
}

// exportPage is how many people or rejections an export reads at once.
const exportPage = 500

// Stream writes the people, and returns how many there were. It reads one page while it writes another.
func (e Export) Stream(ctx context.Context, to io.Writer) (people int, err error) {
	fields := exported
	if e.Constituents {
		fields = append(slices.Clip(fields), person.RecordType, person.LookupID)
	}
	header := headerOf(fields)
	if e.Status {
		header = append(header, Status)
	}
	header = append(header, headerOf(exportedLast)...)
	pages := make(chan []store.Person)
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		defer close(pages)
		return fault.Recovering(func() error { return e.read(ctx, pages) })
	})
	w := grid.NewWriter(to, e.Format)
	write := func() error {
		err := w.Write(header)
		row := make([]string, 0, len(header))
		for page := range pages {
			for i := 0; err == nil && i < len(page); i++ {
				row = e.row(row[:0], fields, &page[i])
				err = w.Write(row)
			}
			people += len(page)
			if err != nil {
				break
			}
		}
		return err
	}
	group.Go(func() error { return fault.Recovering(write) })
	if err := group.Wait(); err != nil {
		return people, err
	}
	return people, w.Close()
}

func (e Export) read(ctx context.Context, pages chan<- []store.Person) error {
	for after := store.PersonKey(0); ; {
		page, err := e.Page(ctx, after, exportPage)
		if err != nil || len(page) == 0 {
			return err
		}
		after = page[len(page)-1].Key
		select {
		case pages <- page:
		case <-ctx.Done():
			return context.Cause(ctx)
		}
	}
}

func (e Export) row(row []string, fields []*person.Field, p *store.Person) []string {
	row = e.appendCells(row, fields, p)
	switch {
	case !e.Status:
	case p.Active():
		row = append(row, "active")
	case p.State == employment.Starting:
		row = append(row, string(p.State))
	default:
		row = append(row, "inactive")
	}
	return e.appendCells(row, exportedLast, p)
}

func (e Export) appendCells(row []string, fields []*person.Field, p *store.Person) []string {
	for _, f := range fields {
		cells := f.Cells(&p.Record)
		switch {
		case f.Shape == person.List:
			row = append(row, protect(joinList(f, cells), e.Format, false))
		case len(cells) == 0:
			row = append(row, make([]string, max(1, len(f.Parts)))...)
		case f.Type == person.Date:
			// A spreadsheet may show it otherwise, and an import reads any way that it does.
			row = append(row, cells[0])
		default:
			for _, cell := range cells {
				row = append(row, protect(cell, e.Format, isName(f)))
			}
		}
	}
	return row
}

// WriteRejections streams the rejections of an entry of the request log, with a row for each problem.
func WriteRejections(ctx context.Context, to io.Writer, format grid.Format, from store.TenantReader, request int64) error {
	w := grid.NewWriter(to, format)
	err := w.Write([]string{"row", "externalID", "name", "column", "field", "code", "message"})
	for page := (store.Page{Limit: exportPage}); err == nil; {
		var rejections []store.Rejection
		if rejections, err = from.Rejections(ctx, request, store.RejectionFilter{Page: page}); err == nil && len(rejections) == 0 {
			return w.Close()
		}
		for i := 0; err == nil && i < len(rejections); i++ {
			page.After = int64(rejections[i].Position) + 1
			err = writeRejection(w, format, &rejections[i])
		}
	}
	return err
}

func writeRejection(w grid.Writer, format grid.Format, j *store.Rejection) error {
	number := ""
	if j.Row > 0 {
		number = strconv.Itoa(j.Row)
	}
	for _, p := range j.Problems {
		row := []string{number, j.ExternalID, j.Name, p.Column, p.Field, string(p.Code), p.Message}
		for i := range row {
			row[i] = protect(row[i], format, true)
		}
		if err := w.Write(row); err != nil {
			return err
		}
	}
	return nil
}
