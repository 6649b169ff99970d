package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"rosterd/internal/sheet"
	"rosterd/internal/sheet/grid"
	"rosterd/store"
)

type exportCmd struct {
	inTenant
	Format *grid.Format `enum:"csv,xlsx" placeholder:"csv|xlsx" help:"Defaults to what the name of the file ends in, or else csv."`
	All    bool         `help:"Also those who have left, with a column for the status."`
	Output string       `short:"o" placeholder:"FILE" help:"Where to write. Defaults to standard output."`
}

func (c *exportCmd) Run(e *env) error {
	filter := &store.Filter{Reach: store.Reach{UsersOnly: true}, Active: new(true)}
	which := "active users"
	if c.All {
		filter.Active, which = nil, "all users"
	}
	readPage := func(ctx context.Context, after store.PersonKey, limit int) ([]store.Person, error) {
		return e.Store.In(c.tenant.Key).People(ctx, filter, store.Page{After: int64(after), Limit: int64(limit)})
	}
	export := sheet.Export{Format: grid.CSV, Status: c.All, Page: readPage}
	if strings.EqualFold(filepath.Ext(c.Output), ".xlsx") {
		export.Format = grid.XLSX
	}
	export.Format = *cmp.Or(c.Format, &export.Format)
	toFile := c.Output != "" && c.Output != "-"
	if !toFile && export.Format == grid.XLSX && isTerminal(e.stdout) {
		return errors.New("a workbook can't be shown in a terminal: add -o people.xlsx")
	}
	if err := e.Note(e.ctx, c.tenant.Key, "people exported", which, "as "+string(export.Format)); err != nil {
		return err
	}
	if !toFile {
		_, err := export.Stream(e.ctx, e.stdout)
		return err
	}
	users, err := c.writeFile(e, export)
	if err != nil {
		return fmt.Errorf("write %s: %w", c.Output, err)
	}
	return show(e, struct {
		File  string `json:"file"`
		Users int    `json:"users"`
	}{c.Output, users}, "Wrote %d users to %s.", users, c.Output)
}

// writeFile gives the file its name only once it is whole, so that half an export is never taken for all of one.
func (c *exportCmd) writeFile(e *env, export sheet.Export) (int, error) {
	if info, err := os.Lstat(c.Output); err == nil && !info.Mode().IsRegular() {
		// A link, a device or a pipe must not be replaced.
		file, err := os.OpenFile(c.Output, os.O_WRONLY|os.O_TRUNC, 0)
		if err != nil {
			return 0, err
		}
		users, err := export.Stream(e.ctx, file)
		return users, errors.Join(err, file.Close())
	}
	file, err := os.CreateTemp(filepath.Dir(c.Output), ".rosterd-export-")
	if err != nil {
		return 0, err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	users, err := export.Stream(e.ctx, file)
	if err = errors.Join(err, file.Close()); err != nil {
		return 0, err
	}
	return users, os.Rename(file.Name(), c.Output)
}
