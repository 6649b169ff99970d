package secret

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"

	"rosterd/internal/fault"
)

// PasswordHash is an Argon2id hash in the PHC string format. It carries its
// own cost, so the cost can rise without a migration. Empty means no password.
type PasswordHash string

const (
	saltBytes = 16
	keyBytes  = 32
)

// Cost is what one hash takes.
type Cost struct{ MemoryKiB, Passes uint32 }

// FullCost is 19 MiB and a core for tens of milliseconds.
var FullCost = Cost{MemoryKiB: 19 * 1024, Passes: 2}

// Hasher hashes human passwords. Hashes are costly, so only so many run and only so many wait.
type Hasher struct {
	cost     Cost
	running  chan struct{}
	admitted chan struct{}
}

// NewHasher returns a Hasher that runs up to running hashes at once, queues up
// to waiting more, and refuses the rest as unavailable.
func NewHasher(cost Cost, running, waiting int) *Hasher {
	return &Hasher{cost: cost, running: make(chan struct{}, running), admitted: make(chan struct{}, running+waiting)}
}

// Hash returns a salted hash of password.
func (h *Hasher) Hash(ctx context.Context, password string) (PasswordHash, error) {
	leave, err := h.admit()
	if err != nil {
		return "", err
	}
	defer leave()
	return h.HashPatiently(ctx, password)
}

// HashPatiently is Hash for a batch: it waits however long the queue is,
// since the number of batches is bounded elsewhere.
func (h *Hasher) HashPatiently(ctx context.Context, password string) (PasswordHash, error) {
	salt := make([]byte, saltBytes)
	_, _ = rand.Read(salt) // Documented never to fail.
	key, err := h.derive(ctx, password, salt, h.cost)
	if err != nil {
		return "", err
	}
	b64 := base64.RawStdEncoding.EncodeToString
	return PasswordHash(fmt.Sprintf("$argon2id$v=19$m=%d,t=%d,p=1$%s$%s", h.cost.MemoryKiB, h.cost.Passes, b64(salt), b64(key))), nil
}

// Verify reports whether password matches hash. An empty hash matches nothing
// but takes as long, so that timing doesn't reveal who has a password.
func (h *Hasher) Verify(ctx context.Context, hash PasswordHash, password string) (bool, error) {
	if hash == "" {
		_, err := h.Hash(ctx, password)
		return false, err
	}
	parts := strings.Split(string(hash), "$")
	if len(parts) != 6 || parts[1] != "argon2id" {
		return false, errors.New("stored password hash is not Argon2id")
	}
	var cost Cost
	_, costErr := fmt.Sscanf(parts[3], "m=%d,t=%d,p=1", &cost.MemoryKiB, &cost.Passes)
	salt, saltErr := base64.RawStdEncoding.DecodeString(parts[4])
	want, keyErr := base64.RawStdEncoding.DecodeString(parts[5])
	if err := errors.Join(costErr, saltErr, keyErr); err != nil {
		return false, fmt.Errorf("stored password hash is damaged: %w", err)
	}
	leave, err := h.admit()
	if err != nil {
		return false, err
	}
	defer leave()
	got, err := h.derive(ctx, password, salt, cost)
	return err == nil && subtle.ConstantTimeCompare(got, want) == 1, err
}

func (h *Hasher) admit() (leave func(), err error) {
	select {
	case h.admitted <- struct{}{}:
		return func() { <-h.admitted }, nil
	default:
		return nil, fault.New(fault.Unavailable, "The server is busy checking passwords. Try again in a few seconds.")
	}
}

func (h *Hasher) derive(ctx context.Context, password string, salt []byte, cost Cost) ([]byte, error) {
	select {
	case h.running <- struct{}{}:
		defer func() { <-h.running }()
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}
	// NFC makes an accent match however the keyboard composed it.
	return argon2.IDKey([]byte(norm.NFC.String(password)), salt, cost.Passes, cost.MemoryKiB, 1, keyBytes), nil
}
