// Package access owns the vocabulary of who is who: tenants, feeds, accounts,
// apps and scopes, with the rules on their names. It has no HTTP or SQL.
package access

import (
	"regexp"
	"strings"

	"github.com/google/uuid"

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
	// Owners has at most one for any part of a record.
	Owners []Owner
	// SandboxOf is the ID of the developer whose sandbox this is, if it is one.
	SandboxOf string
}

// Is reports whether two are the same tenant, whenever each was read.
func (t *Tenant) Is(other Tenant) bool { return t.Key == other.Key }

// Owner is the feed whose value of a field, or of a category of groups, counts for the users that it has sent.
type Owner struct {
	Of   person.Portion `json:"of"`
	Feed FeedKey        `json:"feed"`
	Name string         `json:"name"`
}

// OwnedBy returns the names of what a feed owns. It is never nil.
func (t *Tenant) OwnedBy(feed FeedKey) []string {
	names := []string{}
	for _, o := range t.Owners {
		if o.Feed == feed {
			names = append(names, o.Of.String())
		}
	}
	return names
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
		problems.Add("slug", fault.Format,
			"%s is not a slug. Use up to 60 letters a-z, digits and inner hyphens, such as acme-emea.", fault.Quote(slug))
	}
}

// CheckText cleans a piece of an admin's free text, and reports it if it is
// missing, too long or holds control characters.
func CheckText(problems *fault.List, part person.Part, text string) string {
	text = part.Normalize(text)
	part.Check(problems, part.Name, text, person.Settings{AllowAmpersands: true})
	return text
}
