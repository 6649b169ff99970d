package console_test

import (
	"strings"
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestAFileFromUploadToItsRejections(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		w := newWorld(t, database)
		// The steps go to two servers in turn, which share nothing but the database.
		b, other := w.as("admin"), StartOn(t, database)
		swap := func() { b.URL = map[bool]string{true: other.URL, false: w.URL}[b.URL == w.URL] }
		const file = "Badge,Name,Status,Company,Salary\n" +
			"B1,Zoë Quill,Onboarding,R&D,91234\n" +
			"B2,=Li,Active,Acme,1\n" +
			"B3,Jon Reed,Active,Acme,2\n"
		form := b.Open(acme + "/import")
		form.Upload("Continue", "").Shows(422, "Choose a file")
		form.Upload("Continue", "%PDF-1.7").Shows(400, "a PDF")
		form.Upload("Continue", file, "csrf=wrong").Shows(403)
		columns := form.Upload("Continue", file).Shows(422, "No column is clearly the key", "Choose it below", "B1 · B2 · B3")
		swap()
		columns = columns.Upload("Preview", "", "key=Badge").Shows(422, "Say below what each means", "Onboarding")
		preview := columns.Upload("Preview", "", "meaning=active").Shows(200, "New1", "Rejected2", "1 row: Company", "Row 3")
		preview = preview.Upload("Back to the columns", "").Shows(200, "onboarding").Upload("Preview", "")
		swap()
		preview = preview.Upload("Allow it: set ampersands=allow", "").Shows(200, "New2", "Rejected1")
		w.feed.GetUser("B1").Fails("not_found")
		Hides(t, b.Open(acme+"/requests").Text(), "import from", "Li")

		run := preview.Upload("Apply", "").Shows(200, "The file is imported", "Zoë Quill")
		Says(t, w.feed.GetUser("B1").User.XML, "R&amp;D")
		rejections := run.Follow("Download the rejections as CSV").Want(200, "3,B2,'=Li,Name,firstName,required")
		Says(t, rejections.Header.Get("Content-Disposition"), "attachment", "acme-rejections-")

		// The mapping is there for the next file, and a missing column is pointed out.
		form.Upload("Continue", file).Shows(200).Upload("Preview", "").Shows(200, "Unchanged2")
		form.Upload("Continue", "Badge,Name\nB1,Zoë Quill\n").Shows(422, "which the file lacks").
			Upload("Preview", "", "deactivate_missing=on").Shows(200, "Who would leave", "Jon Reed")
	})
}

func TestAListIsExportedAsFiltered(t *testing.T) {
	w := start(t)
	w.feed.Sync(User("E2", Tag("lastName", "Köhler")), User("E3", Tag("lastName", "Kohl"))).Want(200)
	w.feed.Deactivate("E3").Is("deactivated")
	machine := w.NewApp(access.Registration{}, w.feed.Tenant).Machine("tenant=acme").Auth()
	w.Do("POST", "/v1/constituents", `{"lastName": "Kohlmann"}`, machine).Want(201)
	b := w.as("admin")
	people := b.Open(acme + "/people?q=kohl")
	export := people.Follow("Export as CSV").Want(200, "Köhler", ",inactive", "Kohlmann").Body
	Equal(t, "rows", strings.Count(export, "\n"), 4)
	for _, file := range []string{export, people.Follow("Export to Excel").Body} {
		columns := b.Open(acme+"/import").Upload("Continue", file)
		columns.Upload("Preview", "").Shows(200, "would change nobody", "Unchanged2", "Skipped1", "Rejected0")
	}
	Hides(t, b.Open(acme+"/audit").Shows(200, "people exported: a filtered list").Text(), "kohl")
}

func TestAnEmptyTenantInvitesAnImport(t *testing.T) {
	w := start(t)
	w.NewAccount("new@example.com", w.NewTenant("fresh").Tenant)
	w.as("new").Open("/console").Follow("Import a file").Shows(200, "An export from your HR system")
	Hides(t, w.as("admin").Open(acme).Text(), "Bring in your people")
}
