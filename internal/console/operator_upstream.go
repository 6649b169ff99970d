package console

import (
	"net/url"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/signin"
)

func showUpstream(v *visit) error {
	tenant, err := v.Store.Tenant(v.ctx(), v.Param("slug"))
	if err != nil {
		return err
	}
	upstream, err := v.Store.In(tenant.Key).Upstream(v.ctx())
	if err != nil && !fault.Is(err, fault.NotFound) {
		return err
	}
	v.prefill(url.Values{"name": {upstream.Name}, "issuer": {upstream.Issuer}, "client_id": {upstream.ClientID}})
	return render(v, "upstream", "Single sign-on for "+tenant.Name, struct {
		Slug, Callback string
		IsSet          bool
	}{tenant.Slug, v.Site.URL + signin.CallbackPath, upstream.Issuer != ""})
}

func saveUpstream(v *visit) error {
	tenant, err := v.Store.Tenant(v.ctx(), v.Param("slug"))
	if err != nil {
		return err
	}
	f := v.form
	err = v.admin().SetUpstream(v.ctx(), tenant.Key, access.Upstream{Name: f.Get("name"), Issuer: f.Get("issuer"), ClientID: f.Get("client_id"), ClientSecret: f.Get("client_secret")})
	return v.finish(err, showUpstream, operatorPath+"/tenants/"+tenant.Slug, "The provider is saved.")
}

func removeUpstream(v *visit) error {
	tenant, err := v.Store.Tenant(v.ctx(), v.Param("slug"))
	if err != nil {
		return err
	}
	return v.confirmed(question{"Remove the provider of " + tenant.Name + "?", "Users who have no password can no longer sign in.", "Remove provider", operatorPath + "/tenants/" + tenant.Slug},
		"The provider is removed.", func() error { return v.admin().RemoveUpstream(v.ctx(), tenant.Key) })
}
