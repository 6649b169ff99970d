package main

import (
	"errors"

	"rosterd/internal/admin"
)

// linkFlags are those of the commands that make a link.
type linkFlags struct {
	PublicURL string `name:"public-url" env:"ROSTERD_PUBLIC_URL" placeholder:"URL" help:"${link_url_help}"`
}

type userInviteCmd struct {
	Who string `arg:"" optional:"" name:"external-id" help:"The user's externalID or id."`
	All bool   `help:"Invite every active user who has no password."`
	inTenant
	linkFlags
}

func (c *userInviteCmd) Run(e *env) error {
	e.PublicURL = c.PublicURL
	if c.All == (c.Who != "") {
		return errors.New("name one user, or add --all for everyone who has no password")
	}
	if c.All {
		made, err := e.InviteAll(e.ctx, c.tenant)
		if err != nil {
			return err
		}
		return list(e, made, "EXTERNAL ID\tMAILED\tEXPIRES\tLINK", func(i admin.Invitation) []string {
			return []string{i.ExternalID, yesNo(i.Mailed), timestamp(i.Expires), i.URL}
		})
	}
	named := namedPerson{Who: c.Who, inTenant: c.inTenant}
	if err := named.find(e); err != nil {
		return err
	}
	made, err := e.InviteUser(e.ctx, c.tenant, named.person.ID)
	if err != nil {
		return err
	}
	return showInvitation(e, made, named.person.Name())
}

type accountInviteCmd struct {
	Email string `arg:"" help:"The address to sign in with."`
	roles
	linkFlags
}

func (c *accountInviteCmd) Run(e *env) error {
	e.PublicURL = c.PublicURL
	tenants, err := c.tenants(e)
	if err != nil {
		return err
	}
	if err := e.open(); err != nil {
		return err
	}
	account, made, err := e.InviteAccount(e.ctx, admin.NewAccount{Email: c.Email, Operator: c.Operator, AdminOf: tenants})
	if err != nil {
		return err
	}
	return showInvitation(e, made, account.Email)
}

func showInvitation(e *env, made admin.Invitation, name string) error {
	lead := "Pass this link on to %s. It works once, until %s."
	if made.Mailed {
		lead = "The server mails this link to %s. It works once, until %s."
	}
	return show(e, made, lead+"\n%s", printable(name), timestamp(made.Expires), made.URL)
}
