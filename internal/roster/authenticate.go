package roster

import (
	"context"
	"errors"
	"maps"
	"strings"
	"sync"
	"time"

	"golang.org/x/time/rate"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// guesses counts the wrong secrets that the store has yet to hear of, so that a flood of them costs few writes.
type guesses struct {
	mu     sync.Mutex
	byFeed map[access.FeedKey]*feedGuesses
}

type feedGuesses struct {
	tenant access.TenantKey
	writes *rate.Limiter
	unsaid int64
	last   time.Time
}

// Authenticate finds the feed with a username, and reports whether the secret is its own. A wrong one is counted.
func (r *Roster) Authenticate(ctx context.Context, username, given string) (feed access.Feed, valid bool, err error) {
	feed, err = r.store.FeedByUsername(ctx, strings.ToLower(person.Visible(username)))
	valid = r.opens(&feed, given)
	switch {
	case fault.Is(err, fault.NotFound):
		return feed, false, nil
	case err == nil && !valid:
		r.noteWrongSecret(ctx, &feed)
	}
	return feed, valid, err
}

// AuthenticateSecret is Authenticate for a secret that comes alone. A wrong one can't be laid at any feed's door.
func (r *Roster) AuthenticateSecret(ctx context.Context, token string) (feed access.Feed, valid bool, err error) {
	if feed, err = r.store.FeedBySecret(ctx, secret.Sum(token)); fault.Is(err, fault.NotFound) {
		return feed, false, nil
	}
	return feed, r.opens(&feed, token), err
}

// opens reports whether a secret is the feed's. The call then goes by the one that it came with.
func (r *Roster) opens(feed *access.Feed, given string) bool {
	if feed.OldSecret.Matches(given, r.store.Now()) {
		feed.Secret = feed.OldSecret.Digest
	}
	return feed.Secret.Matches(given)
}

func (r *Roster) noteWrongSecret(ctx context.Context, feed *access.Feed) {
	now := r.store.Now()
	r.guesses.mu.Lock()
	g := r.guesses.byFeed[feed.Key]
	if g == nil {
		g = &feedGuesses{tenant: feed.Tenant.Key, writes: rate.NewLimiter(rate.Every(time.Minute), 5)}
		r.guesses.byFeed[feed.Key] = g
	}
	g.unsaid++
	g.last = now
	r.guesses.mu.Unlock()
	if g.writes.AllowN(now, 1) {
		ctx, cancel := Briefly(ctx)
		defer cancel()
		_ = r.sayGuesses(ctx, feed.Key, g) // The answer is the same, and the next attempt is counted.
	}
}

func (r *Roster) sayGuesses(ctx context.Context, feed access.FeedKey, g *feedGuesses) error {
	r.guesses.mu.Lock()
	n, last := g.unsaid, g.last
	g.unsaid = 0
	r.guesses.mu.Unlock()
	if n == 0 {
		return nil
	}
	return r.store.WriteIn(ctx, g.tenant, func(ctx context.Context, tx *store.Tx) error {
		return tx.In(g.tenant).AddWrongSecrets(ctx, feed, n, last)
	})
}

// SaveWrongSecrets writes the counts that have been held back.
func (r *Roster) SaveWrongSecrets(ctx context.Context) (err error) {
	r.guesses.mu.Lock()
	all := maps.Clone(r.guesses.byFeed)
	r.guesses.mu.Unlock()
	for feed, g := range all {
		err = errors.Join(err, r.sayGuesses(ctx, feed, g))
	}
	return err
}
