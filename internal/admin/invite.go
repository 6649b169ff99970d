package admin

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// Invitation is a link on which someone chooses a password.
type Invitation struct {
	ExternalID string    `json:"externalID,omitempty"`
	URL        string    `json:"url"`
	Expires    time.Time `json:"expires"`
	// Mailed is true if it also goes to them by mail.
	Mailed bool `json:"mailed"`
}

// InviteUser makes a user's invitation, and ends any earlier link.
func (a Admin) InviteUser(ctx context.Context, tenant *access.Tenant, personID string) (made Invitation, err error) {
	err = a.writeIn(ctx, tenant.Key, func(ctx context.Context, tx transaction) error {
		p, err := tx.In(tenant.Key).Person(ctx, personID)
		if err != nil {
			return err
		}
		if !p.CanBeInvited() {
			return fault.New(fault.Conflict, "Only an active or starting user who isn't suspended can be invited.")
		}
		if made, err = a.linkUser(ctx, tx.Tx, tenant.Key, &p, invitation); err != nil {
			return err
		}
		return tx.audit(ctx, tenant.Key, "user invited", p.ID, "")
	})
	return made, err
}

// inviteStep is how many invitations one transaction makes.
const inviteStep = 200

// InviteAll invites every user who has access, or is about to start, and has no password.
func (a Admin) InviteAll(ctx context.Context, tenant *access.Tenant) (all []Invitation, err error) {
	if err := a.Note(ctx, tenant.Key, "users invited", "everyone without a password", ""); err != nil {
		return nil, err
	}
	for after := store.PersonKey(0); ; {
		// The search may pass over many, so it is kept out of the transaction.
		found, err := a.Store.In(tenant.Key).WithoutPassword(ctx, after, inviteStep)
		if err != nil || len(found) == 0 {
			return all, err
		}
		after = found[len(found)-1].Key
		made, err := a.inviteEach(ctx, tenant.Key, found)
		if err != nil {
			return all, err
		}
		all = append(all, made...)
	}
}

func (a Admin) inviteEach(ctx context.Context, tenant access.TenantKey, found []store.Person) (made []Invitation, err error) {
	err = a.Store.WriteIn(ctx, tenant, func(ctx context.Context, tx *store.Tx) error {
		for i := range found {
			p, err := tx.In(tenant).Person(ctx, found[i].ID)
			if fault.Is(err, fault.NotFound) || err == nil && (!p.CanBeInvited() || p.Password != "") {
				continue
			} else if err != nil {
				return err
			}
			one, err := a.linkUser(ctx, tx, tenant, &p, invitation)
			if err != nil {
				return err
			}
			made = append(made, one)
		}
		return nil
	})
	return made, err
}

// InviteAccount makes an account's invitation and gives it roles. One that doesn't exist is made, with no password.
func (a Admin) InviteAccount(ctx context.Context, n NewAccount) (account access.Account, made Invitation, err error) {
	var problems fault.List
	email := access.CheckEmail(&problems, n.Email)
	if err := problems.Err(); err != nil {
		return account, made, err
	}
	err = a.write(ctx, func(ctx context.Context, tx transaction) (err error) {
		if account, err = tx.AccountByEmail(ctx, email); fault.Is(err, fault.NotFound) {
			account = access.Account{Email: email, Operator: n.Operator}
			err = tx.addAccount(ctx, &account, n.AdminOf...)
		} else if err == nil {
			err = tx.adopt(ctx, &account, n)
		}
		if err == nil {
			made, err = a.linkAccount(ctx, tx.Tx, &account, invitation)
		}
		if err != nil {
			return err
		}
		return tx.auditAccount(ctx, &account, "account invited")
	})
	return account, made, err
}

// adopt gives an existing account more roles. Whoever signed up may not own the address, and loses their way in first.
func (tx transaction) adopt(ctx context.Context, account *access.Account, n NewAccount) error {
	if !person.SameAddress(account.Email, n.Email) {
		return fault.Field(fault.Conflict, "email", fault.Duplicate,
			"The account %s reads like this address, but is another mailbox. Remove it first.", fault.Quote(account.Email))
	}
	if account.SelfMade {
		if _, err := tx.RemoveFactor(ctx, account.ID); err != nil {
			return err
		}
		if err := tx.SetAccountPassword(ctx, account.ID, ""); err != nil {
			return err
		}
		if err := tx.Adopt(ctx, account.ID); err != nil {
			return err
		}
		account.SelfMade = false
	}
	if n.Operator && !account.Operator {
		if err := tx.SetOperator(ctx, account.ID, true); err != nil {
			return err
		}
		if err := tx.audit(ctx, wholeServer, "operator added", account.Email, ""); err != nil {
			return err
		}
	}
	for i := range n.AdminOf {
		if err := tx.setAdmin(ctx, account, &n.AdminOf[i], true); err != nil {
			return err
		}
	}
	return nil
}
