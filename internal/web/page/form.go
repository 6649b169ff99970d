package page

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/fault"
	"rosterd/internal/web"
)

// Form is the values of a form's fields and, after a failed submission, its problems.
type Form struct {
	url.Values
	failure *fault.Error
}

// Failed returns the form with err attached, to be shown again.
func (f Form) Failed(err error) Form {
	f.failure = fault.From(err)
	return f
}

// Checked reports whether a checkbox was ticked.
func (f Form) Checked(name string) bool { return f.Get(name) != "" }

// Chose reports whether value is among those sent for a field.
func (f Form) Chose(name, value string) bool { return slices.Contains(f.Values[name], value) }

// Alert is the message for the top of the form, if it has failed.
func (f Form) Alert() string {
	switch {
	case f.failure == nil:
		return ""
	case f.failure.Message != "":
		return f.failure.Error()
	}
	return "Nothing was saved. Fix what is marked below, and try again."
}

// Problem is what is wrong with one field, or with the entries of a list, or "".
func (f Form) Problem(name string) string {
	if f.failure == nil {
		return ""
	}
	var messages []string
	for _, p := range f.failure.Problems {
		if p.Field == name || strings.HasPrefix(p.Field, name+"[") {
			messages = append(messages, p.Message)
		}
	}
	return strings.Join(messages, " ")
}

// Input is what the templates "input", "textarea", "select" and "checkbox" draw.
type Input struct {
	Name, Label, Value, Problem string
	Type, Hint, Autocomplete    string
	IsRequired                  bool
	Options                     []Option
}

// Option is one that a select offers.
type Option struct{ Value, Label string }

// Text describes a text field of the form.
func (f Form) Text(name, label string) Input {
	return Input{Name: name, Label: label, Type: "text", Value: f.Get(name), Problem: f.Problem(name), Autocomplete: "off"}
}

// Password describes a password field, which never comes back filled in.
func (f Form) Password(name, label, autocomplete string) Input {
	return Input{Name: name, Label: label, Type: "password", Problem: f.Problem(name), Autocomplete: autocomplete, IsRequired: true}
}

// Date describes a field for a day.
func (f Form) Date(name, label string) Input {
	i := f.Text(name, label)
	i.Type = "date"
	return i
}

// Select describes a choice of one among options.
func (f Form) Select(name, label string, options []Option) Input {
	i := f.Text(name, label)
	i.Options = options
	return i
}

// Required marks the field as required.
func (i Input) Required() Input {
	i.IsRequired = true
	return i
}

// Help adds a hint under the label.
func (i Input) Help(hint string) Input {
	i.Hint = hint
	return i
}

// Fills sets what the browser may fill the field with.
func (i Input) Fills(autocomplete string) Input {
	i.Autocomplete = autocomplete
	return i
}

// MaxForm is the size of an ordinary form.
const MaxForm = 128 << 10

// ReadForm returns the fields of a form-encoded body, of at most limit bytes, which what names.
func ReadForm(req *http.Request, limit int64, what string) (url.Values, error) {
	body, err := web.ReadBody(req, limit, what)
	if err != nil {
		return nil, err
	}
	values, err := url.ParseQuery(strings.TrimSpace(string(body)))
	if err != nil {
		return nil, fault.New(fault.Malformed, "The body is not valid application/x-www-form-urlencoded. Percent-encode each value.")
	}
	return values, nil
}

// Submitted returns a posted form, if it came from one of our own pages.
func (s *Site) Submitted(c echo.Context) (Form, error) { return s.SubmittedUpTo(c, MaxForm, "128 KiB") }

// SubmittedUpTo is Submitted for a form with a limit of its own.
func (s *Site) SubmittedUpTo(c echo.Context, limit int64, what string) (Form, error) {
	values, err := ReadForm(c.Request(), limit, what)
	if err != nil {
		return Form{}, err
	}
	return Form{Values: values}, s.CheckCSRF(c, values)
}
