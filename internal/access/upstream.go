package access

import (
	"cmp"
	"net/url"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Upstream is a tenant's own OpenID Connect provider.
type Upstream struct {
	// Name is what the sign-in button calls it.
	Name     string
	Issuer   string
	ClientID string
	// ClientSecret has to be sent to the provider, so it alone is stored unhashed.
	ClientSecret string
	// TrustEmail takes an address for verified unless the provider says that it isn't.
	TrustEmail bool
}

// Check cleans the settings and reports what is wrong with them.
func (u *Upstream) Check() error {
	var problems fault.List
	u.Issuer = CheckText(&problems, person.Part{Name: "issuer", Limit: 500, Required: true}.WithFormat(issuerProblem), u.Issuer)
	u.ClientID = CheckText(&problems, person.Part{Name: "client_id", Limit: 500, Required: true}, u.ClientID)
	u.ClientSecret = CheckText(&problems, person.Part{Name: "client_secret", Limit: 2000, Required: true, Secret: true}, u.ClientSecret)
	u.Name = cmp.Or(CheckText(&problems, person.Part{Name: "name", Limit: 60}, u.Name), "single sign-on")
	return problems.Err()
}

func issuerProblem(issuer string) string {
	u, err := url.Parse(issuer)
	if err == nil && u.Host != "" && u.User == nil && (u.Scheme == "https" || u.Scheme == "http" && IsLoopback(u.Hostname())) {
		return ""
	}
	return "The issuer must be an https URL, such as https://accounts.google.com."
}
