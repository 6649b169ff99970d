package soap

import (
	"errors"
	"net/http"

	"github.com/beevik/etree"

	"rosterd/internal/fault"
)

// faultMessage renders a failure as a fault of this version, with its HTTP status.
func (v *version) faultMessage(header *etree.Element, err error, failure *fault.Error, requestID string) (status int, message []byte) {
	text := failure.Error()
	sender := fault.IsClient(failure)
	if !sender {
		text += " Request id: " + requestID + "."
	}
	detail := qualified("userFault")
	addText(detail, "code", string(failure.Code))
	addProblems(detail, failure.Problems)

	// suds and JAX-WS read a 1.1 fault only under status 500.
	status, code := http.StatusInternalServerError, "Server"
	special, isSpecial := errors.AsType[*envelopeError](err)
	switch {
	case isSpecial:
		code = special.code
		v.addFaultHeader(header, special)
	case v == soap11 && sender:
		code = "Client"
	case v == soap12 && sender:
		status, code = http.StatusBadRequest, "Sender"
	case v == soap12:
		code = "Receiver"
	}

	body := etree.NewElement("soap:Fault")
	if v == soap11 {
		addText(body, "faultcode", "soap:"+code)
		addText(body, "faultstring", text)
		body.CreateElement("detail").AddChild(detail)
	} else {
		addText(body.CreateElement("soap:Code"), "soap:Value", "soap:"+code)
		addText(body.CreateElement("soap:Reason"), "soap:Text", text).CreateAttr("xml:lang", "en")
		body.CreateElement("soap:Detail").AddChild(detail)
	}
	return status, v.envelope(header, body)
}

// addFaultHeader adds the header block that SOAP 1.2 (part 1, 5.4.7 and 5.4.8) asks for with its own faults.
func (v *version) addFaultHeader(header *etree.Element, e *envelopeError) {
	if v != soap12 {
		return
	}
	refer := func(parent *etree.Element, tag, namespace, local string) {
		block := parent.CreateElement(tag)
		if namespace != "" {
			block.CreateAttr("xmlns:q", namespace)
			local = "q:" + local
		}
		block.CreateAttr("qname", local)
	}
	if e.header != nil {
		refer(header, "soap:NotUnderstood", e.header.Space, e.header.Local)
		return
	}
	upgrade := header.CreateElement("soap:Upgrade")
	refer(upgrade, "soap:SupportedEnvelope", soap12.namespace, "Envelope")
	refer(upgrade, "soap:SupportedEnvelope", soap11.namespace, "Envelope")
}
