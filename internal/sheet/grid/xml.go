package grid

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"rosterd/internal/fault"
)

// No spreadsheet comes near these, and past them a small part could take a great deal of memory.
const (
	maxDepth = 64
	maxToken = 4 << 20
)

// part reads one XML file of a workbook. Its first error sticks.
type part struct {
	name    string
	in      *metered
	decoder *xml.Decoder
	// open has the names of the elements that have begun and not ended.
	open []string
	err  error
}

// metered fails once too much has been read for one token.
type metered struct {
	io.Reader
	n int
}

func (m *metered) Read(p []byte) (int, error) {
	if m.n > maxToken {
		return 0, errors.New("an element is larger than 4 MiB")
	}
	n, err := m.Reader.Read(p)
	m.n += n
	return n, err
}

func damaged(what string, err error) error {
	return fault.New(fault.Malformed, "The workbook is damaged or cut short (%s: %s). Save or export it again.",
		fault.Clip(what), fault.Clip(err.Error()))
}

func openPart(name string, file *zip.File) *part {
	p := &part{name: name}
	if file == nil {
		p.fail(errors.New("missing"))
		return p
	}
	content, err := file.Open()
	p.fail(err)
	p.in = &metered{Reader: content}
	p.decoder = xml.NewDecoder(p.in)
	return p
}

func (p *part) fail(err error) {
	if p.err == nil && err != nil {
		p.err = damaged(p.name, err)
	}
}

// token returns the next one, or nil at the end or after an error. It matches tags itself, which is quicker without their namespaces.
func (p *part) token() xml.Token {
	if p.err != nil {
		return nil
	}
	p.in.n = 0
	token, err := p.decoder.RawToken()
	if errors.Is(err, io.EOF) && len(p.open) == 0 {
		return nil
	}
	switch t := token.(type) {
	case xml.StartElement:
		if p.open = append(p.open, t.Name.Local); len(p.open) > maxDepth {
			err = errors.New("elements are nested too deeply")
		}
	case xml.EndElement:
		if len(p.open) == 0 || p.within() != t.Name.Local {
			err = errors.New("an element ends that has not begun")
		} else {
			p.open = p.open[:len(p.open)-1]
		}
	}
	p.fail(err)
	if p.err != nil {
		return nil
	}
	return token
}

// within names the innermost element that is open.
func (p *part) within() string {
	if len(p.open) == 0 {
		return ""
	}
	return p.open[len(p.open)-1]
}

// parent names the element around that.
func (p *part) parent() string {
	if len(p.open) < 2 {
		return ""
	}
	return p.open[len(p.open)-2]
}

// each visits the start of every element, and returns the part's error.
func (p *part) each(visit func(xml.StartElement)) error {
	for token := p.token(); token != nil; token = p.token() {
		if start, ok := token.(xml.StartElement); ok {
			visit(start)
		}
	}
	return p.err
}

// text reads to the end of the element that has just begun, and appends the text of the v and t
// elements in it, but for a phonetic guide. It also returns what else there was.
func (p *part) text(to []byte) (text []byte, had contents) {
	for depth := len(p.open); len(p.open) >= depth && p.err == nil; {
		switch t := p.token().(type) {
		case xml.StartElement:
			had.formula = had.formula || t.Name.Local == "f"
			had.value = had.value || t.Name.Local == "v"
		case xml.CharData:
			if name := p.within(); name == "v" || name == "t" && p.parent() != "rPh" {
				to = append(to, t...)
			}
		}
	}
	return to, had
}

// contents says which elements a cell has. Its value may be empty.
type contents struct{ formula, value bool }

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// escaped is how a workbook writes a character that XML can't carry.
var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescape(s string) string {
	if !strings.Contains(s, "_x") {
		return s
	}
	return escaped.ReplaceAllStringFunc(s, func(code string) string {
		n, _ := strconv.ParseUint(code[2:6], 16, 16)
		return string(rune(n))
	})
}
