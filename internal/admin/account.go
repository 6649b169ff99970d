package admin

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

// NewAccount describes an account to create.
type NewAccount struct {
	Email              string
	Password           string
	Operator, SelfMade bool
	AdminOf            []access.Tenant
}

// AddAccount creates an account with its roles.
func (a Admin) AddAccount(ctx context.Context, n NewAccount) (access.Account, error) {
	account, err := a.prepareAccount(ctx, n)
	if err != nil {
		return account, err
	}
	err = a.write(ctx, func(ctx context.Context, tx transaction) error { return tx.addAccount(ctx, &account, n.AdminOf...) })
	return account, err
}

func (a Admin) prepareAccount(ctx context.Context, n NewAccount) (account access.Account, err error) {
	var problems fault.List
	account = access.Account{Email: access.CheckEmail(&problems, n.Email), Operator: n.Operator, SelfMade: n.SelfMade}
	access.CheckPassword(&problems, n.Password)
	if err := problems.Err(); err != nil {
		return account, err
	}
	account.Password, err = a.Hasher.Hash(ctx, n.Password)
	return account, err
}

func (tx transaction) addAccount(ctx context.Context, account *access.Account, adminOf ...access.Tenant) error {
	if err := tx.AddAccount(ctx, account); err != nil {
		return err
	}
	detail := ""
	if account.Operator {
		detail = "as an operator"
	}
	if err := tx.audit(ctx, wholeServer, "account added", account.Email, detail); err != nil {
		return err
	}
	for i := range adminOf {
		if err := tx.setAdmin(ctx, account, &adminOf[i], true); err != nil {
			return err
		}
	}
	return nil
}

// SetAdmin gives or takes the admin role in a tenant. Taking it ends the account's tokens there.
func (a Admin) SetAdmin(ctx context.Context, account *access.Account, tenant *access.Tenant, isAdmin bool) error {
	return a.write(ctx, func(ctx context.Context, tx transaction) error { return tx.setAdmin(ctx, account, tenant, isAdmin) })
}

func (tx transaction) setAdmin(ctx context.Context, account *access.Account, tenant *access.Tenant, isAdmin bool) error {
	if tenant.SandboxOf != "" {
		return fault.Field(fault.Invalid, "tenant", fault.Format,
			"A sandbox is private to its developer, so its admin can't be changed. Choose another tenant.")
	}
	apply := tx.In(tenant.Key).AddAdmin
	action := "admin added"
	if !isAdmin {
		apply = tx.In(tenant.Key).RemoveAdmin
		action = "admin removed"
	}
	if was, err := tx.In(tenant.Key).IsAdmin(ctx, account.ID); err != nil || was == isAdmin {
		return err
	}
	if err := apply(ctx, account.ID); err != nil {
		return err
	}
	return tx.audit(ctx, tenant.Key, action, account.Email, "")
}

// SetOperator gives or takes the operator role.
func (a Admin) SetOperator(ctx context.Context, account *access.Account, operator bool) error {
	action := "operator added"
	if !operator {
		action = "operator removed"
	}
	return a.keepingAnOperator(ctx, func(ctx context.Context, tx transaction) error {
		if err := tx.SetOperator(ctx, account.ID, operator); err != nil {
			return err
		}
		return tx.audit(ctx, wholeServer, action, account.Email, "")
	})
}

// RemoveAccount deletes an account and its sandbox. Its apps stay, with no owner.
func (a Admin) RemoveAccount(ctx context.Context, account *access.Account) error {
	return a.keepingAnOperator(ctx, func(ctx context.Context, tx transaction) error {
		tenants, err := tx.AdminTenants(ctx, account.ID)
		for i := 0; err == nil && i < len(tenants); i++ {
			if tenants[i].SandboxOf == account.ID {
				err = tx.In(tenants[i].Key).Remove(ctx)
			} else {
				err = tx.setAdmin(ctx, account, &tenants[i], false)
			}
		}
		if err == nil {
			err = tx.RemoveAccount(ctx, account.ID)
		}
		if err != nil {
			return err
		}
		return tx.audit(ctx, wholeServer, "account removed", account.Email, "")
	})
}

// keepingAnOperator refuses a change that takes away the server's last operator.
func (a Admin) keepingAnOperator(ctx context.Context, work func(context.Context, transaction) error) error {
	return a.write(ctx, func(ctx context.Context, tx transaction) error {
		before, err := tx.Operators(ctx)
		if err == nil {
			err = work(ctx, tx)
		}
		if err != nil {
			return err
		}
		after, err := tx.Operators(ctx)
		if err == nil && before > 0 && after == 0 {
			return fault.New(fault.Conflict, "That is the only operator. Make another account an operator first.")
		}
		return err
	})
}

// auditAccount notes a change to an account's way in: for the server, and in each tenant that it opens.
func (tx transaction) auditAccount(ctx context.Context, account *access.Account, action string) error {
	tenants, err := tx.AdminTenants(ctx, account.ID)
	for i := 0; err == nil && i < len(tenants); i++ {
		if tenants[i].SandboxOf == "" {
			err = tx.audit(ctx, tenants[i].Key, action, account.Email, "an admin of this tenant")
		}
	}
	if err != nil {
		return err
	}
	return tx.audit(ctx, wholeServer, action, account.Email, "")
}
