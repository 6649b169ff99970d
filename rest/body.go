package rest

import "rosterd/internal/web"

// body returns the members of the JSON object that the request holds.
func (c *call) body() ([]web.Member, error) {
	members, unreadable := web.ReadObject(c.Request())
	// A slow upload can outlast its token's revocation.
	if _, err := c.tokens.Authenticate(c.Context); err != nil {
		return nil, err
	}
	return members, unreadable
}
