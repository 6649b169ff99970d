package soap

import (
	"bytes"
	"encoding/xml"
	"unicode/utf8"
)

// Most of a sync is elements such as <city>Oslo</city>, on which the decoder would spend a fifth
// of the call's time. The scanner takes those that can mean only one thing before the decoder sees them.

// leaf takes the next element if it is in the buffer whole, has its parent's prefix, no
// attributes, and only text that stands for itself. Its text is valid until the next read.
func (s *source) leaf(prefix string) (name, text []byte, ok bool) {
	rest := s.buf[s.next:]
	start := len("<") + len(prefix)
	if len(rest) <= start || rest[0] != '<' || string(rest[1:start]) != prefix || !isLetter(rest[start]) {
		return nil, nil, false
	}
	end := start
	for end < len(rest) && (isLetter(rest[end]) || '0' <= rest[end] && rest[end] <= '9') {
		end++
	}
	if end == len(rest) || rest[end] != '>' {
		return nil, nil, false
	}
	text = literal(rest[end+1:])
	after := end + 1 + len(text)
	if closing := rest[after:]; !bytes.HasPrefix(closing, []byte("</")) || !bytes.HasPrefix(closing[2:], rest[1:end+1]) {
		return nil, nil, false
	}
	size := after + len("</") + end
	s.next += size
	s.skipped += int64(size)
	return rest[start:end], text, true
}

// literal returns the start of some text, up to a character that XML treats specially, or that is not valid.
func literal(text []byte) []byte {
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRune(text[i:])
		if r < ' ' || r == '<' || r == '>' || r == '&' || r >= utf8.RuneError {
			return text[:i]
		}
		i += size
	}
	return text
}

func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

// beginLeaf opens the next element, if it is a leaf.
func (s *scanner) beginLeaf() (xml.StartElement, bool) {
	if len(s.open) == 0 || len(s.open) == MaxDepth || s.headerEnd > 0 || s.open[len(s.open)-1].empty {
		return xml.StartElement{}, false
	}
	parent := s.open[len(s.open)-1]
	name, text, ok := s.source.leaf(parent.prefix)
	if !ok {
		return xml.StartElement{}, false
	}
	e := xml.StartElement{Name: xml.Name{Space: parent.space, Local: string(name)}}
	s.open = append(s.open, level{name: e.Name.Local})
	s.line = s.currentLine()
	s.leafText = text
	return e, true
}

func (s *scanner) endLeaf(keepSpace bool) {
	if !keepSpace {
		s.leafText = bytes.TrimLeft(s.leafText, " ")
	}
	s.collect(s.leafText)
	if s.err == nil {
		s.open = s.open[:len(s.open)-1]
	}
	s.leafText = nil
}

// levelOf describes an element that the decoder has read, from its tag as it was written.
func levelOf(e *xml.StartElement, tag []byte) level {
	written := tag[bytes.IndexByte(tag, '<')+1:]
	written = written[:bytes.IndexAny(written, " \t\r\n/>")]
	prefix := string(written[:len(written)-len(e.Name.Local)])
	return level{name: e.Name.Local, space: e.Name.Space, prefix: prefix, empty: bytes.HasSuffix(tag, []byte("/>"))}
}
