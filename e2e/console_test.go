//go:build e2e

package e2e

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"rosterd/internal/roster/sample"
	. "rosterd/internal/rostertest"
	"rosterd/soap"
	"rosterd/store"
)

func TestAnAppFromRegistrationToACallInTheExplorer(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t), "--allow-signup")
	dev := newChromium(t).open(p.URL).audit("home").press("My Applications").press("Create a developer account").audit("signup")
	dev.fill("email=dev@example.com", "password="+Password).press("Create account").sees("No apps yet").audit("apps-empty")
	dev.press("Register an app").fill("name=Giving Circle", "description=Matches employees with volunteering near them.", "website=giving.example", "redirect_uris="+RedirectURI)
	dev.click(`input[value=user-read]`).press("Register").sees("is not a web address").audit("app-new")
	run(dev, chromedp.SetValue(chromedp.CSS("#website"), "https://giving.example"))
	dev.press("Register").audit("secrets")
	shown := run(dev, chromedp.Evaluate[[]string](`[...document.querySelectorAll('dd')].map((dd) => dd.innerText)`))
	app := &App{Client: p.Client}
	app.ClientID, app.ClientSecret = shown[0], shown[1]
	dev.press("Continue").audit("app").press("Regenerate secret").audit("confirm").press("Cancel")
	dev.open(p.URL + "/console/apps").audit("apps").open(p.URL + "/console/sandbox").audit("sandbox")

	operator := newChromium(t).open(p.URL+"/console/operator/apps").signIn(p.Welcome.Operator.Username, p.Welcome.Operator.Password)
	operator.audit("approval").press("Approve Giving Circle").sees("is approved")
	operator.open(p.URL + "/console/operator/tenants").audit("tenants").press("Single sign-on for Default").audit("upstream")
	operator.open(p.URL + "/console/operator/accounts").fill("email=admin@example.com").audit("accounts").press("Add account")
	password := run(operator, chromedp.Text(chromedp.CSS("dd:last-of-type")))
	operator.press("Continue").press("Make admin").audit("roles")

	app.Call("token", "grant_type=client_credentials", "tenant=default").Want(400)
	admin := newChromium(t).open(p.URL+"/console").signIn("admin@example.com", password).audit("overview-empty")
	admin.open(p.URL + "/console/tenants/default/apps").audit("marketplace").press("Review Giving Circle").sees("Read employee records").audit("review")
	admin.click(`input[name=machine]`).press("Activate").sees("Giving Circle is active")
	p.Get("/v1/users", app.Machine("tenant=default").Auth()).Want(200)
	admin.open(p.URL + "/console/tenants/default/audit").sees("activated: Giving Circle").audit("audit")
	operator.open(p.URL + "/console/operator/keys").audit("keys").open(p.URL + "/console/operator/audit").audit("audit-server")

	const operation = "#operations-users-listUsers "
	dev.open(p.URL + "/explorer/").click(operation + ".opblock-summary-control")
	run(dev, chromedp.SendKeys(chromedp.CSS(operation+"[data-param-name=externalID] input"), sample.ExternalID(2)))
	dev.click(operation + ".execute")
	Says(t, run(dev, chromedp.Text(chromedp.CSS(operation+".live-responses-table"))), "200", `"totalCount": 1`, sample.User(2).LastName)
	dev.audit("explorer")

	const create = "#operations-constituents-createConstituents "
	dev.click(operation + ".opblock-summary-control").click(create + ".opblock-summary-control").click(create + ".execute")
	Says(t, run(dev, chromedp.Text(chromedp.CSS(create+".live-responses-table"))), "201", "/v1/constituents/")
	dev.audit("explorer-post")
}

func TestAnAdminFindsWhyARecordWasRejected(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t), "--demo")
	earlierNights(t, p.Database)
	p.feed().Sync(User("E1041", "<homeAddress><country>USA</country><postalCode>2134</postalCode></homeAddress>"),
		User("E1042", Tag("company", "Reed & Quill")), User("S001", Tag("firstName", "Maya"), Tag("title", "VP Engineering"), Tag("loginName", "sample1"))).Want(200)

	c := newChromium(t).open(p.URL+"/console").signIn(p.Welcome.Operator.Username, p.Welcome.Operator.Password).sees("rejected").audit("overview")
	tenant := c.location()
	c.open(tenant + "/people").audit("people").fill("q=E1041").press("Search").sees("Nobody matches").press("Look in the request log").sees("send 02134")
	c.press(run(c, chromedp.Text(chromedp.CSS("tbody a")))).sees("E1041", "homeAddress.postalCode", "lost a leading zero").press("Show all").audit("request")

	c.open(tenant+"/people").press("Maya Okafor").sees("by feed starter", "VP Engineering").audit("person")
	for _, name := range []string{"requests", "feeds", "settings", "catalog"} {
		c.open(tenant + "/" + name).audit(name)
	}
	run(c, chromedp.EmulateViewport(375, 800))
	c.click(".narrow-only > summary").sees("Request log").audit("menu")

	c.open(p.URL + "/soap")
	run(c, chromedp.SetValue(chromedp.CSS("#envelope"), strings.Replace(soap.Sample("createUser"), "USA", "US", 1)))
	c.press("Check").sees("Line 11", "should be USA").click("summary").audit("soap")
}

// earlierNights logs the syncs of the last two weeks, so that the chart has days to show.
func earlierNights(t *testing.T, database string) {
	t.Helper()
	var night time.Time
	s := Must(store.Open(t.Context(), database, func() time.Time { return night }))(t)
	defer s.Close()
	tenant := Must(s.Tenant(t.Context(), "default"))(t)
	for i, changed := range []int{9, 4, 6, 12, 5, 0, 1, 14, 7, 3, 8, 6, 2} {
		night = time.Now().AddDate(0, 0, i-13)
		Check(t, s.Write(t.Context(), func(ctx context.Context, tx *store.Tx) error {
			_, err := tx.In(tenant.Key).AddRequest(ctx, &store.Request{
				Feed: "starter", Operation: "syncUsers", RequestID: fmt.Sprint("night-", i), Outcome: store.OutcomeOK,
				Counts: store.Counts{Updated: changed, Unchanged: 60 - changed - changed/8, Rejected: changed / 8},
			})
			return err
		}))
	}
}
