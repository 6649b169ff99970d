package access

import (
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Registration is what a developer says about an app.
type Registration struct {
	Name         string
	Description  string
	Website      string
	RedirectURIs []string
	// PostLogoutURIs are where logout may return, beside the redirect URIs.
	PostLogoutURIs []string
	Scopes         Scopes
	// Public apps can't keep a secret, and must use PKCE.
	Public bool
	// Implicit and ShortForm allow the two weaker flows.
	Implicit, ShortForm bool
	// RequireKey makes the subscription key mandatory on REST requests.
	RequireKey bool
}

// App is a registered OAuth client.
type App struct {
	Registration
	ClientID string
	// Owner is the ID of the developer's account, if the app has one.
	Owner string
	// Approved apps can be activated by any admin; others only in their owner's sandbox.
	Approved bool
	// ImplicitPending and ShortFormPending are true while that flow is switched on, but awaits approval.
	ImplicitPending, ShortFormPending bool
	Secret                            secret.Digest
	OldSecret                         secret.Retired
	Keys                              [2]secret.Digest
	Created                           time.Time
}

// ExplorerClientID is the built-in app through which the API explorer reaches
// a sandbox. With no secret and no redirect URI, no one else can use it.
const ExplorerClientID = "explorer"

// maxRedirectURIs bounds what each authorization request has to read.
const maxRedirectURIs = 20

// Check cleans the registration and reports what is wrong with it.
func (r *Registration) Check() error {
	var problems fault.List
	r.Name = CheckText(&problems, person.Part{Name: "name", Limit: 60, Required: true}, r.Name)
	r.Description = CheckText(&problems, person.Part{Name: "description", Limit: 250}, r.Description)
	r.Website = CheckText(&problems, person.Part{Name: "website", Limit: 2000}.WithFormat(WebAddressProblem), r.Website)
	r.RedirectURIs = checkURIs(&problems, "redirect_uris", r.RedirectURIs)
	r.PostLogoutURIs = checkURIs(&problems, "post_logout_uris", r.PostLogoutURIs)
	r.Scopes &= DataScopes
	if r.ShortForm && !r.Public {
		problems.Add("short_form", fault.Format,
			"The short form is only for public apps. Make the app public too, or leave the short form off.")
	}
	return problems.Err()
}

func checkURIs(problems *fault.List, name string, sent []string) (uris []string) {
	for _, uri := range sent {
		uri = CheckText(problems, person.Part{Name: name, Limit: 2000}.WithFormat(redirectProblem), uri)
		if len(uris) == maxRedirectURIs && uri != "" {
			problems.Add(name, fault.TooLong, "An app has at most %d redirect URIs. Remove some.", maxRedirectURIs)
			break
		}
		if uri != "" && !slices.Contains(uris, uri) {
			uris = append(uris, uri)
		}
	}
	return uris
}

// AllowsImplicit reports whether the app may use the implicit flow now.
func (a *App) AllowsImplicit() bool { return a.Implicit && !a.ImplicitPending }

// AllowsShortForm reports whether the app may use the short form now.
func (a *App) AllowsShortForm() bool { return a.ShortForm && !a.ShortFormPending }

// AwaitsApproval reports whether an operator has something to approve.
func (a App) AwaitsApproval() bool { return !a.Approved || a.ImplicitPending || a.ShortFormPending }

// Fingerprint changes with anything in the registration, so that an approval can name what was reviewed.
func (r Registration) Fingerprint() string {
	// An empty list is the same, whether or not it is nil.
	r.RedirectURIs = append([]string{}, r.RedirectURIs...)
	r.PostLogoutURIs = append([]string{}, r.PostLogoutURIs...)
	return string(secret.Sum(fmt.Sprintf("%#v", r)))
}

// Admits reports whether the tenant's admin may activate an app: an approved
// one or, in a sandbox, only its developer's own.
func (t *Tenant) Admits(app *App) bool {
	if t.SandboxOf != "" {
		return app.Owner == t.SandboxOf
	}
	return app.Approved
}

// WebAddressProblem says why text is no http or https URL, or returns "".
func WebAddressProblem(text string) string {
	u, err := url.Parse(text)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" || strings.Contains(text, " ") {
		return fault.Quote(text) + " is not a web address. Start it with https:// or http://, as in https://example.com."
	}
	return ""
}

// Activation is an admin's permission for an app to reach a tenant.
type Activation struct {
	ID       string
	ClientID string
	Tenant   Tenant
	// Scopes are those that the app had when it was activated.
	Scopes Scopes
	// MachineID is set while the app may work without a user.
	MachineID string
	Created   time.Time
}

// Allows returns the scopes that the app may hold in the tenant now.
func (a *Activation) Allows(app *App) Scopes { return a.Scopes.Within(app.Scopes).WithIdentity() }
