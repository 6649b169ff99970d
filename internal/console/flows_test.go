package console_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/admin"
	"rosterd/internal/roster/sample"
	. "rosterd/internal/rostertest"
	"rosterd/soap"
	"rosterd/store"
)

func TestAnAppFromSignUpToDeactivation(t *testing.T) {
	w := start(t)
	dev := w.NewBrowser()
	signUp := dev.Open("/console/apps").Follow("Create a developer account")
	signUp.Press("Create account", "email=dev@example.com", "password="+Password).Shows(409, "exists already")
	signUp.Press("Create account", "email=new@example.com", "password=short").Shows(422, "at least 8")
	apps := signUp.Press("Create account", "email=new@example.com", "password="+Password).Shows(200, "No apps yet")
	form := apps.Follow("Register an app")

	refused := form.Press("Register",
		"name=Perks", "website=ftp://x", "redirect_uris=http://perks.example", "scope=user-read", "implicit=on")
	refused.Shows(422, "is not a web address", "can't be a redirect URI")
	_, kept := refused.Form("Register")
	filledIn := []string{kept.Get("name"), kept.Get("website"), kept.Get("scope"), kept.Get("implicit")}
	Equal(t, "the form comes back filled in", filledIn, []string{"Perks", "ftp://x", "user-read", "on"})
	Says(t, refused.Body, `id="website-problem"`)
	secrets := refused.Press("Register", "website=", "redirect_uris=\r\n"+RedirectURI+"\r\n").Shows(200, "can't be shown again")
	credentials := admin.AppCredentials{ClientID: secrets.Definition("Client id"), ClientSecret: secrets.Definition("Client secret")}
	app := &App{Client: w.Client, AppCredentials: credentials}
	own := secrets.Follow("Continue").Shows(200, "Awaiting approval")
	Hides(t, own.Body, app.ClientSecret)
	app.Machine("tenant=" + dev.Open("/console/sandbox").Definition("Tenant and organization"))

	tenantAdmin, operator := w.as("admin"), w.as("operator")
	Hides(t, tenantAdmin.Open(acme+"/apps").Text(), "Perks")
	tenantAdmin.Open(acme + "/apps/" + app.ClientID).Shows(404)
	queue := operator.Open("/console/operator/apps").Shows(200, "new@example.com", RedirectURI)
	own.Press("Save", "description=Discounts").Shows(200, "Saved")
	queue.Press("Approve Perks").Shows(409, "changed since you looked").Press("Approve Perks").Shows(200, "Perks is approved")

	review := tenantAdmin.Open(acme+"/apps").Follow("Review Perks").Shows(200, "Read employee records")
	own.Press("Save", "scope=user-write")
	review.Press("Activate", "machine=on").Shows(409, "more scopes", "Read and change").Press("Activate").Shows(200, "Perks is active")
	tokens := app.Machine("tenant=acme")
	secondaryKey := own.Press("Regenerate secondary key").Press("Regenerate").Definition("Secondary subscription key")
	w.Get("/v1/users", tokens.Auth(), "bb-api-subscription-key: "+secondaryKey).Want(200)
	app.ClientSecret = own.Press("Regenerate secret").Press("Regenerate").Definition("Client secret")
	app.Machine()

	tenantAdmin.Open(acme+"/apps").Follow("Manage Perks").Press("Activate again", "machine=").Shows(200, "End access without a user")
	tenantAdmin.Open(acme + "/apps").Follow("Manage Perks").Press("Deactivate").Press("Deactivate")
	w.Get("/v1/users", tokens.Auth()).Want(401)
	trail := tenantAdmin.Open(acme + "/audit")
	trail.Shows(200, "admin@example.com", "app activated", "app deactivated", "also without a user", "app credential regenerated")
	Hides(t, trail.Text(), "app approved", "account added")
	operator.Open("/console/operator/audit").Shows(200, "app approved", "app credential regenerated", "new@example.com")
	Check(t, w.Activate(t.Context(), w.feed.Tenant, app.ClientID, 0xff, false))
	own.Press("Save", "redirect_uris=https://moved.example/cb")
	tenantAdmin.Open(acme+"/audit").Shows(200, "app changed", "https://moved.example/cb")
	own.Press("Delete app").Press("Delete app").Shows(200, "No apps yet")
}

