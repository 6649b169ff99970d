package oauth

import (
	"errors"
	"net/url"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

// clientRequest reads a back-channel request and authenticates its app, by
// HTTP Basic or by the body (RFC 6749 section 2.3.1). A public app only names itself.
func (s *Server) clientRequest(c echo.Context) (params, *access.App, error) {
	p, err := backChannel(c)
	if err != nil {
		return p, nil, err
	}
	clientID, agreed := p.clientID()
	clientSecret := p.Get("client_secret")
	if username, password, sent := c.Request().BasicAuth(); sent {
		// Both are form-encoded first. Ours hold nothing that this changes, but a client may encode more than it must.
		basicID, idErr := url.QueryUnescape(username)
		basicSecret, secretErr := url.QueryUnescape(password)
		switch {
		case errors.Join(idErr, secretErr) != nil:
			return p, nil, refuse(invalidClient, "The Basic credentials are not form-encoded.")
		case clientSecret != "":
			return p, nil, refuse(invalidRequest, "The client_secret came both by Basic and in the body. Use one way.")
		}
		agreed = agreed && (clientID == "" || clientID == basicID)
		clientID, clientSecret = basicID, basicSecret
	}
	switch {
	case !agreed:
		return p, nil, refuse(invalidRequest, "The request names two different client ids. Send one.")
	case clientID == "":
		return p, nil, refuse(invalidClient,
			"The app is not identified. Send its client_id and secret by HTTP Basic, or in a form or JSON body.")
	}

	app, err := s.store.App(c.Request().Context(), clientID)
	switch {
	case fault.Is(err, fault.NotFound):
		err = refuse(invalidClient, "No app has this client_id.")
	case err != nil:
	case app.Public && clientSecret != "":
		err = refuse(invalidClient, "A public app has no secret. Send only its client_id.")
	case !app.Public && !app.Secret.Matches(clientSecret) && !app.OldSecret.Matches(clientSecret, s.now()):
		err = refuse(invalidClient, "The client_secret is missing or wrong. Regenerating a secret ends the old one.")
	}
	return p, &app, err
}
