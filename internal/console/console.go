// Package console owns the pages for admins, developers and operators, and the
// public pages that introduce the server. It decides who may do what, and
// leaves the doing to package admin, as the command line does.
package console

import (
	"embed"
	"io"
	"sync"
	"time"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/run"
	"rosterd/internal/signin"
	"rosterd/internal/web/page"
	"rosterd/internal/webhook"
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
	Runs        *run.Service
	Hasher      *secret.Hasher
	Site        *page.Site
	SignIn      *signin.Service
	Webhooks    *webhook.Service
	Tokens      *oauth.Server
	SOAP        SOAP
	AllowSignup bool
	Now         func() time.Time
	// Log is told of a failure in work that has outlasted its request.
	Log func(message string, err error)

	// templates has a *page.Templates for each time zone that has been shown, by name.
	templates  sync.Map
	background sync.WaitGroup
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
