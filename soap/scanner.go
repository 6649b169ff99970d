package soap

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"

	"rosterd/internal/fault"
)

// scanner walks an XML document one element at a time, within the limits.
//
// Its first error sticks: every later call finds nothing, so the code that
// reads a record needn't check after each step.
type scanner struct {
	source  source
	decoder *xml.Decoder
	// open holds the elements that have begun and not ended.
	open []level
	// text collects the character data met since it was last taken.
	text []byte
	// leafText is not nil while a leaf is open.
	leafText []byte
	// headerEnd, if set, is the offset past which the SOAP Header is too large.
	headerEnd int64
	// line is where the last element began, and errLine where err arose.
	line, errLine int
	err           error
}

// level is an open element.
type level struct {
	name, space string
	// prefix is as it was written, with its colon.
	prefix string
	// empty is true for a tag that also ends the element.
	empty bool
	// entries counts the entries that have begun, if it is a list.
	entries int
}

func (s *scanner) init(utf8Text io.Reader) {
	s.source.in = utf8Text
	s.decoder = xml.NewDecoder(&s.source)
	// The text is UTF-8 by now, whatever it declares.
	s.decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
}

// fail records err unless there is an earlier one.
func (s *scanner) fail(err error) {
	if s.err == nil {
		s.err = err
		s.errLine = max(1, s.line)
	}
}

// currentLine and offset say how far the reading has come.
func (s *scanner) currentLine() int {
	line, _ := s.decoder.InputPos()
	return line + s.source.skippedLines
}

func (s *scanner) offset() int64 { return s.decoder.InputOffset() + s.source.skipped }

// child returns the next element inside the open one. At the end of the open
// element, which it closes, or after an error, it returns false.
func (s *scanner) child() (xml.StartElement, bool) { return s.advance(false) }

// childInValue is child for an element whose white space is part of its text.
func (s *scanner) childInValue() (xml.StartElement, bool) { return s.advance(true) }

func (s *scanner) advance(keepSpace bool) (xml.StartElement, bool) {
	if s.leafText != nil && s.err == nil {
		s.endLeaf(keepSpace)
		return xml.StartElement{}, false
	}
	// After text the decoder has read on to the next tag, so there is nothing to skip.
	for afterText := false; s.err == nil; {
		if !keepSpace && !afterText {
			s.source.skipSpace()
		}
		if !afterText {
			if e, ok := s.beginLeaf(); ok {
				return e, true
			}
		}
		s.source.mark()
		line := s.currentLine()
		token, err := s.decoder.Token()
		_, afterText = token.(xml.CharData)
		if s.headerEnd > 0 && s.offset() > s.headerEnd {
			err = errHeaderTooLarge
		}
		if err != nil {
			if len(s.open) > 0 || !errors.Is(err, io.EOF) {
				s.line = s.currentLine()
				s.fail(s.explain(err))
			}
			break
		}
		switch t := token.(type) {
		case xml.StartElement:
			s.line = line
			s.open = append(s.open, levelOf(&t, s.source.token()))
			if len(s.open) > MaxDepth {
				s.fail(errTooDeep)
			}
			if len(t.Attr) > 0 {
				s.checkReferences()
			}
			return t, s.err == nil
		case xml.EndElement:
			s.open = s.open[:len(s.open)-1]
			return xml.StartElement{}, false
		case xml.CharData:
			s.collect(t)
		case xml.Directive:
			s.line = line
			s.fail(fault.New(fault.Malformed, "A DOCTYPE is not allowed in SOAP (line %d). Remove it.", line))
		}
	}
	return xml.StartElement{}, false
}

func (s *scanner) collect(data []byte) {
	if len(s.text)+len(data) > maxToken {
		s.fail(errTokenTooLarge)
		return
	}
	if bytes.Contains(data, []byte("\uFFFD")) {
		s.checkReferences()
	}
	s.text = append(s.text, data...)
}

var surrogateReference = regexp.MustCompile(
	`&#(x0*[dD][89a-fA-F][0-9a-fA-F]{2}|0*(5529[6-9]|55[3-9]\d\d|56\d{3}|57[0-2]\d\d|573[0-3]\d|5734[0-3]));`)

// checkReferences refuses a reference to half a surrogate pair, which
// encoding/xml would silently turn into a replacement character.
func (s *scanner) checkReferences() {
	if raw := s.source.token(); bytes.Contains(raw, []byte("&#")) && surrogateReference.Match(raw) {
		s.fail(fault.New(fault.Malformed, "A character reference%s is half of a UTF-16 surrogate pair, which XML doesn't allow. "+
			"Send the character itself, or one reference to its code point.", s.where()))
	}
}

// takeText returns the character data collected, and forgets it. It is valid until the next call to child.
func (s *scanner) takeText() []byte {
	text := s.text
	s.text = s.text[:0]
	return text
}

// skip passes over the rest of the open element.
func (s *scanner) skip() {
	for depth := len(s.open); len(s.open) >= depth && s.err == nil; {
		s.child()
		s.takeText()
	}
}

// inside reports whether an element with one of the names is open.
func (s *scanner) inside(match func(name string) bool) bool {
	return slices.ContainsFunc(s.open, func(l level) bool { return match(l.name) })
}
