package rostertest

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/person"
	"rosterd/store"
)

// Feed is an HR system. It reads replies with encoding/xml, and shares no code with the server's side.
type Feed struct {
	*Client
	admin.Credentials
	Tenant *access.Tenant
}

// Reply is a SOAP response or fault.
type Reply struct {
	*Response `xml:"-"`
	// FaultCode and FaultText are those of either SOAP version.
	FaultCode, FaultText string `xml:"-"`
	// Code and Problems are those of the userFault.
	Code     string    `xml:"-"`
	Problems []Problem `xml:"-"`

	Results []Result `xml:"result"`
	Summary struct {
		Created     int `xml:"created"`
		Updated     int `xml:"updated"`
		Unchanged   int `xml:"unchanged"`
		Reactivated int `xml:"reactivated"`
		Deactivated int `xml:"deactivated"`
		Rejected    int `xml:"rejected"`
	} `xml:"summary"`
	User struct {
		XML string `xml:",innerxml"`
	} `xml:"user"`
	ID     string `xml:"id"`
	Active bool   `xml:"active"`
}

// Result is what became of one record.
type Result struct {
	ExternalID string    `xml:"externalID"`
	ID         string    `xml:"id"`
	Status     string    `xml:"status"`
	Changed    []string  `xml:"changed"`
	Problems   []Problem `xml:"problem"`
}

// Problem is one thing to fix.
type Problem struct {
	Field   string `xml:"field"`
	Code    string `xml:"code"`
	Message string `xml:"message"`
}

// Brief lists problems as "field code".
func Brief(problems []Problem) (brief []string) {
	for _, p := range problems {
		brief = append(brief, strings.TrimSpace(p.Field+" "+p.Code))
	}
	return brief
}

// ParseReply reads a response as a SOAP message.
func ParseReply(res *Response) *Reply {
	res.t.Helper()
	type userFault struct {
		Code     string    `xml:"code"`
		Problems []Problem `xml:"problem"`
	}
	var envelope struct {
		Body struct {
			Fault struct {
				Code11   string    `xml:"faultcode"`
				Text11   string    `xml:"faultstring"`
				Detail11 userFault `xml:"detail>userFault"`
				Code12   string    `xml:"Code>Value"`
				Text12   string    `xml:"Reason>Text"`
				Detail12 userFault `xml:"Detail>userFault"`
			}
			Reply Reply `xml:",any"`
		}
	}
	if err := xml.Unmarshal([]byte(res.Body), &envelope); err != nil {
		res.t.Fatalf("status %d, %v in: %.2000s", res.Status, err, res.Body)
	}
	f, reply := &envelope.Body.Fault, &envelope.Body.Reply
	reply.Response = res
	reply.FaultCode = f.Code11 + f.Code12
	reply.FaultText = f.Text11 + f.Text12
	reply.Code = f.Detail11.Code + f.Detail12.Code
	reply.Problems = slices.Concat(f.Detail11.Problems, f.Detail12.Problems)
	return reply
}

// Envelope wraps the content of an operation in SOAP 1.1.
func Envelope(operation, content string) string {
	return fmt.Sprintf(`<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/" `+
		`xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">`+
		`<s:Body><%s xmlns="urn:rosterd:user:v1">%s</%[1]s></s:Body></s:Envelope>`, operation, content)
}

// Tag returns an element that holds text.
func Tag(name, text string) string { return "<" + name + ">" + Escape(text) + "</" + name + ">" }

// Escape makes text safe in an element or attribute.
func Escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text))
	return escaped.String()
}

// User returns a valid user element. Each extra is an element that adds a
// field, or replaces one, at its place in the order.
func User(externalID string, extras ...string) string {
	fields := map[string]string{
		"externalID": Tag("externalID", externalID), "loginName": Tag("loginName", "login."+externalID),
		"firstName": Tag("firstName", "Ada"), "lastName": Tag("lastName", "Okafor"),
	}
	for _, extra := range extras {
		fields[extra[1:strings.IndexAny(extra, " />")]] = extra
	}
	var user strings.Builder
	for _, f := range person.UserFields {
		user.WriteString(fields[f.Name])
	}
	return "<user>" + user.String() + "</user>"
}

// Auth is the feed's Authorization header.
func (f *Feed) Auth() string { return Basic(f.Username, f.Password) }

// Post sends a whole request with the feed's credentials.
func (f *Feed) Post(body string, headers ...string) *Reply {
	f.T.Helper()
	return ParseReply(f.Do(http.MethodPost, "/soap", body, append([]string{f.Auth(), "Content-Type: text/xml"}, headers...)...))
}

// Call sends an operation.
func (f *Feed) Call(operation string, content ...string) *Reply {
	f.T.Helper()
	return f.Post(Envelope(operation, strings.Join(content, "")))
}

// Create sends createUser for User(externalID, extras...).
func (f *Feed) Create(externalID string, extras ...string) *Reply {
	f.T.Helper()
	return f.Call("createUser", User(externalID, extras...))
}

// Update sends updateUser with just the given fields.
func (f *Feed) Update(externalID string, fields ...string) *Reply {
	f.T.Helper()
	return f.Call("updateUser", "<user>", Tag("externalID", externalID), strings.Join(fields, ""), "</user>")
}

// Deactivate sends deactivateUser.
func (f *Feed) Deactivate(externalID string) *Reply {
	f.T.Helper()
	return f.Call("deactivateUser", Tag("externalID", externalID))
}

// GetUser sends getUser.
func (f *Feed) GetUser(externalID string) *Reply {
	f.T.Helper()
	return f.Call("getUser", Tag("externalID", externalID))
}

// Sync sends syncUsers.
func (f *Feed) Sync(content ...string) *Reply {
	f.T.Helper()
	return f.Call("syncUsers", content...)
}

// Import posts a file, with the parameters of a query.
func (f *Feed) Import(file string, params ...string) *Response {
	f.T.Helper()
	return f.Do(http.MethodPost, "/import?"+strings.Join(params, "&"), file, f.Auth())
}

// Is stops the test unless the reply is one result with the status and changed fields, which it returns.
func (r *Reply) Is(status string, changed ...string) Result {
	r.t.Helper()
	if len(r.Results) != 1 || r.Results[0].Status != status {
		r.t.Fatalf("want one result %s, got: %.2000s", status, r.Body)
	}
	Equal(r.t, "changed", r.Results[0].Changed, changed)
	return r.Results[0]
}

// Fails stops the test unless the reply is a fault with the code and exactly these problems, each as "field code".
func (r *Reply) Fails(code string, problems ...string) *Reply {
	r.t.Helper()
	if r.Code != code {
		r.t.Fatalf("want the fault %s, got: %.2000s", code, r.Body)
	}
	Equal(r.t, "problems", Brief(r.Problems), problems)
	return r
}

// Counts fails the test unless the reply has this summary.
func (r *Reply) Counts(want store.Counts) *Reply {
	r.t.Helper()
	r.Want(http.StatusOK)
	Equal(r.t, "summary", store.Counts(r.Summary), want)
	return r
}

// Statuses lists a sync's results as "externalID status".
func (r *Reply) Statuses() (statuses []string) {
	for _, result := range r.Results {
		statuses = append(statuses, result.ExternalID+" "+result.Status)
	}
	return statuses
}

// Staff returns the users numbered from first up to, but not including, end.
func Staff(first, end int, extras ...string) string {
	var users strings.Builder
	for i := first; i < end; i++ {
		users.WriteString(User(fmt.Sprint("E", i), extras...))
	}
	return users.String()
}
