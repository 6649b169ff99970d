package signin

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"testing"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web/page"
	"rosterd/store"
)

// A sign-in that skipped the hash for a stranger would be quicker, and so show
// who exists. With a hasher that refuses all work, a skipped hash shows instead.
func TestSomeoneWhoDoesNotExistCostsAHashToo(t *testing.T) {
	s, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "db"), time.Now)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	service := New(s, secret.NewHasher(secret.FullCost, 0, 0), page.NewSite("http://rosterd.example"), Options{Now: time.Now})
	for _, login := range []string{"nobody", "nobody@example.com", ""} {
		c := echo.New().NewContext(httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", nil), httptest.NewRecorder())
		values := url.Values{"login": {login}, "password": {"password"}, "organization": {"nowhere"}}
		if _, err := service.authenticate(c, page.Form{Values: values}); !fault.Is(err, fault.Unavailable) {
			t.Errorf("%q was answered without a hash: %v", login, err)
		}
	}
}
