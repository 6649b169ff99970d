package console

import (
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/alert"
	"rosterd/internal/web/page"
	"rosterd/internal/webhook"
)

// view is what a template is given: the frame around every page, and the page's own Data.
type view[T any] struct {
	page.View
	Data T
	// PublicURL is the server's. Here is the root of the pages of the tenant in the path.
	PublicURL, Here string
	Tenant          *access.Tenant
	// Who is empty for a stranger.
	Who    string
	Menu   []section
	Notice string
	Alerts []alert.Alert
	// Disabled are the webhooks whose alerts show.
	Disabled []endpoint
}

type section struct {
	Title string
	Links []link
	// Others are the other tenants that the section could be about.
	Others []link
}

type link struct {
	Label, Path string
	Current     bool
}

func render[T any](v *visit, name, title string, data T) (err error) {
	w := &view[T]{View: page.View{Title: title, Form: v.form}, Data: data, PublicURL: v.Site.URL, Tenant: v.tenant}
	if v.tenant != nil {
		w.Here = v.here("")
		if w.Alerts, err = alert.Watch(v.ctx(), v.Store, v.tenant.Key); err != nil {
			return err
		}
		// A run's own page says it better.
		w.Alerts = slices.DeleteFunc(w.Alerts, func(a alert.Alert) bool { return a.Run != nil && a.Run.RequestID == v.Param("run") })
		hooks, err := v.inTenant().AlertingWebhooks(v.ctx())
		if err != nil {
			return err
		}
		for _, hook := range hooks {
			w.Disabled = append(w.Disabled, endpoint{webhook.Endpoint{Webhook: hook}})
		}
	}
	if v.session != nil {
		if w.Who, err = v.SignIn.Describe(v.ctx(), &v.session.Identity); err != nil {
			return err
		}
		w.Menu = v.menu()
	}
	w.Notice = v.Site.TakeNotice(v)
	return v.templatesIn(v.zone()).Render(v, name, w)
}

// menu lists what the visitor's roles allow.
func (v *visit) menu() (menu []section) {
	path := v.Request().URL.Path
	// links takes pairs of a label and a path under root.
	links := func(root string, pairs ...string) (all []link) {
		for i := 0; i+1 < len(pairs); i += 2 {
			label, under := pairs[i], pairs[i+1]
			target := root + under
			// The overview is above every other page, so it is current only on its own.
			current := path == target || under != "" && strings.HasPrefix(path, target+"/")
			all = append(all, link{label, target, current})
		}
		return all
	}
	tenant := v.tenant
	if tenant == nil && len(v.tenants) > 0 {
		tenant = &v.tenants[0]
	}
	if tenant != nil {
		s := section{Title: tenant.Name, Links: links(tenantsPath+"/"+tenant.Slug,
			"Overview", "",
			"People", "/people",
			"Groups", "/groups",
			"Import", "/import",
			"Runs", "/runs",
			"Request log", "/requests",
			"Feeds", "/feeds",
			"Marketplace", "/apps",
			"Webhooks", "/webhooks",
			"Settings", "/settings",
			"Catalog", "/catalog",
			"Sign-ins", "/signins",
			"Audit trail", "/audit",
		)}
		s.Links = append(s.Links, link{Label: "SOAP contract", Path: "/soap?tenant=" + tenant.Slug})
		for _, other := range v.tenants {
			if other.Key != tenant.Key {
				s.Others = append(s.Others, link{Label: other.Name, Path: tenantsPath + "/" + other.Slug})
			}
		}
		menu = append(menu, s)
	}
	if v.account != nil {
		menu = append(menu, section{Title: "Developer", Links: links("",
			"My Applications", appsPath,
			"Sandbox", sandboxPath,
			"API explorer", explorerPath+"/",
		)})
	}
	if v.account != nil && v.account.Operator {
		menu = append(menu, section{Title: "Operator", Links: links(operatorPath,
			"Tenants", "/tenants",
			"Accounts", "/accounts",
			"App approval", "/apps",
			"Signing keys", "/keys",
			"Account sign-ins", "/signins",
			"Server audit trail", "/audit",
		)})
	}
	return append(menu, section{Title: "You", Links: links("", "Your account", accountPath)})
}
