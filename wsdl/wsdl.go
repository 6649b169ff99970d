// Package wsdl builds the SOAP contract, WSDL and XSD, from the field table.
//
// A released response never gains an element: zeep and suds fail on any that
// their copy of the contract lacks.
package wsdl

//go:generate go test -run TestCommittedCopyIsCurrent -update

import (
	"strings"

	"github.com/beevik/etree"
)

// Namespace is that of every element in the contract.
const Namespace = "urn:rosterd:user:v1"

// The names of the port type, and of the fault that each of its operations has.
const (
	PortType  = "UserPort"
	FaultName = "UserFault"
)

// The names of the operations.
const (
	CreateUser     = "createUser"
	UpdateUser     = "updateUser"
	DeactivateUser = "deactivateUser"
	GetUser        = "getUser"
	SyncUsers      = "syncUsers"
)

// Operation is one operation of the service.
type Operation struct {
	Name string
	Doc  string

	request, response []element
}

var (
	aUser        = []element{{name: "user", typ: "tns:User"}}
	aResult      = []element{{name: "result", typ: "tns:Result"}}
	anExternalID = []element{{name: "externalID", typ: "tns:Text60", doc: "The HR system's key for the user, compared exactly."}}
)

// Operations lists the operations in the contract's order.
var Operations = []Operation{
	{CreateUser, "Adds a user, or rehires a deactivated one under the same id. An active externalID is a conflict.", aUser, aResult},
	{UpdateUser, "Changes the user with this externalID. An absent field stays; an empty or nil one is cleared.", aUser, aResult},
	{DeactivateUser, "Ends the user's access at once and frees the login name. The record is kept.", anExternalID, aResult},
	{GetUser, "Returns everything stored but the password.",
		[]element{anExternalID[0], {name: "employment", typ: "xs:boolean", occurs: optional,
			doc: "Also returns the fields after metaData, which a client that was made from an earlier contract can't read."}},
		[]element{aUser[0], {name: "id", typ: "xs:string"}, {name: "active", typ: "xs:boolean"}}},
	{SyncUsers, "Creates, updates, rehires and deactivates many users. A bad record is rejected while the rest go through.",
		[]element{
			{name: "dryRun", typ: "xs:boolean", occurs: optional,
				doc: "Gives the answer that the real call would give, and changes nothing."},
			{name: "deactivateMissing", typ: "xs:boolean", occurs: optional,
				doc: "Also deactivates this feed's active users that the call doesn't list."},
			{name: "maxDeactivations", typ: "xs:int", occurs: optional,
				doc: "The most users that this call may deactivate, in place of the guard's threshold."},
			{name: "user", typ: "tns:User", occurs: repeated},
			{name: "deactivate", typ: "tns:Text60", occurs: repeated, doc: "The externalID of a leaver."},
		},
		[]element{{name: "summary", typ: "tns:Summary"}, {name: "result", typ: "tns:Result", occurs: repeated}}},
}

// binding is a SOAP version, by its name and by the prefix of its WSDL extension.
type binding struct{ name, prefix string }

var soap11, soap12 = binding{"UserSoap11", "soap"}, binding{"UserSoap12", "soap12"}

// Document returns the WSDL for a service at the given address. If only is soap11
// or soap12 it has that binding alone, for importers that take no more.
func Document(address, only string) []byte {
	bindings := []binding{soap11, soap12}
	switch strings.ToLower(only) {
	case "soap11":
		bindings = bindings[:1]
	case "soap12":
		bindings = bindings[1:]
	}
	root := etree.NewElement("wsdl:definitions")
	set(root, "xmlns:wsdl", "http://schemas.xmlsoap.org/wsdl/")
	for _, b := range bindings {
		set(root, "xmlns:"+b.prefix, "http://schemas.xmlsoap.org/wsdl/"+b.prefix+"/")
	}
	set(root,
		"xmlns:xs", xsNamespace, "xmlns:tns", Namespace,
		"name", "UserService", "targetNamespace", Namespace)
	add(root, "wsdl:types").AddChild(schema())
	addMessages(root)
	addPortType(root)
	for _, b := range bindings {
		addBinding(root, b.name, b.prefix)
	}
	service := add(root, "wsdl:service", "name", "UserService")
	for _, b := range bindings {
		add(add(service, "wsdl:port", "name", b.name, "binding", "tns:"+b.name), b.prefix+":address", "location", address)
	}
	return render(root)
}

func addMessages(root *etree.Element) {
	message := func(name, part, element string) {
		add(add(root, "wsdl:message", "name", name), "wsdl:part", "name", part, "element", "tns:"+element)
	}
	for _, op := range Operations {
		message(op.Name+"Request", "parameters", op.Name)
		message(op.Name+"Response", "parameters", op.Name+"Response")
	}
	message("UserFault", "fault", "userFault")
}

func addPortType(root *etree.Element) {
	port := add(root, "wsdl:portType", "name", PortType)
	for _, op := range Operations {
		e := add(port, "wsdl:operation", "name", op.Name)
		add(e, "wsdl:input", "message", "tns:"+op.Name+"Request")
		add(e, "wsdl:output", "message", "tns:"+op.Name+"Response")
		add(e, "wsdl:fault", "name", FaultName, "message", "tns:UserFault")
	}
}

func addBinding(root *etree.Element, name, prefix string) {
	binding := add(root, "wsdl:binding", "name", name, "type", "tns:"+PortType)
	add(binding, prefix+":binding", "style", "document", "transport", "http://schemas.xmlsoap.org/soap/http")
	for _, op := range Operations {
		e := add(binding, "wsdl:operation", "name", op.Name)
		add(e, prefix+":operation", "soapAction", Namespace+":"+op.Name, "style", "document")
		add(add(e, "wsdl:input"), prefix+":body", "use", "literal")
		add(add(e, "wsdl:output"), prefix+":body", "use", "literal")
		add(add(e, "wsdl:fault", "name", FaultName), prefix+":fault", "name", FaultName, "use", "literal")
	}
}

// add appends a child with attributes given as pairs of name and value.
func add(parent *etree.Element, tag string, attrs ...string) *etree.Element {
	return set(parent.CreateElement(tag), attrs...)
}

func set(e *etree.Element, attrs ...string) *etree.Element {
	for i := 0; i+1 < len(attrs); i += 2 {
		e.CreateAttr(attrs[i], attrs[i+1])
	}
	return e
}

func render(root *etree.Element) []byte {
	doc := etree.NewDocument()
	doc.CreateProcInst("xml", `version="1.0" encoding="UTF-8"`)
	doc.SetRoot(root)
	doc.Indent(2)
	doc.WriteSettings.CanonicalText = true
	out, _ := doc.WriteToBytes() // Writing to memory can't fail.
	return out
}
