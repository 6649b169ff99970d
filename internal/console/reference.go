package console

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/web/page"
	"rosterd/wsdl"
)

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
	// Tenants are those by whose rules the visitor may have an envelope judged.
	Tenants []page.Option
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
	for _, tenant := range v.tenants {
		r.Tenants = append(r.Tenants, page.Option{Value: tenant.Slug, Label: "Those of " + tenant.Name})
	}
	if len(r.Tenants) > 0 {
		r.Tenants = append(r.Tenants, page.Option{Label: "The defaults"})
	}
	return r
}

func showReference(v *visit) error {
	if len(v.tenants) > 0 {
		v.prefill(url.Values{"tenant": {cmp.Or(v.QueryParam("tenant"), v.tenants[0].Slug)}})
	}
	return render(v, "soap", "SOAP reference", v.reference())
}

// chosenRules returns the rules of the tenant that the form names, if the visitor is its admin, or else the defaults.
func (v *visit) chosenRules() (person.Rules, error) {
	at := slices.IndexFunc(v.tenants, func(t access.Tenant) bool { return t.Slug == v.form.Get("tenant") })
	if at < 0 {
		v.form.Del("tenant")
		return person.Rules{}, nil
	}
	return v.admin().RulesOf(v.ctx(), &v.tenants[at])
}

// checkEnvelope stores nothing.
func checkEnvelope(v *visit) error {
	envelope := strings.ReplaceAll(v.form.Get("envelope"), "\r\n", "\n")
	switch {
	case len(envelope) > maxPaste:
		tooLarge := fault.Field(fault.TooLarge, "envelope", fault.TooLong,
			"The envelope is larger than 1 MiB. Use the command rosterd check for it.")
		return v.retry(tooLarge, showReference)
	case strings.TrimSpace(envelope) == "":
		return v.retry(fault.Field(fault.Invalid, "envelope", fault.Required, "Paste an envelope first."), showReference)
	}
	rules, err := v.chosenRules()
	if err != nil {
		return err
	}
	// The browser has made it UTF-8, whatever its declaration says.
	found := v.SOAP.Check(strings.NewReader(envelope), "text/xml; charset=utf-8", rules)
	r := v.reference()
	r.Checked = &found
	r.Unlisted = max(0, len(found.Problems)-maxFindings)
	found.Problems = found.Problems[:len(found.Problems)-r.Unlisted]
	return render(v, "soap", "SOAP reference", r)
}
