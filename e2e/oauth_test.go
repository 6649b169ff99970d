//go:build e2e

package e2e

import (
	"bufio"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os/exec"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"

	"rosterd/internal/admin"
	. "rosterd/internal/rostertest"
)

// addApp registers an app from the command line and activates it in the tenant default.
func (p *process) addApp(name string, flags ...string) *App {
	p.t.Helper()
	args := append([]string{"app", "add", name, "--scope=user-write", "--scope=constituent-write"}, flags...)
	app := commandJSON[admin.AppCredentials](p, args...)
	p.command("app", "activate", app.ClientID, "--tenant=default", "--machine")
	return &App{Client: p.Client, AppCredentials: app}
}

// withInput runs rosterd beside the server with a line on standard input.
func (p *process) withInput(line string, args ...string) {
	p.t.Helper()
	cmd := exec.CommandContext(p.t.Context(), p.cmd.Path, append(args, "--db", p.Database)...)
	cmd.Stdin = strings.NewReader(line + "\n")
	finish(p.t, cmd)
}

func TestGoClients(t *testing.T) {
	t.Parallel()
	p, ctx := serve(t, SQLite(t)), t.Context()
	id := p.feed().Create("E1", WithPassword, Tag("email", "ada@example.com")).Is("created").ID
	provider := Must(oidc.NewProvider(ctx, p.URL))(t)

	for _, kind := range [][]string{{"--public"}, nil} {
		app := p.addApp("Go", append(kind, "--redirect-uri="+RedirectURI)...)
		config := oauth2.Config{
			ClientID: app.ClientID, ClientSecret: app.ClientSecret, Endpoint: provider.Endpoint(), RedirectURL: RedirectURI,
			Scopes: []string{oidc.ScopeOpenID, oidc.ScopeOfflineAccess, "email", "user-read"},
		}
		verifier := oauth2.GenerateVerifier()
		form := p.NewBrowser().Open(config.AuthCodeURL("state", oidc.Nonce("nonce"), oauth2.S256ChallengeOption(verifier)))
		back := form.SignIn("login.E1", "").Press("Allow").Callback()
		token := Must(config.Exchange(ctx, back.Get("code"), oauth2.VerifierOption(verifier)))(t)
		idToken := Must(provider.Verifier(&oidc.Config{ClientID: app.ClientID}).Verify(ctx, fmt.Sprint(token.Extra("id_token"))))(t)
		Equal(t, "ID token", idToken.Subject+" "+idToken.Nonce, id+" nonce")
		Check(t, idToken.VerifyAccessToken(token.AccessToken))

		// With only a refresh token the library must refresh, and with the keys rotated it must fetch them again.
		p.command("keys", "rotate")
		source := config.TokenSource(ctx, &oauth2.Token{RefreshToken: token.RefreshToken})
		Equal(t, "userinfo", Must(provider.UserInfo(ctx, source))(t).Email, "ada@example.com")
		Must(provider.Verifier(&oidc.Config{ClientID: app.ClientID}).Verify(ctx, fmt.Sprint(Must(source.Token())(t).Extra("id_token"))))(t)

		if kind == nil {
			machine := clientcredentials.Config{
				ClientID: app.ClientID, ClientSecret: app.ClientSecret,
				TokenURL: provider.Endpoint().TokenURL, EndpointParams: url.Values{"tenant": {"default"}},
			}
			(&Client{URL: p.URL, HTTP: machine.Client(ctx), T: t}).Get("/v1/users").Want(200, id)
		}
	}
}

// converse starts a Node or Python script. ask sends it a line, if any, and returns its next one.
func converse(t *testing.T, script string, args ...string) (ask func(line string) string) {
	t.Helper()
	interpreter := "node"
	if strings.HasSuffix(script, ".py") {
		interpreter = "/usr/bin/python3" // The one that has Debian's packages.
	}
	cmd, stderr := exec.CommandContext(t.Context(), interpreter, append([]string{script}, args...)...), new(Buffer)
	cmd.Stderr = stderr
	stdin, lines := Must(cmd.StdinPipe())(t), bufio.NewScanner(Must(cmd.StdoutPipe())(t))
	Check(t, cmd.Start())
	t.Cleanup(func() { _ = cmd.Process.Kill(); _ = cmd.Wait() })
	return func(line string) string {
		t.Helper()
		if line != "" {
			Must(io.WriteString(stdin, line+"\n"))(t)
		}
		for lines.Scan() {
			if answer, ours := strings.CutPrefix(lines.Text(), "> "); ours {
				return answer
			}
		}
		t.Fatalf("%s ended: %v\n%s", script, cmd.Wait(), stderr)
		return ""
	}
}

func TestOpenIDClient(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	id := p.feed().Create("E1", WithPassword).Is("created").ID
	app, b := p.addApp("Node", "--redirect-uri="+RedirectURI), p.NewBrowser()
	ask := converse(t, "clients/openid_client.js", p.URL, app.ClientID, app.ClientSecret, RedirectURI)

	callback := b.Open(ask("")).SignIn("login.E1", "").Press("Allow").Header.Get("Location")
	Equal(t, "ID token", ask(callback), id+" Ada Okafor")
	Equal(t, "userinfo", ask(""), "login.E1")
	Equal(t, "introspection before and after revocation", ask(""), "true false")
	Equal(t, "client credentials", ask(""), "200")
	Equal(t, "logout", b.Open(ask("")).Header.Get("Location"), RedirectURI)
}

