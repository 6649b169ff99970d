package console_test

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

// route is a console route with real values for its parameters, and the roles that may use it.
type route struct {
	method, path string
	allowed      []string
}

// routes comes from the router, so a new page is covered as soon as it exists.
func (w *world) routes() (all []route) {
	w.feed.Sync(User("E1")).Want(200)
	request := Must(w.Store.In(w.feed.Tenant.Key).Requests(w.t.Context(), store.RequestFilter{Limit: 1}))(w.t)[0]
	fill := strings.NewReplacer(":tenant", "acme", ":slug", "acme", "people/:id", "people/"+w.user, "accounts/:id", "accounts/"+w.dev.ID,
		":app", w.app.ClientID, ":seq", fmt.Sprint(request.Seq), ":feed", w.feed.Username, ":credential", "secret", ":activation", "none",
		":run", request.RequestID, ":alert", "1", ":hook", path.Base(w.hook))
	adminActions := []string{"disable", "enable", "dismiss"}
	accounts := []string{"dev", "admin", "outsider", "operator"}
	for _, r := range w.Routes {
		has := func(prefix string) bool { return strings.HasPrefix(r.Path, "/console"+prefix) }
		rt := route{method: r.Method, path: fill.Replace(r.Path)}
		switch {
		case !has("") && r.Path != "/soap/check":
			continue
		case has("/signin") || has("/signup") || !has(""):
			rt.allowed = slices.Concat(accounts, []string{"login.E1", "stranger"})
		case r.Path == "/console" || has("/account") || has("/signout"):
			rt.allowed = slices.Concat(accounts, []string{"login.E1"})
		case has("/apps/:app"):
			rt.allowed = []string{"dev", "operator"}
		case has("/apps") || has("/sandbox"):
			rt.allowed = accounts
		case r.Method == http.MethodPost && strings.Contains(r.Path, "/webhooks") && !slices.Contains(adminActions, path.Base(r.Path)):
			rt.path = strings.NewReplacer(w.hook, w.sandboxHook, path.Dir(w.hook), path.Dir(w.sandboxHook)).Replace(rt.path)
			rt.allowed = []string{"dev"}
		case has("/tenants/"):
			rt.allowed = []string{"admin"}
		case has("/operator/"):
			rt.allowed = []string{"operator"}
		default:
			w.t.Fatalf("say who may use %s", r.Path)
		}
		all = append(all, rt)
	}
	return all
}

// browsers has one for each role, with its CSRF token. The outsider is the admin of another tenant.
func (w *world) browsers() (map[string]*Browser, map[string]string) {
	w.NewAccount("outsider@example.com", w.NewTenant("other").Tenant)
	sandbox, app := Must(w.Sandbox(w.t.Context(), w.dev))(w.t), w.NewApp(access.Registration{Name: "Listener"}, w.feed.Tenant)
	w.hook = acme + "/webhooks/" + NewReceiver(w.t).Subscribe(w.Client, app.Machine("tenant=acme").Auth()).ID
	inSandbox := NewReceiver(w.t).Subscribe(w.Client, w.app.Machine("tenant="+sandbox.Slug).Auth())
	w.sandboxHook = "/console/tenants/" + sandbox.Slug + "/webhooks/" + inSandbox.ID
	browsers, tokens := map[string]*Browser{"stranger": w.NewBrowser()}, map[string]string{}
	for _, role := range []string{"login.E1", "dev", "admin", "outsider", "operator"} {
		browsers[role] = w.as(role)
	}
	for role, b := range browsers {
		_, fields := b.Open("/soap").Form("Check")
		tokens[role] = fields.Get("csrf")
	}
	return browsers, tokens
}

func everything(csrf string) url.Values {
	return Values("csrf="+csrf, "confirm=yes",
		"name=x", "slug=x", "email=x@example.com", "tenant=acme", "order=any", "kind=cause", "reviewed=user-read")
}

func TestEveryPageAndActionIsClosedToTheWrongRoleAndTenant(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		browsers, tokens := w.browsers()
		before, refusals := w.audited(), 0
		for _, rt := range w.routes() {
			for role, b := range browsers {
				if slices.Contains(rt.allowed, role) {
					continue
				}
				refusals++
				res := b.Do(rt.method, rt.path, everything(tokens[role]).Encode())
				closed := res.Status == 403 || res.Status == 404
				if role == "stranger" {
					closed = strings.HasPrefix(res.Header.Get("Location"), "/console/signin")
				}
				if !closed || strings.Contains(res.Body, "form has expired") {
					t.Errorf("%s %s as %s: status %d", rt.method, rt.path, role, res.Status)
				}
			}
		}
		Equal(t, "audit trail", w.audited(), before)
		if refusals < 200 {
			t.Errorf("only %d refusals were tried", refusals)
		}
		for _, rt := range w.routes() {
			if rt.method == "GET" {
				browsers[rt.allowed[0]].Open(rt.path).Shows(200)
			}
		}

		// Nor do acme's things open under the outsider's own tenant.
		nameNothing := []string{"/catalog/remove", "/people/new", "/people/export", "/people/managers"}
		for _, rt := range w.routes() {
			rest, ok := strings.CutPrefix(rt.path, acme)
			if ok && strings.Count(rest, "/") > 1 && !strings.HasPrefix(rest, "/apps") && !slices.Contains(nameNothing, rest) {
				browsers["outsider"].Do(rt.method, "/console/tenants/other"+rest, everything(tokens["outsider"]).Encode()).Want(404)
			}
		}
	})
}

