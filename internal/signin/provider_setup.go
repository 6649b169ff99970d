package signin

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"

	"github.com/coreos/go-oidc/v3/oidc"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
)

// manyOrganizations matches the path of Entra ID's issuers that anyone with a Microsoft account signs in at.
var manyOrganizations = regexp.MustCompile(`(?i)^/(common|organizations|consumers)(/|$)`)

// SetProvider gives a tenant a provider, and returns what is wrong with its discovery, if anything.
// That stops it only where users would lose their links to an issuer that doesn't work, unless it is forced.
func SetProvider(ctx context.Context, a admin.Admin, tenant access.TenantKey, u access.Upstream, force bool) (warning string, err error) {
	if err := u.Check(); err != nil {
		return "", err
	}
	issuer, _ := url.Parse(u.Issuer) // Check has parsed it.
	if manyOrganizations.MatchString(issuer.Path) {
		return "", fault.Field(fault.Invalid, "issuer", fault.Format,
			"This issuer serves many organisations, whose admins can give anyone any address. "+
				"Use your own: %s://%s/TENANT_ID/v2.0, with the Directory (tenant) ID from the app's registration.",
			issuer.Scheme, issuer.Host)
	}
	if warning = discover(ctx, u.Issuer); warning != "" && !force {
		links, err := a.Store.In(tenant).CountOtherLinks(ctx, u.Issuer)
		if err != nil {
			return "", err
		}
		if links > 0 {
			return "", fault.Field(fault.Conflict, "issuer", fault.Format,
				"%s Nothing was changed, since the links and tokens of the provider's users (%d) would end. "+
					"Mend the issuer, or force the change (--force).", warning, links)
		}
	}
	return warning, a.SetUpstream(ctx, tenant, u)
}

// discover says what is wrong with an issuer's discovery, or returns "".
func discover(ctx context.Context, issuer string) string {
	provider, err := oidc.NewProvider(oidc.ClientContext(ctx, newProviderClient()), issuer)
	if mismatch, ok := errors.AsType[*oidc.IssuerMismatchError](err); ok {
		return fmt.Sprintf("Discovery says that the issuer is %.300q, and it must match exactly.", mismatch.Discovered)
	}
	if failure, ok := errors.AsType[*url.Error](err); ok {
		err = failure.Err
	}
	switch {
	case err != nil:
		// A page may follow the status.
		cause, _, _ := strings.Cut(err.Error(), ": <")
		return fmt.Sprintf("Discovery at %s/.well-known/openid-configuration failed: %s.",
			strings.TrimRight(issuer, "/"), fault.Clip(strings.Join(strings.Fields(cause), " ")))
	case provider.Endpoint().AuthURL == "" || provider.Endpoint().TokenURL == "":
		return "Discovery names no authorization endpoint or no token endpoint."
	}
	return ""
}
