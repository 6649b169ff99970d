package rest_test

import (
	"testing"

	. "rosterd/internal/rostertest"
)

func TestTagsDifferWhereTwoAppsSeeDifferentBodies(t *testing.T) {
	w := start(t)
	ada := "/v1/users/" + w.hire("ada")
	mine, theirs := w.api, w.anotherApp()
	mine.patch(ada, `{"metadata": {"tier": "gold"}}`).Want(204)
	theirs.patch(ada, `{"metadata": {"tier": "lead"}}`).Want(204)

	res := theirs.do("GET", ada, "", "If-None-Match: "+mine.tag(ada)).Want(200, "lead")
	Equal(t, "Cache-Control", res.Header.Get("Cache-Control"), "no-store")
	Equal(t, "Cache-Control of a list", theirs.get("/v1/users").Header.Get("Cache-Control"), "no-store")
	theirs.do("GET", ada, "", "If-None-Match: "+res.Header.Get("ETag")).Want(304)
}
