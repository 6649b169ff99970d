package console

import (
	"net/url"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/signin"
)

func showUpstream(v *visit, tenant *access.Tenant) error {
	upstream, err := v.Store.In(tenant.Key).Upstream(v.ctx())
	if fault.IgnoreNotFound(err) != nil {
		return err
	}
	values := url.Values{"name": {upstream.Name}, "issuer": {upstream.Issuer}, "client_id": {upstream.ClientID}}
	if upstream.TrustEmail {
		values.Set("trust_email", "on")
	}
	v.prefill(values)
	return render(v, "upstream", "Single sign-on for "+tenant.Name, struct {
		Slug, Callback    string
		IsSet, OfferForce bool
	}{tenant.Slug, v.Site.URL + signin.CallbackPath, upstream.Issuer != "", upstream.Issuer != "" && v.form.Problem("issuer") != ""})
}

func saveUpstream(v *visit, tenant *access.Tenant) error {
	f := v.form
	provider := access.Upstream{
		Name: f.Get("name"), Issuer: f.Get("issuer"),
		ClientID: f.Get("client_id"), ClientSecret: f.Get("client_secret"), TrustEmail: f.Checked("trust_email"),
	}
	warning, err := signin.SetProvider(v.ctx(), v.admin(), tenant.Key, provider, f.Checked("force"))
	notice := "The provider is saved."
	if warning != "" {
		notice = "The provider is saved, but nobody can sign in through it yet. " + warning
	}
	return v.finish(err, withTenant(showUpstream), operatorPath+"/tenants/"+tenant.Slug, notice)
}

func removeUpstream(v *visit, tenant *access.Tenant) error {
	q := question{
		Title:       "Remove the provider of " + tenant.Name + "?",
		Consequence: "Users who have no password can no longer sign in. Under the setting signin=upstream, nobody can.",
		Button:      "Remove provider",
		Back:        operatorPath + "/tenants/" + tenant.Slug,
	}
	return v.confirmed(q, "The provider is removed.", func() error { return v.admin().RemoveUpstream(v.ctx(), tenant.Key) })
}
