package soap

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"regexp"
	"strings"
	"unicode/utf8"

	"rosterd/internal/fault"
	"rosterd/internal/transcode"
)

// explain turns the decoder's error into a fault that says where it is and what to do.
func (s *scanner) explain(err error) error {
	if failure, ok := errors.AsType[*fault.Error](err); ok {
		return failure
	}
	if encoding, ok := errors.AsType[transcode.Error](err); ok {
		return fault.New(fault.Malformed, "The request has bytes that are not valid in its encoding, %s,%s. "+
			"Send UTF-8, or declare the real encoding in the XML declaration, such as windows-1252.",
			fault.Clip(string(encoding)), s.where())
	}
	detail := strings.TrimPrefix(err.Error(), "xml: ")
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		detail = syntax.Msg
	}
	switch {
	case strings.HasPrefix(detail, "unexpected EOF"):
		return fault.New(fault.Malformed, "The request is cut short: the XML ends unexpectedly%s. "+
			"Nothing was changed. Send all of it again.", s.where())
	case strings.HasPrefix(detail, "invalid character entity"):
		return s.bareAmpersand()
	case s.inPassword():
		// The decoder's message would quote the text.
		detail = "check the closing tag, write any < in the password as &lt;, and use no control characters"
	}
	return fault.New(fault.Malformed, "The XML is not well formed%s: %.200s. Nothing was changed.", s.where(), detail)
}

func isPassword(name string) bool { return strings.EqualFold(name, "password") }

func (s *scanner) inPassword() bool { return s.inside(isPassword) }

// where names the line and the open element.
func (s *scanner) where() string {
	line := s.currentLine()
	if len(s.open) == 0 {
		return fmt.Sprintf(" on line %d", line)
	}
	return fmt.Sprintf(" on line %d, in <%s>", line, s.innermost())
}

// innermost names the open element. What seems an element inside a password is part of the password.
func (s *scanner) innermost() string {
	for _, l := range s.open {
		if isPassword(l.name) {
			return l.name
		}
	}
	return fault.Clip(s.open[len(s.open)-1].name)
}

var unfinishedTag = regexp.MustCompile(`^<(?:[\w.-]+:)?([\w.-]+)(?s:.*)\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"[^"]*|'[^']*)$`)

// bareAmpersand reports an & that begins no escape, on the field that holds it.
func (s *scanner) bareAmpersand() error {
	field := s.fieldPath()
	where := s.where()
	raw := s.source.token()
	at := max(0, bytes.LastIndexByte(raw, '&'))
	raw, entity := raw[:at], string(raw[at:])
	if m := unfinishedTag.FindSubmatch(raw[max(0, bytes.LastIndexByte(raw, '<')):]); m != nil && !s.inPassword() {
		attribute := fault.Clip(string(m[2]))
		where = fmt.Sprintf(" on line %d, in the attribute %s of <%s>", s.line, attribute, fault.Clip(string(m[1])))
		if len(s.open) > 0 {
			field = fmt.Sprintf("%s[%d].%s", field, s.open[len(s.open)-1].entries, attribute)
		}
	}
	if meant := html.UnescapeString(entity); strings.HasSuffix(entity, ";") && utf8.RuneCountInString(meant) == 1 && !s.inPassword() {
		return fault.Field(fault.Invalid, field, fault.Ampersand,
			"The entity %s%s is HTML and not XML, so nothing after it was read and nothing was changed. "+
				"Send the character itself, or &#%d;.", fault.Clip(entity), where, []rune(meant)[0])
	}
	return fault.Field(fault.Invalid, field, fault.Ampersand,
		`A bare ampersand%s breaks the XML, so nothing after it was read and nothing was changed. `+
			`Write "and" instead; or write &amp; and have an admin set ampersands=allow.`, where)
}

// fieldPath is the path, as a problem gives it, of the open element.
func (s *scanner) fieldPath() string {
	const recordDepth = 4 // Envelope, Body, operation, user.
	if len(s.open) <= recordDepth || s.inPassword() {
		if len(s.open) == 0 {
			return ""
		}
		return s.innermost()
	}
	path := fault.Clip(s.open[recordDepth].name)
	switch list := s.open[recordDepth]; {
	case len(s.open) == recordDepth+1:
		return path
	case list.entries > 0:
		return fmt.Sprintf("%s[%d].value", path, list.entries-1)
	}
	return path + "." + s.innermost()
}
