package oauth

import (
	"context"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// choices returns the tenants in which someone can give the app what it asks for.
func choices(ctx context.Context, from store.Reader, r *request, who *store.Identity) ([]access.Activation, error) {
	all, err := from.ActivationsFor(ctx, r.app.ClientID, who)
	if err != nil {
		return nil, err
	}
	if len(all) == 0 {
		return nil, refuse(accessDenied, "The app is not activated in this person's tenant. An admin of the tenant must activate it.")
	}
	lacking := r.scopes &^ all[0].Allows(&r.app).Implied()
	able := slices.DeleteFunc(all, func(v access.Activation) bool { return !v.Allows(&r.app).Covers(r.scopes &^ access.Groups) })
	if len(able) == 0 {
		return nil, refuse(invalidScope, "The tenant has not granted the scope %s. Its admin must activate the app again.", lacking)
	}
	return able, nil
}

// chosen returns the activation of the tenant named, or the only one. It returns nil if that doesn't settle it.
func chosen(able []access.Activation, tenant string) *access.Activation {
	for i := range able {
		if names(tenant, &able[i].Tenant) || len(able) == 1 && tenant == "" {
			return &able[i]
		}
	}
	return nil
}

// offer asks for consent, unless it has been given already.
func (s *Server) offer(c echo.Context, r *request, session *store.Session) error {
	ctx := c.Request().Context()
	able, err := choices(ctx, s.store.Reader, r, &session.Identity)
	if err != nil {
		return err
	}
	v := chosen(able, r.Get("tenant"))
	// Any program on the device can claim a public app's local redirect URI, so those always ask (RFC 8252 section 8.6).
	genuine := !r.app.Public || strings.HasPrefix(r.redirectURI, "https:")
	if v != nil && genuine && !r.prompted("consent") {
		if agreed, asked, err := s.store.Consented(ctx, session.Subject, v.ID); err != nil {
			return err
		} else if asked && agreed.Covers(r.scopesIn(v)) {
			onRecord := func(ctx context.Context, tx *store.Tx, v *access.Activation) (access.Scopes, error) {
				agreed, _, err := tx.Consented(ctx, session.Subject, v.ID)
				return agreed, err
			}
			return s.grant(c, r, session, &v.Tenant, onRecord)
		}
	}
	switch {
	case r.prompted("none") && v == nil:
		return refuse(interactionRequired, "The person must choose a tenant, and prompt=none forbids asking. Send the tenant parameter.")
	case r.prompted("none"):
		return refuse(consentRequired, "The person must consent, and prompt=none forbids asking.")
	case v == nil:
		v = &able[0]
	}
	return s.showConsent(c, r, session, able, v)
}

type consentView struct {
	page.View
	App     *access.App
	Who     string
	Choices []access.Activation
	Chosen  *access.Activation
	// Scopes is the most that any choice would grant.
	Scopes      access.Scopes
	Destination string
	// Request is the authorization request, and Switch the same with a demand for a new sign-in.
	Request, Switch string
}

func (s *Server) showConsent(c echo.Context, r *request, session *store.Session, able []access.Activation, v *access.Activation) error {
	who, err := s.signin.Describe(c.Request().Context(), &session.Identity)
	if err != nil {
		return err
	}
	again := maps.Clone(r.Values)
	again.Set("prompt", "login")
	again.Del(askedParam)
	destination, _ := url.Parse(r.redirectURI) // It matched a registered one.
	view := &consentView{
		View: page.View{Title: "Allow " + r.app.Name + "?"}, App: &r.app, Who: who, Choices: able, Chosen: v, Destination: destination.Host,
		Request: r.Encode(),
		Switch:  AuthorizePath + "?" + again.Encode(),
	}
	if !strings.HasPrefix(destination.Scheme, "http") {
		view.Destination = destination.Scheme
	}
	for i := range able {
		view.Scopes |= r.scopesIn(&able[i])
	}
	return s.templates.Render(c, "consent", view)
}

// decide takes the answer to the consent form.
func (s *Server) decide(c echo.Context) error {
	form, err := s.site.Submitted(c)
	if err != nil {
		return err
	}
	p, err := parseQuery(form.Get("request"))
	if err != nil {
		return err
	}
	// The form is tied to the session that met the request's demands, and mustn't outlive max_age while the person reads.
	asShown := func(echo.Context, *request, *store.Session) (bool, error) { return true, nil }
	return s.handle(c, p, asShown, func(c echo.Context, r *request, session *store.Session) error {
		shown, err := access.ParseScopes(form.Get("shown"))
		switch decision := form.Get("decision"); {
		case decision == "deny":
			return refuse(accessDenied, "The person declined the request.")
		case decision != "allow" || err != nil:
			return fault.New(fault.Malformed, "The consent form is incomplete: its decision must be allow or deny.")
		}
		picked, err := activationIn(c.Request().Context(), s.store.Reader, r, session, form.Get("tenant"))
		if err != nil {
			return err
		}
		addConsent := func(ctx context.Context, tx *store.Tx, v *access.Activation) (access.Scopes, error) {
			return shown, tx.AddConsent(ctx, session.Subject, v.ID, r.scopesIn(v).Within(shown))
		}
		return s.grant(c, r, session, &picked.Tenant, addConsent)
	})
}
