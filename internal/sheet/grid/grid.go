// Package grid owns the file formats of tables: it reads and writes CSV and XLSX as rows of text, and knows nothing of people.
//
// Both are read here and not by a library, because those at hand pass over
// damage in silence: encoding/csv merges rows between stray quotes, and excelize
// returns the first rows of a broken sheet, and keeps large ones in temporary files.
package grid

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/web"
)

// The limits of a file. Its size is that after decompression.
const (
	MaxSize    = 256 << 20
	MaxColumns = 500
)

// ErrTooLarge refuses a file that is larger than MaxSize.
var ErrTooLarge = fault.New(fault.TooLarge,
	"The file is larger than 256 MiB once it is unpacked. Leave out the columns that aren't needed, or split it.")

func tooWide(row int) error {
	return fault.New(fault.TooLarge, "Row %d has more than %d columns. Leave out those that aren't needed.", row, MaxColumns)
}

// Options say how to read a file.
type Options struct {
	// Sheet names one of a workbook, and Encoding that of a text with no byte-order mark. Both may be empty.
	Sheet, Encoding string
	// Weigh tells the header from a title above it.
	// It gives 1 to the name of a column, KeyWeight to that of a key, and 0 to any other cell.
	Weigh func(cell string) int
}

// KeyWeight lets a row with a key outweigh one that only lists a report's filters.
const KeyWeight = 3

// Row is one that has text in a cell.
type Row struct {
	// Number is the one that a spreadsheet shows.
	Number int
	Cells  []string
}

// Cell returns a cell by its place from 0. A row may end before it.
func (r Row) Cell(i int) string {
	if i < len(r.Cells) {
		return r.Cells[i]
	}
	return ""
}

// filled is how many cells the row has, up to the last with text.
func (r Row) filled() int {
	n := len(r.Cells)
	for n > 0 && strings.TrimSpace(r.Cells[n-1]) == "" {
		n--
	}
	return n
}

// source yields the rows of a text or a sheet, empty ones too, and then io.EOF.
type source interface{ next() (Row, error) }

// Table is a file that has been read as far as its header.
type Table struct {
	// Header has a different name for each column.
	Header []string
	// First has the rows that come first below the header. Next returns them too.
	First []Row

	source source
	// headerCells counts the empty ones at its end too.
	headerCells int
	ahead       []Row
	// shapes is nil for a sheet, whose cells can't slip.
	shapes *shapes
}

// lookAhead is how many rows may come above the header, and how many First has.
const lookAhead = 30

// Open reads a file, which may be gzipped, as far as its header. The content decides the format.
func Open(file io.Reader, o Options) (*Table, error) {
	in := bufio.NewReaderSize(web.NewBody(file, "", MaxSize, ErrTooLarge), sniffSize)
	if start, _ := in.Peek(2); string(start) == "\x1f\x8b" {
		in = bufio.NewReaderSize(web.NewBody(in, "gzip", MaxSize, ErrTooLarge), sniffSize)
	}
	start, err := in.Peek(512)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if bytes.HasPrefix(start, []byte("PK\x03\x04")) {
		return openWorkbook(in, o)
	}
	if err := refuseForeign(in, start); err != nil {
		return nil, err
	}
	return openText(in, o)
}

var errEmpty = fault.New(fault.Invalid, "The file is empty. It needs a row of column names, and a row for each person.")

// nextFilled passes over the rows that have no text.
func nextFilled(s source) (Row, error) {
	for {
		row, err := s.next()
		if err != nil || row.filled() > 0 {
			return row, err
		}
	}
}

// readAhead adds rows until there are so many, or the source ends.
func readAhead(s source, rows []Row, n int) ([]Row, error) {
	for len(rows) < n {
		row, err := nextFilled(s)
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return rows, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// findHeader returns the place of the header among the first rows, and its weight.
func findHeader(rows []Row, weigh func(string) int) (at, weight int) {
	weights := make([]int, len(rows)+1)
	for i, row := range rows {
		for _, cell := range row.Cells {
			weights[i] += weigh(cell)
		}
	}
	// A second header, of labels, may be known better than the first.
	if best := slices.Max(weights); best > 1 {
		at = slices.IndexFunc(weights, func(n int) bool { return n > 1 && 2*n > best })
		return at, weights[at]
	}
	widest := 0
	for _, row := range rows {
		widest = max(widest, row.filled())
	}
	at = max(0, slices.IndexFunc(rows, func(row Row) bool { return 2*row.filled() > widest }))
	return at, weights[at]
}

// newTable finds the header of a source, and returns its weight.
func newTable(s source, weigh func(string) int) (t *Table, weight int, err error) {
	rows, err := readAhead(s, nil, lookAhead)
	if err != nil {
		return nil, 0, err
	}
	if len(rows) == 0 {
		return nil, 0, errEmpty
	}
	at, weight := findHeader(rows, weigh)
	t = &Table{Header: names(rows[at]), source: s, headerCells: len(rows[at].Cells)}
	t.First, err = readAhead(s, rows[at+1:], lookAhead)
	t.ahead = t.First
	return t, weight, err
}

// names makes the names of a header's columns tidy and different.
func names(header Row) []string {
	all := make([]string, header.filled())
	seen := map[string]int{}
	for i := range all {
		name := cmp.Or(strings.Join(strings.Fields(strings.ReplaceAll(header.Cells[i], "\uFEFF", "")), " "), "Column "+Letters(i))
		all[i] = name
		for seen[name]++; slices.Contains(all[:i], all[i]); seen[name]++ {
			all[i] = fmt.Sprintf("%s (%d)", name, seen[name])
		}
	}
	return all
}

// Letters names a column as a spreadsheet does: A for 0.
func Letters(column int) string {
	if column < 26 {
		return string(rune('A' + column)) //nolint:gosec // It is a letter.
	}
	return Letters(column/26-1) + Letters(column%26)
}

// Next returns the next row below the header, or io.EOF.
func (t *Table) Next() (row Row, err error) {
	if len(t.ahead) > 0 {
		row, t.ahead = t.ahead[0], t.ahead[1:]
	} else {
		row, err = nextFilled(t.source)
	}
	return row, err
}

// Vouch says that a row is a record, and no title or footer, so that Damage judges it.
func (t *Table) Vouch(row Row) {
	if t.shapes != nil {
		t.shapes.add(row)
	}
}

// Damage says, once every row has been read, why the cells of some may be under the wrong columns, by their Number.
// The error is damage that leaves nothing to trust.
func (t *Table) Damage() (map[int]string, error) {
	if t.shapes == nil {
		return nil, nil //nolint:nilnil // There is none.
	}
	return t.shapes.judge()
}

// EndsOpen reports whether a text ends without a line end, as one that has been cut does, and many that are whole.
func (t *Table) EndsOpen() bool { return t.shapes != nil && !t.shapes.text.ended }
