package rest_test

import (
	"path"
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

func TestIfNoneMatchGuardsAWrite(t *testing.T) {
	w := start(t)
	ada := "/v1/constituents/" + w.hire("ada")
	phone := w.create(ada+"/phones", `{"number": "1"}`)
	for _, target := range []string{ada, ada + "/phones/" + path.Base(phone)} {
		tag := w.tag(target)
		w.do("PATCH", target, `{}`, "If-Match: *", "If-None-Match: "+tag).Want(412, "If-None-Match")
		w.do("PATCH", target, `{}`, "If-None-Match: *").Want(412, "If-None-Match")
		w.do("DELETE", target, "", "If-None-Match: *").Want(412, "If-None-Match")
		Equal(t, "tag", w.tag(target), tag)
		w.do("PATCH", target, `{}`, "If-Match: "+tag, `If-None-Match: "other"`).Want(204)
	}
}
