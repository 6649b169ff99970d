package console

import (
	"slices"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/admin"
	"rosterd/store"
)

const accountsPath = operatorPath + "/accounts"

// roles is an account with the tenants of which it is an admin, its sandbox aside.
type roles struct {
	access.Account
	AdminOf []access.Tenant
}

func (v *visit) rolesOf(account access.Account) (roles, error) {
	tenants, err := v.Store.AdminTenants(v.ctx(), account.ID)
	return roles{account, slices.DeleteFunc(tenants, func(t access.Tenant) bool { return t.SandboxOf != "" })}, err
}

func listAccounts(v *visit) error {
	accounts, err := v.Store.Accounts(v.ctx())
	rows := make([]roles, len(accounts))
	for i := 0; err == nil && i < len(accounts); i++ {
		rows[i], err = v.rolesOf(accounts[i])
	}
	if err != nil {
		return err
	}
	return render(v, "accounts", "Accounts", rows)
}

func addAccount(v *visit) error {
	password := secret.New()
	account, err := v.admin().AddAccount(v.ctx(), admin.NewAccount{Email: v.form.Get("email"), Password: password})
	if err != nil {
		return v.retry(err, listAccounts)
	}
	return v.reveal("The account is ready", accountsPath+"/"+account.ID, labelled{"Email", account.Email}, labelled{"Password", password})
}

// withAccount hands a handler the account in the path, and the path of its page.
func withAccount(handle func(v *visit, account *access.Account, back string) error) handler {
	return func(v *visit) error {
		account, err := v.Store.Account(v.ctx(), v.Param("id"))
		if err != nil {
			return err
		}
		return handle(v, &account, accountsPath+"/"+account.ID)
	}
}

func showRoles(v *visit, account *access.Account, _ string) error {
	has, err := v.rolesOf(*account)
	if err != nil {
		return err
	}
	tenants, err := v.realTenants()
	if err != nil {
		return err
	}
	factor, err := v.Store.Factor(v.ctx(), account.ID)
	if err != nil {
		return err
	}
	return render(v, "roles", account.Email, struct {
		roles
		HasFactor bool
		Others    []access.Tenant
	}{has, factor.Secret != "", slices.DeleteFunc(tenants, func(t access.Tenant) bool { return slices.ContainsFunc(has.AdminOf, t.Is) })})
}

// setRole gives or takes the role that the form names: admin of its tenant, or else operator.
func (v *visit) setRole(account *access.Account, granted bool) error {
	if !v.form.Has("tenant") {
		return v.admin().SetOperator(v.ctx(), account, granted)
	}
	tenant, err := v.Store.Tenant(v.ctx(), v.form.Get("tenant"))
	if err != nil {
		return err
	}
	return v.admin().SetAdmin(v.ctx(), account, &tenant, granted)
}

func grantRole(v *visit, account *access.Account, back string) error {
	return v.finish(v.setRole(account, true), withAccount(showRoles), back, "The role is given.")
}

func revokeRole(v *visit, account *access.Account, back string) error {
	q := question{
		Title:       "Take this role from " + account.Email + "?",
		Consequence: "They lose its pages at once, and an admin's tokens for that tenant end.",
		Button:      "Take role away",
		Back:        back,
	}
	return v.confirm(q, func() error {
		return v.finish(v.setRole(account, false), withAccount(showRoles), back, "The role is taken away.")
	})
}

func resetAccountPassword(v *visit, account *access.Account, back string) error {
	return v.resetPassword(account.Email, account.Email, back, func(password string) error {
		return v.admin().SetAccountPassword(v.ctx(), account, password)
	})
}

func resetAccountFactor(v *visit, account *access.Account, back string) error {
	return v.resetFactor(store.Identity{Subject: account.ID}, account.Email, back)
}

func removeAccount(v *visit, account *access.Account, back string) error {
	q := question{
		Title:       "Remove the account " + account.Email + "?",
		Consequence: "Its sign-ins and tokens end, and its sandbox is deleted. Its apps stay, in the operators' care.",
		Button:      "Remove account",
		Back:        back,
	}
	return v.confirm(q, func() error {
		return v.finish(v.admin().RemoveAccount(v.ctx(), account), withAccount(showRoles), accountsPath, "The account is removed.")
	})
}
