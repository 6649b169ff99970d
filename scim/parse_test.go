package scim

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	other "github.com/scim2/filter-parser/v2"
	"pgregory.net/rapid"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// String writes a filter with every bracket, and "and" and "or" as nested pairs from the left.
func (f *filter) String() string {
	switch {
	case f == nil:
		return ""
	case f.op == opWithin:
		return fmt.Sprintf("%s[%s]", f.path, f.operands[0])
	case f.op == opNot:
		return fmt.Sprintf("not (%s)", f.operands[0])
	case f.op == opPresent:
		return f.path + " pr"
	case f.operands == nil:
		return fmt.Sprintf("%s %s %q", f.path, f.op, f.value)
	}
	text := f.operands[0].String()
	for _, operand := range f.operands[1:] {
		text = fmt.Sprintf("(%s %s %s)", text, f.op, operand)
	}
	return text
}

// theirs converts what scim2/filter-parser has parsed.
func theirs(e other.Expression) *filter {
	switch e := e.(type) {
	case *other.ValuePath:
		return &filter{op: opWithin, path: e.AttributePath.String(), operands: []*filter{theirs(e.ValueFilter)}}
	case *other.NotExpression:
		return &filter{op: opNot, operands: []*filter{theirs(e.Expression)}}
	case *other.LogicalExpression:
		return &filter{op: operator(e.Operator), operands: []*filter{theirs(e.Left), theirs(e.Right)}}
	case *other.AttributeExpression:
		return &filter{op: operator(e.Operator), path: e.AttributePath.String(), value: fmt.Sprint(cmp.Or(e.CompareValue, ""))}
	}
	return nil
}

// drawFilter has no escapes in its strings, which the other parser leaves undecoded.
func drawFilter(t *rapid.T, depth int, inBrackets bool) string {
	pick := func(options string) string { return rapid.SampledFrom(strings.Split(options, "|")).Draw(t, "pick") }
	name := pick("title|name.givenName|x-1_y|notes|orders|andy|pr|urn:ietf:params:scim:schemas:core:2.0:User:emails.type")
	switch form := rapid.IntRange(0, min(7, 1+3*depth)).Draw(t, "form"); {
	case form == 0:
		return name + " pr"
	case form == 1, form == 2 && inBrackets:
		return name + " " + pick("eq|ne|co|sw|ew|gt|ge|lt|le|EQ|Gt") + " " + pick(`"a"|""|"a and b"|"(x]"|"é李"|true|false|null|12|-1.5`)
	case form == 2:
		return "emails[" + drawFilter(t, depth-1, true) + "]"
	case form == 3:
		return pick("(|not (|not(|NOT (") + drawFilter(t, depth-1, inBrackets) + ")"
	}
	return drawFilter(t, depth-1, inBrackets) + pick(" and | or | AND | Or ") + drawFilter(t, depth-1, inBrackets)
}

func TestFiltersParseAsAnotherParserHasThem(t *testing.T) {
	compared, drawn := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			text := drawFilter(t, 3, false)
			ours, err := parseFilter(text)
			if drawn++; err != nil {
				t.Fatalf("%s: %v", text, err)
			}
			if e, err := other.ParseFilter([]byte(text)); err == nil {
				if compared++; ours.String() != theirs(e).String() {
					t.Fatalf("%s\n ours: %s\ntheirs: %s", text, ours, theirs(e))
				}
			}
		}
	})
	if compared < drawn/2 {
		t.Errorf("only %d of %d filters could be compared", compared, drawn)
	}
}

func sampleUser() *resource {
	r := userType.empty()
	r.setText(userNameAttr, "", "ada")
	r.put(emailsAttr, emailsAttr.newEntry("value", "a@example.com", "type", "work", "primary", "true"))
	return r
}

func FuzzFilter(f *testing.F) {
	for _, seed := range []string{
		`userName eq "a\u00e9"`,
		`not (title pr) and emails[type eq work].value co 'x' or meta.created gt "2026-01-01"`,
		`schemas[value eq x]`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := parseFilter(text)
		if err == nil {
			err = parsed.bind(userType, nil)
		}
		if err != nil {
			if !fault.Is(err, fault.Malformed) {
				t.Fatalf("%q: %v", text, err)
			}
			return
		}
		// An index may be used only where it finds all that match.
		finds := func(c store.Lookup) bool {
			return slices.Contains([]string{"ada", "a@example.com", ""}, person.Fold(person.Visible(c.Value)))
		}
		if lookups := parsed.lookups(); parsed.matches(sampleUser()) && lookups != nil && !slices.ContainsFunc(lookups, finds) {
			t.Fatalf("%q matches a user whom %v can't find", text, lookups)
		}
	})
}

func FuzzPath(f *testing.F) {
	for _, seed := range []string{
		"name.givenName", `emails[type eq "work"].value`, enterpriseURN + ":manager", `roles[primary eq "True"]`, "active[value pr]",
	} {
		f.Add(seed, `{"value": "x", "primary": true}`)
	}
	f.Fuzz(func(t *testing.T, path, value string) {
		raw, err := json.Marshal(json.RawMessage(value))
		if err != nil {
			return
		}
		for _, v := range []verb{add, replace, remove} {
			r := sampleUser()
			for _, failure := range r.applyAll(userType.editsAt(v, path, raw)) {
				if !fault.Is(failure, fault.Malformed) {
					t.Fatalf("%s %q: %v", v, path, failure)
				}
			}
			if out := r.appendJSON(nil, new(query).selection(userType)); !json.Valid(out) {
				t.Fatalf("%s %q gives %s", v, path, out)
			}
		}
	})
}
