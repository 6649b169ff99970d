package soap

import (
	"encoding/xml"
	"slices"

	"github.com/beevik/etree"

	"rosterd/internal/fault"
	"rosterd/wsdl"
)

// addressingVersion is a version of WS-Addressing, with the addresses that it defines.
type addressingVersion struct{ namespace, anonymous, fault string }

var (
	addressing10 = &addressingVersion{
		namespace: "http://www.w3.org/2005/08/addressing",
		anonymous: "http://www.w3.org/2005/08/addressing/anonymous",
		fault:     "http://www.w3.org/2005/08/addressing/soap/fault",
	}
	addressing04 = &addressingVersion{
		namespace: "http://schemas.xmlsoap.org/ws/2004/08/addressing",
		anonymous: "http://schemas.xmlsoap.org/ws/2004/08/addressing/role/anonymous",
		fault:     "http://schemas.xmlsoap.org/ws/2004/08/addressing/fault",
	}
)

// addressing is what a request's WS-Addressing headers ask for. Action and To
// are not checked: the Body picks the operation, and a proxy changes the address.
type addressing struct {
	// version is nil if there are none.
	version   *addressingVersion
	messageID string
	// demanded is true if any is marked mustUnderstand.
	demanded bool
	// elsewhere names a header that wants its answer sent to another address.
	elsewhere string
}

var addressingHeaders = []string{"Action", "To", "From", "MessageID", "RelatesTo", "ReplyTo", "FaultTo"}

func addressingVersionOf(block xml.Name) *addressingVersion {
	for _, v := range []*addressingVersion{addressing10, addressing04} {
		if block.Space == v.namespace && slices.Contains(addressingHeaders, block.Local) {
			return v
		}
	}
	return nil
}

func (r *reader) readAddressing(block xml.Name, mustUnderstand bool) {
	a := &r.addressing
	a.version = addressingVersionOf(block)
	a.demanded = a.demanded || mustUnderstand
	switch block.Local {
	case "MessageID":
		a.messageID = r.trimmedText()
	case "ReplyTo", "FaultTo":
		for e, ok := r.child(); ok; e, ok = r.child() {
			address := r.trimmedText()
			if e.Name.Local == "Address" && address != addressing10.anonymous && address != addressing04.anonymous {
				a.elsewhere = block.Local
			}
		}
	default:
		r.skip()
	}
}

// check refuses a reply address that had to be honoured. None is ever called. A
// client that marks nothing mustUnderstand allows its headers to be passed over.
func (a *addressing) check() error {
	if !a.demanded || a.elsewhere == "" {
		return nil
	}
	return fault.New(fault.Malformed,
		"The WS-Addressing header %s names another address, and rosterd answers only on the same connection. "+
			"Nothing was changed. Leave the header out, or give it the address %s.", a.elsewhere, a.version.anonymous)
}

// addTo adds the headers of a reply. Its Action is the default that both
// versions derive from a WSDL, or their own for a fault outside any operation.
func (a *addressing) addTo(header *etree.Element, operation string, failed bool) {
	if a.version == nil {
		return
	}
	add := func(name, text string) {
		addText(header, "wsa:"+name, text).CreateAttr("xmlns:wsa", a.version.namespace)
	}
	switch action := wsdl.Namespace + ":" + wsdl.PortType + ":" + operation; {
	case operation == "":
		add("Action", a.version.fault)
	case failed:
		add("Action", action+":Fault:"+wsdl.FaultName)
	default:
		add("Action", action+"Response")
	}
	if a.messageID != "" {
		add("RelatesTo", a.messageID)
	}
	add("To", a.version.anonymous)
}
