package console_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
	"rosterd/store"
)

func crowd(n int, extras ...string) string {
	var users strings.Builder
	for i := range n {
		users.WriteString(User(fmt.Sprint("C", i), extras...))
	}
	return users.String()
}

func TestAFeedFromTheConsoleHoldsARiskyRunForReview(t *testing.T) {
	w := start(t)
	b := w.as("admin")
	form := b.Open(acme + "/feeds")
	form.Press("Add feed", "name=payroll", "expect_every=nightly").Shows(422, "not a duration")
	made := form.Press("Add feed", "name=payroll", "expect_every=26h")
	credentials := admin.Credentials{Username: made.Definition("Username"), Password: made.Definition("Password")}
	feed := &Feed{Client: w.Client, Credentials: credentials}
	feed.Sync(crowd(30, Tag("email", "all@example.com"), Tag("title", "<b>Analyst"))).Counts(store.Counts{Created: 30})

	held := feed.Sync(Tag("deactivateMissing", "true"), crowd(28, Tag("email", ""), Tag("title", "Lead")), User("New")).Fails("held")
	run := b.Open(acme+"/people").Shows(200, "A run of payroll waits for review").Follow("Review the run")
	Says(t, held.FaultText, w.URL+run.Path, "cleared email")
	run.Shows(200, "28 of 30 people would lose their email.", "Who would leave", "C29", "<b>Analyst", "Who would join")
	Hides(t, b.Open(run.Path+"?field=email").Follow("Next page").Shows(200, "C27", "all@example.com").Text(), "Analyst", "C19")

	// Someone joins after the admin has looked, and isn't in the run.
	feed.Create("Late").Is("created")
	again := run.Press("Approve and apply").Shows(200, "held again", "Late")
	run.Press("Approve and apply").Shows(200, "held again")
	Equal(t, "still active", feed.GetUser("Late").Active, true)
	applied := again.Press("Approve and apply").Shows(200, "The run is applied", "lost their email", "Who left")

	feed.Update("C1", Tag("title", "Chief")).Is("updated", "title")
	applied.Follow("Undo").Shows(200, "C1", "Left as they are").Press("Undo run").Shows(200, "The run is undone")
	Equal(t, "back", feed.GetUser("Late").Active, true)
	b.Open(acme+"/runs").Shows(200, "An undo", "undone")

	w.Advance(27 * time.Hour)
	b = w.as("admin")
	b.Open(acme+"/feeds").Shows(200, "payroll is overdue", "more than 26h").Press("Dismiss the alert about payroll").Shows(200, "dismissed")
	Hides(t, b.Open(acme+"/people").Text(), "overdue")
	b.Open(acme+"/feeds").Follow("payroll").Press("Save settings", "expect_every=", "review=always").Shows(200, "saved", "It last called")
	feed.Sync(User("Another")).Fails("held")
	b.Open(acme).Follow("Review the run").Shows(200, "Nothing looks odd").Press("Discard").Press("Discard run").Shows(200, "changed nobody")
}
