package scim

import (
	"encoding/json"
	"strings"
)

// The limits of a filter or a path.
const (
	maxFilter      = 4 << 10
	maxFilterDepth = 32
)

// operator is one of RFC 7644, section 3.4.2.2, in lower case.
type operator string

const (
	opAnd     operator = "and"
	opOr      operator = "or"
	opNot     operator = "not"
	opPresent operator = "pr"
	opEqual   operator = "eq"
	opUnequal operator = "ne"
	// opWithin holds if one entry of an attribute meets the filter in its brackets.
	opWithin operator = "[]"
)

// filter is a node of a parsed filter.
type filter struct {
	op operator
	// path and value are those of a comparison. null is the empty value, which isNull tells from a pair of quotes.
	path, value string
	isNull      bool
	operands    []*filter

	// target is where path leads, once the filter is bound.
	target target
}

// patchPath is attribute[filter].sub, of which the last two may be absent.
type patchPath struct {
	attribute string
	filter    *filter
	sub       string
}

// parser keeps its first error, after which it finds nothing more.
type parser struct {
	text      string
	at, depth int
	// scimType is that of its errors, and what names the text in them.
	scimType, what string
	inBrackets     bool
	err            error
}

func newParser(text, scimType, what string) *parser {
	p := &parser{text: text, scimType: scimType, what: what}
	if len(text) > maxFilter {
		p.err = badRequest(scimType, "The %s is longer than 4 KiB, the limit. Split the request.", what)
		p.at = len(text)
	}
	return p
}

func parseFilter(text string) (*filter, error) {
	p := newParser(text, invalidFilter, "filter")
	f := p.joined(opOr)
	return f, p.end(`"and", "or" or the end`)
}

func parsePath(text string) (patchPath, error) {
	p := newParser(text, invalidPath, "path")
	path := patchPath{attribute: p.name()}
	if p.take('[') {
		path.filter, path.sub = p.bracketed()
	}
	return path, p.end("the end")
}

func (p *parser) fail(expected string) {
	if p.err == nil {
		character := len([]rune(p.text[:p.at])) + 1
		p.err = badRequest(p.scimType, "The %s can't be read at character %d, where it needs %s.", p.what, character, expected)
	}
	p.at = len(p.text)
}

func (p *parser) end(expected string) error {
	p.skipSpace()
	if p.at < len(p.text) {
		p.fail(expected)
	}
	return p.err
}

const space = " \t\r\n"

func (p *parser) skipSpace() { p.at = len(p.text) - len(strings.TrimLeft(p.text[p.at:], space)) }

func (p *parser) take(b byte) bool {
	p.skipSpace()
	if p.at == len(p.text) || p.text[p.at] != b {
		return false
	}
	p.at++
	return true
}

// word reads up to a space, a bracket or a quote.
func (p *parser) word() string {
	p.skipSpace()
	word := p.text[p.at:]
	if end := strings.IndexAny(word, space+`()[]"`); end >= 0 {
		word = word[:end]
	}
	p.at += len(word)
	return word
}

func (p *parser) keyword(op operator) bool {
	start := p.at
	if strings.EqualFold(p.word(), string(op)) {
		return true
	}
	p.at = start
	return false
}

func (p *parser) name() string {
	isLetter := func(r rune) bool { return r == '$' || r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }
	isIllegal := func(r rune) bool { return !isLetter(r) && !strings.ContainsRune("0123456789-_.:/", r) }
	name := p.word()
	if strings.IndexFunc(name, isLetter) != 0 || strings.ContainsFunc(name, isIllegal) {
		p.at -= len(name)
		p.fail("an attribute's name")
	}
	return name
}

// joined reads operands with op between them. "and" binds more tightly than "or".
func (p *parser) joined(op operator) *filter {
	f := &filter{op: op}
	for len(f.operands) == 0 || p.keyword(op) {
		if op == opOr {
			f.operands = append(f.operands, p.joined(opAnd))
		} else {
			f.operands = append(f.operands, p.operand())
		}
	}
	if len(f.operands) == 1 {
		return f.operands[0]
	}
	return f
}

func (p *parser) operand() *filter {
	start := p.at
	negated := p.keyword(opNot)
	if p.take('(') {
		if negated {
			return &filter{op: opNot, operands: []*filter{p.nested(')')}}
		}
		return p.nested(')')
	}
	p.at = start
	path := p.name()
	if p.inBrackets || !p.take('[') {
		return p.comparison(path)
	}
	inner, sub := p.bracketed()
	if sub == "" && p.isAtComparison() {
		sub = "value"
	}
	if sub != "" {
		// Entra ID's emails[type eq "work"].value eq "x" means that one entry has both.
		inner = &filter{op: opAnd, operands: []*filter{inner, p.comparison(sub)}}
	}
	return &filter{op: opWithin, path: path, operands: []*filter{inner}}
}

// nested reads a filter up to its closing bracket.
func (p *parser) nested(closing byte) *filter {
	p.depth++
	if p.depth > maxFilterDepth {
		p.fail("less nesting than 32 deep, the limit")
		return nil
	}
	f := p.joined(opOr)
	p.depth--
	if !p.take(closing) {
		p.fail(`"and", "or" or ` + string(closing))
	}
	return f
}

// bracketed reads what follows an opening square bracket.
func (p *parser) bracketed() (f *filter, sub string) {
	p.inBrackets = true
	f = p.nested(']')
	p.inBrackets = false
	if p.take('.') {
		sub = p.name()
	}
	return f, sub
}

func (p *parser) isAtComparison() bool {
	start := p.at
	op := operator(strings.ToLower(p.word()))
	p.at = start
	return op == opEqual || op == opUnequal || op == opPresent || comparisons[op] != nil
}

func (p *parser) comparison(path string) *filter {
	word := p.word()
	f := &filter{op: operator(strings.ToLower(word)), path: path}
	switch {
	case f.op == opEqual, f.op == opUnequal, comparisons[f.op] != nil:
		f.value = p.value()
		// In a PATCH's path, an empty text is how a provider picks the entry that has no type.
		f.isNull = f.value == "" && (p.scimType == invalidPath || strings.EqualFold(p.text[max(0, p.at-len("null")):p.at], "null"))
	case f.op != opPresent:
		p.at -= len(word)
		p.fail("one of eq, ne, co, sw, ew, gt, ge, lt, le and pr")
	}
	return f
}

// value reads a JSON value, or a string in single quotes or in none.
func (p *parser) value() string {
	if !p.take('"') && !p.take('\'') {
		word := p.word()
		if word == "" {
			p.fail("a value")
		} else if strings.EqualFold(word, "null") {
			return ""
		}
		return word
	}
	start, quote := p.at, p.text[p.at-1]
	for ; p.at < len(p.text) && p.text[p.at] != quote; p.at++ {
		if p.text[p.at] == '\\' && p.at+1 < len(p.text) {
			p.at++
		}
	}
	if p.at == len(p.text) {
		p.fail("a closing quote")
		return ""
	}
	p.at++
	value := p.text[start : p.at-1]
	// What is no JSON string stays as it is: DOMAIN\user comes unescaped.
	var unescaped string
	if strings.Contains(value, `\`) && json.Unmarshal([]byte(`"`+value+`"`), &unescaped) == nil {
		return unescaped
	}
	return value
}
