package rest

import (
	"encoding/base64"
	"encoding/binary"
)

// encodeCursor packs numbers into text that clients treat as opaque.
func encodeCursor(numbers ...int64) string {
	var packed []byte
	for _, n := range numbers {
		packed = binary.AppendVarint(packed, n)
	}
	return base64.RawURLEncoding.EncodeToString(packed)
}

// decodeCursor reports whether the cursor holds exactly these numbers, each of a size that is safe to add to.
func decodeCursor(cursor string, numbers ...*int64) bool {
	packed, err := base64.RawURLEncoding.DecodeString(cursor)
	for _, into := range numbers {
		n, width := binary.Varint(packed)
		if width <= 0 || n < 0 || n > 1<<53 {
			return false
		}
		*into = n
		packed = packed[width:]
	}
	return err == nil && len(packed) == 0
}
