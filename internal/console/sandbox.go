package console

import (
	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/roster/sample"
	"rosterd/store"
)

func showSandbox(v *visit) error {
	tenant, err := v.admin().Sandbox(v.ctx(), v.account)
	if err != nil {
		return err
	}
	headcount, err := v.Store.In(tenant.Key).Headcount(v.ctx())
	if err != nil {
		return err
	}
	return render(v, "sandbox", "Sandbox", struct {
		access.Tenant
		store.Headcount
		Feed, Manager, Member string
	}{tenant, headcount, access.FeedUsername(tenant.Slug, admin.SandboxFeed), sample.ManagerLogin, sample.MemberLogin})
}

func renewSandbox(v *visit) error {
	q := question{
		Title:       "Generate new sandbox passwords?",
		Consequence: "Any earlier passwords of the feed and the sample users stop working, and those users' tokens end.",
		Button:      "Generate passwords",
		Back:        sandboxPath,
	}
	return v.renew(false, "Sandbox credentials", q)
}

func resetSandbox(v *visit) error {
	q := question{
		Title: "Reset the sandbox?",
		Consequence: "Every record in it is deleted, the rules go back to their defaults, " +
			"and the sample people are made anew with new ids and passwords.",
		Button: "Reset sandbox",
		Back:   sandboxPath,
	}
	return v.renew(true, "The sandbox is reset", q)
}

func (v *visit) renew(reset bool, title string, q question) error {
	return v.confirm(q, func() error {
		tenant, err := v.admin().Sandbox(v.ctx(), v.account)
		if err != nil {
			return err
		}
		secrets, err := v.admin().RenewSandbox(v.ctx(), &tenant, reset)
		if err != nil {
			return err
		}
		return v.reveal(title, sandboxPath,
			labelled{"Feed username", secrets.Feed.Username}, labelled{"Feed password", secrets.Feed.Password},
			labelled{"Organization", tenant.Slug}, labelled{"Password of every sample user", secrets.UserPassword})
	})
}
