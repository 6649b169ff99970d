//go:build e2e

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"rosterd/internal/roster/sample"
	. "rosterd/internal/rostertest"
)

func TestAnAppFromRegistrationToACallInTheExplorer(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t), "--allow-signup")
	dev := newChromium(t).open(p.URL).audit("home").press("My Applications").press("Create a developer account").audit("signup")
	dev.fill("email=dev@example.com", "password="+Password).press("Create account").sees("No apps yet").audit("apps-empty")
	dev.press("Register an app")
	dev.fill("name=Giving Circle", "description=Matches employees with volunteering near them.",
		"website=giving.example", "redirect_uris="+RedirectURI)
	dev.click(`input[value=user-read]`).press("Register").sees("is not a web address").audit("app-new")
	dev.set("website", "https://giving.example").press("Register").audit("secrets")
	shown := drive(dev, chromedp.Evaluate[[]string](`[...document.querySelectorAll('dd')].map((dd) => dd.innerText)`))
	app := &App{Client: p.Client}
	app.ClientID, app.ClientSecret = shown[0], shown[1]
	drive(dev, chromedp.Evaluate[bool](`navigator.clipboard.writeText = async (text) => { window.copied = text }; true`))
	dev.click(`[aria-label="Copy Client secret"]`)
	Equal(t, "copied", drive(dev, chromedp.Evaluate[string]("window.copied")), app.ClientSecret)
	command := drive(dev.press("Continue").audit("app"), chromedp.Text(chromedp.CSS("pre")))
	Says(t, execute(t, "sh", "-c", "CLIENT_SECRET="+app.ClientSecret+"; "+command), `"access_token"`, "user-read")
	dev.press("Regenerate secret").audit("confirm").press("Cancel")
	dev.open(p.URL + "/console/apps").audit("apps").open(p.URL + "/console/sandbox").audit("sandbox")

	operator := p.asOperator("/console/operator/apps")
	operator.audit("approval").press("Approve Giving Circle").sees("is approved")
	operator.open(p.URL + "/console/operator/tenants").audit("tenants").press("Single sign-on for Default").audit("upstream")
	operator.open(p.URL + "/console/operator/accounts").fill("email=admin@example.com").audit("accounts").press("Add account")
	password := drive(operator, chromedp.Text(chromedp.CSS("dd:last-of-type")))
	operator.press("Continue").press("Make admin").audit("roles")

	app.Call("token", "grant_type=client_credentials", "tenant=default").Want(400)
	admin := newChromium(t).open(p.URL+"/console").signIn("admin@example.com", password).audit("overview-empty")
	admin.open(p.URL + "/console/tenants/default/apps").audit("marketplace")
	admin.press("Review Giving Circle").sees("Read employee records").audit("review")
	admin.click(`input[name=machine]`).press("Activate").sees("Giving Circle is active")
	p.Get("/v1/users", app.Machine("tenant=default").Auth()).Want(200)
	admin.open(p.URL + "/console/tenants/default/audit").sees("activated: Giving Circle").audit("audit")
	operator.open(p.URL + "/console/operator/keys").audit("keys").open(p.URL + "/console/operator/audit").audit("audit-server")

	const operation = "#operations-users-listUsers "
	dev.open(p.URL + "/console/apps/" + app.ClientID)
	dev.press("Try it in the explorer").sees("through Giving Circle")
	dev.click(operation + ".opblock-summary-control")
	drive(dev, chromedp.SendKeys(chromedp.CSS(operation+"[data-param-name=externalID] input"), sample.ExternalID(2)))
	dev.click(operation + ".execute")
	Says(t, drive(dev, chromedp.Text(chromedp.CSS(operation+".live-responses-table"))), "200", `"totalCount": 1`, sample.User(2).LastName)
	curl := drive(dev, chromedp.Text(chromedp.CSS(operation+"pre.curl")))
	Says(t, execute(t, "sh", "-c", curl), `"totalCount":1`, sample.User(2).LastName)
	dev.audit("explorer")

	const create = "#operations-constituents-createConstituents "
	dev.open(p.URL + "/explorer/").click(create + ".opblock-summary-control").click(create + ".execute")
	Says(t, drive(dev, chromedp.Text(chromedp.CSS(create+".live-responses-table"))), "201", "/v1/constituents/")
	dev.audit("explorer-post")
}

func TestTheTokenCommandOfAPublicAppWorks(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	b := p.NewBrowser()
	b.Open("/console").Press("Sign in", "login="+p.Welcome.Operator.Username, "password="+p.Welcome.Operator.Password)
	form := b.Open("/console/apps/new")
	registered := form.Press("Register", "name=Pocket", "public=on", "scope=user-read", "redirect_uris="+RedirectURI+"?a=1&b='2'")
	app := registered.Follow("Continue")
	var link string
	for _, a := range app.Elements("a") {
		if href, _ := Attr(a, "href"); strings.Contains(href, "code_challenge") {
			link = strings.TrimPrefix(href, p.URL)
		}
	}
	code := b.Open(link).Press("Allow").Callback().Get("code")
	Says(t, execute(t, "sh", "-c", "CODE="+code+"; "+app.Elements("pre")[0].FirstChild.Data), `"access_token"`)
}
