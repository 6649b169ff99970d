package employment_test

import (
	"testing"

	. "rosterd/internal/rostertest"
	"rosterd/internal/run"
)

func TestAnUndoRestoresEachCategoryByTodaysCatalog(t *testing.T) {
	inWorld(t, func(t *testing.T, w *world) {
		w.hr.Sync(Staff(1, 4, groups("Department:Sales", "Team:A")))
		one, two := w.user("E1").ID, w.user("E2").ID
		vpn, wiki := w.idp.ProvisionGroup("VPN", one, two), w.idp.ProvisionGroup("Wiki", one)
		wrong := w.hr.Sync(
			User("E1", groups("Department:Wrong", "Team:A", "Group:All")),
			Staff(2, 4, groups("Department:Wrong", "Team:Wrong")))

		w.idp.Patch("/Groups/"+vpn, `{"op": "replace", "path": "displayName", "value": "Remote"}`).Want(204)
		w.idp.SCIM("DELETE", "/Groups/"+wiki, "").Want(204)
		w.hr.Update("E3", groups("Department:Wrong", "Team:B")).Is("updated", "memberships")

		Equal(t, "left", w.undo(wrong), []run.Left{{ExternalID: "E1", Field: "memberships"}, {ExternalID: "E3", Field: "memberships"}})
		Equal(t, "E1", w.groupsOf("E1"), []string{"Department:Sales", "Team:A", "Group:Remote"})
		Equal(t, "E2", w.groupsOf("E2"), []string{"Department:Sales", "Team:A", "Group:Remote"})
		Equal(t, "E3", w.groupsOf("E3"), []string{"Department:Sales", "Team:B"})
		w.idp.SCIM("GET", "/Groups/"+wiki, "").Want(404)
		w.idp.SCIM("GET", "/Groups/"+vpn, "").Want(200, "Remote")
	})
}