func TestSignUpIsOffByDefault(t *testing.T) {
	t.Parallel()
	b := Start(t).NewBrowser()
	Hides(t, b.Open("/console").Text()+b.Open("/").Text(), "Sign up", "Create a developer")
	b.Open("/console/signup").Shows(404)
	_, fields := b.Open("/console").Form("Sign in")
	b.Post("/console/signup", Values("csrf="+fields.Get("csrf"), "email=a@example.com", "password="+Password)).Shows(404)
}

func TestSandbox(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		dev := w.as("dev")
		sandbox := dev.Open("/console/sandbox").Shows(200, "60 active users")
		slug := sandbox.Definition("Tenant and organization")
		secrets := sandbox.Press("Generate passwords").Press("Generate passwords")
		credentials := admin.Credentials{Username: secrets.Definition("Feed username"), Password: secrets.Definition("Feed password")}
		feed := &Feed{Client: w.Client, Credentials: credentials}
		feed.Create("Mine").Is("created")
		user := w.NewBrowser()
		password := secrets.Definition("Password of every sample user")
		signIn := user.Open("/console")
		signIn.Press("Sign in", "login="+sample.ManagerLogin, "password="+password, "organization="+slug).Shows(200, "Your account")

		_, fields := sandbox.Form("Reset sandbox")
		explorer := "Authorization: Bearer " + dev.Post("/console/sandbox/token", fields).Body
		w.Get("/v1/users?externalID=Mine", explorer).Want(200, `"totalCount":1`)
		w.Get("/v1/users/"+w.user, explorer).Want(404)
		cursor := JSON[struct{ Cursor string }](w.Get("/v1/changes?after=latest", explorer)).Cursor

		fields.Set("app", w.app.ClientID)
		asApp := "Authorization: Bearer " + dev.Post("/console/sandbox/token", fields).Body
		w.Get("/v1/users?externalID=Mine", asApp).Want(200, `"totalCount":1`)
		w.Get("/v1/constituents", asApp).Want(403)
		fields.Set("app", w.NewApp(access.Registration{}, w.feed.Tenant).ClientID)
		dev.Post("/console/sandbox/token", fields).Shows(404)

		sandbox.Press("Reset sandbox").Press("Reset sandbox").Shows(200, "The sandbox is reset")
		w.Get("/v1/users", w.app.Machine("tenant="+slug).Auth()).Want(200, `"totalCount":60`)
		w.Get("/v1/changes?after="+cursor, explorer).Want(410)
		user.Open("/console").Shows(200, "Sign in")
		w.feed.GetUser("E1").Want(200)

		other := Must(w.Sandbox(t.Context(), w.NewAccount("other@example.com")))(t)
		Says(t, w.Activate(t.Context(), &other, w.app.ClientID, 0xff, true).Error(), "only its own developer's")
		Check(t, w.RemoveAccount(t.Context(), w.dev))
		w.Get("/v1/users", explorer).Want(401)
		w.as("operator").Open("/console/apps/" + w.app.ClientID).Shows(200)
	})
}

