package grid

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"
)

// Unsaved stands in a cell whose formula has no saved value.
const Unsaved = "#UNSAVED!"

// sheet streams the rows of one sheet. It reads the XML to its end, so that damage after the last row shows too.
type sheet struct {
	*workbook
	part *part
	row  int
	// size is how much text its cells have come to, which a shared string multiplies.
	size   int
	buffer []byte
}

func (s *sheet) next() (row Row, err error) {
	column := 0
	for token := s.part.token(); token != nil; token = s.part.token() {
		switch t := token.(type) {
		case xml.StartElement:
			if t.Name.Local == "row" {
				number, _ := strconv.ParseUint(attribute(t, "r"), 10, 30)
				s.row = cmp.Or(int(number), s.row+1)
			} else if t.Name.Local == "c" && s.part.parent() == "row" {
				column = cmp.Or(columnOf(attribute(t, "r")), column+1)
				if err := s.place(&row, column, s.cell(t)); err != nil {
					return row, err
				}
			}
		case xml.EndElement:
			if t.Name.Local == "row" {
				row.Number = s.row
				return row, nil
			}
		}
	}
	if s.part.err == nil && s.part.decoder.InputOffset() == 0 {
		s.part.fail(errors.New("empty"))
	}
	return row, cmp.Or(s.part.err, io.EOF)
}

// place puts a cell in its column, from 1.
func (s *sheet) place(row *Row, column int, cell string) error {
	s.size += len(cell)
	switch {
	case strings.TrimSpace(cell) == "":
		return nil
	case column > MaxColumns:
		return tooWide(s.row)
	case s.size > MaxSize:
		return ErrTooLarge
	}
	if lacking := column - len(row.Cells); lacking > 0 {
		row.Cells = append(row.Cells, make([]string, lacking)...)
	}
	row.Cells[column-1] = cell
	return nil
}

// columnOf returns the column of a reference such as C7, from 1, or 0 if there is none.
func columnOf(reference string) (column int) {
	for _, letter := range reference {
		if letter < 'A' || letter > 'Z' || column > MaxColumns {
			break
		}
		column = column*26 + int(letter-'A') + 1
	}
	return column
}

func (s *sheet) cell(e xml.StartElement) string {
	var had contents
	s.buffer, had = s.part.text(s.buffer[:0])
	kind := attribute(e, "t")
	switch {
	case len(s.buffer) == 0 && had.formula && (kind != "str" || !had.value):
		return Unsaved
	case len(s.buffer) == 0:
		return ""
	}
	value := string(s.buffer)
	switch kind {
	case "s":
		return s.shared(value)
	case "b":
		return strconv.FormatBool(value == "1" || value == "true")
	case "d":
		return strings.TrimSuffix(strings.TrimSuffix(value, "Z"), "T00:00:00")
	case "", "n":
		var f *format
		if style, err := strconv.Atoi(cmp.Or(attribute(e, "s"), "0")); err == nil && style >= 0 && style < len(s.formats) {
			f = s.formats[style]
		}
		return f.show(strings.TrimSpace(value), s.from1904)
	}
	return unescape(value)
}

func (s *sheet) shared(index string) string {
	i, err := strconv.Atoi(strings.TrimSpace(index))
	if err != nil || i < 0 || i >= len(s.ends) {
		s.part.fail(errors.New("a cell names a text that isn't there"))
		return ""
	}
	var start uint32
	if i > 0 {
		start = s.ends[i-1]
	}
	return unescape(string(s.text[start:s.ends[i]]))
}
