package grid

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"

	"rosterd/internal/fault"
)

// workbook is what the sheets of an XLSX file share. See ECMA-376, part 1, section 18.
type workbook struct {
	// files are by their names in lower case.
	files  map[string]*zip.File
	sheets []sheetRef
	// text has the shared strings one after the other, and ends where each ends.
	text []byte
	ends []uint32
	// formats has the number format of each cell style.
	formats  []*format
	from1904 bool
}

type sheetRef struct {
	name, file string
	hidden     bool
}

// maxSheets bounds the sheets that are looked through for a header.
const maxSheets = 256

func openWorkbook(in io.Reader, o Options) (*Table, error) {
	content, err := io.ReadAll(in)
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, damaged("archive", err)
	}
	w := &workbook{files: map[string]*zip.File{}}
	var size uint64
	for _, file := range archive.File {
		// The reader fails on a file that is larger than it says.
		size += min(file.UncompressedSize64, MaxSize+1)
		if size > MaxSize {
			return nil, ErrTooLarge
		}
		w.files[strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(file.Name, `\`, "/"), "/"))] = file
	}
	if err := w.read(); err != nil {
		return nil, err
	}
	return w.choose(o)
}

func (w *workbook) part(name string) *part { return openPart(name, w.files[strings.ToLower(name)]) }

// relations returns the parts that one refers to, by their id and by the last word of their type.
func (w *workbook) relations(of string) (map[string]string, error) {
	folder, name := path.Split(of)
	targets := map[string]string{}
	return targets, w.part(folder + "_rels/" + name + ".rels").each(func(e xml.StartElement) {
		target, absolute := strings.CutPrefix(attribute(e, "Target"), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		if len(targets) < 4*maxSheets {
			targets[attribute(e, "Id")] = target
		}
		if kind := path.Base(attribute(e, "Type")); kind == "officeDocument" || kind == "sharedStrings" || kind == "styles" {
			targets[kind] = target
		}
	})
}

func (w *workbook) read() error {
	switch {
	case w.files["mimetype"] != nil:
		return notATable("an OpenDocument file (.ods)")
	case w.files["_rels/.rels"] == nil:
		return notATable("a zip archive or a Numbers document")
	}
	top, err := w.relations("")
	main := top["officeDocument"]
	switch {
	case err != nil:
		return err
	case strings.HasSuffix(main, ".bin"):
		return notATable("a binary Excel workbook (.xlsb)")
	case strings.HasPrefix(main, "word/"), strings.HasPrefix(main, "ppt/"):
		return notATable("a Word or PowerPoint document")
	}
	parts, err := w.relations(main)
	if err != nil {
		return err
	}
	if err := w.part(main).each(func(e xml.StartElement) {
		switch e.Name.Local {
		case "workbookPr":
			w.from1904 = w.from1904 || attribute(e, "date1904") == "1" || attribute(e, "date1904") == "true"
		case "sheet":
			if len(w.sheets) < maxSheets {
				hidden := cmp.Or(attribute(e, "state"), "visible") != "visible"
				w.sheets = append(w.sheets, sheetRef{attribute(e, "name"), parts[attribute(e, "id")], hidden})
			}
		}
	}); err != nil {
		return err
	}
	if err := w.readStrings(parts["sharedStrings"]); err != nil {
		return err
	}
	return w.readStyles(parts["styles"])
}

func (w *workbook) readStrings(name string) error {
	if name == "" {
		return nil
	}
	p := w.part(name)
	return p.each(func(e xml.StartElement) {
		if e.Name.Local == "si" {
			w.text, _ = p.text(w.text)
			w.ends = append(w.ends, uint32(len(w.text))) //nolint:gosec // MaxSize bounds it.
		}
	})
}

// maxStyles is more than Excel allows.
const maxStyles = 1 << 16

func (w *workbook) readStyles(name string) error {
	if name == "" {
		return nil
	}
	p := w.part(name)
	custom := map[string]*format{}
	return p.each(func(e xml.StartElement) {
		switch id := attribute(e, "numFmtId"); {
		case p.parent() == "numFmts" && len(custom) < maxStyles:
			custom[id] = parseFormat(attribute(e, "formatCode"))
		case p.parent() == "cellXfs" && len(w.formats) < maxStyles:
			w.formats = append(w.formats, cmp.Or(custom[id], builtIn(id)))
		}
	})
}

// choose opens the sheet that is named, or else the first visible one with a header.
func (w *workbook) choose(o Options) (*Table, error) {
	var names []string
	var fallback *Table
	fallbackWeight := 0
	tried := map[string]bool{}
	for _, ref := range w.sheets {
		names = append(names, fault.Quote(ref.name))
		named := strings.EqualFold(strings.TrimSpace(o.Sheet), strings.TrimSpace(ref.name))
		if !named && (o.Sheet != "" || ref.hidden || tried[ref.file]) {
			continue
		}
		tried[ref.file] = true
		table, weight, err := newTable(&sheet{workbook: w, part: w.part(ref.file)}, o.Weigh)
		switch {
		case named, err == nil && weight > KeyWeight, err != nil && !errors.Is(err, errEmpty):
			return table, err
		case err == nil && (fallback == nil || len(fallback.Header) < 2 || weight > max(1, fallbackWeight)):
			fallback, fallbackWeight = table, weight
		}
	}
	switch {
	case o.Sheet != "":
		return nil, fault.New(fault.Invalid, "The workbook has no sheet %s. It has %s.", fault.Quote(o.Sheet), strings.Join(names, ", "))
	case fallback == nil:
		return nil, errEmpty
	}
	return fallback, nil
}
