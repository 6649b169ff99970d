package page

import (
	"bytes"
	"embed"
	"html/template"
	"io/fs"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
	"rosterd/internal/web"
)

//go:embed templates
var templateFiles embed.FS

// Templates is one package's pages.
//
// A page is a file in the folder templates that defines "content". Files whose
// names end in .part.html are shared by all pages, and may redefine "frame".
type Templates struct {
	site  *Site
	pages map[string]func() (*template.Template, error)
}

// Templates reads a package's pages. Each is parsed when it is first shown.
func (s *Site) Templates(files fs.FS, funcs template.FuncMap) *Templates {
	all := template.FuncMap{
		"url":     func(parts ...string) string { return s.Base + strings.Join(parts, "") },
		"asset":   func(name string) string { return s.Base + assetPath(name) },
		"initial": initial,
	}
	maps.Copy(all, funcs)
	t := &Templates{site: s, pages: map[string]func() (*template.Template, error){}}
	// These patterns are valid, which is Glob's only error.
	shared, _ := fs.Glob(files, "templates/*.part.html")
	names, _ := fs.Glob(files, "templates/*.html")
	for _, name := range names {
		t.pages[strings.TrimSuffix(strings.TrimPrefix(name, "templates/"), ".html")] = sync.OnceValues(func() (*template.Template, error) {
			base, err := template.New("").Funcs(all).ParseFS(templateFiles, "templates/*.part.html")
			if err != nil {
				return nil, err
			}
			return base.ParseFS(files, append(slices.Clip(shared), name)...)
		})
	}
	return t
}

func initial(name string) string {
	for _, r := range name {
		return strings.ToUpper(string(r))
	}
	return ""
}

// View is what every page's template is given. A page's own data embeds it.
type View struct {
	Title string
	// Form is what the user last submitted, with its problems.
	Form Form
	// CSRF is the token for the page's forms. Render sets it.
	CSRF string
}

func (v *View) view() *View { return v }

// Data is a pointer to a struct that embeds View.
type Data interface{ view() *View }

// The policy leaves out form-action, which Chromium would apply to the final
// redirect to an app.
const policy = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; connect-src 'self'; " +
	"base-uri 'none'; frame-ancestors 'none'"

// Render answers with a page. Its status is that of the form's error, if there is one.
func (t *Templates) Render(c echo.Context, name string, data Data) error {
	parsed, err := t.pages[name]()
	if err != nil {
		return err
	}
	view := data.view()
	view.CSRF = t.site.csrfToken(c)
	var out bytes.Buffer
	if err := parsed.ExecuteTemplate(&out, "document", data); err != nil {
		return err
	}
	status := http.StatusOK
	if view.Form.failure != nil {
		status = web.Status(view.Form.failure.Code)
	}
	return c.HTMLBlob(status, out.Bytes())
}

// Middleware gives a route of pages their headers, and renders its errors as a page.
func (s *Site) Middleware(next echo.HandlerFunc) echo.HandlerFunc {
	guarded := web.Errors(s.RenderError)(next)
	return func(c echo.Context) error {
		setHeaders(c)
		return guarded(c)
	}
}

// setHeaders omits Cross-Origin-Opener-Policy, which would cut a sign-in popup off from its app.
func setHeaders(c echo.Context) {
	header := c.Response().Header()
	header.Set(echo.HeaderContentSecurityPolicy, policy)
	header.Set(echo.HeaderXFrameOptions, "DENY")
	// Under no-referrer the Origin of our own forms would be null.
	header.Set(echo.HeaderReferrerPolicy, "same-origin")
	header.Set(echo.HeaderCacheControl, "no-store")
}

var errorTitles = map[fault.Code]string{
	fault.NotFound:    "Page not found",
	fault.Gone:        "No longer available",
	fault.Forbidden:   "Not allowed",
	fault.Unavailable: "Try again shortly",
	fault.Internal:    "Something went wrong",
}

// RenderError answers with the error page.
func (s *Site) RenderError(c echo.Context, err error) error {
	setHeaders(c)
	failure := web.Public(c, err)
	title, known := errorTitles[failure.Code]
	if !known {
		title = "This request can't be completed"
	}
	return s.own.Render(c, "error", &struct {
		View
		Message, RequestID string
	}{View{Title: title, Form: Form{failure: failure}}, failure.Error(), web.RequestID(c)})
}

// Message answers with a page that only says something.
func (s *Site) Message(c echo.Context, title, message string) error {
	return s.own.Render(c, "message", &struct {
		View
		Message string
	}{View{Title: title}, message})
}
