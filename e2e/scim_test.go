//go:build e2e

package e2e

import (
	"testing"

	. "rosterd/internal/rostertest"
)

func TestSCIMMYAcceptsOurResourcesAndSchemas(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	feed := p.feed()
	feed.Sync(fullUser(1)).Want(200)
	boss := feed.Provision("boss")
	feed.ProvisionGroup("Empty")
	ada := feed.Provision("ada",
		`"externalId": "x", "nickName": "A", "profileUrl": "https://example.com/ada", "locale": "en-US", "timezone": "UTC"`,
		`"emails": [{"value": "ada@example.com", "type": "work", "primary": "True"}], `+
			`"roles": ["Viewer"], "x509Certificates": [{"value": "AAAA"}]`,
		`"photos": [{"value": "https://example.com/a.png", "type": "photo"}], `+
			`"manager": {"value": "`+boss+`"}, "department": "Sales", "employeeNumber": 7`)
	feed.ProvisionGroup("All", boss, ada)
	Equal(t, "judged", execute(t, "node", "clients/scimmy.js", p.URL+"/scim/v2", feed.Password), "User 3\nGroup 2\n")

	feed.Provision("odd", `"title": "R&D"`)
	c := p.asOperator("/console/tenants/default/feeds/" + feed.Username)
	c.sees(p.URL+"/scim/v2", "Entra ID", "Okta").audit("feed-scim")
	c.press("See its calls").sees("scimCreateUser", "An ampersand is not allowed").audit("requests-scim")
}
