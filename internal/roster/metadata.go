package roster

import (
	"bytes"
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

// encode is canonical, so that equal objects have equal text.
func (m Metadata) encode() string {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(m) // It was decoded from JSON.
	return strings.TrimSpace(out.String())
}

// Check reports metadata that is too large.
func (m Metadata) Check(problems *fault.List) {
	if size := len(m.encode()); size > MaxMetadata {
		problems.Add(MetadataField, fault.TooLong, "The metadata would be %d bytes as compact JSON. Keep it within 16 KiB.", size)
	}
}

// SetMetadata replaces what an app keeps on a person, which has passed Check, and returns what is stored.
// Only that app learns of the change. isNew says that the person was created in this transaction.
func (w *Writer) SetMetadata(ctx context.Context, p *store.Person, clientID string, old store.Metadata, m Metadata, isNew bool) (store.Metadata, error) {
	next := store.Metadata{JSON: m.encode(), Version: old.Version + 1}
	if next.JSON == old.JSON || old.JSON == "" && len(m) == 0 {
		return old, nil
	}
	var pairs []secret.Digest
	for key, value := range m {
		switch value.(type) {
		case string, bool, json.Number:
			pairs = append(pairs, store.MetadataPair(key, fmt.Sprint(value)))
		}
	}
	if err := w.PutMetadata(ctx, p, clientID, next, pairs); err != nil || isNew {
		return next, err
	}
	return next, w.record(ctx, p.ID, store.Updated, store.OnlyApp(clientID), store.Diff{Field: MetadataField})
}
