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

func TestTheConsoleAnswersAnAdminsQuestions(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t), "--demo")
	earlierNights(t, p.Database)
	p.command("feed", "add", "contractors", "--tenant=default")
	abroad := func(key, first, last, country, city string) string {
		return User(key, Tag("firstName", first), Tag("lastName", last),
			"<homeAddress>"+Tag("country", country)+Tag("city", city)+"</homeAddress>")
	}
	p.feed().Sync(
		User("E1041", "<homeAddress><country>USA</country><postalCode>2134</postalCode></homeAddress>"),
		User("E1042", Tag("firstName", "Jon"), Tag("company", "Reed & Quill")),
		User("S001", Tag("firstName", "Maya"), Tag("title", "VP Engineering"), Tag("loginName", "sample1")),
		abroad("E1043", "Leonie", "Köhler", "DEU", "Stuttgart"),
		abroad("E1044", "Søren", "Holm", "DNK", "Aarhus"),
		abroad("E1045", "Inês", "Prata", "PRT", "Porto"),
	).Want(200)
	c := p.asOperator("/console")
	tenant := c.location()

	// Did last night's feed run?
	c.sees("starter", "Its last run rejected some records", "1 updated, 5 rejected", "It has never called").audit("overview")
	c.press("starter").press("See its calls").sees("5 rejected").audit("requests")

	// Why is Leonie Köhler missing, and what is wrong with this export?
	c.open(tenant + "/people").audit("people")
	c.fill("q=kohler leo").press("Search").sees("Leonie Köhler", "A state or province is required").audit("people-rejected")
	c.press("See the call that sent Leonie Köhler").press("Show all").sees("3 records: state or province", "send 02134").audit("request")
	c.press("Change the setting “state”")
	c.click("[name=state][value=optional]").set("timezone", "Europe/Berlin").audit("settings")
	c.press("Save settings").sees("saved")

	// Who is in Finance?
	c.open(tenant+"/groups").audit("groups").press("Finance").sees("members", "Managed by").audit("group")

	// Can I fix this person?
	c.open(tenant + "/people").fill("q=okafor maya").press("Search")
	c.press("Maya Okafor").sees("by feed starter", "VP Engineering", " CE").audit("person")
	c.press("Edit").sees("may overwrite this edit")
	c.set("title", "Chief Engineer").audit("person-edit")
	c.press("Save changes").sees("The changes are saved")
	stored := p.feed().GetUser("S001").User.XML
	Says(t, stored, "Chief Engineer", sample.User(1).Memberships[0].Title, sample.User(1).HomeAddress.City)
	c.press("Deactivate").press("Deactivate").sees("is deactivated").press("Reactivate").sees("is active again")
	c.open(tenant + "/people").press("Add a person")
	c.fill("firstName=Noor", "lastName=Haddad", "externalID=C-17")
	c.press("Add person").sees("A value is required").audit("person-new")
	c.fill("loginName=nhaddad").press("Add person").sees("The person is added")

	// This contractor has an employee number now.
	c.press("Change key").fill("externalID=E1046").audit("rekey").press("Change key").sees("Change it in the HR system too")
	Says(t, p.feed().GetUser("E1046").User.XML, "Haddad")

	for _, name := range []string{"feeds", "catalog"} {
		c.open(tenant + "/" + name).audit(name)
	}
	drive(c, chromedp.EmulateViewport(375, 800))
	c.click(".narrow-only > summary").sees("Request log", "SOAP contract").audit("menu")

	c.open(p.URL+"/soap?tenant=default").set("envelope", strings.Replace(soap.Sample("createUser"), "USA", "US", 1))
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
