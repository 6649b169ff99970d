package signin_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/signin"
)

// federated is a tenant whose user E1 has the address ada@example.com, and a provider.
type federated struct {
	*Server
	feed *Feed
	idp  *provider
	ada  string
}

func federate(t *testing.T, database string) *federated {
	f := &federated{Server: StartOn(t, database), idp: newProvider(t)}
	f.feed = f.NewTenant("acme")
	f.ada = f.feed.Create("E1", Tag("email", "Ada@example.com")).Is("created").ID
	Equal(t, "warning", Must(signin.SetProvider(t.Context(), f.Admin, f.feed.Tenant.Key, f.idp.upstream(), false))(t), "")
	return f
}

// verified is a token's members for a subject with a verified address.
func verified(subject, email string) string {
	return fmt.Sprintf(`"sub": %q, "email": %q, "email_verified": true`, subject, email)
}

// try signs in, and checks the page against the log.
func (f *federated) try(t *testing.T, token, userinfo string, want access.Reason) {
	t.Helper()
	page := f.idp.signIn(f.NewBrowser(), form, token, userinfo)
	Equal(t, token, lastSignIn(t, f.Server).Reason, want)
	Equal(t, token+" is let in", page.Status == 200, want == "")
}

func TestTheShapesOfProviders(t *testing.T) {
	const ada = `"sub": "1", "email": "ada@example.com"`
	shapes := []struct {
		name, token, userinfo string
		trusted               bool
		want                  access.Reason
	}{
		{name: "Google", token: ada + `, "email_verified": true, "azp": "rosterd", "hd": "example.com"`},
		{name: "a boolean as a string", token: ada + `, "email_verified": "true"`},
		{name: "Okta", token: ada + `, "ver": 1, "amr": ["pwd"], "auth_time": 1700000000`, userinfo: ada + `, "email_verified": true`},
		{name: "the address only in userinfo", token: `"sub": "1"`, userinfo: ada + `, "email_verified": true`},
		{name: "Entra ID with xms_edov", token: ada + `, "tid": "t", "oid": "o", "ver": "2.0", "xms_edov": true`},
		{name: "Entra ID, trusted", token: ada + `, "tid": "t"`, userinfo: ada, trusted: true},
		{name: "Entra ID, not trusted", token: ada + `, "tid": "t"`, userinfo: ada, want: access.EmailUnverified},
		{name: "a domain that isn't verified", token: ada + `, "xms_edov": false`, want: access.EmailUnverified},
		{name: "trusted, and said to be unverified", token: ada + `, "email_verified": false`, trusted: true, want: access.EmailUnverified},
		{name: "userinfo verifies another address", token: ada, userinfo: verified("1", "eve@example.com"), want: access.EmailUnknown},
		{name: "the token verifies no address", token: `"sub": "1", "email_verified": true`, userinfo: ada, want: access.EmailUnverified},
		{name: "no address", token: `"sub": "1"`, userinfo: `"sub": "1"`, want: access.NoEmail},
		{
			name:  "a token for another client",
			token: verified("1", "ada@example.com") + `, "aud": ["rosterd", "other"], "azp": "other"`,
			want:  access.OtherClient,
		},
		{name: "userinfo of another subject", token: ada, userinfo: verified("2", "ada@example.com"), want: access.ProviderFailed},
		{name: "another nonce", token: verified("1", "ada@example.com") + `, "nonce": "x"`, want: access.ProviderFailed},
	}
	OnEachEngine(t, func(t *testing.T, database string) {
		f := federate(t, database)
		for _, shape := range shapes {
			upstream := f.idp.upstream()
			upstream.TrustEmail = shape.trusted
			Check(t, f.SetUpstream(t.Context(), f.feed.Tenant.Key, upstream))
			t.Log(shape.name)
			f.try(t, shape.token, shape.userinfo, shape.want)
			Check(t, f.Unlink(t.Context(), f.feed.Tenant, f.ada))
		}
		f.Stop()
		Says(t, f.Log.Take(), "another subject", "wrong nonce")
	})
}

func TestWhomAProviderMatches(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		f := federate(t, database)
		f.try(t, verified("1", "ADA@example.com"), "", "")
		f.try(t, `"sub": "1", "email": "renamed@example.com", "email_verified": false`, "", "")
		f.try(t, verified("2", "ada@example.com"), "", access.LinkedElsewhere)
		Check(t, f.Suspend(t.Context(), f.feed.Tenant, f.ada, true))
		f.try(t, verified("1", "ada@example.com"), "", access.IsSuspended)
		Check(t, f.Suspend(t.Context(), f.feed.Tenant, f.ada, false))
		f.feed.Deactivate("E1")
		f.try(t, verified("1", "ada@example.com"), "", access.EmailUnknown)
		f.feed.Create("E1", Tag("email", "ada@example.com")).Is("reactivated")
		f.try(t, verified("2", "ada@example.com"), "", "")

		f.feed.Sync(
			User("T1", Tag("email", "shared@example.com")),
			User("T2", Tag("email", "shared@example.com")),
			User("A", Tag("email", "anna@strasse.example")),
		)
		f.try(t, verified("3", "shared@example.com"), "", access.EmailShared)
		f.try(t, verified("4", "anna@straße.example"), "", access.EmailUnknown)

		bob := f.feed.Create("E2", Tag("lastName", "Bob")).Is("created").ID
		auth := f.NewApp(access.Registration{}, f.feed.Tenant).Machine("tenant=acme").Auth()
		f.Do("PATCH", "/v1/users/"+bob, `{"email": "bob@example.com"}`, auth, "If-Match: *").Want(204)
		f.feed.Update("E2", Tag("email", "bob@example.com")).Is("unchanged")
		f.try(t, verified("5", "bob@example.com"), "", access.EmailUnconfirmed)
		f.NewAccount("boss@example.com", f.feed.Tenant)
		log := f.NewBrowser().Open(form).SignIn("boss@example.com", "").Follow("Sign-ins").Shows(200, "An app wrote their email address")
		profile := log.Follow("Ada Bob").Shows(200, "Not confirmed")
		question := profile.Press("Confirm email").Shows(200, "bob@example.com")
		question.Press("Confirm address").Shows(200, "confirmed")
		f.try(t, verified("5", "bob@example.com"), "", "")
	})
}

