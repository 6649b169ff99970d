// Package cursor owns the opaque texts by which a client keeps its place in a list or in the change feed.
package cursor

import (
	"encoding/base64"
	"encoding/binary"
	"hash/crc32"

	"rosterd/store"
)

// Encode packs numbers into text that clients treat as opaque.
func Encode(numbers ...int64) string {
	var packed []byte
	for _, n := range numbers {
		packed = binary.AppendVarint(packed, n)
	}
	return base64.RawURLEncoding.EncodeToString(packed)
}

// Decode reports whether the cursor holds exactly these numbers, each of a size that is safe to add to.
func Decode(text string, numbers ...*int64) bool {
	packed, err := base64.RawURLEncoding.DecodeString(text)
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

// mark goes into a cursor of a tenant's change feed, so that one from elsewhere is refused and doesn't silently skip.
func mark(tenantID string) int64 { return int64(crc32.ChecksumIEEE([]byte(tenantID))) }

// OfChange returns a place in a tenant's change feed as text.
func OfChange(tenantID string, at store.Cursor) string {
	if at.Stamp == 0 {
		return Encode(at.Seq, mark(tenantID))
	}
	return Encode(at.Seq, mark(tenantID), at.Stamp)
}

// ToChange is the inverse of OfChange, and also takes the word latest.
func ToChange(tenantID, text string) (at store.Cursor, ok bool) {
	if text == "latest" {
		return store.Cursor{Seq: store.FromLatest}, true
	}
	var from int64
	ok = Decode(text, &at.Seq, &from) || Decode(text, &at.Seq, &from, &at.Stamp)
	return at, ok && from == mark(tenantID)
}
