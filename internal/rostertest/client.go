package rostertest

import (
	"encoding/base64"
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"testing"
)

// Client makes HTTP requests to one server, and follows no redirect.
type Client struct {
	URL  string
	HTTP *http.Client
	T    testing.TB
}

// NewClient returns a client of the server at url.
func NewClient(t testing.TB, url string) *Client {
	transport := &http.Transport{MaxIdleConnsPerHost: 64}
	t.Cleanup(transport.CloseIdleConnections)
	return &Client{URL: url, T: t, HTTP: &http.Client{
		Transport:     transport,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
}

// Response is a response that has been read whole.
type Response struct {
	Status int
	Header http.Header
	Body   string

	t testing.TB
}

// Try sends a request to a path or URL. Each header is "Name: value", and replaces any before it.
func (c *Client) Try(method, path string, body io.Reader, headers ...string) (*Response, error) {
	if strings.HasPrefix(path, "/") {
		path = c.URL + path
	}
	req, err := http.NewRequestWithContext(c.T.Context(), method, path, body)
	if err != nil {
		return nil, err
	}
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ":")
		req.Header.Set(name, strings.TrimSpace(value))
	}
	res, err := c.HTTP.Do(req)
	if err != nil {
		return nil, err
	}
	defer func() { _ = res.Body.Close() }()
	text, err := io.ReadAll(res.Body)
	return &Response{res.StatusCode, res.Header, string(text), c.T}, err
}

// Do is Try for a request that must get an answer.
func (c *Client) Do(method, path, body string, headers ...string) *Response {
	c.T.Helper()
	return Must(c.Try(method, path, strings.NewReader(body), headers...))(c.T)
}

// Get is Do for a GET.
func (c *Client) Get(path string, headers ...string) *Response {
	c.T.Helper()
	return c.Do(http.MethodGet, path, "", headers...)
}

// Want stops the test unless the response has the status, and its body the phrases.
func (r *Response) Want(status int, phrases ...string) *Response {
	r.t.Helper()
	if r.Status != status {
		r.t.Fatalf("got status %d, want %d: %s %.2000s", r.Status, status, r.Header.Get("Location"), r.Body)
	}
	Says(r.t, r.Body, phrases...)
	return r
}

// JSON decodes a response's body.
func JSON[V any](r *Response) (v V) {
	r.t.Helper()
	if err := json.Unmarshal([]byte(r.Body), &v); err != nil {
		r.t.Fatalf("%v in: %.2000s", err, r.Body)
	}
	return v
}

// Basic returns an Authorization header.
func Basic(username, password string) string {
	return "Authorization: Basic " + base64.StdEncoding.EncodeToString([]byte(username+":"+password))
}
