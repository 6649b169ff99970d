package grid

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/transcode"
)

const (
	// sniffSize is how much of a text decides its delimiter.
	sniffSize = 64 << 10
	// maxLine bounds a line and a cell. It is more than the longest lists of a record take.
	maxLine    = 32 << 20
	delimiters = ",;\t|"
)

// text reads delimited text. A quote opens a cell only at its start, so Robert "Bob" Smith is just text.
type text struct {
	lines     *bufio.Scanner
	guess     *transcode.Guess
	delimiter string
	// line and row count what has been read. Line breaks in a cell make them differ.
	line, row int
	// rest is what is left of the line, and ended is true if that had a line end.
	rest  string
	ended bool
	// searched is how much of a line that is still coming has no end.
	searched int
	// spans has the cells that held line breaks.
	spans []span
	// kept is how many cells a row is likely to have.
	kept int
}

func newText(in io.Reader, guess *transcode.Guess, delimiter string) *text {
	t := &text{lines: bufio.NewScanner(in), guess: guess, delimiter: delimiter}
	t.lines.Buffer(nil, maxLine)
	t.lines.Split(t.splitLine)
	return t
}

var sepLine = regexp.MustCompile(`^(\x{FEFF})?"?(?i:sep)=(.)"?[,;\t|]*(\r\n?|\n)`)

