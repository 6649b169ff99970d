package secret

import (
	"context"
	"errors"
	"regexp"
	"strings"
	"testing"

	"rosterd/internal/fault"
)

func TestSecretsAreDistinctLettersAndDigits(t *testing.T) {
	shape, seen := regexp.MustCompile(`^[A-Za-z0-9]{43}$`), map[string]bool{}
	for range 2000 {
		s := New()
		if !shape.MatchString(s) || seen[s] || !Sum(s).Matches(s) || Sum(s).Matches(s+"x") {
			t.Fatalf("bad secret %q", s)
		}
		seen[s] = true
	}
	if Digest("").Matches("") {
		t.Error("no digest must match nothing")
	}
}

func TestDeriveNeedsBothParentAndSalt(t *testing.T) {
	child := Derive("parent", "salt")
	if child != Derive("parent", "salt") || child == Derive("parent", "other") || child == Derive("other", "salt") {
		t.Error("a derived secret must depend on exactly its parent and salt")
	}
}

func TestPasswords(t *testing.T) {
	h := NewHasher(FullCost, 1, 0)
	hash, err := h.Hash(t.Context(), " Zo\u00eb ")
	if err != nil || !strings.HasPrefix(string(hash), "$argon2id$v=19$m=19456,t=2,p=1$") {
		t.Fatalf("got %q, %v", hash, err)
	}
	for password, want := range map[string]bool{" Zo\u00eb ": true, " Zoe\u0308 ": true, "Zo\u00eb": false, "": false} {
		if got, err := h.Verify(t.Context(), hash, password); got != want || err != nil {
			t.Errorf("Verify(%q) = %v, %v", password, got, err)
		}
	}
	if got, err := h.Verify(t.Context(), "", ""); got || err != nil {
		t.Errorf("no hash must match nothing; got %v, %v", got, err)
	}
}

func TestHasherRefusesPastItsQueue(t *testing.T) {
	h := NewHasher(FullCost, 1, 1)
	h.running <- struct{}{}
	h.admitted <- struct{}{}
	gone, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := h.Hash(gone, "x"); !errors.Is(err, context.Canceled) {
		t.Errorf("with room in the queue a hash waits; got %v", err)
	}
	h.admitted <- struct{}{}
	if _, err := h.Hash(t.Context(), "x"); !fault.Is(err, fault.Unavailable) {
		t.Errorf("Hash: got %v, want unavailable", err)
	}
	if _, err := h.Verify(t.Context(), "", "x"); !fault.Is(err, fault.Unavailable) {
		t.Errorf("Verify: got %v, want unavailable", err)
	}
}