func TestAnAdminLooksAfterATenant(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		b := w.as("admin")
		secrets := b.Open(acme+"/feeds").Press("Add feed", "name=Payroll EU")
		credentials := admin.Credentials{Username: secrets.Definition("Username"), Password: secrets.Definition("Password")}
		payroll := &Feed{Client: w.Client, Credentials: credentials}
		var batch []string
		for i := range 120 {
			batch = append(batch, User(fmt.Sprint("P", i), Tag("company", []string{"Acme", "R&D"}[i%2])))
		}
		payroll.Sync(batch...).Want(200)
		payroll.Update("E1", Tag("title", "Lead")).Is("updated", "title")

		b.Open("/console").Shows(200, "61Active users", "62 records changed", "60 rejected")
		b.Open(acme+"/people").Shows(200, "61 users").Follow("Next page").Shows(200, "login.P118")
		b.Open(acme+"/requests?externalID=P119").Shows(200, "Payroll EU", "P119 company: An ampersand")
		call := b.Open(acme+"/people?q=P119").Follow("See the call that sent Ada Okafor").Shows(200, "60 created, 60 rejected")
		call.Follow("Show all").Follow("Next page").Shows(200, "P119")
		b.Open(acme+"/settings").Press("Save settings", "ampersands=allow").Shows(200, "saved")
		payroll.Create("P119", Tag("company", "R&D")).Is("created")

		catalog := b.Open(acme + "/catalog")
		catalog.Press("Add group", "group=1").Shows(422, "A value is required")
		added := catalog.Press("Add group", "group=1", "category=Dept", "title=Sales")
		added.Press("Remove Sales").Press("Remove").Shows(200, "No groups yet")

		found := b.Open(acme+"/people?q=LOGIN.e1").Shows(200, "1 found")
		person := found.Follow("Ada Okafor").Shows(200, "updated by feed Payroll EU", "title Lead")
		suspended := person.Press("Suspend").Press("Suspend").Shows(200, "suspended by account admin@example.com")
		suspended.Press("Lift suspension").Shows(200, "no longer suspended")
		password := person.Press("Reset password").Press("Reset password").Definition("Password")
		w.NewBrowser().Open("/console").Press("Sign in", "login=login.E1", "password="+password).Shows(200, "Your account")
		person.Press("Erase").Press("Erase").Shows(200, "erased")
		payroll.GetUser("E1").Fails("not_found")

		payroll.Password = b.Open(acme + "/feeds").Press("Rotate secret of Payroll EU").Press("Rotate secret").Definition("Password")
		payroll.GetUser("P0").Want(200)
		b.Open(acme + "/feeds").Press("Remove Payroll EU").Press("Remove feed")
		payroll.GetUser("P0").Want(401)
		for _, action := range []string{
			"feed added", "settings changed", "catalog entry removed", "user suspended",
			"user password changed", "person erased", "feed secret rotated", "feed removed",
		} {
			Equal(t, action+" is audited", slices.Contains(w.audited(), "admin@example.com: "+action), true)
		}
	})
}

func TestAnOperatorLooksAfterTheServer(t *testing.T) {
	w := start(t)
	b := w.as("operator")
	tenants := b.Open("/console")
	tenants.Press("Add tenant", "slug=Not a slug").Shows(422, "is not a slug")
	sso := tenants.Press("Add tenant", "slug=globex", "name=Globex").Follow("Single sign-on for Globex")
	sso.Press("Save provider", "issuer=http://idp.example", "client_id=c", "client_secret=hush").Shows(422, "must be an https URL")
	mistyped := sso.Press("Save provider", "issuer="+w.URL+"/typo", "client_id=c", "client_secret=hush")
	mistyped.Shows(200, "nobody can sign in through it yet", "404")
	saved := sso.Press("Save provider", "issuer="+w.URL, "client_id=c", "client_secret=hush").Shows(200, "The provider is saved.")
	Hides(t, saved.Body+b.Open("/console/operator/audit").Body, "hush")
	saved.Press("Remove provider").Press("Remove provider").Shows(200, "removed")

	invited := b.Open("/console/operator/accounts").Press("Invite", "email=lee@example.com").Shows(200, "pass this link on")
	w.NewBrowser().Open(invited.Definition("Link")).Press("Set password", "password="+Password).Shows(200, "My Applications")
	b.Open("/console/operator/accounts").Press("Invite", "email=Lee@example.com").Shows(409, "There is an account")
	Hides(t, b.Open("/console/operator/signins").Shows(200, "lee@example.com", "Signed in").Text(), "Okafor")

	secrets := b.Open("/console/operator/accounts").Press("Add account", "email=kim@example.com")
	roles := secrets.Follow("Continue").Press("Make admin", "tenant=globex").Shows(200, "Admin of Globex")
	kim := w.NewBrowser()
	password := secrets.Definition("Password")
	kim.Open("/console").Press("Sign in", "login=kim@example.com", "password="+password).Shows(200, "Globex", "No feed has called")
	roles.Press("Take away admin of Globex").Press("Take role away")
	kim.Open("/console/tenants/globex").Shows(404)

	own := b.Open("/console/operator/accounts").Follow("operator@example.com")
	own.Press("Take away").Press("Take role away").Shows(409, "only operator")
	roles.Press("Make operator")
	kim.Open("/console/operator/keys").Press("Rotate keys").Press("Rotate keys").Shows(200, "rotated")
	roles.Press("Remove account").Press("Remove account").Shows(200, "removed")
	kim.Open("/console").Shows(200, "Sign in")
}

