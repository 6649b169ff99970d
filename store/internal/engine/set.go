package engine

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"
)

// Shape is some columns of a table, and the statements that write many rows of them. PostgreSQL gets each column as an
// array, in one statement and so one round trip. SQLite has no trips to save, and is quickest with prepared statements.
type Shape struct {
	width                  int
	Insert, Update, Remove Statement
}

// Statement is SQL in its form for one row, and for arrays.
type Statement struct {
	Row, Arrays string
	// multiRow, if set, has a form for each of rowsPerInsert.
	multiRow []string
}

// rowsPerInsert are the numbers of rows that one statement may insert into SQLite. They are few, so that each stays prepared.
var rowsPerInsert = []int{128, 32, 16, 8, 4, 2}

// NewShape takes columns as in CREATE TABLE. An update finds its rows by the first; a removal by all.
func NewShape(table, columns string) *Shape {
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
	var multiRow []string
	for _, n := range rowsPerInsert {
		// By OR FAIL, SQLite needn't copy pages to undo a statement that fails halfway. The whole request is undone then.
		row := `(?` + strings.Repeat(", ?", len(names)-1) + `)`
		multiRow = append(multiRow, strings.Replace(into, "INTO", "OR FAIL INTO", 1)+`VALUES `+list(slices.Repeat([]string{row}, n)))
	}
	return &Shape{
		width:  len(names),
		Insert: Statement{into + `VALUES (` + list(params) + `)`, into + `SELECT * FROM ` + unnest, multiRow},
		Update: Statement{
			Row:    `UPDATE ` + table + ` SET ` + list(assignRow[1:]) + ` WHERE ` + assignRow[0],
			Arrays: `UPDATE ` + table + ` SET ` + list(assignArrays[1:]) + ` FROM ` + unnest + ` WHERE ` + matchRow[0] + byFirst,
		},
		Remove: Statement{
			Row: `DELETE FROM ` + table + ` WHERE ` + strings.Join(assignRow, " AND "),
			Arrays: `DELETE FROM ` + table + ` WHERE ctid = ANY (ARRAY (SELECT found.ctid FROM ` + unnest +
				`, LATERAL (SELECT ctid FROM ` + table + ` WHERE ` + strings.Join(matchRow, " AND ") + ` LIMIT 1) found))`,
		},
	}
}

// Set is rows of one Shape, on their way to the database.
type Set struct {
	*Shape
	Values []any
}

// NewSet returns an empty one.
func NewSet(of *Shape) Set { return Set{Shape: of} }

// Add appends a row, or the next values of one.
func (s *Set) Add(values ...any) *Set {
	s.Values = append(s.Values, values...)
	return s
}

// statements yields the forms of a statement that together take the set's rows, each with its arguments.
func (s *Set) statements(d *Dialect, query Statement) iter.Seq2[string, []any] {
	return func(yield func(string, []any) bool) {
		if d == Postgres && len(s.Values) > s.width {
			yield(query.Arrays, s.asArrays())
			return
		}
		for rest := s.Values; len(rest) > 0; {
			text, n := query.Row, s.width
			fits := slices.IndexFunc(rowsPerInsert, func(rows int) bool { return rows*s.width <= len(rest) })
			if fits >= 0 && query.multiRow != nil {
				text, n = query.multiRow[fits], rowsPerInsert[fits]*s.width
			}
			if !yield(text, rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}

// asArrays returns a column in each argument.
func (s *Set) asArrays() []any {
	arrays := make([]any, s.width)
	for i := range arrays {
		values := make([]any, 0, len(s.Values)/s.width)
		for at := i; at < len(s.Values); at += s.width {
			values = append(values, s.Values[at])
		}
		arrays[i] = storable(values)
	}
	return arrays
}

// RunSet runs one of a set's statements over its rows.
func (r *Runner) RunSet(ctx context.Context, query Statement, s *Set) error {
	for text, args := range s.statements(r.Dialect, query) {
		if err := r.Run(ctx, text, args...); err != nil {
			return err
		}
	}
	return nil
}

// PipelineSet is RunSet under the terms of Pipeline.
func (r *Runner) PipelineSet(ctx context.Context, query Statement, s *Set) error {
	for text, args := range s.statements(r.Dialect, query) {
		if err := r.Pipeline(ctx, text, args...); err != nil {
			return err
		}
	}
	return nil
}

// InsertSet inserts a set's rows, and returns their seqs in order.
func (r *Runner) InsertSet(ctx context.Context, s *Set) (seqs []int64, err error) {
	for text, args := range s.statements(r.Dialect, s.Insert) {
		more, err := r.insertRows(ctx, int64(len(args)/s.width), text, args)
		if err != nil {
			return nil, err
		}
		seqs = append(seqs, more...)
	}
	return seqs, nil
}

func (r *Runner) insertRows(ctx context.Context, rows int64, query string, args []any) ([]int64, error) {
	if r.Dialect == Postgres {
		seqs, err := column[int64](ctx, r, query+` RETURNING seq`, args...)
		// Each row takes the next number, but RETURNING promises no order.
		slices.Sort(seqs)
		return seqs, err
	}
	// SQLite builds a temporary table for RETURNING. It has one writer, so the numbers of a statement's rows follow one another.
	if err := r.Run(ctx, query, args...); err != nil {
		return nil, err
	}
	last, err := scalar[int64](ctx, r, `SELECT last_insert_rowid()`)
	seqs := make([]int64, rows)
	for i := range rows {
		seqs[i] = last - rows + 1 + i
	}
	return seqs, err
}
