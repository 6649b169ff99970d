package rostertest

import (
	"cmp"
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"

	"golang.org/x/net/html"
)

// Browser keeps cookies and fills in forms, as a browser with no JavaScript
// does. It follows redirects only within its server.
type Browser struct{ *Client }

// NewBrowser returns a browser with no cookies.
func (c *Client) NewBrowser() *Browser {
	withJar := *c.HTTP
	withJar.Jar = Must(cookiejar.New(nil))(c.T)
	return &Browser{&Client{URL: c.URL, HTTP: &withJar, T: c.T}}
}

// Page is where a browser has ended up.
type Page struct {
	*Response
	// Path has the query too.
	Path string

	browser *Browser
	root    *html.Node
}

// Open goes to a path.
func (b *Browser) Open(path string) *Page {
	b.T.Helper()
	return b.land(path, b.Get(path, "Accept: text/html"))
}

// Post submits values to a path.
func (b *Browser) Post(path string, values url.Values, headers ...string) *Page {
	b.T.Helper()
	path, _, _ = strings.Cut(path, "#")
	return b.land(path, b.Do(http.MethodPost, path, values.Encode(), append(headers, "Content-Type: application/x-www-form-urlencoded")...))
}

func (b *Browser) land(path string, res *Response) *Page {
	b.T.Helper()
	if location := res.Header.Get("Location"); strings.HasPrefix(location, "/") {
		return b.Open(location)
	}
	return &Page{res, path, b, Must(html.Parse(strings.NewReader(res.Body)))(b.T)}
}

// Attr returns an element's attribute, and whether it has it.
func Attr(n *html.Node, name string) (string, bool) {
	for _, a := range n.Attr {
		if a.Key == name {
			return a.Val, true
		}
	}
	return "", false
}

func attr(n *html.Node, name string) string {
	value, _ := Attr(n, name)
	return value
}

func textOf(n *html.Node) string {
	var text strings.Builder
	for d := range n.Descendants() {
		if d.Type == html.TextNode {
			text.WriteString(d.Data)
		}
	}
	return text.String()
}

// Elements returns the page's elements with a tag.
func (p *Page) Elements(tag string) (found []*html.Node) {
	for n := range p.root.Descendants() {
		if n.Type == html.ElementNode && n.Data == tag {
			found = append(found, n)
		}
	}
	return found
}

// Text is what a person reads in the page's main part.
func (p *Page) Text() string {
	for _, main := range p.Elements("main") {
		return strings.Join(strings.Fields(textOf(main)), " ")
	}
	return ""
}

// Shows stops the test unless the page has the status, and fails it unless its text has the phrases.
func (p *Page) Shows(status int, phrases ...string) *Page {
	p.t.Helper()
	if p.Status != status {
		p.t.Fatalf("%s: got status %d, want %d: %s %s", p.Path, p.Status, status, p.Header.Get("Location"), p.Text())
	}
	Says(p.t, p.Text(), phrases...)
	return p
}

func (p *Page) labelled(tag, label string) *html.Node {
	p.t.Helper()
	for _, n := range p.Elements(tag) {
		if attr(n, "aria-label") == label || strings.TrimSpace(textOf(n)) == label {
			return n
		}
	}
	p.t.Fatalf("%s (status %d) has no %s %q: %s %s", p.Path, p.Status, tag, label, p.Header.Get("Location"), p.Text())
	return nil
}

// Follow opens the link with a label.
func (p *Page) Follow(label string) *Page {
	p.t.Helper()
	href := attr(p.labelled("a", label), "href")
	if strings.HasPrefix(href, "?") {
		path, _, _ := strings.Cut(p.Path, "?")
		href = path + href
	}
	return p.browser.Open(href)
}

// Form returns where the button with a label posts, and what.
func (p *Page) Form(label string) (action string, values url.Values) {
	p.t.Helper()
	button := p.labelled("button", label)
	form := button
	for form.Data != "form" {
		form = form.Parent
	}
	values = url.Values{}
	for n := range form.Descendants() {
		name := attr(n, "name")
		kind := attr(n, "type")
		_, checked := Attr(n, "checked")
		switch {
		case name == "" || n.Data == "button" && n != button || (kind == "checkbox" || kind == "radio") && !checked:
		case n.Data == "select":
			values.Add(name, chosen(n))
		case n.Data == "textarea":
			values.Add(name, textOf(n))
		default:
			values.Add(name, attr(n, "value"))
		}
	}
	return cmp.Or(attr(button, "formaction"), attr(form, "action")), values
}

// chosen returns the value of the option that is selected, or else of the first.
func chosen(list *html.Node) (value string) {
	first := true
	for n := range list.Descendants() {
		if _, selected := Attr(n, "selected"); n.Data == "option" && (first || selected) {
			value, first = attr(n, "value"), false
		}
	}
	return value
}

// Press fills in fields, each as "name=value", and presses the button with a label.
func (p *Page) Press(label string, fields ...string) *Page {
	p.t.Helper()
	action, values := p.Form(label)
	maps.Copy(values, Values(fields...))
	if action == "" {
		// A form with no action is a filter.
		path, _, _ := strings.Cut(p.Path, "?")
		return p.browser.Open(path + "?" + values.Encode())
	}
	return p.browser.Post(action, values)
}

// Upload is Press for a form that takes a file, which may be empty.
func (p *Page) Upload(label, file string, fields ...string) *Page {
	p.t.Helper()
	action, values := p.Form(label)
	maps.Copy(values, Values(fields...))
	var body strings.Builder
	form := multipart.NewWriter(&body)
	for name := range values {
		for _, value := range values[name] {
			Check(p.t, form.WriteField(name, value))
		}
	}
	if file != "" {
		Must(io.WriteString(Must(form.CreateFormFile("file", "people.csv"))(p.t), file))(p.t)
	}
	Check(p.t, form.Close())
	return p.browser.land(action, p.browser.Do(http.MethodPost, action, body.String(), "Content-Type: "+form.FormDataContentType()))
}

// Values turns pairs written as "name=value" into values.
func Values(pairs ...string) url.Values {
	values := url.Values{}
	for _, pair := range pairs {
		name, value, _ := strings.Cut(pair, "=")
		values.Add(name, value)
	}
	return values
}

// SignIn fills in the sign-in form with Password.
func (p *Page) SignIn(login, organization string) *Page {
	p.t.Helper()
	return p.Press("Sign in", "login="+login, "password="+Password, "organization="+organization)
}

// Definition returns the text that a definition list has under a term.
func (p *Page) Definition(term string) string {
	p.t.Helper()
	return strings.TrimSpace(textOf(p.labelled("dt", term).NextSibling))
}

// Callback returns the parameters, from the query or the fragment, of a redirect back to an app.
func (p *Page) Callback() url.Values {
	p.t.Helper()
	location := p.Header.Get("Location")
	if location == "" {
		p.t.Fatalf("%s: want a redirect to the app, got status %d: %s", p.Path, p.Status, p.Text())
	}
	return Must(url.ParseQuery(location[strings.LastIndexAny(location, "?#")+1:]))(p.t)
}
