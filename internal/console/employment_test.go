package console_test

import (
	"testing"

	. "rosterd/internal/rostertest"
)

func TestAnAdminEditsEmploymentAndReadsWhySomeoneHasNoAccess(t *testing.T) {
	w := start(t)
	b, page := w.as("admin"), acme+"/people/"+w.user
	w.feed.Create("B1", Tag("firstName", "Zoë")).Is("created")

	form := b.Open(page + "/edit")
	form.Press("Save changes", "timezone=Mars").Shows(422, "is not a time zone")
	shown := form.Press("Save changes", "startDate=2098-01-06", "endDate=2098-06-30", "manager=B1", "preferredName=Addy")
	shown.Shows(200, "Addy Okafor", "starting", "They start on 2098-01-06", "2098-06-30, set by an admin")
	shown.Follow("Zoë Okafor (B1)").Shows(200, "Reports", "Addy Okafor")
	b.Open(acme+"/people?status=starting").Shows(200, "1 found", "Addy Okafor")

	b.Open(page).Press("Deactivate").Press("Deactivate").Shows(200, "An admin deactivated them on", "only an admin can bring them back")
	w.feed.Deactivate("E1").Is("unchanged")
	w.feed.Sync(User("E1")).Want(200)
	b.Open(acme).Shows(200, "stays disabled until an admin decides").Follow("See who").Shows(200, "1 found")
	Hides(t, b.Open(page).Press("Keep disabled").Press("Deactivate").Shows(200).Text(), "until an admin decides")
	b.Open(page).Press("Reactivate").Shows(200, "is active again")

	w.feed.Update("E1", Tag("endDate", "2020-01-31")).Is("deactivated")
	b.Open(page).Press("Reactivate").Shows(409, "That would not bring them back", "Their last day was 2020-01-31")
}

func TestTheConsoleListsManagersWhoWantALook(t *testing.T) {
	w := start(t)
	b := w.as("admin")
	b.Open(acme+"/people").Follow("Check managers").Shows(200, "Nothing to mend")
	for key, manager := range map[string]string{"Fine": "RingA", "RingA": "RingB", "RingB": "RingA", "Lost": "X9", "Orphan": "E1"} {
		w.feed.Create(key, Tag("lastName", key), Tag("manager", manager)).Is("created")
	}
	w.feed.Deactivate("E1").Is("deactivated")
	page := b.Open(acme+"/people/managers").Shows(200, "Ada RingA", "Ada RingB", "reports to them", "Nobody has this key", "has left")
	Hides(t, page.Text(), "Ada Fine")
}

func TestTheConsoleAsksForTheOrderOfDatesAndOffersNewColumns(t *testing.T) {
	w := start(t)
	form := w.as("admin").Open(acme + "/import")
	const file = "id,Name,Hire Date,Manager ID\nB1,Zoë Quill,03/04/2021,77\n"
	columns := form.Upload("Continue", file).Shows(200, "match nobody").Upload("Preview", "").Shows(422, "Say below which comes first")
	columns.Upload("Preview", "", "dates=dmy").Upload("Apply", "").Shows(200, "The file is imported")
	Equal(t, "the start", w.UserOf(w.feed, "B1").StartDate, "2021-04-03")

	Exec(t, w.Database, `UPDATE feeds SET old_files = TRUE`)
	form.Upload("Continue", file, "feed=hr").Shows(200, "Can be imported as: Start date")
}
