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
	err = a.write(ctx, func(ctx context.Context, c change) (err error) {
		if tenant, err = c.Sandbox(ctx, developer.ID); !fault.Is(err, fault.NotFound) {
			return err
		}
		tenant = access.Tenant{Slug: "sandbox-" + strings.ToLower(rand.Text()[:8]), Name: "Sandbox", SandboxOf: developer.ID}
		if err := c.addTenant(ctx, &tenant); err != nil {
			return err
		}
		if err := c.In(tenant.Key).AddAdmin(ctx, developer.ID); err != nil {
			return err
		}
		if _, err := c.addFeed(ctx, &tenant, SandboxFeed); err != nil {
			return err
		}
		return c.stock(ctx, &tenant)
	})
	return tenant, err
}

// stock gives an empty sandbox its people, and activates its developer's apps.
func (c change) stock(ctx context.Context, sandbox *access.Tenant) error {
	apps, err := c.AppsOf(ctx, sandbox.SandboxOf)
	for i := 0; err == nil && i < len(apps); i++ {
		err = c.In(sandbox.Key).Activate(ctx, apps[i].ClientID, apps[i].Scopes, true)
	}
	if err != nil {
		return err
	}
	return sample.Fill(ctx, c.writer(sandbox))
}

// writer changes people whatever the tenant's settings: the sample keeps the default rules.
func (c change) writer(tenant *access.Tenant) *roster.Writer {
	return roster.NewWriter(c.Tx, roster.Caller{Tenant: access.Tenant{Key: tenant.Key}, Actor: c.actor})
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
	err = a.write(ctx, func(ctx context.Context, c change) (err error) {
		action := "sandbox passwords renewed"
		if reset {
			action, err = "sandbox reset", c.In(sandbox.Key).EmptySandbox(ctx)
			if err == nil {
				err = c.stock(ctx, sandbox)
			}
		}
		if err == nil {
			secrets.Feed, err = c.renewFeed(ctx, sandbox)
		}
		if err == nil {
			err = sample.SetPassword(ctx, c.writer(sandbox), hash)
		}
		if err != nil {
			return err
		}
		return c.audit(ctx, sandbox.Key, action, sandbox.Slug, "")
	})
	return secrets, err
}

// renewFeed rotates the sandbox's own feed, or adds it again if it was removed.
func (c change) renewFeed(ctx context.Context, sandbox *access.Tenant) (Credentials, error) {
	feed, err := c.In(sandbox.Key).Feed(ctx, access.FeedUsername(sandbox.Slug, SandboxFeed))
	if fault.Is(err, fault.NotFound) {
		return c.addFeed(ctx, sandbox, SandboxFeed)
	} else if err != nil {
		return Credentials{}, err
	}
	credentials := Credentials{feed.Username, secret.New()}
	return credentials, c.In(sandbox.Key).SetFeedSecret(ctx, feed.Key, secret.Sum(credentials.Password))
}
