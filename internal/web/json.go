package web

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"unicode/utf8"
)

// Member is one member of a JSON object.
type Member struct {
	Name  string
	Value json.RawMessage
}

// ErrNotObject is valid JSON of another kind than an object.
var ErrNotObject = errors.New("not a JSON object")

// Members returns a JSON object's members as they were sent. Decoding into a
// struct or map would hide a repeated name, and match names in any case.
func Members(object []byte) ([]Member, error) {
	if !json.Valid(object) {
		return nil, json.Unmarshal(object, new(json.RawMessage))
	}
	return MembersOfValid(bytes.TrimSpace(object))
}

// MembersOfValid is Members for JSON that is known to be valid, with no space around it.
func MembersOfValid(object []byte) ([]Member, error) {
	if object[0] != '{' && !IsEmptyArray(object) {
		return nil, ErrNotObject
	}
	pieces := Pieces(object)
	members := make([]Member, len(pieces)/2)
	for i := range members {
		members[i] = Member{Unquote(pieces[2*i]), pieces[2*i+1]}
	}
	return members, nil
}

// Pieces returns the items of a valid array, or the names and values of a valid object, as parts of it.
// A json.Decoder would check and copy each again at every level.
func Pieces(valid []byte) (pieces []json.RawMessage) {
	start, depth, inString := 1, 0, false
	for i := 1; i < len(valid); i++ {
		switch b := valid[i]; {
		case inString && b == '\\':
			i++
		case b == '"':
			inString = !inString
		case inString:
		case depth == 0 && (b == ',' || b == ':' || i == len(valid)-1):
			if piece := bytes.TrimSpace(valid[start:i]); len(piece) > 0 {
				pieces = append(pieces, slices.Clip(piece))
			}
			start = i + 1
		case b == '{' || b == '[':
			depth++
		case b == '}' || b == ']':
			depth--
		}
	}
	return pieces
}

// Unquote returns the text of a valid JSON string.
func Unquote(valid []byte) (text string) {
	if bytes.IndexByte(valid, '\\') < 0 && utf8.Valid(valid) {
		return string(valid[1 : len(valid)-1])
	}
	_ = json.Unmarshal(valid, &text) // It is valid.
	return text
}

// IsEmptyArray reports whether valid JSON is [], which is how PHP and Lua write an empty object too.
func IsEmptyArray(raw []byte) bool {
	inside, isArray := bytes.CutPrefix(bytes.TrimSpace(raw), []byte("["))
	return isArray && string(bytes.TrimSpace(inside)) == "]"
}
