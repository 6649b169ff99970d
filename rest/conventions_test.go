package rest_test

import (
	"sync/atomic"
	"testing"
	"time"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
)

func TestEveryResponseHasARequestIDAndErrorsShareABody(t *testing.T) {
	w := start(t)
	for want, res := range map[int]*Response{
		401: w.client.Get("/v1/users"), 404: w.client.Get("/v1/nothing", "Accept: text/html"),
		405: w.client.Do("DELETE", "/v1/users", ""), 400: w.get("/v1/users", "api-version: 2019-01-01"),
	} {
		body := JSON[struct {
			StatusCode  int
			DateTime    time.Time
			Description string
		}](res.Want(want, `"errors":[]`))
		if body.StatusCode != want || body.DateTime.IsZero() || body.Description == "" {
			t.Errorf("unfit error body: %s", res.Body)
		}
		id := res.Header.Get("X-Request-Id")
		Equal(t, "both headers", res.Header.Get("x-amzn-RequestId"), id)
		w.client.Get("/healthz") // The line is logged after the reply, and before the connection's next request.
		Says(t, w.s.Log.String(), `"request_id":"`+id+`"`)
	}
	w.client.Do("POST", "/v1/users/1/addresses", "{}", w.auth).Want(404, "no such route")
	w.do("POST", "/v1/users", `{"metaData": []}`).Want(422, "In JSON it is customFields")
	w.get("/v1/users", "api-version: 1").Want(400, "2020-01-31")
	Equal(t, "version echoed", w.get("/v1/users").Header.Get("api-version"), "2020-01-31")
	Equal(t, "HEAD", w.client.Do("HEAD", "/v1/users/", "", w.auth).Want(200).Body, "")
}

func TestRateLimitIsPerAppAndTenant(t *testing.T) {
	t.Parallel()
	began, seconds := time.Now(), new(atomic.Int64)
	w := newWorld(t, Start(t, func(c *server.Config) {
		c.RateLimit, c.Now = 3, func() time.Time { return began.Add(time.Duration(seconds.Load()) * time.Second) }
	}), "acme")
	burst := func(a api) map[int]int { return Race(10, func(int) int { return a.get("/v1/groups").Status }) }
	Equal(t, "a burst", burst(w.api), map[int]int{200: 6, 429: 4})
	Equal(t, "Retry-After", w.scoped("user-read").get("/v1/users").Want(429).Header.Get("Retry-After"), "1")

	Check(t, w.s.Activate(t.Context(), w.s.NewTenant("other").Tenant, w.app.ClientID, access.DataScopes, true))
	w.with(w.app.Machine("tenant=other")).get("/v1/users").Want(200)
	w.anotherApp().get("/v1/users").Want(200)
	seconds.Add(1)
	Equal(t, "a second later", burst(w.api), map[int]int{200: 3, 429: 7})
	Equal(t, "tenants", len(w.with(w.app.Machine()).all("/v1/tenants?pageSize=1")), 2)
}
