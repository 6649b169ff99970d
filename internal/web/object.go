package web

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strconv"
	"unicode/utf16"

	"rosterd/internal/fault"
	"rosterd/internal/transcode"
)

// The limits of a JSON body.
const (
	maxObject = 1 << 20
	maxDepth  = 32
)

// ReadObject returns the members of the JSON object that a request holds.
func ReadObject(req *http.Request) ([]Member, error) {
	raw, err := ReadBody(req, maxObject, "1 MiB, the limit")
	if err != nil {
		return nil, err
	}
	text, err := transcode.ToUTF8(bytes.NewReader(raw), req.Header.Get("Content-Type"))
	if err == nil {
		raw, err = io.ReadAll(text)
	}
	if encoding, ok := errors.AsType[transcode.Error](err); ok {
		err = fault.New(fault.Malformed, "The body has bytes that are not valid %s, on line %d. Send JSON in UTF-8.",
			fault.Clip(string(encoding)), lineAt(raw, len(raw)))
	}
	if err != nil {
		return nil, err
	}
	raw = bytes.TrimPrefix(raw, []byte("\uFEFF"))
	if err := checkText(raw); err != nil {
		return nil, err
	}
	members, err := Members(raw)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fault.New(fault.Malformed, "The body is not valid JSON: %v, on line %d.", syntax, lineAt(raw, int(syntax.Offset)))
	} else if err != nil {
		return nil, fault.New(fault.Malformed, "The body must be one JSON object, in braces.")
	}
	return members, nil
}

func lineAt(text []byte, offset int) int {
	return 1 + bytes.Count(text[:min(offset, len(text))], []byte("\n"))
}

// checkText refuses what encoding/json would let by: deep nesting, and an
// escape for half a surrogate pair, which it turns into a replacement character.
func checkText(text []byte) error {
	escapeAt := func(i int) rune {
		if i+6 > len(text) || text[i] != '\\' || text[i+1] != 'u' {
			return 0
		}
		unit, _ := strconv.ParseUint(string(text[i+2:i+6]), 16, 16)
		return rune(unit)
	}
	depth, inString := 0, false
	for i := 0; i < len(text); i++ {
		switch b := text[i]; {
		case inString && utf16.IsSurrogate(escapeAt(i)):
			if utf16.DecodeRune(escapeAt(i), escapeAt(i+6)) == '\uFFFD' {
				return fault.New(fault.Malformed, "The escape %s on line %d is half of a surrogate pair. Send the whole character.",
					text[i:i+6], lineAt(text, i))
			}
			i += 11
		case inString && b == '\\':
			i++
		case b == '"':
			inString = !inString
		case !inString && (b == '}' || b == ']'):
			depth--
		case !inString && (b == '{' || b == '['):
			depth++
			if depth > maxDepth {
				return fault.New(fault.Malformed, "The JSON is nested more than %d deep, the limit.", maxDepth)
			}
		}
	}
	return nil
}
