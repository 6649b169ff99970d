package grid_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"rosterd/internal/fault"
	. "rosterd/internal/rostertest"
	"rosterd/internal/sheet/grid"
)

func weigh(cell string) int { return map[string]int{"id": grid.KeyWeight, "name": 1, "city": 1}[cell] }

// read returns the header and each row on a line, and after them the rows that are damaged.
func read(file string, o grid.Options) (string, error) {
	o.Weigh = weigh
	table, err := grid.Open(strings.NewReader(file), o)
	if err != nil {
		return "", err
	}
	lines := []string{strings.Join(table.Header, "|")}
	for {
		row, err := table.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return "", err
		}
		table.Vouch(row)
		lines = append(lines, fmt.Sprint(row.Number, ":", strings.TrimRight(strings.Join(row.Cells, "|"), "|")))
	}
	damage, err := table.Damage()
	if len(damage) > 0 {
		lines = append(lines, fmt.Sprint("damaged", slices.Sorted(maps.Keys(damage))))
	}
	return strings.Join(lines, " "), err
}

func gzipped(text string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return out.String()
}

func TestTextAsItIsReallySaved(t *testing.T) {
	t.Parallel()
	const clean, want = "id,name,city\n1,\"Köhler, Zoë\",\n2,O’Brien,Bonn\n", "id|name|city 2:1|Köhler, Zoë 3:2|O’Brien|Bonn"
	with := func(delimiter string) string {
		return strings.NewReplacer(`"Köhler, Zoë"`, "Köhler, Zoë", ",", delimiter).Replace(clean)
	}
	utf16 := func(order unicode.Endianness, bom unicode.BOMPolicy) string {
		return Must(unicode.UTF16(order, bom).NewEncoder().String(with("\t")))(t)
	}
	for name, file := range map[string]string{
		"clean":            clean,
		"a BOM":            "\uFEFF" + clean,
		"gzip":             gzipped(clean),
		"no last line end": strings.TrimSpace(clean),
		"Ctrl-Z":           clean + "\x1a",
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"CRCRLF":           strings.ReplaceAll(clean, "\n", "\r\r\n"),
		"semicolons":       with(";"),
		"tabs":             with("\t"),
		"bars":             with("|"),
		"a sep line":       "sep=;\r\n" + with(";"),

		"Windows-1252": Must(charmap.Windows1252.NewEncoder().String(clean))(t),
		"UTF-16LE":     utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":     utf16(unicode.BigEndian, unicode.UseBOM),
		"bare UTF-16":  utf16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-32LE":     Must(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String(clean))(t),
		"UTF-32BE":     Must(utf32.UTF32(utf32.BigEndian, utf32.UseBOM).NewEncoder().String(clean))(t),

		"empty rows at the end":      clean + "\n,,\n , ,\n",
		"a delimiter after each row": strings.ReplaceAll(clean, "\n", ",\n"),
		"every column of a sheet":    strings.ReplaceAll(clean, "\n", strings.Repeat(",", 16381)+"\n"),
	} {
		got, err := read(file, grid.Options{})
		Equal(t, name, fmt.Sprint(got, err), want+"<nil>")
	}
}

