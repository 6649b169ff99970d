package soap

import (
	"bufio"
	"bytes"
	"io"
	"slices"
	"strconv"
	"time"

	"github.com/beevik/etree"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
	"rosterd/store"
	"rosterd/wsdl"
)

// exact escapes the line breaks that a parser would otherwise normalise.
var exact = etree.WriteSettings{CanonicalText: true, CanonicalAttrVal: true}

// replyHeader returns the blocks that the request asked for, if any. None is
// marked mustUnderstand, which would make a client that doesn't expect it fail.
func (h *head) replyHeader(now time.Time, failed bool) *etree.Element {
	header := etree.NewElement("soap:Header")
	h.addressing.addTo(header, h.operation, failed)
	h.timestamp.addTo(header, now)
	return header
}

// begin writes a message up to the content of its Body. An empty header is left out.
func (v *version) begin(out etree.Writer, header *etree.Element) {
	_, _ = out.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<soap:Envelope xmlns:soap="` + v.namespace + `">`)
	if len(header.Child) > 0 {
		header.WriteTo(out, &exact)
	}
	_, _ = out.WriteString("<soap:Body>")
}

const closing = "</soap:Body></soap:Envelope>\n"

// envelope renders a whole message.
func (v *version) envelope(header, body *etree.Element) []byte {
	out := bytes.NewBuffer(make([]byte, 0, 512))
	v.begin(out, header)
	body.WriteTo(out, &exact)
	out.WriteString(closing)
	return out.Bytes()
}

// qualified returns an element that puts itself and its children in the contract's namespace.
func qualified(tag string) *etree.Element {
	e := etree.NewElement(tag)
	e.CreateAttr("xmlns", wsdl.Namespace)
	return e
}

func addText(parent *etree.Element, tag, text string) *etree.Element {
	e := parent.CreateElement(tag)
	e.SetText(text)
	return e
}

func resultResponse(operation string, result roster.Result) *etree.Element {
	response := qualified(operation + "Response")
	response.AddChild(resultElement(&result))
	return response
}

func resultElement(result *roster.Result) *etree.Element {
	e := etree.NewElement("result")
	addText(e, "externalID", result.ExternalID)
	if result.ID != "" {
		addText(e, "id", result.ID)
	}
	addText(e, "status", string(result.Status))
	for _, f := range result.Changed {
		addText(e, "changed", f.Name)
	}
	addProblems(e, result.Problems)
	return e
}

func addProblems(parent *etree.Element, problems []fault.Problem) {
	for _, p := range problems {
		e := parent.CreateElement("problem")
		if p.Field != "" {
			addText(e, "field", p.Field)
		}
		addText(e, "code", string(p.Code))
		addText(e, "message", p.Message)
	}
}

func userResponse(p *store.Person, employment bool) *etree.Element {
	response := qualified(wsdl.GetUser + "Response")
	response.AddChild(userElement(&p.Record, employment))
	addText(response, "id", p.ID)
	addText(response, "active", strconv.FormatBool(p.Active()))
	return response
}

// userElement renders a record's fields in order, leaving out the empty ones.
func userElement(record *person.Record, employment bool) *etree.Element {
	user := etree.NewElement("user")
	for _, f := range person.UserFields {
		cells := f.Cells(record)
		if len(cells) == 0 || f.IsEmployment() && !employment {
			continue
		}
		e := user.CreateElement(f.Name)
		switch f.Shape {
		case person.Scalar:
			e.SetText(cells[0])
		case person.Group:
			for i, cell := range cells {
				if cell != "" {
					addText(e, f.Parts[i].Name, cell)
				}
			}
		case person.List:
			for entry := range slices.Chunk(cells, len(f.Parts)) {
				addEntry(e.CreateElement(f.Entry), f.Parts, entry)
			}
		}
	}
	return user
}

func addEntry(e *etree.Element, parts []person.Part, cells []string) {
	for i := range parts {
		if parts[i].Content {
			e.SetText(cells[i])
		} else {
			e.CreateAttr(parts[i].Name, cells[i])
		}
	}
}

// writeResults streams the response to syncUsers, with a tree of one result at a time.
func (v *version) writeResults(w io.Writer, header *etree.Element, results run.Results) error {
	out := bufio.NewWriterSize(w, 64<<10) // It keeps its first error for Flush.
	v.begin(out, header)
	_, _ = out.WriteString(`<syncUsersResponse xmlns="` + wsdl.Namespace + `">`)
	counts := results.Counts()
	summary := etree.NewElement("summary")
	for _, status := range roster.Statuses {
		addText(summary, string(status), strconv.Itoa(*status.In(&counts)))
	}
	summary.WriteTo(out, &exact)
	for i := range results {
		resultElement(results[i]).WriteTo(out, &exact)
	}
	_, _ = out.WriteString("</syncUsersResponse>" + closing)
	return out.Flush()
}
