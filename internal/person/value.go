package person

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"rosterd/internal/fault"
)

// Normalize returns the form in which a value of the part is stored. A value
// that breaks a rule stays recognisable, for Check to report.
func (p *Part) Normalize(s string) string {
	if p.Secret {
		return norm.NFC.String(s)
	}
	if p.Identifier {
		s = Visible(s)
	}
	if s = Clean(s); s == "" {
		return p.Default
	}
	switch p.Type {
	case Boolean:
		if b, ok := ParseBool(s); ok {
			return strconv.FormatBool(b)
		}
	case Count, Integer:
		if n, err := strconv.ParseInt(s, 10, 64); err == nil {
			return strconv.FormatInt(n, 10)
		}
	case Text, Date:
		if p.tidy != nil {
			return Clean(p.tidy(s))
		}
	}
	return s
}

// ParseBool reads true, false, 1 or 0, in any letter case.
func ParseBool(s string) (value, ok bool) {
	switch strings.ToLower(s) {
	case "true", "1":
		return true, true
	case "false", "0":
		return false, true
	}
	return false, false
}

// Check adds to problems each rule that the normalised value v breaks, under
// the given path. It reports whether there was none.
func (p *Part) Check(problems *fault.List, path, v string, settings Settings) bool {
	ok := true
	add := func(code fault.ProblemCode, format string, args ...any) {
		ok = false
		problems.Add(path, code, format, args...)
	}
	switch {
	case v == "":
		if p.Required {
			add(fault.Required, "A value is required.")
		}
	case v == "?":
		add(fault.Placeholder, "The value is a request template's placeholder. "+
			"Replace the question mark with a value, or leave the field out.")
	case isLost(v) && !p.Secret:
		add(fault.Placeholder, "The value is only question marks or replacement characters: "+
			"the export has probably lost letters that its encoding lacks. Export it as UTF-8, or leave the field out.")
	case p.Type.IsText():
		p.checkText(add, v, settings)
	case p.Type == Boolean:
		if v != "true" && v != "false" {
			add(fault.Format, "%s is not a boolean. Send true, false, 1 or 0.", fault.Quote(v))
		}
	default:
		p.checkNumber(add, v)
	}
	return ok
}

type report func(code fault.ProblemCode, format string, args ...any)

func (p *Part) checkText(add report, v string, settings Settings) {
	if !utf8.ValidString(v) {
		add(fault.Format, "The value is not valid UTF-8. Send it as UTF-8 text.")
		return
	}
	if n := utf8.RuneCountInString(v); p.Limit > 0 && n > p.Limit {
		if p.Secret {
			add(fault.TooLong, "The value is too long. Shorten it to %d characters.", p.Limit)
		} else {
			message := fmt.Sprintf("The value has %d characters. Shorten it to %d. %s", n, p.Limit, p.example)
			add(fault.TooLong, "%s", strings.TrimSpace(message))
		}
	} else if r, found := forbiddenRune(v, p.Content); found {
		if p.Secret {
			add(fault.Format, "The value holds a control character, such as a line break. Remove it.")
		} else {
			add(fault.Format, "The value holds the control character %U. Remove it, or replace it with a space.", r)
		}
	} else if problem := p.formatProblem(v); problem != "" {
		add(fault.Format, "%s", problem)
	}
	if !settings.AllowAmpersands && strings.Contains(v, "&") {
		instead := `Write "and" instead`
		if p.Secret {
			instead = "Choose a password without one"
		}
		add(fault.Ampersand, "An ampersand is not allowed. %s, or have an admin set ampersands=allow.", instead)
	}
}

func (p *Part) formatProblem(v string) string {
	switch {
	case p.Enum != nil && !slices.Contains(p.Enum, v):
		return fmt.Sprintf("%s is not allowed. Send one of: %s.", fault.Quote(v), strings.Join(p.Enum, ", "))
	case p.format != nil:
		return p.format(v)
	}
	return ""
}

func (p *Part) checkNumber(add report, v string) {
	if p.Type == Integer {
		if _, err := strconv.ParseInt(v, 10, 32); err != nil {
			add(fault.Format, "%s is not a 32-bit whole number. Send digits only, such as 1.", fault.Quote(v))
		}
		return
	}
	_, err := strconv.ParseUint(v, 10, 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		add(fault.Format, "%s is not a whole number from 0. Send digits only, with no minus sign, separator or decimals.", fault.Quote(v))
	case len(v) > p.Limit:
		add(fault.TooLong, "The number has %d digits. The largest allowed is %s.", len(v), strings.Repeat("9", p.Limit))
	}
}

// WithFormat returns the part with a further rule. problem says what is wrong
// with a value and how to fix it, or returns "".
func (p Part) WithFormat(problem func(string) string) Part {
	p.format = problem
	return p
}

func languageProblem(v string) string {
	if utf8.RuneCountInString(v) != 2 {
		return fmt.Sprintf("%s is not 2 characters. Send a two-letter code such as en.", fault.Quote(v))
	}
	return ""
}