func TestRowsAndCellsOfText(t *testing.T) {
	t.Parallel()
	for file, want := range map[string]string{
		"Staff, as of May\n\nid,name\n\n1,a\n":                   "id|name 5:1|a",
		"#TYPE Selected.User\n\"id\";\"name\"\n\"1\";\"a\"\n":    "id|name 3:1|a",
		"id,name\n1,Robert \"Bob\" Smith\n2,\"Bob\" Smith\n":     `id|name 2:1|Robert "Bob" Smith 3:2|"Bob" Smith`,
		"id,name\n1,\"Robert \"Bob\" Smith\"\n2, \"a \"\"b\" \n": `id|name 2:1|Robert "Bob" Smith 3:2|a "b`,
		"id,name,city\n1,\"a,\r\nb\",c\n2,d,e\n":                 "id|name|city 2:1|a,\nb|c 3:2|d|e",
		"id,name,city\n1,a,\"1 Main St\nBoston, MA, 02110\"\n":   "id|name|city 2:1|a|1 Main St\nBoston, MA, 02110",
		"name,all,city,all\nid,name,city,x\n1,a,b,c\n":           "id|name|city|x 3:1|a|b|c",
		"id,name,,name\n1,a,b,c\n":                               "id|name|Column C|name (2) 2:1|a|b|c",
		"id,name,city\n1,a\n2,b,c\n3,d\n":                        "id|name|city 2:1|a 3:2|b|c 4:3|d",
		"id,name,city\n1,a,b\n2,c, Jr,d\n3,e,f\n":                "id|name|city 2:1|a|b 3:2|c| Jr|d 4:3|e|f damaged[3]",
		"id,name,city\n1,a,\n2,c, Jr,\n3,e,\n":                   "id|name|city 2:1|a 3:2|c| Jr 4:3|e damaged[3]",
		"id,name,city\n1,a\nb,c\n2,d,e\n":                        "id|name|city 2:1|a 3:b|c 4:2|d|e damaged[2 3]",
		"id,name,city\n1a,b\n2,d,e\n":                            "id|name|city 2:1a|b 3:2|d|e damaged[2]",
	} {
		got, err := read(file, grid.Options{})
		Equal(t, file, fmt.Sprint(got, err), want+"<nil>")
	}
}

func TestAnotherCodePageIsRefusedUntilItIsNamed(t *testing.T) {
	t.Parallel()
	for label, c := range map[string]struct {
		name   string
		encode func(string) (string, error)
	}{
		"windows-1250": {"Michał Wałęsa", charmap.Windows1250.NewEncoder().String},
		"cp1251":       {"Ирина", charmap.Windows1251.NewEncoder().String},
		"macintosh":    {"Jürgen", charmap.Macintosh.NewEncoder().String},
		"cp850":        {"Köhler", charmap.CodePage850.NewEncoder().String},
		"shift_jis":    {"山田", japanese.ShiftJIS.NewEncoder().String},
	} {
		clean := "id,name\n1," + c.name + "\n"
		file := Must(c.encode(clean))(t)
		_, err := read(file, grid.Options{})
		Says(t, fmt.Sprint(label, err), "Line 2", "--encoding")
		for _, file := range []string{file, clean} {
			Equal(t, label, Must(read(file, grid.Options{Encoding: label}))(t), "id|name 2:1|"+c.name)
		}
	}
}

const space = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`

// workbook has a hidden sheet, one of notes, and then one with the rows. Each of parts replaces or adds one.
func workbook(t testing.TB, rows string, parts ...string) string {
	t.Helper()
	sheet := func(rows string) string {
		return `<worksheet ` + space + `><sheetData>` + rows + `</sheetData></worksheet>`
	}
	const header = `<row r="3"><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>`
	files := map[string]string{
		"_rels/.rels": `<Relationships><Relationship Id="a" Type="x/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/workbook.xml": `<workbook xmlns:r="r"><sheets><sheet name="Old" state="hidden" r:id="1"/><sheet name="Notes" r:id="2"/>` +
			`<sheet name="Staff" r:id="3"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Target="old.xml"/><Relationship Id="2" Target="notes.xml"/>` +
			`<Relationship Id="3" Target="/xl/staff.xml"/>` +
			`<Relationship Id="4" Type="x/sharedStrings" Target="strings.xml"/>` +
			`<Relationship Id="5" Type="x/styles" Target="styles.xml"/></Relationships>`,
		"xl/strings.xml": `<sst><si><t>id</t></si><si><r><t>na</t></r><r><t>me</t></r><rPh><t>ナ</t></rPh></si></sst>`,
		"xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/>` +
			`<numFmt numFmtId="165" formatCode="[&lt;=9999999]###\-####;\(###\)\ ###\-####"/>` +
			`<numFmt numFmtId="166" formatCode="[$-407]dd/mm/yy;@"/><numFmt numFmtId="167" formatCode="&quot;E&quot;0000"/>` +
			`<numFmt numFmtId="168" formatCode="#,##0.00 &quot;days&quot;"/></numFmts>` +
			`<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>` +
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/>` +
			`<xf numFmtId="167"/><xf numFmtId="168"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/old.xml":   sheet(header + `<row><c><v>9</v></c></row>`),
		"xl/notes.xml": sheet(`<row><c t="inlineStr"><is><t>Read me</t></is></c></row>`),
		"xl/staff.xml": sheet(`<row r="1"><c t="str"><v>Staff</v></c></row>` + header + rows),
	}
	for pair := range slices.Chunk(parts, 2) {
		files[pair[0]] = pair[1]
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		Must(io.WriteString(Must(archive.Create(name))(t), files[name]))(t)
	}
	Check(t, archive.Close())
	return out.String()
}

