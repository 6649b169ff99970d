package store

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"
)

// shape is some columns of a table, and the statements that write many rows of
// them. PostgreSQL gets each column as an array, in one statement and so one round
// trip. SQLite has no trips to save, and is quickest with prepared statements of one row or of many.
type shape struct {
	width                  int
	insert, update, remove statement
}

// statement is SQL in its form for one row, and for arrays. An insert also has one for each of strides.
type statement struct {
	row, arrays string
	strides     []string
}

// strides are how many rows one statement may insert into SQLite.
var strides = []int{128, 32, 16, 8, 4, 2}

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
	var several []string
	for _, n := range strides {
		// By OR FAIL, SQLite needn't copy pages to undo a statement that fails halfway, unless the table has foreign keys. The whole request is undone then.
		row := `(?` + strings.Repeat(", ?", len(names)-1) + `)`
		several = append(several, strings.Replace(into, "INTO", "OR FAIL INTO", 1)+`VALUES `+list(slices.Repeat([]string{row}, n)))
	}
	return &shape{
		width:  len(names),
		insert: statement{into + `VALUES (` + list(params) + `)`, into + `SELECT * FROM ` + unnest, several},
		update: statement{
			row:    `UPDATE ` + table + ` SET ` + list(assignRow[1:]) + ` WHERE ` + assignRow[0],
			arrays: `UPDATE ` + table + ` SET ` + list(assignArrays[1:]) + ` FROM ` + unnest + ` WHERE ` + matchRow[0] + byFirst,
		},
		remove: statement{
			row: `DELETE FROM ` + table + ` WHERE ` + strings.Join(assignRow, " AND "),
			arrays: `DELETE FROM ` + table + ` WHERE ctid = ANY (ARRAY (SELECT found.ctid FROM ` + unnest +
				`, LATERAL (SELECT ctid FROM ` + table + ` WHERE ` + strings.Join(matchRow, " AND ") + ` LIMIT 1) found))`,
		},
	}
}

// set is rows of one shape, on their way to the database.
type set struct {
	*shape
	values []any
}

// newSet has room for so many rows.
func newSet(of *shape, rows int) set { return set{of, make([]any, 0, rows*of.width)} }

// add appends a row, or the next values of one.
func (s *set) add(values ...any) *set {
	s.values = append(s.values, values...)
	return s
}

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

// inParts yields the statements that take a set's rows other than as arrays, each with its arguments.
func (s *set) inParts(query statement) iter.Seq2[string, []any] {
	return func(yield func(string, []any) bool) {
		for rest := s.values; len(rest) > 0; {
			text, n := query.row, s.width
			if i := slices.IndexFunc(strides, func(rows int) bool { return rows*s.width <= len(rest) }); i >= 0 && query.strides != nil {
				text, n = query.strides[i], strides[i]*s.width
			}
			if !yield(text, rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

// runSet runs one of a set's statements over its rows.
func (r *runner) runSet(ctx context.Context, query statement, s *set) error {
	return r.eachPart(ctx, r.run, query, s)
}

// soonSet is runSet under the terms of soon.
func (r *runner) soonSet(ctx context.Context, query statement, s *set) error {
	return r.eachPart(ctx, r.soon, query, s)
}

func (r *runner) eachPart(ctx context.Context, run func(context.Context, string, ...any) error, query statement, s *set) error {
	if arrays := s.asArrays(r.dialect); arrays != nil {
		return run(ctx, query.arrays, arrays...)
	}
	for text, args := range s.inParts(query) {
		if err := run(ctx, text, args...); err != nil {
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
	for text, args := range s.inParts(s.insert) {
		last, err := r.insert(ctx, text, args...)
		if err != nil {
			return nil, err
		}
		// SQLite has one writer, so the rows of a statement take numbers that follow one another.
		for seq := last - int64(len(args)/s.width) + 1; seq <= last; seq++ {
			seqs = append(seqs, seq)
		}
	}
	return seqs, nil
}
