package console_test

import (
	"testing"

	"rosterd/internal/access"
	. "rosterd/internal/rostertest"
)

func TestAnOperatorRenamesAndRemovesATenant(t *testing.T) {
	w := start(t)
	Check(t, w.Activate(t.Context(), w.feed.Tenant, w.app.ClientID, access.UserRead, false))
	operator, admin := w.as("operator"), w.as("admin")

	edit := operator.Open("/console/operator/tenants").Follow("Edit Acme")
	edit.Press("Rename", "name= ").Shows(422, "required")
	list := edit.Press("Rename", "name=Acme & Sons").Shows(200, "now called Acme & Sons")
	w.as("login.E1").Open(w.app.AuthorizeURL("scope=openid")).Shows(200, "Acme & Sons")

	question := list.Follow("Edit Acme & Sons").Press("Remove tenant").Shows(200, "Everyone in it (1)")
	question.Press("Remove tenant").Shows(200, "acme is removed", "No tenants yet")
	admin.Open(acme).Shows(404)
	w.feed.GetUser("E1").Want(401)
}
