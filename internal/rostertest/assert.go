package rostertest

import (
	"strings"
	"sync"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// T is the part of a test that assertions need. A property test's T has it too.
type T interface {
	Helper()
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
}

// Check stops the test if err is not nil.
func Check(t T, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("unexpected error: %v", err)
	}
}

// Must unwraps a call's results, as in Must(os.ReadFile(name))(t).
func Must[V any](v V, err error) func(T) V {
	return func(t T) V {
		t.Helper()
		Check(t, err)
		return v
	}
}

// Equal fails the test if got differs from want. Nil and empty collections are alike.
func Equal[V any](t T, what string, got, want V) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// Says fails the test unless text holds each of the phrases.
func Says(t T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("want %q in:\n%.3000s", phrase, text)
		}
	}
}

// Hides fails the test if text holds any of the phrases.
func Hides(t T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if strings.Contains(text, phrase) {
			t.Errorf("want no %q in:\n%.3000s", phrase, text)
		}
	}
}

// Await polls until something has come about, and stops the test if it never does.
// It waits no longer once the test has failed, and polls often enough to catch a server in the middle of a write.
func Await(t T, what string, done func() bool) {
	t.Helper()
	test, canTell := t.(interface{ Failed() bool })
	for deadline := time.Now().Add(3 * time.Minute); !done(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) || canTell && test.Failed() {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

// Race runs work n times at once, and returns how often it gave each result.
func Race[R comparable](n int, work func(i int) R) map[R]int {
	var mu sync.Mutex
	var group sync.WaitGroup
	counts := map[R]int{}
	start := make(chan struct{})
	for i := range n {
		group.Go(func() {
			<-start
			result := work(i)
			mu.Lock()
			defer mu.Unlock()
			counts[result]++
		})
	}
	close(start)
	group.Wait()
	return counts
}

// Buffer collects output that several goroutines write.
type Buffer struct {
	mu   sync.Mutex
	text strings.Builder
}

func (b *Buffer) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.Write(p)
}

func (b *Buffer) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.String()
}

// Take returns the text and forgets it, as for an error that a test has provoked.
func (b *Buffer) Take() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	defer b.text.Reset()
	return b.text.String()
}
