package console

import (
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/wsdl"
)

func showHome(v *visit) error { return render(v, "home", "Employee records", v.AllowSignup) }

const (
	maxPaste = 1 << 20
	// maxPasteForm allows for a browser sending a line break as six bytes.
	maxPasteForm = 6*maxPaste + 1024
	// maxFindings bounds the page, as a paste can hold thousands of records.
	maxFindings = 500
)

type reference struct {
	Operations []sampled
	Fields     []*person.Field
	Address    []person.Part
	Settings   []person.Setting
	// Checked is set once an envelope has been pasted. Unlisted counts its problems past maxFindings.
	Checked  *fault.Inspection
	Unlisted int
}

type sampled struct {
	wsdl.Operation
	Sample string
}

func (v *visit) reference() reference {
	r := reference{Fields: person.UserFields, Address: person.AddressParts, Settings: person.AllSettings}
	for _, op := range wsdl.Operations {
		r.Operations = append(r.Operations, sampled{op, v.SOAP.Sample(op.Name)})
	}
	return r
}

func showReference(v *visit) error { return render(v, "soap", "SOAP reference", v.reference()) }

// checkEnvelope stores nothing and reads no tenant.
func checkEnvelope(v *visit) error {
	envelope := strings.ReplaceAll(v.form.Get("envelope"), "\r\n", "\n")
	switch {
	case len(envelope) > maxPaste:
		return v.retry(fault.Field(fault.TooLarge, "envelope", fault.TooLong, "The envelope is larger than 1 MiB. Use the command rosterd check for it."), showReference)
	case strings.TrimSpace(envelope) == "":
		return v.retry(fault.Field(fault.Invalid, "envelope", fault.Required, "Paste an envelope first."), showReference)
	}
	// The browser has made it UTF-8, whatever its declaration says.
	found := v.SOAP.Check(strings.NewReader(envelope), "text/xml; charset=utf-8", person.Rules{})
	r := v.reference()
	r.Checked = &found
	r.Unlisted = max(0, len(found.Problems)-maxFindings)
	found.Problems = found.Problems[:len(found.Problems)-r.Unlisted]
	return render(v, "soap", "SOAP reference", r)
}
