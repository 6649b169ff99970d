package soap

import (
	"encoding/base64"
	"encoding/xml"
	"slices"
	"strings"
	"unicode/utf8"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/wsdl"
)

// problem notes something to fix in the record being read.
func (r *reader) problem(path string, code fault.ProblemCode, format string, args ...any) {
	r.locate(path)
	r.change.Problems.Add(path, code, format, args...)
}

func (r *reader) locate(path string) {
	if r.lines != nil && len(r.lines) < maxLocations {
		r.lines[path] = r.line
	}
}

// ours accepts the contract's namespace, and what unqualified children get instead.
func (r *reader) ours(name xml.Name) bool {
	return name.Space == wsdl.Namespace || name.Space == "" || name.Space == r.version.namespace
}

// unknown reports an element that doesn't belong where it is, and skips it.
func (r *reader) unknown(prefix string, e xml.StartElement, known []string) {
	path := prefix + fault.Clip(e.Name.Local)
	switch {
	case len(r.change.Problems) > fault.MaxProblems:
	case slices.Contains(known, e.Name.Local):
		r.problem(path, fault.Unknown, "The element is in the namespace %s. Put it in %s.", fault.Quote(e.Name.Space), wsdl.Namespace)
	case slices.Contains(known, strings.TrimSuffix(e.Name.Local, "s")):
		r.problem(path, fault.Unknown, "There is no such element here. If it is a wrapper, send what it holds without it.")
	default:
		r.problem(path, fault.Unknown, "There is no such element here. %s", fault.Hint(e.Name.Local, known))
	}
	r.skip()
}

// members reads the children of the open element, each of which may come once
// and in the order of names. It calls read to consume each one.
func (r *reader) members(path string, names []string, read func(i int, e xml.StartElement)) {
	prefix := path
	if path != "" {
		prefix += "."
	}
	var seen uint64
	order := make([]int, 0, 32)
	r.children(path, func(e xml.StartElement) {
		i := slices.Index(names, e.Name.Local)
		switch {
		case i < 0 || !r.ours(e.Name):
			r.unknown(prefix, e, names)
		case seen&(1<<i) != 0:
			r.problem(prefix+names[i], fault.Duplicate, "The element is repeated. Send it once.")
			r.skip()
		default:
			seen |= 1 << i
			order = append(order, i)
			if r.lines != nil {
				r.locate(prefix + names[i])
			}
			read(i, e)
		}
	})
	if !r.settings.AnyOrder && !slices.IsSorted(order) {
		for _, m := range misplaced(order) {
			r.change.Problems.Add(prefix+names[m.member], fault.Order,
				"The element is out of order. Move it %s %s, or have an admin set order=any.", m.side, names[m.anchor])
		}
	}
}

// children calls read to consume each child of the open element, which holds no text of its own.
func (r *reader) children(path string, read func(xml.StartElement)) {
	reported := false
	for {
		e, ok := r.child()
		if text := r.takeText(); !blank(text) && !reported {
			reported = true
			if strings.TrimSpace(string(text)) == "?" {
				r.problem(path, fault.Placeholder, "The question mark is a request template's placeholder. Remove it.")
			} else {
				r.problem(path, fault.Format, "Text is not allowed here. "+
					"Put each value in the element or attribute that the WSDL gives for it.")
			}
		}
		if !ok {
			return
		}
		read(e)
	}
}

// attributeSpace is the normalisation of XML 1.0 section 3.3.3, which encoding/xml leaves out.
var attributeSpace = strings.NewReplacer("\n", " ", "\r", " ", "\t", " ")

// marks are what the attributes of XML Schema and of SOAP encoding say about an element.
type marks struct {
	isNil, base64 bool
	// id names the element, and href refers to an earlier one.
	id, href string
}

const encoding12 = "http://www.w3.org/2003/05/soap-encoding"

// attributes reads an element's marks, and fills in the cell of each of the
// parts that it carries. Any other attribute of ours is reported, as a
// misspelling would otherwise lose its value in silence.
func (r *reader) attributes(path string, e xml.StartElement, parts []person.Part, cells []string) (m marks) {
	for _, a := range e.Attr {
		name := a.Name
		switch {
		case name.Space == "xmlns" || name.Local == "xmlns":
		case name.Space == "xsi" || strings.HasSuffix(name.Space, "/XMLSchema-instance"):
			switch value := strings.TrimSpace(a.Value); name.Local {
			case "nil", "null":
				m.isNil, _ = person.ParseBool(value)
			case "type":
				typ := value[strings.IndexByte(value, ':')+1:]
				m.base64 = typ == "base64Binary" || typ == "base64"
			}
		case name == xml.Name{Local: "id"}, name == xml.Name{Space: encoding12, Local: "id"}:
			m.id = a.Value
		case name == xml.Name{Local: "href"}, name == xml.Name{Space: encoding12, Local: "ref"}:
			m.href = a.Value
		case name.Space != "" && name.Space != wsdl.Namespace, name.Local == "encodingStyle":
		default:
			i := slices.IndexFunc(parts, func(p person.Part) bool { return p.Name == name.Local && !p.Content })
			switch at := strings.TrimPrefix(path+"."+fault.Clip(name.Local), "."); {
			case i < 0:
				known := person.PartNames(slices.DeleteFunc(slices.Clone(parts), func(p person.Part) bool { return p.Content }))
				r.problem(at, fault.Unknown, "There is no such attribute. %s", fault.Hint(name.Local, known))
			case cells[i] != "":
				r.problem(at, fault.Duplicate, "The attribute is repeated. Send it once.")
			default:
				cells[i] = attributeSpace.Replace(a.Value)
			}
		}
	}
	return m
}

func (r *reader) nilWithValue(path string) {
	r.problem(path, fault.Format, "The element is marked xsi:nil but has a value. Send one or the other.")
}

// value reads the open element as text. It returns false if it reported a problem instead.
func (r *reader) value(path string, m marks) (string, bool) {
	ok := !r.refuseReference(path, m)
	for _, nested := r.childInValue(); nested; _, nested = r.childInValue() {
		if ok {
			r.problem(path, fault.Format, "Elements are not allowed inside this value. Send plain text, with any < written as &lt;.")
		}
		ok = false
		r.skip()
	}
	text := r.takeText()
	switch {
	case !ok || r.err != nil:
	case m.isNil && !blank(text):
		r.nilWithValue(path)
	case m.isNil:
		return "", true
	case !m.base64:
		return string(text), true
	default:
		decoded, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(string(text)), ""))
		if err == nil && utf8.Valid(decoded) {
			return string(decoded), true
		}
		r.problem(path, fault.Format, "The value is marked base64Binary but doesn't decode to UTF-8 text. "+
			"Encode the text as UTF-8, or send it as xsd:string.")
	}
	return "", false
}
