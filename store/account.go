package store

import (
	"context"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

const accountSelect = `SELECT a.id, a.email, a.password_hash, a.operator, a.self_made, a.created FROM accounts a`

func accountInto(a *access.Account) []any {
	return []any{&a.ID, &a.Email, &a.Password, &a.Operator, &a.SelfMade, millis{&a.Created}}
}

// Account finds an account by its ID.
func (r Reader) Account(ctx context.Context, id string) (access.Account, error) {
	a, err := one(ctx, r.db, accountInto, accountSelect+` WHERE a.id = $1`, id)
	return a, missing(err, "There is no such account.")
}

// AccountByEmail finds an account by its email address, ignoring case.
func (r Reader) AccountByEmail(ctx context.Context, email string) (access.Account, error) {
	a, err := byEither(email, func(key string) (access.Account, error) {
		return one(ctx, r.db, accountInto, accountSelect+` WHERE a.email_key = $1`, person.Fold(key))
	})
	return a, missing(err, "There is no account %s.", fault.Quote(email))
}

// Accounts lists every account by email address.
func (r Reader) Accounts(ctx context.Context) ([]access.Account, error) {
	return many(ctx, r.db, accountInto, accountSelect+` ORDER BY a.email_key`)
}

// AdminTenants lists the tenants of which an account is an admin, its sandbox last.
func (r Reader) AdminTenants(ctx context.Context, accountID string) ([]access.Tenant, error) {
	return many(ctx, r.db, tenantInto, `SELECT `+tenantColumns+` FROM admins m JOIN tenants t ON t.seq = m.tenant
		WHERE m.account = $1 ORDER BY t.sandbox_of IS NOT NULL, t.slug`, accountID)
}

// IsAdmin reports whether an account is an admin of the tenant.
func (t TenantReader) IsAdmin(ctx context.Context, accountID string) (bool, error) {
	return value[bool](ctx, t.db, `SELECT EXISTS (SELECT 1 FROM admins WHERE tenant = $1 AND account = $2)`, t.tenant, accountID)
}

// AddAccount stores a new account, and fills in its ID.
func (tx *Tx) AddAccount(ctx context.Context, a *access.Account) error {
	a.ID = access.NewID()
	a.Created = tx.Now
	err := tx.db.Run(ctx, `INSERT INTO accounts (id, email, email_key, password_hash, operator, self_made, created)
		VALUES ($1, $2, $3, $4, $5, $6, $7)`,
		a.ID, a.Email, person.Fold(a.Email), a.Password, a.Operator, a.SelfMade, tx.Now.UnixMilli())
	if tx.db.Dialect.IsUnique(err, "email_key") {
		return fault.Field(fault.Conflict, "email", fault.Duplicate,
			"An account for %s exists already. Use another address.", fault.Quote(a.Email))
	}
	return err
}

// SetAccountPassword replaces an account's password, and ends its tokens and sign-ins.
func (tx *Tx) SetAccountPassword(ctx context.Context, accountID string, hash secret.PasswordHash) error {
	if err := tx.SignOutEverywhere(ctx, accountID); err != nil {
		return err
	}
	return tx.db.Run(ctx, `UPDATE accounts SET password_hash = $2 WHERE id = $1`, accountID, hash)
}

// Adopt notes that an operator vouches for an account's address.
func (tx *Tx) Adopt(ctx context.Context, accountID string) error {
	return tx.db.Run(ctx, `UPDATE accounts SET self_made = FALSE WHERE id = $1`, accountID)
}

// Admins lists the tenant's admins.
func (t TenantReader) Admins(ctx context.Context) ([]access.Account, error) {
	query := accountSelect + ` JOIN admins m ON m.account = a.id WHERE m.tenant = $1 ORDER BY a.email_key`
	return many(ctx, t.db, accountInto, query, t.tenant)
}

// SetOperator gives or takes the operator role.
func (tx *Tx) SetOperator(ctx context.Context, accountID string, operator bool) error {
	return tx.db.Run(ctx, `UPDATE accounts SET operator = $2 WHERE id = $1`, accountID, operator)
}

// Operators counts the accounts that are operators.
func (r Reader) Operators(ctx context.Context) (int, error) {
	return value[int](ctx, r.db, `SELECT COUNT(*) FROM accounts WHERE operator`)
}

// RemoveAccount deletes an account that has no sandbox. Its apps stay, with no owner.
func (tx *Tx) RemoveAccount(ctx context.Context, accountID string) error {
	if err := tx.EndAccess(ctx, accountID); err != nil {
		return err
	}
	if err := tx.forget(ctx, accountID); err != nil {
		return err
	}
	return tx.db.Run(ctx, `DELETE FROM accounts WHERE id = $1`, accountID)
}

// AddAdmin makes an account an admin of the tenant.
func (t *TenantTx) AddAdmin(ctx context.Context, accountID string) error {
	return t.db.Run(ctx, `INSERT INTO admins (tenant, account) VALUES ($1, $2) ON CONFLICT DO NOTHING`, t.tenant, accountID)
}

// RemoveAdmin takes the role away, and with it the account's tokens and consents in the tenant.
func (t *TenantTx) RemoveAdmin(ctx context.Context, accountID string) error {
	const here = ` WHERE subject = $2 AND activation IN (SELECT id FROM activations WHERE tenant = $1)`
	return t.db.RunAll(ctx, []string{
		`DELETE FROM admins WHERE tenant = $1 AND account = $2`,
		`DELETE FROM grants` + here,
		`DELETE FROM consents` + here,
	}, t.tenant, accountID)
}
