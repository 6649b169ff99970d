package sheet_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"testing"

	"rosterd/internal/alert"
	. "rosterd/internal/rostertest"
	"rosterd/internal/sheet"
	"rosterd/store"
)

func TestAFeedPostsAFile(t *testing.T) {
	OnEachEngine(t, func(t *testing.T, database string) {
		d := newDesk(t, StartOn(t, database), "acme")
		post := func(query, body string, headers ...string) *Response {
			return d.Do("POST", "/import"+query, body, append([]string{d.feed.Auth()}, headers...)...)
		}
		health := func() alert.Health {
			return Must(alert.Feeds(t.Context(), d.Store, d.feed.Tenant.Key))(t)[0].Health
		}
		const file = "Badge,Name,Salary\n1,Ada Okafor,9\n2,Li & Wei,9\n3,Zoë Quill,9\n"
		post("?dryRun=true", file).Want(422, `"statusCode":422`, "--map 'Badge=externalID'", "--save")
		Equal(t, "health after a dry run", health(), "new")
		post("", file).Want(422)
		Equal(t, "health after a refusal", health(), "failing")
		d.gives("1 created", "Badge,Name\n1,Ada Okafor\n", "Badge=externalID", "save")

		post("?dryRun=true", file).Want(200, `"state":"preview"`, `"risks":[]`, `{"header":"Salary","targets":[]}`,
			`"summary":{"created":1,"updated":0,"unchanged":1,"reactivated":0,"deactivated":0,"rejected":1,"skipped":0}`,
			`{"row":3,"externalID":"2","name":"Li \u0026 Wei",`+
				`"problems":[{"column":"Name","field":"firstName","code":"ampersand","message":`)
		Equal(t, "users after a dry run", len(d.records()), 1)

		var squeezed bytes.Buffer
		w := gzip.NewWriter(&squeezed)
		Must(w.Write([]byte(file)))(t)
		Check(t, w.Close())
		applied := post("", squeezed.String(), "Content-Encoding: gzip").Want(200, `"created":1`)
		Equal(t, "request id", JSON[sheet.Report](applied).RequestID, applied.Header.Get("X-Request-Id"))
		post("", squeezed.String()).Want(200, `"unchanged":2`)
		Equal(t, "health", health(), "rejections")

		const short = "Badge,Name\n1,Ada Okafor\n"
		post("?deactivateMissing=true&maxDeactivations=0&dryRun=1", short).Want(200, `"preview"`, `"code":"deactivations"`)
		post("?deactivateMissing=true&maxDeactivations=0", short).Want(202, `"state":"held"`, `"code":"deactivations"`)
		post("?deactivateMissing=true", short).Want(200, `"deactivated":1`)

		for _, query := range []string{"?dryrun=true", "?dryRun", "?dryRun=true&dryRun=false", "?maxDeactivations=-1", "?dryRun=true;x"} {
			post(query, file).Want(400)
		}
		Equal(t, "users after bad parameters", len(d.records()), 1)
		Says(t, post("", file, Basic(d.feed.Username, "wrong")).Want(401).Header.Get("WWW-Authenticate"), "Basic")
		logged := Must(d.Store.In(d.feed.Tenant.Key).Requests(t.Context(), store.RequestFilter{Operation: "import", Limit: 99}))(t)
		Equal(t, "calls logged", fmt.Sprint(len(logged)), "14")
	})
}
