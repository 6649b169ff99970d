package console_test

import (
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestAnAdminSeesHowWebhooksFareAndSwitchesOneOff(t *testing.T) {
	w, to := start(t), NewReceiver(t).AnswerWith(410)
	auth := w.NewApp(access.Registration{Name: "Payroll"}, w.feed.Tenant).Machine("tenant=acme").Auth()
	address := to.URL
	to.URL += "?key=hush"
	hook, admin := to.Subscribe(w.Client, auth), w.as("admin")
	w.feed.Deactivate("E1").Is("deactivated")
	Await(t, "the webhook to be disabled", func() bool { return !JSON[Webhook](w.Get(hook.Path(), auth)).Enabled })

	overview := admin.Open(acme).Shows(200, "The webhook of Payroll at 127.0.0.1", "gone for good")
	page := overview.Follow("See the webhook").Shows(200, address, "person.deactivated", "It answered 410.")
	Hides(t, page.Body+admin.Open(acme+"/webhooks").Shows(200, "Payroll", address).Body, "hush", hook.Secret)
	_, fields := page.Form("Switch on")
	one := "/" + hook.ID
	for _, action := range []string{"", one + "/edit", one + "/test", one + "/replay", one + "/rotate", one + "/remove"} {
		admin.Post(acme+"/webhooks"+action, fields).Shows(403, "each app does this itself")
	}
	Hides(t, page.Press("Dismiss the alert about Payroll").Shows(200).Text(), "no longer hears")

	to.AnswerWith(200)
	page = page.Press("Switch on").Shows(200, "catches up")
	to.Await(2)
	page = page.Press("Switch off").Press("Switch off").Shows(200, "An admin has switched it off")
	w.Do("PATCH", hook.Path(), `{"enabled": false}`, auth).Want(200, `"disabledBy":"admin"`)
	w.Do("PATCH", hook.Path(), `{"enabled": true}`, auth).Want(403, "only an admin")
	w.Do("POST", hook.Path()+"/test", "", auth).Want(403)
	admin.Open(acme+"/audit").Shows(200, "webhook disabled by its failures", "webhook enabled")
	page.Press("Switch on")
	w.Get(hook.Path(), auth).Want(200, `"enabled":true`)
}

func TestADeveloperManagesWebhooksInTheirSandbox(t *testing.T) {
	w, to := start(t), NewReceiver(t)
	sandbox := w.as("dev").Open("/console/sandbox")
	list := sandbox.Follow("Its webhooks").Shows(200, "No webhooks").Press("Add webhook", "url=https://10.0.0.1").Shows(422, "not public")
	shown := list.Press("Add webhook", "url="+to.URL).Shows(200, "whsec_")
	page := shown.Follow("Continue").Press("Send a test").Shows(200, "The test arrived", "webhook.test")

	feed := w.NewFeed(new(Must(w.Sandbox(t.Context(), w.dev))(t)), "mine")
	feed.Create("Mine").Is("created")
	feed.Deactivate("Mine").Is("deactivated")
	cursor := to.Await(3)[1].Data.Cursor
	page.Press("Replay", "after=x").Shows(422, "not a cursor")
	page.Press("Replay", "after="+cursor).Shows(200, "sent again")
	Equal(t, "replayed", to.Await(4)[3].Type, "person.deactivated")

	Equal(t, "events", page.Press("Save", "events=person.erased").Shows(200, "Saved").Definition("Events"), "person.erased")
	Hides(t, page.Press("Rotate secret").Press("Rotate secret").Shows(200, "whsec_").Body, shown.Definition("Secret"))
	page.Press("Remove").Press("Remove webhook").Shows(200, "No webhooks")
}
