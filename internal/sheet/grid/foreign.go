package grid

import (
	"bytes"
	"io"
	"regexp"

	"rosterd/internal/fault"
)

// notATable refuses a file by what it is.
func notATable(what string) error {
	return fault.New(fault.Malformed, "The file is %s, which can't be imported. Save it as an Excel workbook (.xlsx) or as CSV.", what)
}

var markup = regexp.MustCompile(`(?i)^(\x{FEFF})?\s*(<(\?xml|!doctype|html|table|[\w:]*envelope)|\{\s*"|\[\s*\{)`)

// refuseForeign names the formats that people take for a spreadsheet, by the start of a file.
func refuseForeign(file io.Reader, start []byte) error {
	has := func(magic string) bool { return bytes.HasPrefix(start, []byte(magic)) }
	switch {
	case has("\xd0\xcf\x11\xe0"):
		// An encrypted workbook has the container of the old format. Its directory may be anywhere.
		content, err := io.ReadAll(file)
		if err != nil {
			return err
		}
		if bytes.Contains(content, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00")) {
			return fault.New(fault.Malformed, "The workbook is encrypted. Save it as .xlsx without a password, or as CSV.")
		}
		return notATable("an old Excel workbook (.xls)")
	case has("%PDF"):
		return notATable("a PDF")
	case has("\x89PNG"), has("\xff\xd8\xff"):
		return notATable("a picture")
	case markup.Match(start):
		return notATable("XML, HTML or JSON")
	}
	return nil
}
