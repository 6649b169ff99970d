package grid

import (
	"fmt"
	"strings"

	"rosterd/internal/fault"
)

// span is a cell that holds line breaks, with how many cells its first and last lines would have without its quotes.
type span struct {
	opened, firstLine, lastLine int
	// aligned is true if its last line has just the cells that come before its column in a row.
	aligned bool
	// prose is true if a space follows each delimiter there, as in the last line of an address.
	prose bool
}

// spanOf leaves it to the caller to add the number of cells in the row to lastLine.
func spanOf(cell, delimiter string, opened, column int) span {
	first := strings.Count(cell[:strings.IndexByte(cell, '\n')], delimiter)
	lastLine := cell[strings.LastIndexByte(cell, '\n'):]
	last := strings.Count(lastLine, delimiter)
	return span{
		opened: opened, firstLine: column + 1 + first, lastLine: last - column,
		aligned: last == column && column+first > 0,
		prose:   last > 0 && last == strings.Count(lastLine, delimiter+" "),
	}
}

// shapes has how many cells each row of a text has, which is all that shows a lost or stray delimiter, quote or line break.
type shapes struct {
	text *text
	// width counts the header's cells up to the last with a name, and full all of them.
	width, full int
	rows        []shape
	// pads is true if the file's writer keeps the empty cells at the end of a row.
	pads bool
	// spaced is true if a space follows the delimiters between cells too.
	spaced bool
}

type shape struct{ number, cells, filled int32 }

func (s *shapes) add(row Row) {
	filled := row.filled()
	s.spaced = s.spaced || filled > 1 && strings.HasPrefix(row.Cells[1], " ") && strings.HasPrefix(row.Cells[filled-1], " ")
	s.pads = s.pads || filled < s.width && len(row.Cells) >= s.width
	next := shape{int32(row.Number), int32(len(row.Cells)), int32(filled)} //nolint:gosec // The size of a file bounds them.
	s.rows = append(s.rows, next)
}

func (s *shapes) judge() (map[int]string, error) {
	defer func() { s.rows = nil }()
	tally, short := map[int]int{}, 0
	for _, row := range s.rows {
		tally[int(row.cells)]++
		if int(row.cells) < s.width {
			short++
		}
	}
	// Some writers leave out the empty cells at the end of a row, and some add a delimiter to each.
	trims, usual := short > 1 && !s.pads, s.full
	for cells, rows := range tally {
		if 2*rows > len(s.rows) {
			usual = max(usual, cells)
		}
	}
	for _, cell := range s.text.spans {
		if (cell.aligned || cell.firstLine >= s.width && cell.lastLine >= s.width) && (!cell.prose || s.spaced) {
			return nil, fault.New(fault.Malformed, "The quote that opens on line %d is closed only in a later row, "+
				"so the rows between would be lost. Close or remove it.", cell.opened)
		}
	}
	if half := (s.width + 1) / 2; half > 2 && s.width%2 == 1 && tally[half] == len(s.rows) {
		return nil, fault.New(fault.Malformed, "The header has %d cells and every row %d, "+
			"so it seems to have lost its line end and to hold the first row too. Put that on a line of its own.", s.width, half)
	}

	damage := map[int]string{}
	for i, row := range s.rows {
		cells, number := int(row.cells), int(row.number)
		switch {
		case cells > usual, int(row.filled) > s.full:
			damage[number] = s.unlike(cells) + " Put a value that holds the delimiter in quotes."
		case cells >= s.width:
		case i == len(s.rows)-1 && (!trims || !s.text.ended):
			return nil, fault.New(fault.Malformed, "The last row, %d, is cut short: it has %d of the header's %d cells. "+
				"Export the file again, or complete the row.", number, cells, s.width)
		case i+1 < len(s.rows) && cells+int(s.rows[i+1].cells)-1 == s.width && (short == 2 || !trims):
			damage[number] = s.unlike(cells) + " It seems to go on in the next row. Put a value that holds a line break in quotes."
			damage[int(s.rows[i+1].number)] = s.unlike(int(s.rows[i+1].cells)) + " It seems to be the end of the row before."
		case !trims && damage[number] == "":
			damage[number] = s.unlike(cells) + " Give it a cell for each column, an empty one too."
		}
	}
	return damage, nil
}

func (s *shapes) unlike(cells int) string {
	return fmt.Sprintf("The row has %d cells and the header %d, so its values may be under the wrong columns.", cells, s.width)
}
