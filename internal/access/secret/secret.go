// Package secret owns generated secrets and the hashing of those and of human
// passwords. Nothing here can give a secret back from what is stored.
package secret

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/hex"
	"math/big"
	"strings"
	"time"
)

// length is the number of base-62 digits that 256 bits need.
const length = 43

// New returns 256 random bits in letters and digits, which survive any shell,
// URL or XML document unescaped.
func New() string {
	var b [32]byte
	_, _ = rand.Read(b[:]) // Documented never to fail.
	return encode(b[:])
}

// Derive returns a secret that only a holder of both parent and salt can compute.
func Derive(parent, salt string) string {
	mac := hmac.New(sha256.New, []byte(parent))
	mac.Write([]byte(salt))
	return encode(mac.Sum(nil))
}

func encode(b []byte) string {
	digits := new(big.Int).SetBytes(b).Text(62)
	return strings.Repeat("0", length-len(digits)) + digits
}

// Digest is the stored form of a generated secret. A fast hash is enough,
// because 256 random bits can't be guessed.
type Digest string

// Sum returns the digest of a generated secret.
func Sum(s string) Digest {
	sum := sha256.Sum256([]byte(s))
	return Digest(hex.EncodeToString(sum[:]))
}

// Matches reports, in constant time, whether d is the digest of s.
func (d Digest) Matches(s string) bool { return Equal(string(d), string(Sum(s))) }

// Retired is a secret that has been replaced, and works until a time.
type Retired struct {
	Digest Digest
	Until  time.Time
}

// Retire keeps a secret for so long from now. For no time at all it keeps nothing.
func Retire(d Digest, now time.Time, keep time.Duration) Retired {
	if keep <= 0 {
		return Retired{}
	}
	return Retired{d, now.Add(keep)}
}

// Matches reports whether s is the secret, and still works.
func (r Retired) Matches(s string, now time.Time) bool {
	return r.Digest.Matches(s) && now.Before(r.Until)
}

// Equal compares two secrets in constant time.
func Equal(a, b string) bool { return subtle.ConstantTimeCompare([]byte(a), []byte(b)) == 1 }
