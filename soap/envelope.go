package soap

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/transcode"
	"rosterd/internal/web"
)

// version is a version of SOAP.
type version struct {
	namespace   string
	contentType string
}

var (
	soap11 = &version{"http://schemas.xmlsoap.org/soap/envelope/", "text/xml; charset=utf-8"}
	soap12 = &version{"http://www.w3.org/2003/05/soap-envelope", "application/soap+xml; charset=utf-8"}
)

// versionOf guesses the version of a request whose envelope hasn't been read.
func versionOf(contentType string) *version {
	if strings.Contains(strings.ToLower(contentType), "application/soap+xml") {
		return soap12
	}
	return soap11
}

// head is what decides the form of the reply to a request.
type head struct {
	version    *version
	addressing addressing
	timestamp  timestamp
	// operation is set once the Body has named a real one.
	operation string
}

// reader reads one request: first its head, and then, once the caller is
// known, its Body.
type reader struct {
	scanner
	body        *web.Body
	contentType string
	head
	settings person.Settings

	// token is the UsernameToken in the Header, if there is one.
	token *usernameToken
	// notUnderstood is the first header block that demanded in vain to be understood.
	notUnderstood *xml.Name

	// culprit is the externalID of the record of a sync in which reading failed, if one had been read.
	culprit string
	// employment is true if a getUser asks for those fields.
	employment bool

	// shared has the elements that came with an id.
	shared map[string]shared

	// change collects the record being read.
	change person.Builder
	// lines, if set, receives the line of each field of that record.
	lines map[string]int
}

func newReader(body io.Reader, contentType, contentEncoding string) *reader {
	return &reader{
		body:        web.NewBody(body, contentEncoding, MaxSingle, errSingleTooLarge),
		contentType: contentType,
		head:        head{version: versionOf(contentType)},
	}
}

// decode returns the envelope as UTF-8.
func (r *reader) decode() (io.Reader, error) {
	if !isMultipart(r.contentType) {
		return transcode.ToUTF8(r.body, r.contentType)
	}
	envelope, contentType, err := unwrap(r.body, r.contentType)
	if err != nil {
		return nil, err
	}
	return transcode.ToUTF8(envelope, contentType)
}

// readHead reads up to the start of the Body, and no further.
func (r *reader) readHead() error {
	text, err := r.decode()
	if err != nil {
		r.fail(err)
		return err
	}
	r.init(text)
	root, found := r.child()
	switch {
	case !r.onlySpace() || !found:
		r.fail(fault.New(fault.Malformed, "The request is not a SOAP envelope. "+
			"Send the XML itself as the body of the POST, starting with an Envelope element."))
	case root.Name.Local != "Envelope":
		r.fail(fault.New(fault.Malformed, "The root element is %s. Put it inside a SOAP Envelope and Body.", fault.Quote(root.Name.Local)))
	case root.Name.Space == soap11.namespace:
		r.version = soap11
	case root.Name.Space == soap12.namespace:
		r.version = soap12
	default:
		r.fail(&envelopeError{code: "VersionMismatch", failure: fault.New(fault.Malformed,
			"The Envelope's namespace is %s. Use %s for SOAP 1.1 or %s for SOAP 1.2.",
			fault.Quote(root.Name.Space), soap11.namespace, soap12.namespace)})
	}

	next, _ := r.child()
	if next.Name == (xml.Name{Space: r.version.namespace, Local: "Header"}) {
		r.readHeader()
		next, _ = r.child()
	}
	if next.Name != (xml.Name{Space: r.version.namespace, Local: "Body"}) || !r.onlySpace() {
		r.fail(fault.New(fault.Malformed,
			"The Envelope must hold an optional Header and then a Body, both in its own namespace (line %d).", r.line))
	}
	return r.err
}

// readEnd reads from the end of the operation to the end of the input, so that
// nothing is applied from a request that turns out to be cut or damaged.
func (r *reader) readEnd() error {
	for _, inside := range []string{"in the Body, after the operation", "after the Body", "after the Envelope"} {
		if extra, found := r.child(); found {
			r.fail(fault.New(fault.Malformed, "There is an element %s %s (line %d). Send one operation per request, and nothing after it.",
				fault.Quote(extra.Name.Local), inside, r.line))
		}
		if !r.onlySpace() {
			r.fail(fault.New(fault.Malformed, "There is stray text %s. Remove it.", inside))
		}
	}
	return r.err
}

// onlySpace takes the text collected and reports whether it was blank.
func (r *reader) onlySpace() bool { return blank(r.takeText()) }

func blank(text []byte) bool {
	return len(text) == 0 || len(bytes.Trim(text, " \t\r\n\uFEFF\u00A0")) == 0
}

// envelopeError is a fault for which SOAP itself has a code.
type envelopeError struct {
	code    string
	failure *fault.Error
	// header is the block that a MustUnderstand fault is about.
	header *xml.Name
}

func (e *envelopeError) Error() string { return fmt.Sprintf("%s: %v", e.code, e.failure) }

func (e *envelopeError) Unwrap() error { return e.failure }
