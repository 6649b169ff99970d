package engine

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"
)

// Shape is some columns of a table, and the statements that write many rows of
// them. PostgreSQL gets each column as an array, in one statement and so one round
// trip. SQLite has no trips to save, and is quickest with prepared statements of one row or of many.
type Shape struct {
	width                  int
	Insert, Update, Remove Statement
}

// Statement is SQL in its form for one row, and for arrays. An insert also has one for each of strides.
type Statement struct {
	Row, Arrays string
	strides     []string
}

// strides are how many rows one statement may insert into SQLite.
var strides = []int{128, 32, 16, 8, 4, 2}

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
	var several []string
	for _, n := range strides {
		// By OR FAIL, SQLite needn't copy pages to undo a statement that fails halfway, unless the table has foreign keys. The whole request is undone then.
		row := `(?` + strings.Repeat(", ?", len(names)-1) + `)`
		several = append(several, strings.Replace(into, "INTO", "OR FAIL INTO", 1)+`VALUES `+list(slices.Repeat([]string{row}, n)))
	}
	return &Shape{
		width:  len(names),
		Insert: Statement{into + `VALUES (` + list(params) + `)`, into + `SELECT * FROM ` + unnest, several},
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

// asArrays returns a column in each argument, or nothing if the rows should go one by one.
func (s *Set) asArrays(d *Dialect) []any {
	if d != Postgres || len(s.Values) <= s.width {
		return nil
	}
	arrays := make([]any, s.width)
	for i := range arrays {
		column := make([]any, 0, len(s.Values)/s.width)
		for at := i; at < len(s.Values); at += s.width {
			column = append(column, s.Values[at])
		}
		arrays[i] = storable(column)
	}
	return arrays
}

// inParts yields the statements that take a set's rows other than as arrays, each with its arguments.
func (s *Set) inParts(query Statement) iter.Seq2[string, []any] {
	return func(yield func(string, []any) bool) {
		for rest := s.Values; len(rest) > 0; {
			text, n := query.Row, s.width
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

// RunSet runs one of a set's statements over its rows.
func (r *Runner) RunSet(ctx context.Context, query Statement, s *Set) error {
	return r.eachPart(ctx, r.Run, query, s)
}

// PipelineSet is RunSet under the terms of Pipeline.
func (r *Runner) PipelineSet(ctx context.Context, query Statement, s *Set) error {
	return r.eachPart(ctx, r.Pipeline, query, s)
}

func (r *Runner) eachPart(ctx context.Context, run func(context.Context, string, ...any) error, query Statement, s *Set) error {
	if arrays := s.asArrays(r.Dialect); arrays != nil {
		return run(ctx, query.Arrays, arrays...)
	}
	for text, args := range s.inParts(query) {
		if err := run(ctx, text, args...); err != nil {
			return err
		}
	}
	return nil
}

// InsertSet inserts a set's rows, and returns their seqs in order.
func (r *Runner) InsertSet(ctx context.Context, s *Set) (seqs []int64, err error) {
	if arrays := s.asArrays(r.Dialect); arrays != nil {
		// unnest yields rows in order and each takes the next number, but RETURNING promises no order.
		seqs, err = column[int64](ctx, r, s.Insert.Arrays+` RETURNING seq`, arrays...)
		slices.Sort(seqs)
		return seqs, err
	}
	for text, args := range s.inParts(s.Insert) {
		last, err := r.Insert(ctx, text, args...)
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
