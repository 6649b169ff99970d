package oauth

import (
	"html/template"
	"net/url"

	"github.com/labstack/echo/v4"

	"rosterd/internal/web/page"
)

// formPost is the response mode of OAuth 2.0 Form Post Response Mode, section 2.
const formPost = "form_post"

// postBack answers with a form that the browser sends on to the app: by a script, or without one by a button.
func (s *Server) postBack(c echo.Context, r *request, result url.Values) error {
	return s.templates.Render(c, "formpost", &struct {
		page.View
		App    string
		Action template.URL
		Result url.Values
	}{page.View{Title: "Going back"}, r.app.Name, template.URL(r.redirectURI), result}) //nolint:gosec // It is a registered redirect URI.
}
