package store

import (
	"context"
	"fmt"
	"slices"
	"strings"
)

// shape is some columns of a table, and the statements that write many rows of
// them. PostgreSQL gets each column as an array, in one statement and so one round
// trip. SQLite has no trips to save, and is quickest with a prepared statement for each row.
type shape struct {
	width                  int
	insert, update, remove statement
}

// statement is SQL in its form for one row, and for arrays.
type statement struct{ row, arrays string }

// newShape takes columns as in CREATE TABLE. An update finds its rows by the first; a removal by all.
func newShape(table, columns string) *shape {
	var names, params, arrays, assignRow, assignArrays, matchRow []string
	for i, column := range strings.Split(columns, ",") {
		name, typ, _ := strings.Cut(strings.TrimSpace(column), " ")
		param := fmt.Sprintf("$%d", i+1)
		names = append(names, name)
		params = append(params, param)
		arrays = append(arrays, param+"::"+typ+"[]")
		assignRow = append(assignRow, name+" = "+param)
		assignArrays = append(assignArrays, name+" = v."+name)
		matchRow = append(matchRow, table+"."+name+" = v."+name)
	}
	list := func(items []string) string { return strings.Join(items, ", ") }
	into := `INSERT INTO ` + table + ` (` + list(names) + `) `
	unnest := `unnest(` + list(arrays) + `) v (` + list(names) + `)`
	// The second condition is for a planner that would otherwise join by reading the whole table.
	byFirst := ` AND ` + table + `.` + names[0] + ` = ANY (` + arrays[0] + `)`
	return &shape{
		width:  len(names),
		insert: statement{into + `VALUES (` + list(params) + `)`, into + `SELECT * FROM ` + unnest},
		update: statement{
			`UPDATE ` + table + ` SET ` + list(assignRow[1:]) + ` WHERE ` + assignRow[0],
			`UPDATE ` + table + ` SET ` + list(assignArrays[1:]) + ` FROM ` + unnest + ` WHERE ` + matchRow[0] + byFirst,
		},
		remove: statement{
			`DELETE FROM ` + table + ` WHERE ` + strings.Join(assignRow, " AND "),
			`DELETE FROM ` + table + ` WHERE ctid = ANY (ARRAY (SELECT found.ctid FROM ` + unnest +
				`, LATERAL (SELECT ctid FROM ` + table + ` WHERE ` + strings.Join(matchRow, " AND ") + ` LIMIT 1) found))`,
		},
	}
}

// set is rows of one shape, on their way to the database.
type set struct {
	*shape
	values []any
}

func (s *set) add(row ...any) { s.values = append(s.values, row...) }

// asArrays returns a column in each argument, or nothing if the rows should go one by one.
func (s *set) asArrays(d *dialect) []any {
	if d != postgresDialect || len(s.values) <= s.width {
		return nil
	}
	arrays := make([]any, s.width)
	for i := range arrays {
		column := make([]any, 0, len(s.values)/s.width)
		for at := i; at < len(s.values); at += s.width {
			column = append(column, s.values[at])
		}
		arrays[i] = storable(column)
	}
	return arrays
}

// runSet runs one of a set's statements over its rows.
func (r *runner) runSet(ctx context.Context, query statement, s *set) error {
	if arrays := s.asArrays(r.dialect); arrays != nil {
		return r.run(ctx, query.arrays, arrays...)
	}
	for row := range slices.Chunk(s.values, s.width) {
		if err := r.run(ctx, query.row, row...); err != nil {
			return err
		}
	}
	return nil
}

// insertSet inserts a set's rows, and returns their seqs in order.
func (r *runner) insertSet(ctx context.Context, s *set) (seqs []int64, err error) {
	if arrays := s.asArrays(r.dialect); arrays != nil {
		// unnest yields rows in order and each takes the next number, but RETURNING promises no order.
		seqs, err = many(ctx, r, single[int64], s.insert.arrays+` RETURNING seq`, arrays...)
		slices.Sort(seqs)
		return seqs, err
	}
	for row := range slices.Chunk(s.values, s.width) {
		seq, err := r.insert(ctx, s.insert.row, row...)
		if err != nil {
			return nil, err
		}
		seqs = append(seqs, seq)
	}
	return seqs, nil
}
