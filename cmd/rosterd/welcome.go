package main

import (
	"fmt"
	"strings"

	"rosterd/admin"
	"rosterd/soap"
	"rosterd/wsdl"
)

// welcomeJSON is what serve prints with --json. The credentials come only when they are new.
type welcomeJSON struct {
	URL      string             `json:"url"`
	Tenant   string             `json:"tenant,omitempty"`
	Operator *admin.Credentials `json:"operator,omitempty"`
	Feed     *admin.Credentials `json:"feed,omitempty"`
}

// welcome sets up an empty database, and prints what a new operator needs.
func (c *serveCmd) welcome(e *env, url string) error {
	first, err := e.Initialize(e.ctx)
	if err != nil {
		return err
	}
	result := welcomeJSON{URL: url}
	text := fmt.Sprintf("rosterd is serving %s\n\n  Console  %[1]s/console\n  WSDL     %[1]s/soap?wsdl\n  REST     %[1]s/explorer/\n", url)
	if first != nil {
		result.Tenant, result.Operator, result.Feed = first.Tenant.Slug, &first.Operator, &first.Feed
		text += fmt.Sprintf(`
This is the first run. Keep these secrets: they are not shown again.

  Tenant             %s
  Operator email     %s
  Operator password  %s
  Feed username      %s
  Feed password      %s

Create a user, as an HR system would:

curl -sS -u '%[4]s:%[5]s' -H 'Content-Type: text/xml' '%s' --data-binary '%s'
`, first.Tenant.Slug, first.Operator.Username, first.Operator.Password, first.Feed.Username, first.Feed.Password,
			url+soap.Path, oneLine(soap.Sample(wsdl.CreateUser)))
	}
	return show(e, result, "%s", text)
}

func oneLine(indented string) string {
	var joined strings.Builder
	for line := range strings.Lines(indented) {
		joined.WriteString(strings.TrimSpace(line))
	}
	return joined.String()
}
