package main

import (
	"errors"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/store"
)

type accountCmd struct {
	Add      accountAddCmd      `cmd:"" help:"Create an account."`
	Invite   accountInviteCmd   `cmd:"" help:"Make a link on which someone chooses a password, and their account if they have none."`
	List     accountListCmd     `cmd:"" help:"List the accounts with their roles."`
	Grant    accountGrantCmd    `cmd:"" help:"Give an account roles."`
	Revoke   accountRevokeCmd   `cmd:"" help:"Take roles away. The account's tokens for those tenants stop at once."`
	Password accountPasswordCmd `cmd:"" help:"Reset a password, which ends the account's tokens and sign-ins."`
	Reset2FA accountReset2FACmd `cmd:"" name:"reset-2fa" help:"Take away a second factor, which ends the account's tokens and sign-ins."`
	Remove   accountRemoveCmd   `cmd:"" help:"Delete an account and its sandbox. Its apps stay."`
}

type roles struct {
	Operator bool     `help:"Operator of the server."`
	Admin    []string `placeholder:"SLUG" help:"Admin of this tenant. May be repeated."`
}

func (r *roles) tenants(e *env) ([]access.Tenant, error) {
	tenants := make([]access.Tenant, len(r.Admin))
	for i, slug := range r.Admin {
		tenant, err := e.tenant(slug)
		if err != nil {
			return nil, err
		}
		tenants[i] = *tenant
	}
	return tenants, nil
}

type accountAddCmd struct {
	Email string `arg:"" help:"The address to sign in with."`
	passwordStdin
	roles
}

func (c *accountAddCmd) Run(e *env) error {
	n := admin.NewAccount{Email: c.Email, Operator: c.Operator}
	var err error
	if n.AdminOf, err = c.tenants(e); err != nil {
		return err
	}
	if n.Password, err = e.readSecret("Password"); err != nil {
		return err
	}
	if err := e.create(); err != nil {
		return err
	}
	account, err := e.AddAccount(e.ctx, n)
	if err != nil {
		return err
	}
	return show(e, struct {
		ID    string `json:"id"`
		Email string `json:"email"`
	}{account.ID, account.Email}, "Added the account %s.", account.Email)
}

type accountListCmd struct{ existing }

func (*accountListCmd) Run(e *env) error {
	type accountJSON struct {
		ID       string   `json:"id"`
		Email    string   `json:"email"`
		Operator bool     `json:"operator"`
		Admin    []string `json:"admin"`
	}
	accounts, err := e.Store.Accounts(e.ctx)
	if err != nil {
		return err
	}
	views := make([]accountJSON, len(accounts))
	for i, a := range accounts {
		tenants, err := e.Store.AdminTenants(e.ctx, a.ID)
		if err != nil {
			return err
		}
		views[i] = accountJSON{a.ID, a.Email, a.Operator, convert(tenants, func(t *access.Tenant) string { return t.Slug })}
	}
	return list(e, views, "EMAIL\tOPERATOR\tADMIN OF", func(a accountJSON) []string {
		return []string{a.Email, yesNo(a.Operator), strings.Join(a.Admin, " ")}
	})
}

type namedAccount struct {
	Email string `arg:"" help:"The account's address."`

	account access.Account
}

func (n *namedAccount) find(e *env) (err error) {
	if err = e.open(); err == nil {
		n.account, err = e.Store.AccountByEmail(e.ctx, n.Email)
	}
	return hint(err, "rosterd account list")
}

type roleChange struct {
	namedAccount
	roles
}

func (c *roleChange) apply(e *env, granted bool) error {
	if !c.Operator && len(c.Admin) == 0 {
		return errors.New("name a role with --operator or --admin SLUG")
	}
	tenants, err := c.tenants(e)
	if err == nil && c.Operator {
		err = e.SetOperator(e.ctx, &c.account, granted)
	}
	for i := 0; err == nil && i < len(tenants); i++ {
		err = e.SetAdmin(e.ctx, &c.account, &tenants[i], granted)
	}
	return after(e, err, "Changed the roles of %s.", c.account.Email)
}

type accountGrantCmd struct{ roleChange }

func (c *accountGrantCmd) Run(e *env) error { return c.apply(e, true) }

type accountRevokeCmd struct{ roleChange }

func (c *accountRevokeCmd) Run(e *env) error { return c.apply(e, false) }

type accountPasswordCmd struct {
	namedAccount
	passwordStdin
}

func (c *accountPasswordCmd) Run(e *env) error {
	password, err := e.readSecret("New password")
	if err == nil {
		err = e.SetAccountPassword(e.ctx, &c.account, password)
	}
	return after(e, err, "Set the password of %s.", c.account.Email)
}

type accountReset2FACmd struct{ namedAccount }

func (c *accountReset2FACmd) Run(e *env) error {
	return after(e, e.ResetFactor(e.ctx, store.Identity{Subject: c.account.ID}), "%s has no second factor now.", c.account.Email)
}

type accountRemoveCmd struct{ namedAccount }

func (c *accountRemoveCmd) Run(e *env) error {
	return after(e, e.RemoveAccount(e.ctx, &c.account), "Removed the account %s.", c.account.Email)
}
