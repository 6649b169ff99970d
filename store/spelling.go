package store

import (
	"context"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Identifiers lose their invisible characters as they come in, but a record may have
// been stored with some. Its key columns leave them out, so it is found either way.
// Only where that would have made it another's do they keep them, and then the exact spelling decides.

// Verbatim says which of a person's key columns keep their invisible characters.
type Verbatim int64

// The identifiers that must be unique.
const (
	VerbatimKey Verbatim = 1 << iota
	VerbatimLogin
)

// indexed returns an identifier as its key column has it.
func (p *Person) indexed(which Verbatim, identifier string) string {
	if p.Verbatim&which != 0 {
		return identifier
	}
	return person.Visible(identifier)
}

// UserKey is the externalID by which Users finds the person.
func (p *Person) UserKey() string { return p.indexed(VerbatimKey, p.ExternalID) }

// byEither looks an identifier up as it is spelled, and then as it shows.
func byEither[T any](identifier string, find func(key string) (T, error)) (T, error) {
	exact := person.Clean(identifier)
	found, err := find(exact)
	if visible := person.Visible(exact); visible != exact && fault.Is(err, fault.NotFound) {
		return find(visible)
	}
	return found, err
}

// logKeys are the two spellings of an externalID that the request log may have. They are usually the same.
type logKeys struct{ exact, visible string }

func (p *Person) logKeys() logKeys { return logKeys{p.ExternalID, p.UserKey()} }

// inLog returns the keys of whoever an externalID means, and their ID if they are a user.
func (t TenantReader) inLog(ctx context.Context, externalID string) (keys logKeys, id string, err error) {
	if externalID == "" {
		return keys, "", nil
	}
	p, err := t.User(ctx, externalID)
	if fault.Is(err, fault.NotFound) {
		return logKeys{fault.Clip(person.Clean(externalID)), fault.Clip(person.Visible(externalID))}, "", nil
	}
	return p.logKeys(), p.ID, err
}
