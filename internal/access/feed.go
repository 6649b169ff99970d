package access

import (
	"slices"
	"strings"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
)

// FeedKey is a feed's key in the store. Zero is no feed.
type FeedKey int64

// Feed is one HR system's credentials, and what is known of its calls.
type Feed struct {
	Key       FeedKey
	Tenant    Tenant
	Name      string
	Username  string
	Secret    secret.Digest
	OldSecret secret.Retired
	Created   time.Time
	FeedSettings

	// LastCall and LastSuccess are zero until there is one. A dry run is no success.
	LastCall, LastSuccess time.Time
	LastRun               RunEnd
	// WrongSecrets counts the attempts with this username and another secret since LastCall.
	WrongSecrets int64
	// ListsEveryone is true once it has sent a run with deactivateMissing.
	ListsEveryone bool
	// OldFiles is true if it imported files before they could have the fields of employment.
	OldFiles bool
}

// RunEnd is how a feed's run ended, as far as its health goes.
type RunEnd string

// The ends of a run.
const (
	RunClean      RunEnd = "clean"
	RunRejections RunEnd = "rejections"
	RunRefused    RunEnd = "refused"
)

// Review says which of a feed's runs wait for an admin.
type Review string

// The values of Review.
const (
	ReviewNever  Review = "never"
	ReviewRisky  Review = "risky"
	ReviewAlways Review = "always"
)

// FeedSettings are what an admin decides about a feed.
type FeedSettings struct {
	Review Review
	// OldReview is true if Review was chosen before the newer risks were known, which then hold no run.
	OldReview bool
	// ExpectEvery is how long the feed may go without a success. Zero is for ever.
	ExpectEvery time.Duration
}

// Check cleans the settings and reports what is wrong with them.
func (s *FeedSettings) Check(problems *fault.List) {
	s.Review = Review(strings.ToLower(strings.TrimSpace(string(s.Review))))
	if !slices.Contains([]Review{ReviewNever, ReviewRisky, ReviewAlways}, s.Review) {
		problems.Add("review", fault.Format, "%s is not a choice. Use never, risky or always.", fault.Quote(string(s.Review)))
	}
	if s.ExpectEvery != 0 && s.ExpectEvery < time.Second {
		problems.Add("expect_every", fault.Format,
			"The time is too short. Give one such as 26h for a nightly feed, or 0 to expect nothing.")
	}
}

// FeedUsername returns the username of a tenant's feed. It holds the slug
// because a username alone decides the tenant.
func FeedUsername(slug, name string) string {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') })
	if len(words) == 0 {
		words = []string{"feed", string(secret.Sum(name))[:8]}
	}
	return slug + "." + strings.Join(words, "-")
}
