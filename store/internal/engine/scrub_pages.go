package engine

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/binary"
	"errors"
	"slices"
)

// pagesPerRead is how many pages one read looks at, and so the most that one transaction writes.
const pagesPerRead = 4096

// wipePages zeroes the unused space of every page that has something there.
func (s *DB) wipePages(ctx context.Context) error {
	last, err := s.countPages(ctx)
	// Page 1 has only the schema.
	for first := int64(2); err == nil && first <= last; first += pagesPerRead {
		var stale []int64
		if stale, err = stalePages(ctx, s.Reader, first, min(last, first+pagesPerRead-1)); err != nil || len(stale) == 0 {
			continue
		}
		err = s.Write(ctx, func(ctx context.Context, db *Runner) error { return wipe(ctx, db, stale) })
	}
	return err
}

// countPages fails for a file with pages that unusedSpace could take for those of a tree.
func (s *DB) countPages(ctx context.Context) (pages int64, err error) {
	var autoVacuum int
	scan := func(rows *sql.Rows) error { return rows.Scan(&pages, &autoVacuum) }
	if err := s.Reader.Each(ctx, scan, `SELECT page_count, auto_vacuum FROM pragma_page_count, pragma_auto_vacuum`); err != nil {
		return 0, err
	}
	switch {
	case autoVacuum != 0:
		return 0, errors.New("old copies can't be overwritten in a database with auto_vacuum: " +
			"stop the server, run rosterd backup, and put that backup, which has auto_vacuum off, in the database's place")
	case pages >= maxPages:
		return 0, errors.New("old copies can't be overwritten in a database of over 128 GiB: move it to PostgreSQL with rosterd copy")
	}
	return pages, nil
}

func stalePages(ctx context.Context, db *Runner, first, last int64) (stale []int64, err error) {
	const pages = `WITH RECURSIVE numbers (n) AS (SELECT $1 UNION ALL SELECT n + 1 FROM numbers WHERE n < $2)
		SELECT pgno, data FROM numbers CROSS JOIN sqlite_dbpage ON pgno = n`
	err = db.Each(ctx, func(rows *sql.Rows) error {
		var number int64
		var page sql.RawBytes
		err := rows.Scan(&number, &page)
		if slices.ContainsFunc(unusedSpace(page), func(b byte) bool { return b != 0 }) {
			stale = append(stale, number)
		}
		return err
	}, pages, first, last)
	return stale, err
}

// wipe reads each page again, since it may have changed before the transaction began.
func wipe(ctx context.Context, db *Runner, numbers []int64) error {
	for _, number := range numbers {
		page, err := scalar[[]byte](ctx, db, `SELECT data FROM sqlite_dbpage WHERE pgno = $1`, number)
		if err != nil {
			return err
		}
		clear(unusedSpace(page))
		if err := db.Run(ctx, `UPDATE sqlite_dbpage SET data = $2 WHERE pgno = $1`, number, page); err != nil {
			return err
		}
	}
	return nil
}

// maxPages keeps the first byte of a page number below 2. Overflow and freelist
// pages begin with one, and so can't be taken for the pages of a tree.
const maxPages = 2 << 24

// unusedSpace returns what lies between the cell pointers of a b-tree page and its
// cells, as section 1.6 of https://sqlite.org/fileformat2.html has it. Other pages have none.
func unusedSpace(page []byte) []byte {
	if len(page) < 12 {
		return nil
	}
	var header int
	switch page[0] {
	case 0x02, 0x05: // Interior pages, of an index and of a table.
		header = 12
	case 0x0a, 0x0d: // Their leaves.
		header = 8
	default:
		return nil
	}
	start := header + 2*int(binary.BigEndian.Uint16(page[3:]))
	end := cmp.Or(int(binary.BigEndian.Uint16(page[5:])), 1<<16)
	if start > end || end > len(page) {
		return nil
	}
	return page[start:end]
}