func TestCellsOfAWorkbook(t *testing.T) {
	t.Parallel()
	for cell, want := range map[string]string{
		`s="1"><v>2134</v>`:                                    "02134",
		`s="2"><v>6175550100</v>`:                              "(617) 555-0100",
		`s="2"><v>5550100</v>`:                                 "555-0100",
		`s="4"><v>17</v>`:                                      "E0017",
		`s="3"><v>45355</v>`:                                   "2024-03-04",
		`s="6"><v>45355.5</v>`:                                 "2024-03-04T12:00:00",
		`t="d"><v>2024-03-04T00:00:00Z</v>`:                    "2024-03-04",
		`><v>1.23456789012E+12</v>`:                            "1234567890120",
		`><v>1001.0</v>`:                                       "1001",
		`><v>0.30000000000000004</v>`:                          "0.3",
		`s="5"><v>1200</v>`:                                    "1200",
		`t="b"><v>1</v>`:                                       "true",
		`t="e"><f>X()</f><v>#N/A</v>`:                          "#N/A",
		`><f>1+1</f><v>2</v>`:                                  "2",
		`><f>1+1</f><v/>`:                                      grid.Unsaved,
		`t="str"><f>A1</f>`:                                    grid.Unsaved,
		`><v>1.234567890123457e+18</v>`:                        "1.234567890123457E+18",
		`><v>1234567890123456789</v>`:                          "1234567890123456789",
		`t="inlineStr"><is><t>a_x000D_b_x005F_x0041_</t></is>`: "a\rb_x0041_",
	} {
		got, err := read(workbook(t, `<row r="7"><c r="A7" t="str"><f>""</f><v></v></c><c r="B7" `+cell+`</c></row>`), grid.Options{})
		Equal(t, cell, fmt.Sprint(got, err), "id|name 7:|"+want+"<nil>")
	}
	Equal(t, "a sheet by name", Must(read(workbook(t, ""), grid.Options{Sheet: "old"}))(t), "id|name 4:9")
	_, err := read(workbook(t, ""), grid.Options{Sheet: "Staf"})
	Says(t, fmt.Sprint(err), `It has "Old", "Notes", "Staff"`)
}

