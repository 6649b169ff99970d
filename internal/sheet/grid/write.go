package grid

import (
	"archive/zip"
	"bufio"
	"cmp"
	"compress/flate"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"rosterd/internal/fault"
)

// Format is one in which a table is written.
type Format string

// The formats, as their files' names end.
const (
	CSV  Format = "csv"
	XLSX Format = "xlsx"
)

// MediaType is the format's Content-Type.
func (f Format) MediaType() string {
	if f == XLSX {
		return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	}
	return "text/csv; charset=utf-8"
}

// Writer streams a table. Its first row is the header.
type Writer interface {
	Write(cells []string) error
	// Close ends the file, which is not whole until then.
	Close() error
}

// NewWriter returns a writer of a format.
func NewWriter(to io.Writer, f Format) Writer {
	if f == XLSX {
		return newSheetWriter(to)
	}
	buffered := bufio.NewWriterSize(to, 64<<10)
	// Without the mark Excel takes the file for a legacy encoding.
	_, _ = buffered.WriteString("\uFEFF") // Flush reports any error.
	w := textWriter{csv.NewWriter(buffered)}
	w.UseCRLF = true
	return w
}

type textWriter struct{ *csv.Writer }

func (w textWriter) Close() error {
	w.Flush()
	return w.Error()
}

// The limits of a sheet in Excel.
const (
	maxRows     = 1 << 20
	maxCellSize = 32767
)

// sheetWriter writes a workbook of one sheet, whose cells are all text and so never run as formulas.
type sheetWriter struct {
	archive *zip.Writer
	out     *bufio.Writer
	letters []string
	rows    int
	err     error
}

const (
	declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas     = "http://schemas.openxmlformats.org/"
	mainSpace   = `xmlns="` + schemas + `spreadsheetml/2006/main"`
	relation    = schemas + "officeDocument/2006/relationships"
	relations   = `<Relationships xmlns="` + schemas + `package/2006/relationships">`
	partType    = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// fixedParts are all but the sheet. Its style 1 is text, and 2 is bold text.
var fixedParts = [][2]string{
	{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="` + partType + `sheet.main+xml"/>` +
		`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + partType + `worksheet+xml"/>` +
		`<Override PartName="/xl/styles.xml" ContentType="` + partType + `styles+xml"/></Types>`},
	{"_rels/.rels", relations +
		`<Relationship Id="rId1" Type="` + relation + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
	{"xl/workbook.xml", `<workbook ` + mainSpace + ` xmlns:r="` + relation + `"><bookViews><workbookView/></bookViews>` +
		`<sheets><sheet name="People" sheetId="1" r:id="rId1"/></sheets></workbook>`},
	{"xl/_rels/workbook.xml.rels", relations +
		`<Relationship Id="rId1" Type="` + relation + `/worksheet" Target="worksheets/sheet1.xml"/>` +
		`<Relationship Id="rId2" Type="` + relation + `/styles" Target="styles.xml"/></Relationships>`},
	{"xl/styles.xml", `<styleSheet ` + mainSpace + `>` +
		`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		`<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>` +
		`<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>` +
		`<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>` +
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`},
}

func newSheetWriter(to io.Writer) *sheetWriter {
	w := &sheetWriter{archive: zip.NewWriter(to)}
	w.archive.RegisterCompressor(zip.Deflate, func(out io.Writer) (io.WriteCloser, error) { return flate.NewWriter(out, flate.BestSpeed) })
	for _, p := range fixedParts {
		w.begin(p[0], p[1])
	}
	return w
}

// begin ends the part that is being written, and starts another.
func (w *sheetWriter) begin(name, content string) {
	if w.out != nil && w.err == nil {
		w.err = w.out.Flush()
	}
	file, err := w.archive.Create(name)
	if w.err = cmp.Or(w.err, err); w.err != nil {
		file = io.Discard
	}
	w.out = bufio.NewWriterSize(file, 64<<10)
	w.put(declaration, content)
}

func (w *sheetWriter) put(texts ...string) {
	for _, text := range texts {
		if _, err := w.out.WriteString(text); err != nil {
			w.err = cmp.Or(w.err, err)
		}
	}
}

func (w *sheetWriter) Write(cells []string) error {
	style := "1"
	w.rows++
	if w.rows == 1 {
		style = "2"
		for i := range cells {
			w.letters = append(w.letters, Letters(i))
		}
		w.begin("xl/worksheets/sheet1.xml", `<worksheet `+mainSpace+`><sheetViews><sheetView workbookViewId="0">`+
			`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`+
			`<cols><col min="1" max="`+strconv.Itoa(len(cells))+`" width="20" style="1" customWidth="1"/></cols><sheetData>`)
	} else if w.rows > maxRows {
		return fault.New(fault.TooLarge, "A workbook holds at most 1,048,576 rows. Export as CSV.")
	}
	row := strconv.Itoa(w.rows)
	w.put(`<row r="`, row, `">`)
	for i, cell := range cells {
		switch {
		case len(cell) > maxCellSize && len(utf16.Encode([]rune(cell))) > maxCellSize:
			return fault.New(fault.TooLarge, "The cell %s%s has more than the 32,767 characters that a workbook holds. Export as CSV.",
				w.letters[i], row)
		case cell != "":
			w.put(`<c r="`, w.letters[i], row, `" s="`, style, `" t="inlineStr"><is><t>`, escape(cell), `</t></is></c>`)
		case i == len(cells)-1:
			// A reader that streams learns the width of a row from its last cell.
			w.put(`<c r="`, w.letters[i], row, `" s="1"/>`)
		}
	}
	w.put(`</row>`)
	return w.err
}

func (w *sheetWriter) Close() error {
	w.put(`</sheetData></worksheet>`)
	if w.err != nil {
		return w.err
	}
	if err := w.out.Flush(); err != nil {
		return err
	}
	return w.archive.Close()
}

var inXML = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// escape is the inverse of reading a cell's XML and of unescape.
func escape(cell string) string {
	unfit := func(r rune) bool { return r < ' ' && r != '\n' || r == 0xFFFE || r == 0xFFFF }
	if !strings.Contains(cell, "_x") && !strings.ContainsFunc(cell, unfit) {
		return inXML.Replace(cell)
	}
	var text strings.Builder
	for i, r := range cell {
		if unfit(r) || r == '_' && escaped.MatchString(cell[i:min(len(cell), i+7)]) {
			fmt.Fprintf(&text, "_x%04X_", r)
		} else {
			text.WriteRune(r)
		}
	}
	return inXML.Replace(text.String())
}
