package console

import (
	"rosterd/internal/access/secret"
	"rosterd/store"
)

func suspend(v *visit, p *store.Person, back string) error {
	q := question{
		Title:       "Suspend " + p.Name() + "?",
		Consequence: "Their tokens and sign-ins end at once. No feed or app can restore their access; only an admin can.",
		Button:      "Suspend",
		Back:        back,
	}
	return v.confirmed(q, p.Name()+" is suspended.", func() error { return v.admin().Suspend(v.ctx(), v.tenant, p.ID, true) })
}

func unsuspend(v *visit, p *store.Person, back string) error {
	return v.finish(v.admin().Suspend(v.ctx(), v.tenant, p.ID, false), nil, back, p.Name()+" is no longer suspended.")
}

func unlink(v *visit, p *store.Person, back string) error {
	q := question{
		Title:       "Unlink " + p.Name() + " from single sign-on?",
		Consequence: "Their tokens and sign-ins end. Their next sign-in is matched by email again.",
		Button:      "Unlink",
		Back:        back,
	}
	return v.confirmed(q, p.Name()+" is unlinked.", func() error { return v.admin().Unlink(v.ctx(), v.tenant, p.ID) })
}

func confirmEmail(v *visit, p *store.Person, back string) error {
	seen := v.form.Get("email")
	q := question{
		Title:       "Confirm that " + p.Name() + " has the address " + seen + "?",
		Consequence: "Whoever reads its mail can then reset their password, or sign in as them through your provider.",
		Button:      "Confirm address",
		Back:        back,
	}
	return v.confirmed(q, "The address is confirmed.", func() error { return v.admin().ConfirmEmail(v.ctx(), v.tenant, p.ID, seen) })
}

func resetUserFactor(v *visit, p *store.Person, back string) error {
	return v.resetFactor(store.Identity{Subject: p.ID, Tenant: v.tenant.Key}, p.Name(), back)
}

func (v *visit) resetFactor(who store.Identity, name, back string) error {
	q := question{
		Title:       "Reset the second factor of " + name + "?",
		Consequence: "Their tokens and sign-ins end, and their password alone lets them in again. Be sure that it is they who asked.",
		Button:      "Reset second factor",
		Back:        back,
	}
	return v.confirmed(q, "The second factor is reset.", func() error { return v.admin().ResetFactor(v.ctx(), who) })
}

func resetUserPassword(v *visit, p *store.Person, back string) error {
	return v.resetPassword(p.Name(), p.LoginName, back, func(password string) error {
		return v.admin().SetUserPassword(v.ctx(), v.tenant, p.ID, password)
	})
}

// resetPassword replaces someone's password with a generated one, and shows it.
func (v *visit) resetPassword(name, login, back string, set func(string) error) error {
	q := question{
		Title:       "Reset the password of " + name + "?",
		Consequence: "Their tokens and sign-ins end at once. You get a new password to pass on.",
		Button:      "Reset password",
		Back:        back,
	}
	return v.confirm(q, func() error {
		password := secret.New()
		if err := set(password); err != nil {
			return err
		}
		return v.reveal("New password", back, labelled{"Login", login}, labelled{"Password", password})
	})
}

func erase(v *visit, p *store.Person, back string) error {
	q := question{
		Title: "Erase " + p.Name() + " for good?",
		Consequence: "The record, its history and its entries in the request log are removed. This can't be undone. " +
			"A feed that still sends them will create them anew.",
		Button: "Erase",
		Back:   back,
	}
	return v.confirm(q, func() error {
		erasure, err := v.admin().Erase(v.ctx(), v.tenant, p.ID)
		return v.finish(err, nil, v.here("/people"), "The person is erased."+erasure.Note())
	})
}
