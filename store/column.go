package store

import (
	"encoding/json"
	"fmt"
	"strings"
	"time"
)

// orNull stores a zero value as NULL.
func orNull[T comparable](v T) any {
	if v == *new(T) {
		return nil
	}
	return v
}

// inMillis stores a time. The zero time is NULL.
func inMillis(t time.Time) any {
	if t.IsZero() {
		return nil
	}
	return t.UnixMilli()
}

// millis scans a time. NULL is the zero time.
type millis struct{ t *time.Time }

func (m millis) Scan(src any) error {
	switch v := src.(type) {
	case nil:
		*m.t = time.Time{}
	case int64:
		*m.t = time.UnixMilli(v).UTC()
	default:
		return fmt.Errorf("a time is stored as %T", src)
	}
	return nil
}

// parsed scans a text column through a function.
type parsed func(string) error

func (p parsed) Scan(src any) error {
	s, ok := src.(string)
	if !ok {
		return fmt.Errorf("text is stored as %T", src)
	}
	return p(s)
}

// fromJSON scans a JSON column into v.
func fromJSON[T any](v *T) parsed {
	return func(s string) error { return json.Unmarshal([]byte(s), v) }
}

// fromOptionalJSON is fromJSON for a column that is empty where there is nothing to say.
func fromOptionalJSON[T any](v *T) parsed {
	return func(s string) error {
		if s == "" {
			return nil
		}
		return json.Unmarshal([]byte(s), v)
	}
}

// toJSON renders one of this package's own types, which always marshal.
func toJSON[T any](v T) string {
	b, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return string(b)
}

// toArray is toJSON for the parameter of dialect.Texts, which must be an array even if it is empty.
func toArray[T any](values []T) string {
	if values == nil {
		return "[]"
	}
	// PostgreSQL refuses a NUL here too; see storable.
	return withoutNUL.Replace(toJSON(values))
}

var withoutNUL = strings.NewReplacer(`\\`, `\\`, `\u0000`, `\u0001`)
