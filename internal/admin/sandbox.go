package admin

import (
	"context"
	"crypto/rand"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/internal/roster/sample"
)

// SandboxFeed is the name of the feed that a sandbox comes with.
const SandboxFeed = "hr"

// Sandbox returns a developer's private tenant, and makes it on first need:
// with sample people, a feed, and the developer's apps activated.
func (a Admin) Sandbox(ctx context.Context, developer *access.Account) (access.Tenant, error) {
	tenant, err := a.Store.Sandbox(ctx, developer.ID)
	if !fault.Is(err, fault.NotFound) {
		return tenant, err
	}
	err = a.write(ctx, func(ctx context.Context, tx transaction) (err error) {
		if tenant, err = tx.Sandbox(ctx, developer.ID); !fault.Is(err, fault.NotFound) {
			return err
		}
		tenant = access.Tenant{Slug: "sandbox-" + strings.ToLower(rand.Text()[:8]), Name: "Sandbox", SandboxOf: developer.ID}
		if err := tx.addTenant(ctx, &tenant); err != nil {
			return err
		}
		if err := tx.In(tenant.Key).AddAdmin(ctx, developer.ID); err != nil {
			return err
		}
		if _, err := tx.addFeed(ctx, &tenant, SandboxFeed, unwatched); err != nil {
			return err
		}
		return tx.stock(ctx, &tenant)
	})
	return tenant, err
}

// stock gives an empty sandbox its people, and activates its developer's apps.
func (tx transaction) stock(ctx context.Context, sandbox *access.Tenant) error {
	apps, err := tx.AppsOf(ctx, sandbox.SandboxOf)
	for i := 0; err == nil && i < len(apps); i++ {
		err = tx.In(sandbox.Key).Activate(ctx, apps[i].ClientID, apps[i].Scopes, true)
	}
	if err != nil {
		return err
	}
	return sample.Fill(ctx, tx.writer(sandbox))
}

// writer changes people whatever the tenant's settings: the sample keeps the default rules.
func (tx transaction) writer(tenant *access.Tenant) *roster.Writer {
	return roster.NewWriter(tx.Tx, roster.Caller{Tenant: access.Tenant{Key: tenant.Key}, Actor: tx.actor})
}

// SandboxSecrets are shown once.
type SandboxSecrets struct {
	Feed Credentials
	// UserPassword is that of every sample user.
	UserPassword string
}

// RenewSandbox gives a sandbox's feed and sample users new passwords. With
// reset it first puts the people and settings back as they were at the start.
func (a Admin) RenewSandbox(ctx context.Context, sandbox *access.Tenant, reset bool) (SandboxSecrets, error) {
	secrets := SandboxSecrets{UserPassword: secret.New()}
	hash, err := a.Hasher.Hash(ctx, secrets.UserPassword)
	if err != nil {
		return secrets, err
	}
	err = a.write(ctx, func(ctx context.Context, tx transaction) (err error) {
		action := "sandbox passwords renewed"
		if reset {
			action = "sandbox reset"
			err = tx.In(sandbox.Key).EmptySandbox(ctx)
			if err == nil {
				err = tx.stock(ctx, sandbox)
			}
		}
		if err == nil {
			secrets.Feed, err = tx.renewFeed(ctx, sandbox)
		}
		if err == nil {
			err = sample.SetPassword(ctx, tx.writer(sandbox), hash)
		}
		if err != nil {
			return err
		}
		return tx.audit(ctx, sandbox.Key, action, sandbox.Slug, "")
	})
	return secrets, err
}

// renewFeed rotates the sandbox's own feed, or adds it again if it was removed.
func (tx transaction) renewFeed(ctx context.Context, sandbox *access.Tenant) (Credentials, error) {
	feed, err := tx.In(sandbox.Key).Feed(ctx, access.FeedUsername(sandbox.Slug, SandboxFeed))
	if fault.Is(err, fault.NotFound) {
		return tx.addFeed(ctx, sandbox, SandboxFeed, unwatched)
	} else if err != nil {
		return Credentials{}, err
	}
	credentials := Credentials{feed.Username, secret.New()}
	return credentials, tx.In(sandbox.Key).SetFeedSecret(ctx, feed.Key, secret.Sum(credentials.Password), secret.Retired{})
}
