// Package console owns the pages for admins, developers and operators, and the
// public pages that introduce the server. It decides who may do what, and
// leaves the doing to package admin, as the command line does.
package console

import (
	"embed"
	"io"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/signin"
	"rosterd/internal/web/page"
	"rosterd/oauth"
	"rosterd/store"
)

//go:embed templates
var templateFiles embed.FS

// SOAP is what the console needs of the SOAP endpoint.
type SOAP struct {
	// Sample returns a valid request for an operation.
	Sample func(operation string) string
	// Check lists an envelope's problems.
	Check func(envelope io.Reader, contentType string, rules person.Rules) fault.Inspection
}

// Console serves the pages. Set every exported field before Register.
type Console struct {
	Store       *store.Store
	Hasher      *secret.Hasher
	Site        *page.Site
	SignIn      *signin.Service
	Tokens      *oauth.Server
	SOAP        SOAP
	AllowSignup bool
	Now         func() time.Time

	templates *page.Templates
}

// The roots of the console's parts.
const (
	home         = "/console"
	signInPath   = home + "/signin"
	accountPath  = home + "/account"
	appsPath     = home + "/apps"
	sandboxPath  = home + "/sandbox"
	tenantsPath  = home + "/tenants"
	operatorPath = home + "/operator"
	explorerPath = "/explorer"
	checkPath    = "/soap/check"
)

// Register adds the routes. Each names who may use it, and every POST is checked for CSRF.
func (k *Console) Register(e *echo.Echo) {
	k.templates = k.Site.Templates(templateFiles, templateFuncs)
	var role guard
	var root string
	get := func(path string, h handler) { e.Add(http.MethodGet, root+path, k.serve(role, h), k.Site.Middleware) }
	post := func(path string, h handler) { e.Add(http.MethodPost, root+path, k.serve(role, h), k.Site.Middleware) }

	role, root = anyone, ""
	get("/", showHome)
	post(checkPath, checkEnvelope)
	get(explorerPath, showExplorer)
	e.GET(explorerPath+"/:file", serveExplorerFile)
	get(signInPath, showSignIn)
	get(home+"/signup", showSignUp)
	post(home+"/signup", signUp)

	role, root = signedIn, home
	get("", land)
	post("/signout", signOut)
	get("/account", showAccount)
	post("/account/password", changePassword)
	post("/account/consents/:activation/withdraw", withdrawConsent)

	role, root = developer, home
	get("/apps", listOwnApps)
	get("/apps/new", showNewApp)
	post("/apps/new", registerApp)
	get("/sandbox", showSandbox)
	post("/sandbox/renew", renewSandbox)
	post("/sandbox/reset", resetSandbox)
	post("/sandbox/token", issueExplorerToken)

	role, root = appOwner, appsPath+"/:app"
	get("", showOwnApp)
	post("", editApp)
	post("/regenerate/:credential", regenerate)
	post("/delete", deleteApp)

	role, root = tenantAdmin, tenantsPath+"/:tenant"
	get("", showOverview)
	get("/people", listPeople)
	get("/people/:id", showPerson)
	post("/people/:id/suspend", suspend)
	post("/people/:id/unsuspend", unsuspend)
	post("/people/:id/password", resetUserPassword)
	post("/people/:id/unlink", unlink)
	post("/people/:id/erase", erase)
	get("/requests", listRequests)
	get("/requests/:seq", showRequest)
	get("/feeds", listFeeds)
	post("/feeds", addFeed)
	post("/feeds/:feed/rotate", rotateFeed)
	post("/feeds/:feed/remove", removeFeed)
	get("/settings", showSettings)
	post("/settings", saveSettings)
	get("/catalog", showCatalog)
	post("/catalog", addTerm)
	post("/catalog/remove", removeTerm)
	get("/apps", showMarketplace)
	get("/apps/:app", reviewApp)
	post("/apps/:app/activate", activateApp)
	post("/apps/:app/deactivate", deactivateApp)
	get("/audit", showTenantAudit)

	role, root = operator, operatorPath
	get("/tenants", listTenants)
	post("/tenants", addTenant)
	get("/tenants/:slug", showUpstream)
	post("/tenants/:slug/upstream", saveUpstream)
	post("/tenants/:slug/upstream/remove", removeUpstream)
	get("/accounts", listAccounts)
	post("/accounts", addAccount)
	get("/accounts/:id", showRoles)
	post("/accounts/:id/grant", grantRole)
	post("/accounts/:id/revoke", revokeRole)
	post("/accounts/:id/password", resetAccountPassword)
	post("/accounts/:id/remove", removeAccount)
	get("/apps", listAllApps)
	post("/apps/:app/approve", approveApp)
	post("/apps/:app/unapprove", unapproveApp)
	get("/keys", listKeys)
	post("/keys/rotate", rotateKeys)
	get("/audit", showServerAudit)
}

// Reference answers a browser that opens the SOAP endpoint.
func (k *Console) Reference(c echo.Context) error {
	return k.Site.Middleware(k.serve(anyone, showReference))(c)
}
