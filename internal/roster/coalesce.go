package roster

import (
	"sync"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
)

// operationSet is the operations of one feed that wait for their transaction together.
// They are stored as one, which takes about as many statements as each would alone.
type operationSet struct {
	operations []*operation
	done       chan struct{}
}

const maxOperations = 32

// credential keeps a feed's old secret apart from its new one, since a set's is checked once.
type credential struct {
	feed   access.FeedKey
	secret secret.Digest
}

// coalescer has the sets that can still be joined.
type coalescer struct {
	mu   sync.Mutex
	open map[credential]*operationSet
}

// join reports whether the operation is the first of a new set, which its caller must then store.
func (c *coalescer) join(key credential, op *operation) (set *operationSet, first bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if set = c.open[key]; set == nil || len(set.operations) == maxOperations {
		set, first = &operationSet{done: make(chan struct{})}, true
		c.open[key] = set
	}
	set.operations = append(set.operations, op)
	return set, first
}

// close lets no other operation join, and returns those that have.
func (c *coalescer) close(key credential, set *operationSet) []*operation {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.open[key] == set {
		delete(c.open, key)
	}
	return set.operations
}