func TestEveryFormChecksCSRF(t *testing.T) {
	w := start(t)
	browsers, tokens := w.browsers()
	before := w.audited()
	for _, rt := range w.routes() {
		if role := rt.allowed[0]; rt.method == "POST" {
			browsers[role].Post(rt.path, everything("")).Shows(403, "form has expired")
			browsers[role].Post(rt.path, everything(tokens["stranger"])).Shows(403, "form has expired")
			browsers[role].Post(rt.path, everything(tokens[role]), "Sec-Fetch-Site: same-site").Shows(403, "form has expired")
		}
	}
	Equal(t, "audit trail", w.audited(), before)
}

func TestDestructiveActionsAskFirst(t *testing.T) {
	w := start(t)
	browsers, tokens := w.browsers()
	before, asked := w.audited(), 0
	destructive := strings.Fields("/secret /delete /renew /reset /suspend /unlink /erase /rotate /remove /deactivate " +
		"/revoke /unapprove /password /discard /reset-2fa /confirm-email /disable")
	for _, rt := range w.routes() {
		verb := rt.path[strings.LastIndex(rt.path, "/"):]
		if slices.Contains(destructive, verb) && rt.path != "/console/account/password" {
			asked++
			browsers[rt.allowed[0]].Post(rt.path, Values("csrf="+tokens[rt.allowed[0]])).Shows(200, "?", "Cancel")
		}
	}
	Equal(t, "questions", asked, 28)
	Equal(t, "audit trail", w.audited(), before)
}

func TestUsersTextStaysText(t *testing.T) {
	w := start(t)
	const hostile = `"><script>alert(1)</script>`
	ctx, text := t.Context(), Escape(hostile)
	memberships := `<memberships><membership group="` + text + `" category="` + text + `" title="` + text + `"/></memberships>`
	w.feed.Update("E1", Tag("firstName", hostile), memberships).Is("updated", "firstName", "memberships")
	w.NewFeed(w.feed.Tenant, hostile).Create(hostile, Tag("email", hostile)).Fails("invalid", "email format")
	Must(w.AddTenant(ctx, "hostile", hostile))(t)

	// Validation refuses such a website, so this one goes straight into the store.
	app := Must(w.Store.App(ctx, w.app.ClientID))(t)
	app.Name, app.Description, app.Website = hostile, hostile, "javascript:alert(1)"
	Says(t, w.EditApp(ctx, app.ClientID, app.Registration).Error(), "not a web address")
	Check(t, w.Store.Write(ctx, func(ctx context.Context, tx *store.Tx) error { return tx.PutApp(ctx, &app) }))
	Check(t, w.Activate(ctx, w.feed.Tenant, app.ClientID, access.UserRead, false))

	browsers, _ := w.browsers()
	pages := []*Page{
		w.NewBrowser().Open(w.app.AuthorizeURL("login_hint=" + hostile)), browsers["login.E1"].Open(w.app.AuthorizeURL("state=" + hostile)),
		w.NewBrowser().Open("/soap").Press("Check", "envelope=</textarea>"+hostile),
		browsers["admin"].Open(acme + "/people?q=" + url.QueryEscape(hostile)),
		browsers["admin"].Open(acme + "/people/" + url.PathEscape(hostile)),
		browsers["admin"].Open(acme + "/catalog").Press("Remove " + hostile),
		browsers["admin"].Open(acme + "/people/" + w.user).Press("Suspend").Press("Suspend"),
	}
	for _, rt := range w.routes() {
		if rt.method == "GET" {
			pages = append(pages, browsers[rt.allowed[0]].Open(rt.path))
		}
	}
	shown := 0
	for _, p := range pages {
		if strings.HasPrefix(p.Header.Get("Content-Disposition"), "attachment") {
			Says(t, p.Header.Get("Content-Type"), "text/csv")
			continue
		}
		for _, script := range p.Elements("script") {
			if src, _ := Attr(script, "src"); !strings.HasPrefix(src, "/static/") {
				t.Errorf("%s has a script that is not ours", p.Path)
			}
		}
		Hides(t, p.Body, `href="javascript:`)
		if strings.Contains(p.Text(), hostile) {
			shown++
		}
	}
	if shown < 15 {
		t.Errorf("only %d pages showed the text", shown)
	}
}
