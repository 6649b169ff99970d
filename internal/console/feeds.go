package console

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/alert"
	"rosterd/internal/fault"
	"rosterd/scim"
)

func listFeeds(v *visit) error {
	feeds, err := alert.Feeds(v.ctx(), v.Store, v.tenant.Key)
	if err != nil {
		return err
	}
	v.prefill(url.Values{"review": {string(access.ReviewRisky)}})
	return render(v, "feeds", "Feeds", feeds)
}

func (v *visit) revealFeed(title string, c admin.Credentials) error {
	return v.reveal(title, v.here("/feeds"), labelled{"WSDL", v.Site.URL + "/soap?wsdl"}, labelled{"SCIM URL", v.Site.URL + scim.Prefix},
		labelled{"Username", c.Username}, labelled{"Password", c.Password})
}

// feedSettings reads the fields that adding and changing a feed share.
func (v *visit) feedSettings() (settings access.FeedSettings, err error) {
	settings.Review = cmp.Or(access.Review(v.form.Get("review")), access.ReviewRisky)
	if settings.ExpectEvery, err = admin.ParseDuration(cmp.Or(strings.TrimSpace(v.form.Get("expect_every")), "0")); err != nil {
		err = fault.Field(fault.Invalid, "expect_every", fault.Format, "%v.", err)
	}
	return settings, err
}

func showFeed(v *visit) error {
	feeds, err := alert.Feeds(v.ctx(), v.Store, v.tenant.Key)
	if err != nil {
		return err
	}
	at := slices.IndexFunc(feeds, func(f alert.FeedHealth) bool { return f.Username == v.Param("feed") })
	if at < 0 {
		return fault.New(fault.NotFound, "The tenant has no such feed.")
	}
	feed := &feeds[at]
	stored := url.Values{"review": {string(feed.Review)}, "owns": {strings.Join(feed.Tenant.OwnedBy(feed.Key), ", ")}}
	if feed.ExpectEvery > 0 {
		stored.Set("expect_every", admin.FormatDuration(feed.ExpectEvery))
	}
	v.prefill(stored)
	return render(v, "feed", feed.Name, feed)
}

func saveFeed(v *visit) error {
	settings, err := v.feedSettings()
	if err == nil && v.form.Has("owns") {
		err = v.admin().SetOwned(v.ctx(), v.tenant.Key, v.Param("feed"), v.form.Get("owns"))
	}
	if err == nil {
		err = v.admin().SetFeed(v.ctx(), v.tenant.Key, v.Param("feed"), func(s *access.FeedSettings) { *s = settings })
	}
	return v.finish(err, showFeed, v.here("/feeds"), "The feed's settings are saved.")
}

func addFeed(v *visit) error {
	settings, err := v.feedSettings()
	if err != nil {
		return v.retry(err, listFeeds)
	}
	credentials, err := v.admin().AddFeed(v.ctx(), v.tenant, v.form.Get("name"), settings)
	if err != nil {
		return v.retry(err, listFeeds)
	}
	return v.revealFeed("The feed is ready", credentials)
}

func (v *visit) feed() (access.Feed, error) { return v.inTenant().Feed(v.ctx(), v.Param("feed")) }

func rotateFeed(v *visit) error {
	feed, err := v.feed()
	if err != nil {
		return err
	}
	q := question{
		Title:       "Rotate the secret of " + feed.Name + "?",
		Consequence: "The HR system's calls fail until it has the new one.",
		Button:      "Rotate secret",
		Back:        v.here("/feeds"),
	}
	return v.confirmRotation(q, true, func(keepOld time.Duration) error {
		credentials, err := v.admin().RotateFeed(v.ctx(), v.tenant.Key, feed.Username, keepOld)
		if err != nil {
			return err
		}
		return v.revealFeed("New secret for "+feed.Name, credentials)
	})
}

func removeFeed(v *visit) error {
	feed, err := v.feed()
	if err != nil {
		return err
	}
	q := question{
		Title:       "Remove the feed " + feed.Name + "?",
		Consequence: "Its credentials stop working at once. Its users stay, and go to the next feed that sends them.",
		Button:      "Remove feed",
		Back:        v.here("/feeds"),
	}
	return v.confirmed(q, "The feed "+feed.Name+" is removed.", func() error {
		return v.admin().RemoveFeed(v.ctx(), v.tenant.Key, feed.Username)
	})
}