func TestAnyoneChangesTheirPassword(t *testing.T) {
	w := start(t)
	for _, login := range []string{"login.E1", "dev@example.com"} {
		here, elsewhere := w.as(login), w.as(login)
		account := here.Open("/console/account")
		account.Press("Change password", "current=wrong", "password=a new one").Shows(422, "not your current password")
		account.Press("Change password", "current="+Password, "password=short").Shows(422, "at least 8")
		changed := account.Press("Change password", "current="+Password, "password=a new one").Shows(200, "Your password is changed")
		elsewhere.Open("/console").SignIn(login, "").Shows(422).Press("Sign in", "password=a new one").Shows(200)
		changed.Press("Sign out").Shows(200, "signed out")
		here.Open("/console/account").Shows(200, "Sign in")
	}
}

func TestTheSOAPPageChecksAPasteAndStoresNothing(t *testing.T) {
	w := start(t)
	reference := w.NewBrowser().Open("/soap")
	reference.Shows(200, "syncUsers", "stateOrProvince", "Up to 225 characters", soap.Sample("getUser")[:30])
	reference.Follow("Download XSD").Want(200, "<xs:schema")
	check := func(envelope string) *Page { return reference.Press("Check", "envelope="+envelope) }

	check(soap.Sample("createUser")).Shows(200, "No problems in this createUser")
	w.feed.GetUser("E1001").Fails("not_found")
	edits := strings.NewReplacer("\n", "\r\n", "USA", "US", "Ada<", strings.Repeat("é", 50)+"<")
	bad := `<?xml version="1.0" encoding="ISO-8859-1"?>` + edits.Replace(soap.Sample("createUser"))
	Hides(t, check(bad).Shows(200, "Line 11", "homeAddress.country", "should be USA").Text(), "too_long")
	edge := soap.Sample("getUser") + strings.Repeat("\r\n", 1<<20-len(soap.Sample("getUser")))
	check(edge).Shows(200, "No problems")
	check(edge+" ").Shows(413, "larger than 1 MiB")
	check("").Shows(422, "Paste an envelope")
}

func TestAChangeOfPasswordInFlightCannotUndoAReset(t *testing.T) {
	w := start(t)
	ctx, user := t.Context(), store.Identity{Subject: w.user, Tenant: w.feed.Tenant.Key}
	confirmed := map[store.Identity]secret.PasswordHash{
		{Subject: w.dev.ID}: w.dev.Password,
		user:                Must(w.Store.In(user.Tenant).Person(ctx, w.user))(t).Password,
	}
	Check(t, w.SetAccountPassword(ctx, w.dev, "the admin's choice"))
	Check(t, w.SetUserPassword(ctx, w.feed.Tenant, w.user, "the admin's choice"))
	for who, hash := range confirmed {
		_, err := w.ChangeOwnPassword(ctx, who, hash, "the holder's choice")
		Says(t, fmt.Sprint(err), "changed elsewhere")
	}
}

func TestErasingSomeoneWhoWasOnlyEverRejected(t *testing.T) {
	w := start(t)
	w.feed.Sync(User("E1"), User("E2", Tag("email", "leonie at home"))).Want(200)
	admin := w.as("admin")
	Hides(t, admin.Open(acme+"/requests?externalID=E1").Shows(200).Text(), "Erase")
	admin.Open(acme+"/requests?externalID=E2").Shows(200, "leonie").Press("Erase from the log").Press("Erase").Shows(200, "erased")
	Hides(t, admin.Open(acme+"/requests").Shows(200, "1 rejected").Text(), "leonie")
}
