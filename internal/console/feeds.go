package console

import (
	"rosterd/internal/access"
	"rosterd/internal/admin"
)

func listFeeds(v *visit) error {
	feeds, err := v.people().Feeds(v.ctx())
	if err != nil {
		return err
	}
	return render(v, "feeds", "Feeds", feeds)
}

func (v *visit) revealFeed(title string, c admin.Credentials) error {
	return v.reveal(title, v.here("/feeds"), labelled{"WSDL", v.Site.URL + "/soap?wsdl"}, labelled{"Username", c.Username}, labelled{"Password", c.Password})
}

func addFeed(v *visit) error {
	credentials, err := v.admin().AddFeed(v.ctx(), v.tenant, v.form.Get("name"), access.FeedSettings{Review: access.ReviewRisky})
	if err != nil {
		return v.retry(err, listFeeds)
	}
	return v.revealFeed("The feed is ready", credentials)
}

func (v *visit) feed() (access.Feed, error) { return v.people().Feed(v.ctx(), v.Param("feed")) }

func rotateFeed(v *visit) error {
	feed, err := v.feed()
	if err != nil {
		return err
	}
	return v.confirm(question{"Rotate the secret of " + feed.Name + "?", "The HR system's calls fail until it has the new one.", "Rotate secret", v.here("/feeds")}, func() error {
		credentials, err := v.admin().RotateFeed(v.ctx(), v.tenant.Key, feed.Username)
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
	return v.confirmed(question{"Remove the feed " + feed.Name + "?", "Its credentials stop working at once. Its users stay, and go to the next feed that sends them.", "Remove feed", v.here("/feeds")},
		"The feed "+feed.Name+" is removed.", func() error { return v.admin().RemoveFeed(v.ctx(), v.tenant.Key, feed.Username) })
}
