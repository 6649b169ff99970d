package roster

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/store"
)

// MaxMetadata is the most that one app keeps on one record, in bytes of compact JSON.
const MaxMetadata = 16 << 10

// MetadataField is its name in problems and in the change feed.
const MetadataField = "metadata"

// Metadata is a JSON object of an app's own design, so its values can be anything.
type Metadata map[string]any

// ParseMetadata reads a JSON object, keeping numbers exactly as written. Null and nothing are empty.
func ParseMetadata(text string) (Metadata, error) {
	m := Metadata{}
	if text == "" || text == "null" {
		return m, nil
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	return m, decoder.Decode(&m)
}

// Merge applies a JSON merge patch (RFC 7396).
func (m Metadata) Merge(patch Metadata) {
	for key, value := range patch {
		inner, isObject := value.(map[string]any)
		switch {
		case value == nil:
			delete(m, key)
		case !isObject:
			m[key] = value
		default:
			target, _ := m[key].(map[string]any)
			if target == nil {
				target = map[string]any{}
			}
			Metadata(target).Merge(inner)
			m[key] = target
		}
	}
}

// EncodedMetadata is Metadata as it is stored.
type EncodedMetadata struct {
	// json is canonical, so that equal objects have equal text.
	json string
	// pairs index the members that a filter can match.
	pairs []secret.Digest
}

// Encode prepares metadata for SetMetadata, and reports it if it is too large. Nil stays nil.
func (m Metadata) Encode(problems *fault.List) *EncodedMetadata {
	if m == nil {
		return nil
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(m) // It was decoded from JSON.
	encoded := &EncodedMetadata{json: strings.TrimSpace(out.String())}
	if size := len(encoded.json); size > MaxMetadata {
		problems.Add(MetadataField, fault.TooLong, "The metadata would be %d bytes as compact JSON. Keep it within 16 KiB.", size)
		return encoded
	}
	for key, value := range m {
		switch value.(type) {
		case string, bool, json.Number:
			encoded.pairs = append(encoded.pairs, store.MetadataPair(key, fmt.Sprint(value)))
		}
	}
	return encoded
}

// SetMetadata replaces what an app keeps on a person, and returns what is stored.
// Only that app learns of the change. isNew says that the person was created in this transaction.
func (w *Writer) SetMetadata(
	ctx context.Context, p *store.Person, clientID string, old store.Metadata, m *EncodedMetadata, isNew bool,
) (store.Metadata, error) {
	if m.json == cmp.Or(old.JSON, "{}") {
		return old, nil
	}
	next := store.Metadata{JSON: m.json, Version: old.Version + 1}
	if err := w.PutMetadata(ctx, p, clientID, next, m.pairs); err != nil || isNew {
		return next, err
	}
	return next, w.record(ctx, p.ID, store.Updated, store.OnlyApp(clientID), store.Diff{Field: MetadataField})
}