func TestFilesThatAreRefused(t *testing.T) {
	t.Parallel()
	rows := strings.Repeat(`<row><c><v>1</v></c></row>`, 40)
	whole, squeezed := workbook(t, rows), gzipped("id,name\n"+strings.Repeat("1,a\n", 99))
	for name, c := range map[string]struct{ file, want string }{
		"nothing":               {"\uFEFF\n,\n", "is empty"},
		"an open quote":         {"id,name\n1,a\n2,\"b\n3,c\n", "opens on line 3 is never closed"},
		"an open quote, later":  {"id,name\n2,\"b\n3,\"c\"\n", "opens on line 2 is not closed"},
		"two stray quotes":      {"id,name,city\n1,\"a,b\n2,c,d\n3,e\",f\n", "opens on line 2 is closed only in a later row"},
		"stray quotes, trimmed": {"id,name,city\n1,\"a\n2,c\"\n3,e\n", "opens on line 2 is closed only in a later row"},
		"stray quotes, short":   {"id,name,x,city\n2,a,\"b\n3,c,d\",e\n", "opens on line 2 is closed only in a later row"},
		"a header with a row":   {"id,name,city1,a,b\n2,c,d\n3,e,f\n", "lost its line end"},
		"a last row cut short":  {"id,name,city\n1,a,b\n2,c", "last row, 3, is cut short"},
		"gzip cut short":        {squeezed[:len(squeezed)-9], "cut short"},
		"two encodings":         {"id,name\n1,Zoë\n2,Zo\xeb\n", "Line 3 has bytes that are not"},
		"too many columns":      {"id,name" + strings.Repeat(",x", 499) + "\n", "more than 500 columns"},
		"an old workbook":       {"\xd0\xcf\x11\xe0\x00", ".xls"},
		"an encrypted workbook": {"\xd0\xcf\x11\xe0E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00", "encrypted"},
		"a PDF":                 {"%PDF-1.7", "a PDF"},
		"a web page":            {"<html><table>", "HTML"},
		"OpenDocument":          {workbook(t, "", "mimetype", "x"), ".ods"},
		"a workbook cut short":  {whole[:len(whole)-30], "damaged or cut short"},
		"a sheet cut short":     {workbook(t, "", "xl/staff.xml", "<worksheet><sheetData>"+rows), "damaged or cut short"},
		"a broken row":          {workbook(t, rows+"<row><c></row>"+rows), "damaged or cut short"},
		"a lost text":           {workbook(t, rows+`<row><c t="s"><v>2</v></c></row>`), "damaged or cut short"},
		"deep nesting":          {workbook(t, strings.Repeat("<a>", 99)), "nested too deeply"},
		"a wide sheet":          {workbook(t, `<row><c r="XFD4"><v>1</v></c></row>`), "more than 500 columns"},
	} {
		_, err := read(c.file, grid.Options{})
		Says(t, fmt.Sprint(name, ": ", err), c.want)
		Equal(t, name+" is the client's fault", fault.IsClient(err), true)
	}
}

// It isn't parallel, since it counts what the process allocates.
func TestAWorkbookThatInflatesIsRefusedUnread(t *testing.T) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	bomb, spaces := Must(archive.Create("xl/staff.xml"))(t), bytes.Repeat([]byte{' '}, 1<<20)
	for range grid.MaxSize>>20 + 1 {
		Must(bomb.Write(spaces))(t)
	}
	Check(t, archive.Close())

	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := grid.Open(&out, grid.Options{Weigh: weigh})
	runtime.ReadMemStats(&after)
	Says(t, fmt.Sprint(err), "larger than 256 MiB")
	if allocated := (after.TotalAlloc - before.TotalAlloc) >> 20; allocated > 8 {
		t.Errorf("refusing it allocated %d MiB", allocated)
	}
}

// The first four bytes choose the encoding, so every way that they can look like a mark is tried.
func TestAnyStartIsReadOrRefused(t *testing.T) {
	t.Parallel()
	starts := []string{""}
	for i := 0; len(starts[i]) < 4; i++ {
		for _, b := range []string{"\x00", "a", "\xfe", "\xff", "\xef"} {
			starts = append(starts, starts[i]+b)
		}
	}
	for _, start := range starts {
		for _, file := range []string{start, start + ",id\n1,2\n"} {
			if text, err := read(file, grid.Options{}); err != nil && !fault.IsClient(err) || !utf8.ValidString(text) {
				t.Errorf("%q gave %q and %v", file, text, err)
			}
		}
	}
}

func FuzzReader(f *testing.F) {
	f.Add("id,name\n1,\"a\nb\"\r\n", "")
	f.Add("\xff\xfei\x00d\x00", "")
	f.Add("sep=;\nid;name\n1;Zo\xeb", "")
	f.Add("", `<row r="4"><c r="B4" s="2"><v>12</v></c><c t="s"><v>1</v></c><c s="3"><f/><v>1e3</v></c></row>`)
	f.Fuzz(func(t *testing.T, file, rows string) {
		if rows != "" {
			styles := `<s><numFmts><f numFmtId="9" formatCode="` + Escape(file) + `"/></numFmts><cellXfs><x numFmtId="9"/></cellXfs></s>`
			file = workbook(t, rows, "xl/styles.xml", styles)
		}
		text, err := read(file, grid.Options{})
		if err != nil && !fault.IsClient(err) || strings.ToValidUTF8(text, "") != text {
			t.Errorf("got %q and %v", text, err)
		}
	})
}