func TestOpenIDClientTakesAFormPostFromChromium(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	id := p.feed().Create("E1", WithPassword).Is("created").ID
	ask := converse(t, "clients/form_post.js")
	site := ask("")
	app := p.addApp("Node", "--redirect-uri="+site+"/callback")
	Equal(t, "discovery", ask(p.URL+" "+app.ClientID+" "+app.ClientSecret), "ready")

	c := newChromium(t).open(site).signIn("login.E1", Password).press("Allow")
	Equal(t, "what the app learned", ask(""), "POST "+id+" E1 openid groups user-read")
	drive(c, chromedp.WaitVisible(chromedp.CSS("#welcome")))
}

func TestAuthlib(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t))
	id := p.feed().Create("E1", WithPassword).Is("created").ID
	app := p.addApp("Python", "--redirect-uri="+RedirectURI)
	ask := converse(t, "clients/authlib_client.py", p.URL, app.ClientID, app.ClientSecret, RedirectURI)

	callback := p.NewBrowser().Open(ask("")).SignIn("login.E1", "").Press("Allow").Header.Get("Location")
	Equal(t, "ID token", ask(callback), id+" Ada Okafor pwd")
	Equal(t, "userinfo after a refresh", ask(""), "login.E1")
	Equal(t, "client credentials", ask(""), "200")
}

// callbackServer is an app on another origin, whose callback page shows what it was sent.
func callbackServer(t *testing.T) string {
	t.Helper()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, "Back at the app")
	}))
	t.Cleanup(server.Close)
	return strings.Replace(server.URL, "127.0.0.1", "localhost", 1) + "/callback"
}

func TestChromiumSignsInChoosesATenantAndConsents(t *testing.T) {
	t.Parallel()
	p, callback := serve(t, SQLite(t)), callbackServer(t)
	app := p.addApp("Giving Circle", "--redirect-uri="+callback, "--website=https://giving.example",
		"--description=Matches employees with volunteering near them.")
	p.command("tenant", "add", "globex", "--name=Globex")
	p.command("app", "activate", app.ClientID, "--tenant=globex")
	p.withInput(Password, "account", "add", "boss@example.com", "--password-stdin", "--admin=default", "--admin=globex")
	authorize := p.URL + app.AuthorizeURL("redirect_uri="+callback, "state=s1", "scope=openid profile user-read")
	returned := func(c *chromium) url.Values {
		Says(t, c.sees("Back at the app").location(), callback)
		return Must(url.Parse(c.location()))(t).Query()
	}

	c := newChromium(t).open(authorize).audit("signin")
	c.signIn("boss@example.com", "wrong").sees("don't match").audit("signin-failed")
	c.fill("password=" + Password).press("Sign in").sees("Allow Giving Circle?").audit("consent")
	denied := returned(c.press("Deny"))
	Equal(t, "denial", denied.Get("error")+" "+denied.Get("state"), "access_denied s1")

	code := returned(c.open(authorize).click(`input[value=globex]`).press("Allow")).Get("code")
	app.Call("token", "grant_type=authorization_code", "code="+code, "redirect_uri="+callback).Want(200, `"tenant_name":"Globex"`)

	c.open(p.URL + "/console/account").sees("Giving Circle").audit("account")
	c.open(p.URL + app.AuthorizeURL()).sees("not one that Giving Circle has registered").audit("error")
	c.open(p.URL + "/oauth/logout").audit("logout").press("Sign out").sees("You are signed out").audit("signed-out")
}

func TestSignInThroughAnUpstreamProvider(t *testing.T) {
	t.Parallel()
	p, callback := serve(t, SQLite(t)), callbackServer(t)
	issuer := converse(t, "clients/upstream_provider.js", p.URL+"/oauth/upstream/callback")("")
	p.withInput("upstream-secret", "upstream", "set", "--tenant=default",
		"--issuer="+issuer, "--client-id=rosterd", "--secret-stdin", "--name=Example ID")
	id := p.feed().Create("E1", Tag("email", "Ada@example.com")).Is("created").ID
	p.feed().Create("E2", Tag("email", "unverified@example.com")).Is("created")
	app := p.addApp("Giving", "--redirect-uri="+callback)

	c := newChromium(t)
	as := func(account string) *chromium {
		c.open(p.URL + app.AuthorizeURL("redirect_uri="+callback, "prompt=login consent")).press("Continue with Example ID")
		return c.fill("account=" + account).press("Continue")
	}
	as("unverified").sees("matches no one here").audit("signin-upstream")
	as("stranger").sees("matches no one here")
	code := Must(url.Parse(as("ada").press("Allow").location()))(t).Query().Get("code")
	tokens := JSON[Tokens](app.Call("token", "grant_type=authorization_code", "code="+code, "redirect_uri="+callback).Want(200))
	p.Get("/v1/me", tokens.Auth()).Want(200, id)
	p.Get("/v1/users", app.Machine("tenant=default").Auth()).Want(200, `"totalCount":2`)

	p.feed().Update("E1", Tag("email", "renamed@example.com")).Is("updated", "email")
	as("ada").sees("Allow Giving?")
	p.feed().Deactivate("E1")
	p.feed().Create("E1", Tag("email", "renamed@example.com")).Is("reactivated")
	as("ada").sees("matches no one here")

	p.NewBrowser().Open("/oauth/upstream/callback?code=x&state=y").Shows(400, "wasn't started in this browser")
	Hides(t, p.Log.String(), "upstream-secret", "example.com")
}

func TestThePostmanCollectionRunsAgainstADemo(t *testing.T) {
	t.Parallel()
	p := serve(t, SQLite(t), "--demo")
	demo := p.Welcome.Demo
	// Twice, since it must not trip over what it left behind.
	report := execute(t, "node_modules/.bin/newman", "run", p.URL+"/postman.json", "--iteration-count=2", "--color=off",
		"--env-var", "clientId="+demo.ClientID, "--env-var", "clientSecret="+demo.ClientSecret)
	Equal(t, "requests that passed", strings.Count(report, "✓"), 2*73)
}
