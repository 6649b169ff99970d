package main

import (
	"errors"
	"fmt"
	"strings"

	"rosterd/internal/admin"
	"rosterd/oauth"
	"rosterd/soap"
	"rosterd/store"
	"rosterd/wsdl"
)

// welcomeJSON is what serve prints with --json. The credentials come only when they are new.
type welcomeJSON struct {
	URL      string             `json:"url"`
	Database string             `json:"database"`
	Tenant   string             `json:"tenant,omitempty"`
	Operator *admin.Credentials `json:"operator,omitempty"`
	Feed     *admin.Credentials `json:"feed,omitempty"`
	Demo     *admin.Demo        `json:"demo,omitempty"`
}

// welcome sets up an empty database, and prints what a new operator needs.
func (c *serveCmd) welcome(e *env, url string) error {
	first, err := e.Initialize(e.ctx)
	if err != nil {
		return err
	}
	result := welcomeJSON{URL: url, Database: store.Describe(e.location)}
	text := fmt.Sprintf(`rosterd is serving %s

  Console   %[1]s/console
  WSDL      %[1]s/soap?wsdl
  REST      %[1]s/explorer/
  Database  %s
`, url, result.Database)
	if first != nil {
		result.Tenant = first.Tenant.Slug
		result.Operator = &first.Operator
		result.Feed = &first.Feed
		text += fmt.Sprintf(`
This is the first run. Keep these secrets: they are not shown again.

  Tenant             %s
  Operator email     %s
  Operator password  %s
  Feed username      %s
  Feed password      %s

Give the tenant the name that employees know: rosterd tenant rename %[1]s 'Your company'

Create a user, as an HR system would:

curl -sS -u '%[4]s:%[5]s' -H 'Content-Type: text/xml' '%s' --data-binary '%s'
`, first.Tenant.Slug, first.Operator.Username, first.Operator.Password, first.Feed.Username, first.Feed.Password,
			url+soap.Path, oneLine(soap.Sample(wsdl.CreateUser)))
	}
	var demoErr error
	if c.Demo {
		if result.Demo, err = e.AddDemo(e.ctx); err != nil {
			demoErr = fmt.Errorf("--demo added nothing: %w", err)
		} else {
			text += describeDemo(result.Demo, url)
		}
	}
	// The first run's secrets exist only here, so they are printed even if the demo has failed.
	err = show(e, result, "%s", text)
	e.secretsLost = err != nil && first != nil
	return errors.Join(err, demoErr)
}

func describeDemo(demo *admin.Demo, url string) string {
	if demo == nil {
		return "\nThe demo is here from an earlier run. For a new secret, see: rosterd app regenerate --help\n"
	}
	return fmt.Sprintf(`
The demo has added sample people and an app to the tenant %s.

  Client id          %s
  Client secret      %s
  Subscription key   %s
  Redirect URI       %s (on any port)
  Sample user        %s
  Their password     %s

Get a token for the REST API:

curl -sS -u '%[2]s:%[3]s' -d grant_type=client_credentials -d tenant=%[1]s '%[8]s'
`, demo.Tenant, demo.ClientID, demo.ClientSecret, demo.SubscriptionKeys[0], demo.RedirectURI,
		demo.User.Username, demo.User.Password, url+oauth.TokenPath)
}

func oneLine(indented string) string {
	var joined strings.Builder
	for line := range strings.Lines(indented) {
		joined.WriteString(strings.TrimSpace(line))
	}
	return joined.String()
}
