package rest_test

import (
	"testing"

	. "rosterd/internal/rostertest"
)

func TestAnAppManagesItsOwnWebhooks(t *testing.T) {
	onEachEngine(t, func(t *testing.T, w *world) {
		to := NewReceiver(t)
		const webhooks = "/v1/webhooks"
		body := `{"url": "` + to.URL + `?key=hush", "events": ["person.erased", "person.created", "person.created"]}`
		res := w.scoped("constituent-read").do("POST", webhooks, body).Want(201, `"whsec_`)
		hook := JSON[Webhook](res)
		Equal(t, "location", res.Header.Get("Location"), w.client.URL+hook.Path())
		Equal(t, "events", hook.Events, []string{"person.created", "person.erased"})
		w.get(webhooks).Want(200, hook.ID, `"enabled":true`, `"pending":0`, `"lastError":null`)

		read := w.get(hook.Path()).Want(200)
		tag := "If-Match: " + read.Header.Get("ETag")
		w.do("PATCH", hook.Path(), read.Body, `If-Match: "old.1", `+read.Header.Get("ETag")).Want(200)
		w.do("PATCH", hook.Path(), `{"enabled": false, "events": []}`, tag).Want(200, `"disabledBy":"app"`, "person.updated")
		w.do("PATCH", hook.Path(), `{"enabled": true}`, tag).Want(412)
		w.hire("Ada")
		w.get(hook.Path()).Want(200, `"pending":1`)
		w.do("POST", hook.Path()+"/test", "").Want(200, `"event":"webhook.test"`)
		w.get(hook.Path()+"/deliveries").Want(200, `"status":200`, `"durationMs"`)
		w.do("POST", hook.Path()+"/replay", `{"after": "`+w.latest()+`"}`).Want(202, `"pending":1`)
		w.do("POST", hook.Path()+"/rotate", "").Want(200, `"whsec_`)

		refused := w.do("POST", webhooks, `{"url": "https://10.0.0.1", "events": ["person.deactivate"]}`)
		Equal(t, "problems", problems(refused, 422), []string{"url format", "events[0] unknown"})
		Equal(t, "problems", problems(w.do("POST", webhooks, `{"url": 1, "event": []}`), 422), []string{"url format", "event unknown"})
		Equal(t, "problems", problems(w.do("POST", webhooks, `{}`), 422), []string{"url required"})

		stranger := w.anotherApp()
		stranger.get(webhooks).Want(200, `"totalCount":0`)
		for _, call := range [][2]string{
			{"GET"}, {"PATCH"}, {"DELETE"}, {"GET", "/deliveries"}, {"POST", "/test"}, {"POST", "/replay"}, {"POST", "/rotate"},
		} {
			stranger.do(call[0], hook.Path()+call[1], "{}").Want(404)
		}

		added := Race(12, func(int) int { return w.do("POST", webhooks, `{"url": "`+to.URL+`"}`).Status })
		Equal(t, "up to ten", added, map[int]int{201: 9, 409: 3})
		w.do("DELETE", hook.Path(), "").Want(204)
		w.get(hook.Path()).Want(404)
		trail := Dump(t, w.s.Database)
		Says(t, trail, "webhook added", "webhook disabled", "webhook secret rotated", "webhook replayed", "webhook removed")
		Hides(t, trail+w.s.Log.String(), "hush")
	})
}
