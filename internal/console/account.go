package console

import (
	"slices"

	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/store"
)

// ownSignIns is how many of their sign-ins someone sees.
const ownSignIns = 10

type accountPage struct {
	// Record is empty for an account.
	Record      []admin.ProfileSection
	Consents    []store.Consent
	SignIns     []store.SignIn
	Factor      store.Factor
	HasPassword bool
}

func showAccount(v *visit) (err error) {
	ctx := v.ctx()
	who := v.session.Identity
	data := accountPage{HasPassword: true}
	if data.Consents, err = v.Store.Consents(ctx, who.Subject); err != nil {
		return err
	}
	filter := store.SignInFilter{Tenant: who.Tenant, Subject: who.Subject, Limit: ownSignIns}
	if data.SignIns, err = v.Store.SignIns(ctx, filter); err != nil {
		return err
	}
	if data.Factor, err = v.Store.Factor(ctx, who.Subject); err != nil {
		return err
	}
	if v.account == nil {
		user, err := v.Store.In(who.Tenant).Person(ctx, who.Subject)
		if err != nil {
			return err
		}
		tenant, err := v.Store.In(who.Tenant).Tenant(ctx)
		if err != nil {
			return err
		}
		data.Record = admin.FieldSections(&user.Record)
		data.HasPassword = user.Password != "" && !tenant.Settings.UpstreamOnly
	}
	return render(v, "account", "Your account", &data)
}

func removeOwnFactor(v *visit) error {
	err := v.SignIn.RemoveFactor(v, v.session.Identity, v.form.Get("code"))
	return v.finish(err, showAccount, accountPath, "The authenticator app is removed.")
}

func changePassword(v *visit) error {
	hash, err := v.SignIn.Confirm(v, &v.session.Identity, v.form.Get("current"))
	if err == nil {
		hash, err = v.admin().ChangeOwnPassword(v.ctx(), v.session.Identity, hash, v.form.Get("password"))
	}
	if err == nil {
		// The change has ended every sign-in, this one too.
		err = v.SignIn.Renew(v, v.session.Identity, hash)
	}
	return v.finish(err, showAccount, accountPath, "Your password is changed. Apps and other browsers must sign in again.")
}

func withdrawConsent(v *visit) error {
	consents, err := v.Store.Consents(v.ctx(), v.session.Subject)
	if err != nil {
		return err
	}
	i := slices.IndexFunc(consents, func(c store.Consent) bool { return c.Activation == v.Param("activation") })
	if i < 0 {
		return fault.New(fault.NotFound, "You have not authorised that app.")
	}
	name := consents[i].App.Name
	q := question{
		Title:       "Withdraw access from " + name + "?",
		Consequence: "It stops acting for you at once, and must ask you again.",
		Button:      "Withdraw access",
		Back:        accountPath,
	}
	return v.confirmed(q, name+" no longer acts for you.", func() error {
		return v.admin().WithdrawConsent(v.ctx(), v.session.Subject, &consents[i])
	})
}
