package console

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"
	"github.com/swaggest/swgui/v5/static"

	"rosterd/internal/access"
	"rosterd/internal/web/page"
)

type explorerPage struct {
	// Apps are whom a developer may act as, and App the one that they have chosen, if any.
	Apps []page.Option
	App  *access.App
}

func showExplorer(v *visit) error {
	var p explorerPage
	if v.account != nil {
		apps, err := v.Store.AppsOf(v.ctx(), v.account.ID)
		if err != nil {
			return err
		}
		p.Apps = []page.Option{{Label: "The explorer, with every scope"}}
		for i, app := range apps {
			p.Apps = append(p.Apps, page.Option{Value: app.ClientID, Label: app.Name})
			if app.ClientID == v.QueryParam("app") {
				p.App = &apps[i]
			}
		}
		v.prefill(v.QueryParams())
	}
	return render(v, "explorer", "API explorer", &p)
}

var explorerFiles = map[string]string{"swagger-ui-bundle.js": "text/javascript; charset=utf-8", "swagger-ui.css": "text/css; charset=utf-8"}

// serveExplorerFile serves Swagger UI from the binary, where it is kept compressed.
func serveExplorerFile(c echo.Context) error {
	contentType, known := explorerFiles[c.Param("file")]
	if !known {
		return echo.ErrNotFound
	}
	compressed, err := static.FS.ReadFile(c.Param("file") + ".gz")
	if err != nil {
		return err
	}
	header := c.Response().Header()
	header.Set(echo.HeaderCacheControl, "public, max-age=86400")
	header.Set(echo.HeaderVary, echo.HeaderAcceptEncoding)
	if strings.Contains(c.Request().Header.Get(echo.HeaderAcceptEncoding), "gzip") {
		header.Set(echo.HeaderContentEncoding, "gzip")
		return c.Blob(http.StatusOK, contentType, compressed)
	}
	plain, err := gzip.NewReader(bytes.NewReader(compressed))
	if err != nil {
		return err
	}
	return c.Stream(http.StatusOK, contentType, plain)
}

// issueExplorerToken gives the explorer's script a token for the developer's sandbox.
func issueExplorerToken(v *visit) error {
	if _, err := v.admin().Sandbox(v.ctx(), v.account); err != nil {
		return err
	}
	token, err := v.Tokens.ExplorerToken(v.ctx(), v.session, v.form.Get("app"))
	if err != nil {
		return err
	}
	return v.String(http.StatusOK, token)
}
