package main

import (
	"rosterd/internal/access"
	"rosterd/internal/admin"
)

type feedCmd struct {
	Add    feedAddCmd    `cmd:"" help:"Create credentials for an HR system."`
	List   feedListCmd   `cmd:"" help:"List a tenant's feeds."`
	Rotate feedRotateCmd `cmd:"" help:"Give a feed a new secret. The old one stops working at once."`
	Remove feedRemoveCmd `cmd:"" help:"Delete a feed. Its users stay, and go to the next feed that sends them."`
}

type namedFeed struct {
	Name string `arg:"" help:"The feed's name."`
	inTenant
}

func showFeed(e *env, c admin.Credentials, err error) error {
	if err != nil {
		return hint(err, "rosterd feed list")
	}
	return show(e, c, "Username: %s\nPassword: %s\nThe password is shown only this once.", c.Username, c.Password)
}

type feedAddCmd struct{ namedFeed }

func (c *feedAddCmd) Run(e *env) error {
	credentials, err := e.AddFeed(e.ctx, c.tenant, c.Name)
	return showFeed(e, credentials, err)
}

type feedRotateCmd struct{ namedFeed }

func (c *feedRotateCmd) Run(e *env) error {
	credentials, err := e.RotateFeed(e.ctx, c.tenant.Key, c.Name)
	return showFeed(e, credentials, err)
}

type feedRemoveCmd struct{ namedFeed }

func (c *feedRemoveCmd) Run(e *env) error {
	return after(e, hint(e.RemoveFeed(e.ctx, c.tenant.Key, c.Name), "rosterd feed list"), "Removed the feed %s.", c.Name)
}

type feedListCmd struct{ inTenant }

func (c *feedListCmd) Run(e *env) error {
	feeds, err := e.Store.In(c.tenant.Key).Feeds(e.ctx)
	if err != nil {
		return err
	}
	type feedJSON struct {
		Name     string `json:"name"`
		Username string `json:"username"`
		Created  string `json:"created"`
	}
	view := func(f *access.Feed) feedJSON { return feedJSON{f.Name, f.Username, timestamp(f.Created)} }
	return list(e, convert(feeds, view), "NAME\tUSERNAME\tCREATED", func(f feedJSON) []string { return []string{f.Name, f.Username, f.Created} })
}
