package main

import (
	"cmp"
	"errors"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/alert"
)

type feedCmd struct {
	Add    feedAddCmd    `cmd:"" help:"Create credentials for an HR system."`
	Set    feedSetCmd    `cmd:"" help:"Say which of a feed's runs are reviewed, how often it should call, and what it owns."`
	List   feedListCmd   `cmd:"" help:"List a tenant's feeds with their health."`
	Rotate feedRotateCmd `cmd:"" help:"Give a feed a new secret. The old one stops working at once, unless it is kept."`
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

type feedFlags struct {
	Review      *access.Review `placeholder:"WHEN" help:"Which runs wait for an admin: never (the default), risky or always."`
	ExpectEvery *time.Duration `placeholder:"DURATION" help:"${expect_every_help}"`
}

func (f *feedFlags) applyTo(s *access.FeedSettings) {
	s.Review = *cmp.Or(f.Review, &s.Review)
	s.OldReview = s.OldReview && f.Review == nil
	s.ExpectEvery = *cmp.Or(f.ExpectEvery, &s.ExpectEvery)
}

type feedSetCmd struct {
	namedFeed
	feedFlags
	Owns *string `placeholder:"FIELD,…" help:"The fields, or categories as group:NAME, in which this feed's values count. Empty for none."`
}

func (c *feedSetCmd) Run(e *env) error {
	if c.feedFlags == (feedFlags{}) && c.Owns == nil {
		return errors.New("say what to change, with --review or --expect-every, or --owns")
	}
	err := e.SetFeed(e.ctx, c.tenant.Key, c.Name, c.applyTo)
	if err == nil && c.Owns != nil {
		err = e.SetOwned(e.ctx, c.tenant.Key, c.Name, *c.Owns)
	}
	return after(e, hint(err, "rosterd feed list"), "Changed the feed %s.", c.Name)
}

type feedAddCmd struct {
	namedFeed
	feedFlags
}

func (c *feedAddCmd) Run(e *env) error {
	settings := access.FeedSettings{Review: access.ReviewNever}
	c.applyTo(&settings)
	credentials, err := e.AddFeed(e.ctx, c.tenant, c.Name, settings)
	return showFeed(e, credentials, err)
}

// keepOld is the flag of the commands that replace a secret.
type keepOld struct {
	KeepOld time.Duration `placeholder:"DURATION" help:"Let the old secret work for this long, such as 24h, to avoid an outage."`
}

type feedRotateCmd struct {
	namedFeed
	keepOld
}

func (c *feedRotateCmd) Run(e *env) error {
	credentials, err := e.RotateFeed(e.ctx, c.tenant.Key, c.Name, c.KeepOld)
	return showFeed(e, credentials, err)
}

type feedRemoveCmd struct{ namedFeed }

func (c *feedRemoveCmd) Run(e *env) error {
	return after(e, hint(e.RemoveFeed(e.ctx, c.tenant.Key, c.Name), "rosterd feed list"), "Removed the feed %s.", c.Name)
}

type feedListCmd struct{ inTenant }

type feedJSON struct {
	Name         string        `json:"name"`
	Username     string        `json:"username"`
	Created      string        `json:"created"`
	Review       access.Review `json:"review"`
	ExpectEvery  string        `json:"expectEvery,omitempty"`
	LastCall     *time.Time    `json:"lastCall"`
	LastSuccess  *time.Time    `json:"lastSuccess"`
	Health       alert.Health  `json:"health"`
	WrongSecrets int64         `json:"wrongSecrets,omitempty"`
	Owns         []string      `json:"owns"`
}

func feedView(f *alert.FeedHealth) feedJSON {
	view := feedJSON{
		Name: f.Name, Username: f.Username, Created: timestamp(f.Created),
		Review: f.Review, Health: f.Health, WrongSecrets: f.WrongSecrets, Owns: f.Tenant.OwnedBy(f.Key),
	}
	if f.ExpectEvery > 0 {
		view.ExpectEvery = admin.FormatDuration(f.ExpectEvery)
	}
	if !f.LastCall.IsZero() {
		view.LastCall = &f.LastCall
	}
	if !f.LastSuccess.IsZero() {
		view.LastSuccess = &f.LastSuccess
	}
	return view
}

func (c *feedListCmd) Run(e *env) error {
	feeds, err := alert.Feeds(e.ctx, e.Store, c.tenant.Key)
	if err != nil {
		return err
	}
	when := func(t *time.Time) string {
		if t == nil {
			return "never"
		}
		return timestamp(*t)
	}
	const header = "NAME\tUSERNAME\tCREATED\tREVIEW\tEXPECT EVERY\tLAST CALL\tLAST SUCCESS\tHEALTH\tOWNS"
	return list(e, convert(feeds, feedView), header, func(f feedJSON) []string {
		return []string{
			f.Name, f.Username, f.Created, string(f.Review), cmp.Or(f.ExpectEvery, "-"),
			when(f.LastCall), when(f.LastSuccess), string(f.Health), cmp.Or(strings.Join(f.Owns, ","), "-"),
		}
	})
}