func openText(raw *bufio.Reader, o Options) (*Table, error) {
	decoded, guess, err := transcode.Text(raw, o.Encoding)
	if err != nil {
		return nil, err
	}
	start := make([]byte, sniffSize)
	n, stopped := io.ReadFull(decoded, start)
	start = start[:n]
	if errors.Is(stopped, io.ErrUnexpectedEOF) {
		stopped = io.EOF
	}
	if stopped != nil {
		decoded = failing{stopped}
	}
	// A stray NUL rejects only its row.
	if bytes.Count(start, []byte{0}) > 2+len(start)/1000 {
		return nil, notATable("not text")
	}

	var t *text
	if m := sepLine.FindSubmatch(start); m != nil {
		// A spreadsheet doesn't show this line as a row.
		t = newText(io.MultiReader(bytes.NewReader(start[len(m[0]):]), decoded), guess, string(m[2]))
		t.line++
	} else {
		t = newText(io.MultiReader(bytes.NewReader(start), decoded), guess, sniffDelimiter(start, o.Weigh))
	}
	table, _, err := newTable(t, o.Weigh)
	if err != nil {
		return nil, err
	}
	table.shapes = &shapes{text: t, width: len(table.Header), full: table.headerCells}
	return table, nil
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// sniffDelimiter returns the one that gives the best header, or else the most cells.
func sniffDelimiter(start []byte, weigh func(string) int) (best string) {
	bestWeight, bestCells := -1, 0
	for delimiter := range strings.SplitSeq(delimiters, "") {
		// The start may end anywhere, so what could be read has to do.
		rows, _ := readAhead(newText(bytes.NewReader(start), nil, delimiter), nil, lookAhead)
		_, weight := findHeader(rows, weigh)
		cells := 0
		for _, row := range rows {
			cells += len(row.Cells) - 1
		}
		if weight < 2 {
			weight = 0
		}
		if weight > bestWeight || weight == bestWeight && cells > bestCells {
			best, bestWeight, bestCells = delimiter, weight, cells
		}
	}
	return best
}

// splitLine takes any line end, and the two carriage returns that a program on Windows may write before a line feed.
func (t *text) splitLine(data []byte, atEOF bool) (int, []byte, error) {
	found := bytes.IndexAny(data[t.searched:], "\r\n")
	end := t.searched + found
	switch {
	case found < 0 && atEOF && len(data) > 0:
		t.ended, t.searched = false, 0
		return len(data), data, nil
	case found < 0:
		t.searched = len(data)
		return 0, nil, nil
	case data[end] == '\r' && len(data) < end+3 && !atEOF:
		return 0, nil, nil
	}
	t.ended, t.searched = true, 0
	for _, lineEnd := range []string{"\r\n", "\r\r\n"} {
		if bytes.HasPrefix(data[end:], []byte(lineEnd)) {
			return end + len(lineEnd), data[:end], nil
		}
	}
	return end + 1, data[:end], nil
}

func (t *text) readLine() (err error) {
	if t.lines.Scan() {
		t.line++
		// A scanner hands over the start of a line that an error has cut short.
		if err = t.lines.Err(); err == nil || t.ended {
			t.rest, err = t.guess.Line(t.lines.Bytes())
		}
	} else if err = t.lines.Err(); err == nil {
		return io.EOF
	} else {
		t.line++
	}
	if wrong, ok := errors.AsType[transcode.Error](err); ok {
		return fault.New(fault.Malformed, "Line %d has %v. "+
			"Save the file as CSV UTF-8, or name its encoding, such as --encoding windows-1250.", t.line, wrong)
	}
	if errors.Is(err, bufio.ErrTooLong) {
		return fault.New(fault.TooLarge, "Line %d is longer than 32 MiB, so this is no table of people.", t.line)
	}
	return err
}

func (t *text) next() (Row, error) {
	if err := t.readLine(); err != nil {
		return Row{}, err
	}
	t.row++
	// Files that were joined have a byte-order mark inside, and DOS ends one with Ctrl-Z.
	t.rest = strings.TrimPrefix(strings.TrimSuffix(t.rest, "\x1a"), "\uFEFF")
	if t.rest == "" {
		return Row{}, nil
	}
	row := Row{Number: t.row, Cells: make([]string, 0, t.kept)}
	spans := len(t.spans)
	for more := true; more; {
		cell, err := t.cell(len(row.Cells))
		switch {
		case err != nil:
			return row, err
		case len(row.Cells) < MaxColumns:
			row.Cells = append(row.Cells, cell)
		case strings.TrimSpace(cell) != "":
			return row, tooWide(t.row)
		}
		t.rest, more = strings.CutPrefix(t.rest, t.delimiter)
	}
	t.kept = min(len(row.Cells), 64)
	for i := spans; i < len(t.spans); i++ {
		t.spans[i].lastLine += len(row.Cells)
	}
	return row, nil
}

// cell reads a cell, and leaves the rest at its delimiter or empty.
func (t *text) cell(column int) (string, error) {
	if quoted, ok := strings.CutPrefix(strings.TrimLeft(t.rest, " "), `"`); ok {
		return t.quotedCell(quoted, column)
	}
	return t.plainCell(), nil
}

func (t *text) plainCell() string {
	end := strings.Index(t.rest, t.delimiter)
	if end < 0 {
		end = len(t.rest)
	}
	cell := t.rest[:end]
	t.rest = t.rest[end:]
	return cell
}

func (t *text) quotedCell(rest string, column int) (string, error) {
	var cell strings.Builder
	opened := t.line
	for {
		before, after, found := strings.Cut(rest, `"`)
		cell.WriteString(before)
		next := strings.TrimLeft(after, " ")
		switch {
		case !found:
			cell.WriteByte('\n')
			if err := t.readLine(); errors.Is(err, io.EOF) || cell.Len() > maxLine {
				return "", fault.New(fault.Malformed, "The quote that opens on line %d is never closed. "+
					"Close or remove it; or, if the file was cut short, export it again.", opened)
			} else if err != nil {
				return "", err
			}
			rest = t.rest
		case strings.HasPrefix(after, `"`):
			cell.WriteByte('"')
			rest = after[1:]
		case next == "" || strings.HasPrefix(next, t.delimiter):
			t.rest = next
			if t.line > opened {
				t.spans = append(t.spans, spanOf(cell.String(), t.delimiter, opened, column))
			}
			return cell.String(), nil
		case t.line == opened && !strings.Contains(cell.String(), t.delimiter):
			return unwrap(t.plainCell()), nil
		default:
			return "", fault.New(fault.Malformed, "The quote that opens on line %d is not closed where its cell ends. "+
				"Close or remove it, and write a quote inside a quoted cell twice.", opened)
		}
	}
}

// unwrap takes "Robert "Bob" Smith" out of its quotes, and leaves "Bob" Smith as it is.
func unwrap(cell string) string {
	if cell = strings.TrimSpace(cell); strings.HasSuffix(cell, `"`) {
		return cell[1 : len(cell)-1]
	}
	return cell
}
