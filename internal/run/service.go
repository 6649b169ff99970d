// Package run owns changes to many people at once: the plan of a batch, its risks, its review,
// applying it in short transactions, and undoing it. Each person goes through package roster.
package run

import (
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

// Service carries out runs.
type Service struct {
	// Roster begins the calls that runs belong to.
	Roster *roster.Roster

	store  *store.Store
	hasher *secret.Hasher
	// publicURL is where an admin finds the console.
	publicURL string
	// batches has an element for each batch in memory.
	batches chan struct{}
}

// New returns a Service over s. publicURL may be empty where no feed calls.
func New(s *store.Store, people *roster.Roster, hasher *secret.Hasher, publicURL string) *Service {
	return &Service{Roster: people, store: s, hasher: hasher, publicURL: publicURL, batches: make(chan struct{}, MaxBatches)}
}

// MaxBatches is how many batches a server holds in memory at once.
const MaxBatches = 4

// Begin says that a call is a run, and reserves the memory of its batch, which has yet to be read.
func (s *Service) Begin(c *roster.Call) (release func(), err error) {
	c.MarkRun()
	return s.MakeRoom()
}

// MakeRoom reserves the memory of one batch, or fails at once if the server has no more.
func (s *Service) MakeRoom() (release func(), err error) {
	select {
	case s.batches <- struct{}{}:
		return func() { <-s.batches }, nil
	default:
		return nil, fault.New(fault.Unavailable,
			"The server is already running %d syncs. Nothing was changed. Send the call again in a minute.", MaxBatches)
	}
}