// idClaims reads those of an ID token's claims that are about the sign-in.
func idClaims(t *testing.T, tokens Tokens) (authTime int64, amr []string) {
	t.Helper()
	var claims struct {
		jwt.RegisteredClaims
		AuthTime int64    `json:"auth_time"`
		AMR      []string `json:"amr"`
	}
	_, _, err := jwt.NewParser().ParseUnverified(tokens.IDToken, &claims)
	Check(t, err)
	return claims.AuthTime, claims.AMR
}

func TestNoFresherSignInIsClaimedThanIsKnown(t *testing.T) {
	t.Parallel()
	f := federate(t, SQLite(t))
	app, now := f.NewApp(access.Registration{}, f.feed.Tenant), time.Now().Unix()
	const refused = -1
	for _, c := range []struct {
		demand     string
		said, want int64
	}{
		{"max_age=", 0, 0},
		{"max_age=", now - 9000, now - 9000},
		{"max_age=600", now - 60, now - 60},
		{"max_age=600", now - 9000, refused},
		{"max_age=600", 0, refused},
		{"prompt=login consent", 0, 0},
		{"prompt=login consent", now - 9000, refused},
	} {
		token := verified("1", "ada@example.com")
		if c.said != 0 {
			token += fmt.Sprint(`, "auth_time": `, c.said)
		}
		Check(t, f.Unlink(t.Context(), f.feed.Tenant, f.ada))
		page := f.idp.signIn(f.NewBrowser(), app.AuthorizeURL("scope=openid", c.demand), token, "")
		if c.want == refused {
			page.Shows(403, "recent sign-in")
			Equal(t, "reason", lastSignIn(t, f.Server).Reason, access.NotFresh)
			continue
		}
		if page.Status == 200 {
			page = page.Press("Allow")
		}
		authTime, amr := idClaims(t, JSON[Tokens](app.Exchange(page.Callback().Get("code")).Want(200)))
		Equal(t, c.demand, authTime, c.want)
		Equal(t, "amr", amr, []string{"fed"})
	}
}

func TestAMistypedIssuerDropsNoLink(t *testing.T) {
	t.Parallel()
	f := federate(t, SQLite(t))
	set := func(issuer string, force bool) (string, error) {
		upstream := f.idp.upstream()
		upstream.Issuer = issuer
		return signin.SetProvider(t.Context(), f.Admin, f.feed.Tenant.Key, upstream, force)
	}
	link := func() string { return Must(f.Store.In(f.feed.Tenant.Key).LinkOf(t.Context(), f.ada))(t) }
	Says(t, Must(set(f.idp.issuer+"/typo", false))(t), "/typo/.well-known/openid-configuration failed: 404")
	Must(set(f.idp.issuer, false))(t)
	f.try(t, verified("1", "ada@example.com"), "", "")

	for issuer, want := range map[string]string{
		"/typo": "--force", "/": "must match exactly", "/common/v2.0": "/TENANT_ID/v2.0", "/Organizations/v2.0": "/TENANT_ID/v2.0",
	} {
		_, err := set(f.idp.issuer+issuer, false)
		Says(t, fmt.Sprint(err), want)
	}
	Says(t, link(), f.idp.issuer)
	Says(t, Must(set(f.idp.issuer+"/typo", true))(t), "404")
	Equal(t, "link after force", link(), "")
	f.NewBrowser().Open(form).Press("Continue with SSO").Shows(503)
	Equal(t, "reason", lastSignIn(t, f.Server).Reason, access.ProviderFailed)
	f.Stop()
	Says(t, f.Log.Take(), "upstream provider: 404")
}

func TestATenantCanTurnPasswordsOff(t *testing.T) {
	t.Parallel()
	f := federate(t, SQLite(t))
	f.feed.Update("E1", WithPassword)
	f.NewAccount("boss@example.com", f.feed.Tenant)
	invitation := Must(f.InviteUser(t.Context(), f.feed.Tenant, f.ada))(t)
	Must(f.SetSettings(t.Context(), f.feed.Tenant.Key, "signin=upstream"))(t)

	f.NewBrowser().Open(form).Shows(200, "Employees sign in with SSO").SignIn("login.E1", "").Shows(422)
	Equal(t, "reason", lastSignIn(t, f.Server).Reason, access.PasswordsOff)
	f.NewBrowser().Open(invitation.URL).Shows(410)
	_, err := f.InviteUser(t.Context(), f.feed.Tenant, f.ada)
	Says(t, fmt.Sprint(err), "signin=upstream")
	f.try(t, verified("1", "ada@example.com"), "", "")
	f.NewBrowser().Open(form).SignIn("boss@example.com", "").Shows(200, "Your account")
	Check(t, f.RemoveUpstream(t.Context(), f.feed.Tenant.Key))
	f.NewBrowser().Open(form).Shows(200, "until an operator sets up single sign-on")
}
