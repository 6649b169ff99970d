package wsdl_test

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"rosterd/internal/person"
	. "rosterd/internal/rostertest"
	"rosterd/internal/server"
	"rosterd/wsdl"
)

var update = flag.Bool("update", false, "rewrite users.wsdl")

const defaultAddress = "http://127.0.0.1:8080/soap"

func TestCommittedCopyIsCurrent(t *testing.T) {
	document := wsdl.Document(defaultAddress, "")
	if *update {
		Check(t, os.WriteFile("users.wsdl", document, 0o600))
	}
	Equal(t, "users.wsdl (go generate ./wsdl rewrites it)", string(Must(os.ReadFile("users.wsdl"))(t)), string(document))
}

func parse(t *testing.T, document []byte) *etree.Element {
	t.Helper()
	doc := etree.NewDocument()
	Check(t, doc.ReadFromBytes(document))
	return doc.Root()
}

// added has the elements that the contract has gained. Each must be optional.
var added = strings.Fields("startDate endDate timezone manager preferredName employeeType employment")

// outline lists each element with its attributes, leaving out documentation and what has been added.
func outline(e *etree.Element, depth int) []string {
	isAdded := slices.Contains(added, e.SelectAttrValue("name", "")) && e.SelectAttrValue("minOccurs", "") == "0"
	if e.Tag == "annotation" || isAdded {
		return nil
	}
	var attrs []string
	for _, a := range e.Attr {
		attrs = append(attrs, a.FullKey()+"="+a.Value)
	}
	slices.Sort(attrs)
	lines := []string{strings.Repeat(" ", depth) + e.FullTag() + " " + strings.Join(attrs, " ")}
	for _, child := range e.ChildElements() {
		lines = append(lines, outline(child, depth+1)...)
	}
	return lines
}

func TestMatchesTheReferenceContract(t *testing.T) {
	Equal(t, "outline", outline(parse(t, wsdl.Document(defaultAddress, "")), 0), outline(parse(t, OutsideFile(t, "spec/users.wsdl")), 0))
}

func TestEveryFieldStatesItsRule(t *testing.T) {
	schema := parse(t, wsdl.Schema())
	for typ, names := range map[string][]string{"User": person.Names(person.UserFields), "Address": person.PartNames(person.AddressParts)} {
		for _, name := range names {
			doc := schema.FindElement("complexType[@name='" + typ + "']/sequence/element[@name='" + name + "']/annotation/documentation")
			if doc == nil || doc.Text() == "" {
				t.Errorf("%s.%s has no documentation", typ, name)
			}
		}
	}
}

func TestServedWithoutCredentialsAtThePublicURL(t *testing.T) {
	s := Start(t, func(c *server.Config) { c.PublicURL = "https://people.example.com/" })
	for _, query := range []string{"wsdl", "WSDL", "Wsdl="} {
		res := s.Get("/soap?"+query, "X-Forwarded-Host: other.example").Want(200)
		Equal(t, query, res.Body, string(wsdl.Document("https://people.example.com/soap", "")))
		Equal(t, "type", res.Header.Get("Content-Type"), "text/xml; charset=utf-8")
	}
	Equal(t, "xsd", s.Get("/soap?xsd").Want(200).Body, string(wsdl.Schema()))
}
