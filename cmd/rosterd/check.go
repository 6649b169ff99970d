package main

import (
	"fmt"
	"strings"

	"rosterd/internal/person"
	"rosterd/soap"
)

type checkCmd struct {
	File   string `arg:"" help:"The envelope, or - for standard input."`
	Tenant string `placeholder:"SLUG" help:"Judge by this tenant's settings and catalog, instead of the defaults."`
}

func (c *checkCmd) Run(e *env) error {
	rules, err := c.rules(e)
	if err != nil {
		return err
	}
	in, err := e.openInput(c.File, "an envelope")
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()

	found := soap.Check(in, "", rules)
	if len(found.Problems) == 0 {
		return show(e, found, "%s: no problems in %s with %d record(s).", c.File, found.Operation, found.Records)
	}
	var text strings.Builder
	for _, p := range found.Problems {
		who := ""
		if p.ExternalID != "" {
			who = " (externalID " + p.ExternalID + ")"
		}
		text.WriteString(printable(fmt.Sprintf("%s:%d: %s [%s]%s", c.File, p.Line, p.String(), p.Code, who)) + "\n")
	}
	if err := show(e, found, "%s%d problem(s).", text.String(), len(found.Problems)); err != nil {
		return err
	}
	return errReported
}

func (c *checkCmd) rules(e *env) (person.Rules, error) {
	if c.Tenant == "" {
		return person.Rules{}, nil
	}
	tenant, err := e.tenant(c.Tenant)
	if err != nil {
		return person.Rules{}, err
	}
	return e.RulesOf(e.ctx, tenant)
}
