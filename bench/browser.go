package main

import (
	"context"
	"errors"
	"fmt"
	"html"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"regexp"
	"strings"
)

const (
	adminEmail = "admin@example.com"
	// password is that of everyone whom the benchmark signs in.
	password = "only for the benchmark"
	// Nothing is ever fetched from redirectURI.
	redirectURI = "https://app.example/callback"
)

// browser fills in the forms of one server.
type browser struct {
	http.Client
	root *url.URL
	page []byte
	// leftFor is where it was last sent, if that is another server.
	leftFor *url.URL
}

func (in *installation) newBrowser() *browser {
	b := &browser{root: &url.URL{Scheme: "http", Host: in.addr}}
	b.Jar, _ = cookiejar.New(nil) // It has no way to fail.
	b.CheckRedirect = func(req *http.Request, _ []*http.Request) error {
		if req.URL.Host == in.addr {
			return nil
		}
		b.leftFor = req.URL
		return http.ErrUseLastResponse
	}
	return b
}

func (b *browser) send(ctx context.Context, method, path string, form url.Values) error {
	req, err := http.NewRequestWithContext(ctx, method, b.root.String()+path, strings.NewReader(form.Encode()))
	if err != nil {
		return err
	}
	req.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	res, err := b.Do(req)
	if err != nil {
		return err
	}
	b.page, err = io.ReadAll(res.Body)
	if res.StatusCode >= http.StatusBadRequest {
		err = fmt.Errorf("%s: status %d", path, res.StatusCode)
	}
	return errors.Join(err, res.Body.Close())
}

var hiddenField = regexp.MustCompile(`type="hidden" name="(\w+)" value="([^"]*)"`)

// submit posts the page's hidden fields with some others.
func (b *browser) submit(ctx context.Context, path string, form url.Values) error {
	for _, field := range hiddenField.FindAllSubmatch(b.page, -1) {
		form.Set(string(field[1]), html.UnescapeString(string(field[2])))
	}
	return b.send(ctx, http.MethodPost, path, form)
}

// signIn opens a page that asks for it.
func (b *browser) signIn(ctx context.Context, path, login, organization string) error {
	if err := b.send(ctx, http.MethodGet, path, nil); err != nil {
		return err
	}
	return b.submit(ctx, "/oauth/signin", url.Values{"login": {login}, "password": {password}, "organization": {organization}})
}

// adminCookie returns the Cookie header of the tenant's admin.
func (in *installation) adminCookie(ctx context.Context) (string, error) {
	b := in.newBrowser()
	err := b.signIn(ctx, "/console", adminEmail, "")
	var pairs []string
	for _, cookie := range b.Jar.Cookies(b.root) {
		pairs = append(pairs, cookie.Name+"="+cookie.Value)
	}
	return "Cookie: " + strings.Join(pairs, "; ") + "\r\n", err
}

// bearerOf returns the Authorization header of a user's token.
func (in *installation) bearerOf(ctx context.Context, login string) (string, error) {
	b := in.newBrowser()
	request := url.Values{"client_id": {in.clientID}, "response_type": {"code"}, "redirect_uri": {redirectURI}}
	err := b.signIn(ctx, "/oauth/authorize?"+request.Encode(), login, "default")
	if err == nil {
		err = b.submit(ctx, "/oauth/consent", url.Values{"decision": {"allow"}})
	}
	if err != nil || b.leftFor == nil {
		return "", errors.Join(err, fmt.Errorf("%s got no code", login))
	}
	c := tokenCall(in.app)
	form := url.Values{"grant_type": {"authorization_code"}, "code": {b.leftFor.Query().Get("code")}, "redirect_uri": {redirectURI}}
	c.body = []byte(form.Encode())
	return in.redeem(c)
}
