package console

import (
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

const approvalPath = operatorPath + "/apps"

func listAllApps(v *visit) error {
	type row struct {
		access.App
		Developer string
	}
	apps, err := v.Store.Apps(v.ctx())
	if err != nil {
		return err
	}
	var waiting, approved []row
	for _, app := range slices.Backward(apps) {
		owner, err := v.Store.Account(v.ctx(), app.Owner)
		if fault.IgnoreNotFound(err) != nil {
			return err
		}
		if app.Approved {
			approved = append(approved, row{app, owner.Email})
		}
		if app.AwaitsApproval() {
			waiting = append(waiting, row{app, owner.Email})
		}
	}
	return render(v, "approval", "App approval", struct{ Waiting, Approved []row }{waiting, approved})
}

func approveApp(v *visit) error {
	app, err := v.Store.App(v.ctx(), v.Param("app"))
	if err != nil {
		return err
	}
	err = v.admin().Approve(v.ctx(), app.ClientID, v.form.Get("reviewed"))
	return v.finish(err, listAllApps, approvalPath, app.Name+" is approved. Admins can now activate it.")
}

func unapproveApp(v *visit) error {
	app, err := v.Store.App(v.ctx(), v.Param("app"))
	if err != nil {
		return err
	}
	q := question{
		Title:       "Withdraw approval from " + app.Name + "?",
		Consequence: "It is deactivated in every tenant at once, and leaves the marketplace.",
		Button:      "Withdraw approval",
		Back:        approvalPath,
	}
	return v.confirmed(q, app.Name+" is no longer approved.", func() error { return v.admin().Unapprove(v.ctx(), app.ClientID) })
}
