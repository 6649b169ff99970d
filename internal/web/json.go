package web

import (
	"bytes"
	"encoding/json"
	"errors"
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
	if err := json.Unmarshal(object, new(json.RawMessage)); err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(bytes.NewReader(object))
	decoder.UseNumber()
	if open, _ := decoder.Token(); open != json.Delim('{') && !IsEmptyArray(object) {
		return nil, ErrNotObject
	}
	var members []Member
	for decoder.More() {
		name, nameErr := decoder.Token()
		var m Member
		m.Name, _ = name.(string)
		if err := errors.Join(nameErr, decoder.Decode(&m.Value)); err != nil {
			return nil, err
		}
		members = append(members, m)
	}
	return members, nil
}

// IsEmptyArray reports whether valid JSON is [], which is how PHP and Lua write an empty object too.
func IsEmptyArray(raw []byte) bool {
	inside, isArray := bytes.CutPrefix(bytes.TrimSpace(raw), []byte("["))
	return isArray && string(bytes.TrimSpace(inside)) == "]"
}
