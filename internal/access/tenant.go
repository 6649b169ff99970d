// Package access owns the vocabulary of who is who: tenants, feeds, accounts,
// apps and scopes, with the rules on their names. It has no HTTP or SQL.
package access

import (
	"regexp"
	"strings"
	"time"

	"github.com/google/uuid"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// TenantKey is a tenant's key in the store. Clients see only its ID.
type TenantKey int64

// Tenant is one customer organisation. Nothing crosses between tenants.
type Tenant struct {
	Key      TenantKey
	ID       string
	Slug     string
	Name     string
	Settings person.Settings
	// SandboxOf is the ID of the developer whose sandbox this is, if it is one.
	SandboxOf string
}

// FeedKey is a feed's key in the store. Zero is no feed.
type FeedKey int64

// Feed is one HR system's credentials.
type Feed struct {
	Key      FeedKey
	Tenant   Tenant
	Name     string
	Username string
	Secret   secret.Digest
	Created  time.Time
}

// NewID returns a new public identifier. It is a version 7 UUID, which sorts by
// time and so appends to an index instead of scattering writes across it.
func NewID() string { return uuid.Must(uuid.NewV7()).String() }

var slugPattern = regexp.MustCompile(`^[a-z0-9]([a-z0-9-]{0,58}[a-z0-9])?$`)

// CleanSlug returns a slug as it is stored and looked up.
func CleanSlug(slug string) string { return strings.ToLower(person.Visible(slug)) }

// CheckSlug reports a cleaned slug that isn't fit for a URL.
func CheckSlug(problems *fault.List, slug string) {
	// An ID and a slug are accepted in the same places, so they mustn't look alike.
	if !slugPattern.MatchString(slug) || len(slug) == 36 && uuid.Validate(slug) == nil {
		problems.Add("slug", fault.Format, "%s is not a slug. Use up to 60 letters a-z, digits and inner hyphens, such as acme-emea.", fault.Quote(slug))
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

// CheckText cleans a piece of an admin's free text, and reports it if it is
// missing, too long or holds control characters.
func CheckText(problems *fault.List, part person.Part, text string) string {
	text = part.Normalize(text)
	part.Check(problems, part.Name, text, person.Settings{AllowAmpersands: true})
	return text
}
