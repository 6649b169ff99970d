package console

import (
	"slices"

	"rosterd/internal/fault"
	"rosterd/store"
)

func showAccount(v *visit) error {
	consents, err := v.Store.Consents(v.ctx(), v.session.Subject)
	if err != nil {
		return err
	}
	hasPassword := true
	if v.account == nil {
		user, err := v.Store.In(v.session.Tenant).Person(v.ctx(), v.session.Subject)
		hasPassword = user.Password != ""
		if err != nil {
			return err
		}
	}
	return render(v, "account", "Your account", struct {
		Consents    []store.Consent
		HasPassword bool
	}{consents, hasPassword})
}

func changePassword(v *visit) error {
	hash, err := v.SignIn.Confirm(v, &v.session.Identity, v.form.Get("current"))
	if err == nil {
		hash, err = v.admin().ChangeOwnPassword(v.ctx(), v.session.Identity, hash, v.form.Get("password"))
	}
	if err == nil {
		// The change has ended every sign-in, this one too.
		err = v.SignIn.Start(v, v.session.Identity, hash)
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
	return v.confirmed(question{"Withdraw access from " + name + "?", "It stops acting for you at once, and must ask you again.", "Withdraw access", accountPath},
		name+" no longer acts for you.", func() error { return v.admin().WithdrawConsent(v.ctx(), v.session.Subject, consents[i].Activation) })
}
