package console

import (
	"fmt"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/store"
)

func (v *visit) showInvitation(made admin.Invitation, name, next string) error {
	return render(v, "invitation", "Invitation for "+name, struct {
		admin.Invitation
		Next string
	}{made, next})
}

func inviteUser(v *visit, p *store.Person, back string) error {
	made, err := v.admin().InviteUser(v.ctx(), v.tenant, p.ID)
	if err != nil {
		return v.retry(err, withPerson(showPerson))
	}
	return v.showInvitation(made, p.Name(), back)
}

// mailsUsers reports whether the tenant's users can be invited by mail.
func (v *visit) mailsUsers() (bool, error) {
	site, err := v.Store.Installation(v.ctx())
	return site.SendsMail && v.tenant.SandboxOf == "" && !v.tenant.Settings.UpstreamOnly, err
}

func inviteAll(v *visit) error {
	back := v.here("/signins")
	q := question{
		Title:       "Invite everyone who has no password?",
		Consequence: "Each gets a mail with a link, which replaces any that they have.",
		Button:      "Send invitations",
		Back:        back,
	}
	return v.confirm(q, func() error {
		if mails, err := v.mailsUsers(); err != nil {
			return err
		} else if !mails {
			return fault.New(fault.Conflict,
				"No mail goes to this tenant's users. The command rosterd user invite --all prints a link for each.")
		}
		made, err := v.admin().InviteAll(v.ctx(), v.tenant)
		mailed := 0
		for i := range made {
			if made[i].Mailed {
				mailed++
			}
		}
		notice := fmt.Sprintf("Invitations on their way: %d.", mailed)
		if mailed < len(made) {
			notice += fmt.Sprintf(" People with no confirmed address, whom you can invite from their pages: %d.", len(made)-mailed)
		}
		return v.finish(err, listUserSignIns, back, notice)
	})
}

func inviteNewAccount(v *visit) error {
	if _, err := v.Store.AccountByEmail(v.ctx(), v.form.Get("email")); err == nil {
		taken := fault.Field(fault.Conflict, "email", fault.Duplicate,
			"There is an account with that address. Its page can make a new link.")
		return v.retry(taken, listAccounts)
	}
	account, made, err := v.admin().InviteAccount(v.ctx(), admin.NewAccount{Email: v.form.Get("email")})
	if err != nil {
		return v.retry(err, listAccounts)
	}
	return v.showInvitation(made, account.Email, accountsPath+"/"+account.ID)
}

func inviteAccount(v *visit, account *access.Account, back string) error {
	invite := func() error {
		_, made, err := v.admin().InviteAccount(v.ctx(), admin.NewAccount{Email: account.Email})
		if err != nil {
			return err
		}
		return v.showInvitation(made, account.Email, back)
	}
	if !account.SelfMade {
		return invite()
	}
	q := question{
		Title:       "Invite " + account.Email + "?",
		Consequence: "Whoever signed up with this address loses the account, and it goes to whoever opens the link.",
		Button:      "Invite",
		Back:        back,
	}
	return v.confirm(q, invite)
}
