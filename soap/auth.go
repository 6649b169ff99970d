package soap

import (
	"errors"
	"net/http"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

// errNoCredentials marks the faults that go with a Basic challenge.
var errNoCredentials = errors.New("no credentials")

// authenticate finds the calling feed. headErr is what stopped the reading of
// the envelope's head, if anything did.
func (h *Handler) authenticate(req *http.Request, token *usernameToken, headErr error) (access.Feed, error) {
	if token != nil {
		if token.passwordType != "" && !strings.EqualFold(token.passwordType, "PasswordText") {
			return access.Feed{}, fault.New(fault.Unauthorized, "The UsernameToken's password type is %s. "+
				"Secrets are stored hashed, so a digest can't be checked. Send the password as PasswordText, over HTTPS.",
				fault.Quote(token.passwordType))
		}
		feed, valid, err := h.roster.Authenticate(req.Context(), token.username, token.password)
		if err == nil && !valid {
			err = fault.New(fault.Unauthorized, "The UsernameToken's username or password is wrong. "+
				"Send those of a feed; an admin can rotate a lost secret.")
		}
		return feed, err
	}

	message := "Credentials are required. Send a feed's username and secret by HTTP Basic or in a WS-Security UsernameToken."
	if username, password, sent := req.BasicAuth(); sent {
		if feed, valid, err := h.roster.Authenticate(req.Context(), username, password); valid || err != nil {
			return feed, err
		}
		message = "The Basic username or password is wrong. Send those of a feed; an admin can rotate a lost secret."
	}
	if headErr != nil {
		message += " No UsernameToken could be read, because of this: " + fault.From(headErr).Error()
	}
	return access.Feed{}, errors.Join(fault.New(fault.Unauthorized, "%s", message), errNoCredentials)
}
