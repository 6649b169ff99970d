package wsdl

import (
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"rosterd/internal/person"
)

const xsNamespace = "http://www.w3.org/2001/XMLSchema"

type occurrence int

const (
	once occurrence = iota
	optional
	repeated
)

// element is one member of a sequence.
type element struct {
	name, typ, doc string
	occurs         occurrence
	nillable       bool
}

// Schema returns the XSD on its own.
func Schema() []byte { return render(schema()) }

func schema() *etree.Element {
	s := set(etree.NewElement("xs:schema"),
		"xmlns:xs", xsNamespace, "xmlns:tns", Namespace, "targetNamespace", Namespace, "elementFormDefault", "qualified")
	addSimpleTypes(s)
	addRecordTypes(s)

	complexType(s, "Problem",
		element{name: "field", typ: "xs:string", occurs: optional},
		element{name: "code", typ: "xs:string"},
		element{name: "message", typ: "xs:string"})
	problems := element{name: "problem", typ: "tns:Problem", occurs: repeated}
	complexType(s, "Result",
		element{name: "externalID", typ: "xs:string"},
		element{name: "id", typ: "xs:string", occurs: optional},
		element{name: "status", typ: "xs:string"},
		element{name: "changed", typ: "xs:string", occurs: repeated},
		problems)
	var counts []element
	for _, status := range []string{"created", "updated", "unchanged", "reactivated", "deactivated", "rejected"} {
		counts = append(counts, element{name: status, typ: "xs:int"})
	}
	complexType(s, "Summary", counts...)

	wrapper := func(name, doc string, members []element) {
		sequence(add(document(add(s, "xs:element", "name", name), doc), "xs:complexType"), members)
	}
	for _, op := range Operations {
		wrapper(op.Name, op.Doc, op.request)
		wrapper(op.Name+"Response", "", op.response)
	}
	wrapper("userFault", "", []element{{name: "code", typ: "xs:string"}, problems})
	return s
}

// addSimpleTypes declares a named type for each length limit, because some
// toolkits mishandle anonymous restrictions.
func addSimpleTypes(s *etree.Element) {
	var limits []int
	for _, f := range person.UserFields {
		if f.Shape == person.Scalar && f.Type == person.Text {
			limits = append(limits, f.Limit)
		}
	}
	for _, p := range person.AddressParts {
		limits = append(limits, p.Limit)
	}
	slices.Sort(limits)
	for _, limit := range slices.Compact(limits) {
		n := strconv.Itoa(limit)
		add(add(add(s, "xs:simpleType", "name", "Text"+n), "xs:restriction", "base", "xs:string"), "xs:maxLength", "value", n)
	}
	add(add(s, "xs:simpleType", "name", "MetaValue"), "xs:restriction", "base", "xs:string")
}

func addRecordTypes(s *etree.Element) {
	var address, user []element
	for _, p := range person.AddressParts {
		address = append(address, scalar(&p))
	}
	complexType(s, "Address", address...)

	var lists []*person.Field
	for _, f := range person.UserFields {
		e := scalar(&f.Part)
		switch {
		case f == person.ExternalID:
			// The other required fields may be absent from an update.
			e.occurs = once
		case f.Shape == person.Group:
			e.typ = "tns:Address"
		case f.Shape == person.List:
			e.typ = "tns:" + entryType(f) + "List"
			lists = append(lists, f)
		}
		user = append(user, e)
	}
	for _, f := range lists {
		addEntryType(s, f)
	}
	for _, f := range lists {
		complexType(s, entryType(f)+"List", element{name: f.Entry, typ: "tns:" + entryType(f), occurs: repeated})
	}
	complexType(s, "User", user...)
}

// scalar declares a single value. Text is never nillable: .NET would then send
// every string that its caller didn't touch as nil, and so clear it.
func scalar(p *person.Part) element {
	e := element{name: p.Name, doc: p.Doc(), occurs: optional, nillable: p.Type != person.Text}
	switch p.Type {
	case person.Text:
		e.typ = "tns:Text" + strconv.Itoa(p.Limit)
	case person.Boolean:
		e.typ = "xs:boolean"
	case person.Date:
		e.typ = "xs:date"
	case person.Count:
		e.typ = "xs:long"
	case person.Integer:
		e.typ = "xs:int"
	}
	return e
}

func entryType(f *person.Field) string { return strings.ToUpper(f.Entry[:1]) + f.Entry[1:] }

func addEntryType(s *etree.Element, f *person.Field) {
	holder := add(s, "xs:complexType", "name", entryType(f))
	for _, p := range f.Parts {
		if p.Content {
			holder = add(add(document(holder, p.Doc()), "xs:simpleContent"), "xs:extension", "base", "tns:MetaValue")
		}
	}
	for _, p := range f.Parts {
		if p.Content {
			continue
		}
		typ := "xs:string"
		if p.Type != person.Text {
			typ = scalar(&p).typ
		}
		attribute := document(add(holder, "xs:attribute", "name", p.Name, "type", typ), p.Doc())
		if p.Required {
			set(attribute, "use", "required")
		}
	}
}

func complexType(s *etree.Element, name string, members ...element) {
	sequence(add(s, "xs:complexType", "name", name), members)
}

func sequence(parent *etree.Element, members []element) {
	seq := add(parent, "xs:sequence")
	for _, m := range members {
		e := document(add(seq, "xs:element", "name", m.name, "type", m.typ), m.doc)
		if m.occurs != once {
			set(e, "minOccurs", "0")
		}
		if m.occurs == repeated {
			set(e, "maxOccurs", "unbounded")
		}
		if m.nillable {
			set(e, "nillable", "true")
		}
	}
}

func document(e *etree.Element, doc string) *etree.Element {
	if doc != "" {
		add(add(e, "xs:annotation"), "xs:documentation").SetText(doc)
	}
	return e
}
