package soap

import (
	"encoding/base64"
	"errors"
	"io"
	"mime/multipart"
	"regexp"
	"strings"

	"rosterd/internal/fault"
)

// boundaryParameter finds the boundary even beside parameters that lack the quotes they need.
var boundaryParameter = regexp.MustCompile(`(?i);\s*boundary\s*=\s*(?:"([^"]+)"|([^\s;]+))`)

func isMultipart(contentType string) bool {
	return strings.HasPrefix(strings.ToLower(strings.TrimSpace(contentType)), "multipart/related")
}

// unwrap returns the envelope of an MTOM or SOAP with Attachments request, and
// its own Content-Type. The contract has no binary data, so it is the only part.
func unwrap(body io.Reader, contentType string) (io.Reader, string, error) {
	boundary := boundaryParameter.FindStringSubmatch(contentType)
	if boundary == nil {
		return nil, "", fault.New(fault.Malformed, "The Content-Type is multipart/related but names no boundary. "+
			"Add it, or send the envelope alone as text/xml.")
	}
	parts := multipart.NewReader(body, boundary[1]+boundary[2])
	root, err := parts.NextPart()
	if err != nil {
		return nil, "", brokenParts(err)
	}
	only := &onlyPart{root: root, parts: parts}
	if strings.EqualFold(root.Header.Get("Content-Transfer-Encoding"), "base64") {
		only.root = base64.NewDecoder(base64.StdEncoding, root)
	}
	return only, root.Header.Get("Content-Type"), nil
}

// onlyPart reads the first part, and ends only when the message has ended properly too.
type onlyPart struct {
	root  io.Reader
	parts *multipart.Reader
	err   error
}

func (p *onlyPart) Read(into []byte) (n int, err error) {
	if p.err != nil {
		return 0, p.err
	}
	switch n, err = p.root.Read(into); {
	case errors.Is(err, io.EOF):
		p.err = p.end()
	case err != nil:
		p.err = brokenParts(err)
	}
	return n, p.err
}

func (p *onlyPart) end() error {
	switch _, err := p.parts.NextRawPart(); err { // Only the closing boundary gives a bare EOF; a cut gives one wrapped.
	case io.EOF:
		return io.EOF
	case nil:
		return fault.New(fault.Malformed, "The request has an attachment, which no operation takes. Nothing was changed. "+
			"Send the envelope as the only part, with its values as text.")
	default:
		return brokenParts(err)
	}
}

func brokenParts(err error) error {
	if fault.IsClient(err) {
		return fault.From(err)
	}
	return fault.New(fault.Malformed,
		"The multipart request is cut short, or doesn't use the boundary that its Content-Type names. Nothing was changed.")
}
