package page

import (
	"embed"
	"io/fs"
	"net/http"
	"sync"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access/secret"
)

//go:embed static
var staticFiles embed.FS

// assetVersion changes with the files, so that browsers may keep them for good.
var assetVersion = sync.OnceValue(func() string {
	var all []byte
	names, _ := fs.Glob(staticFiles, "static/*")
	for _, name := range names {
		content, _ := staticFiles.ReadFile(name) // Glob has just listed it.
		all = append(all, content...)
	}
	return string(secret.Sum(string(all)))[:12]
})

func assetPath(name string) string { return "/static/" + name + "?v=" + assetVersion() }

// RegisterAssets adds the route of the styles, scripts and icon.
func RegisterAssets(e *echo.Echo) {
	e.GET("/static/:name", func(c echo.Context) error {
		name := "static/" + c.Param("name")
		if _, err := staticFiles.ReadFile(name); err != nil {
			return echo.ErrNotFound
		}
		c.Response().Header().Set(echo.HeaderCacheControl, "public, max-age=31536000, immutable")
		http.ServeFileFS(c.Response(), c.Request(), staticFiles, name)
		return nil
	})
}
