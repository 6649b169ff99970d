package console

import (
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// termKind is the section of the catalog that the query names.
func (v *visit) termKind() (person.TermKind, error) {
	kind := person.TermKind(v.QueryParam("kind"))
	if v.posted() {
		kind = person.TermKind(v.form.Get("kind"))
	}
	if kind == "" {
		return person.GroupTerm, nil
	}
	if !slices.Contains(person.TermKinds, kind) {
		return "", fault.New(fault.NotFound, "The catalog has only groups, causes and skills.")
	}
	return kind, nil
}

func showCatalog(v *visit) error {
	kind, err := v.termKind()
	if err != nil {
		return err
	}
	terms, _, err := v.inTenant().Terms(v.ctx(), kind, store.Page{After: v.number("after"), Limit: pageSize + 1})
	if err != nil {
		return err
	}
	return render(v, "catalog", "Catalog", struct {
		paged[store.ListedTerm]
		Kind  person.TermKind
		Kinds []person.TermKind
	}{pageOf(v, terms, "after", func(t *store.ListedTerm) int64 { return t.Seq }), kind, person.TermKinds})
}

func addTerm(v *visit) error {
	kind, err := v.termKind()
	if err != nil {
		return err
	}
	cells := []string{v.form.Get("name")}
	if kind == person.GroupTerm {
		cells = []string{v.form.Get("group"), v.form.Get("category"), v.form.Get("title")}
	}
	term, err := v.admin().AddTerm(v.ctx(), v.tenant, kind, cells...)
	return v.finish(err, showCatalog, v.here("/catalog?kind="+string(kind)), "The catalog now lists "+fault.Clip(term.Name)+".")
}

func removeTerm(v *visit) error {
	kind, err := v.termKind()
	if err != nil {
		return err
	}
	key := person.KeyOf(kind, v.form.Get("key"), v.form.Get("category"))
	q := question{
		Title:       "Remove the " + key.String() + "?",
		Consequence: "Records that name it keep it. An open catalog lists it again when another record gains it.",
		Button:      "Remove",
		Back:        v.here("/catalog?kind=" + string(kind)),
	}
	return v.confirmed(q, "The entry is removed.", func() error { return v.admin().RemoveTerm(v.ctx(), v.tenant.Key, key) })
}
