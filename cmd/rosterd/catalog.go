package main

import "rosterd/internal/person"

type catalogCmd struct {
	List   catalogListCmd   `cmd:"" help:"List a tenant's causes, skills and groups."`
	Add    catalogAddCmd    `cmd:"" help:"Add an entry, or change its spelling or title."`
	Remove catalogRemoveCmd `cmd:"" help:"Take an entry out. Records that name it keep it."`
}

type termJSON struct {
	Kind     person.TermKind `json:"kind"`
	Name     string          `json:"name"`
	Category string          `json:"category,omitempty"`
	Title    string          `json:"title,omitempty"`
}

func termView(t *person.Term) termJSON {
	if t.Kind == person.GroupTerm {
		return termJSON{t.Kind, t.Key, t.Category, t.Name}
	}
	return termJSON{Kind: t.Kind, Name: t.Name}
}

type catalogListCmd struct{ inTenant }

func (c *catalogListCmd) Run(e *env) error {
	terms, err := e.Store.In(c.tenant.Key).WholeCatalog(e.ctx)
	if err != nil {
		return err
	}
	return list(e, convert(terms, termView), "KIND\tNAME\tCATEGORY\tTITLE", func(t termJSON) []string {
		return []string{string(t.Kind), t.Name, t.Category, t.Title}
	})
}

type namedTerm struct {
	Kind     person.TermKind `arg:"" enum:"cause,skill,group" help:"cause, skill or group."`
	Name     string          `arg:"" help:"The name of a cause or skill, or the ID of a group."`
	Category string          `help:"A group's category."`
	inTenant
}

type catalogAddCmd struct {
	namedTerm
	Title string `help:"A group's title."`
}

func (c *catalogAddCmd) Run(e *env) error {
	term, err := e.AddTerm(e.ctx, c.tenant, c.Kind, c.Name, c.Category, c.Title)
	if err != nil {
		return err
	}
	return show(e, termView(&term), "The catalog now lists the %s %s.", term.Kind, term.Name)
}

type catalogRemoveCmd struct{ namedTerm }

func (c *catalogRemoveCmd) Run(e *env) error {
	err := e.RemoveTerm(e.ctx, c.tenant.Key, person.KeyOf(c.Kind, c.Name, c.Category))
	return after(e, hint(err, "rosterd catalog list"), "Removed the %s %s.", c.Kind, c.Name)
}
