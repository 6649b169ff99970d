package soap

import (
	"bytes"
	"encoding/xml"
	"strings"
	"time"

	"github.com/beevik/etree"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// usernameToken is a WS-Security UsernameToken.
type usernameToken struct {
	username, password string
	// passwordType is the fragment of the Type attribute, such as PasswordText.
	passwordType string
}

// timestamp has the namespaces of a request's Security header and of the Timestamp in it, if it has one.
type timestamp struct{ security, utility string }

// addTo answers a Timestamp with one, without which WCF refuses the reply.
func (t timestamp) addTo(header *etree.Element, now time.Time) {
	if t.security == "" {
		return
	}
	const layout = "2006-01-02T15:04:05.000Z"
	security := header.CreateElement("wsse:Security")
	security.CreateAttr("xmlns:wsse", t.security)
	stamp := security.CreateElement("Timestamp")
	stamp.CreateAttr("xmlns", t.utility)
	addText(stamp, "Created", now.UTC().Format(layout))
	addText(stamp, "Expires", now.UTC().Add(5*time.Minute).Format(layout))
}

// isSecurity accepts the OASIS namespace and the drafts that old toolkits still use.
func isSecurity(name xml.Name) bool {
	return name.Local == "Security" && strings.Contains(name.Space, "secext")
}

func (r *reader) readHeader() {
	opening := r.source.token()
	r.headerEnd = r.offset() - int64(len(opening)-bytes.LastIndexByte(opening, '<')) + MaxHeader
	for block, ok := r.child(); ok; block, ok = r.child() {
		forUs, mustUnderstand := headerFlags(block)
		switch {
		case forUs && isSecurity(block.Name):
			r.readSecurity(block.Name)
			continue
		case forUs && addressingVersionOf(block.Name) != nil:
			r.readAddressing(block.Name, mustUnderstand)
			continue
		case forUs && mustUnderstand && r.notUnderstood == nil:
			r.notUnderstood = &block.Name
		}
		r.skip()
	}
	r.takeText()
	r.headerEnd = 0
}

// headerFlags reads the attributes by local name, since toolkits leave them unqualified.
func headerFlags(block xml.StartElement) (forUs, mustUnderstand bool) {
	forUs = true
	for _, a := range block.Attr {
		value := strings.TrimSpace(a.Value)
		switch a.Name.Local {
		case "mustUnderstand":
			mustUnderstand, _ = person.ParseBool(value)
		case "actor", "role":
			forUs = value == "" || strings.HasSuffix(value, "/next") || strings.HasSuffix(value, "/ultimateReceiver")
		}
	}
	return forUs, mustUnderstand
}

// readSecurity takes the first UsernameToken. A Timestamp is answered but not checked:
// beside a password in clear text it proves nothing, and a wrong clock would stop a feed.
func (r *reader) readSecurity(block xml.Name) {
	for e, ok := r.child(); ok; e, ok = r.child() {
		if e.Name.Local == "Timestamp" {
			r.timestamp = timestamp{security: block.Space, utility: e.Name.Space}
		}
		if e.Name.Local != "UsernameToken" || r.token != nil {
			r.skip()
			continue
		}
		var token usernameToken
		for part, ok := r.child(); ok; part, ok = r.child() {
			switch part.Name.Local {
			case "Username":
				token.username = r.trimmedText()
			case "Password":
				for _, a := range part.Attr {
					if a.Name.Local == "Type" {
						token.passwordType = a.Value[strings.LastIndexAny(a.Value, "#:")+1:]
					}
				}
				token.password = r.trimmedText()
			default:
				r.skip()
			}
		}
		if r.err == nil {
			r.token = &token
		}
	}
}

// trimmedText reads an element's text, for a value that holds no spaces: a username, a generated secret or a URI.
func (r *reader) trimmedText() string {
	r.takeText()
	for _, ok := r.child(); ok; _, ok = r.child() {
		r.skip()
	}
	return strings.TrimSpace(string(r.takeText()))
}

// checkUnderstood fails if a header block had to be understood and wasn't, or can't be obeyed.
func (r *reader) checkUnderstood() error {
	if name := r.notUnderstood; name != nil {
		r.fail(&envelopeError{code: "MustUnderstand", header: name, failure: fault.New(fault.Malformed,
			"The header %s of namespace %s is marked mustUnderstand, and rosterd understands only WS-Security and WS-Addressing. "+
				"Remove the header, or the mark.", fault.Quote(name.Local), fault.Quote(name.Space))})
	}
	if err := r.addressing.check(); err != nil {
		r.fail(err)
	}
	return r.err
}
