package main

import (
	"cmp"
	"fmt"
	"strings"
	"text/tabwriter"

	"rosterd/internal/admin"
	"rosterd/internal/employment"
	"rosterd/internal/person"
	"rosterd/store"
)

type userShowCmd struct{ namedPerson }

type profileJSON struct {
	ID string `json:"id"`
	person.Record
	Active    bool             `json:"active"`
	Suspended bool             `json:"suspended"`
	State     employment.State `json:"state"`
	// Why says why they have no access, if they have none.
	Why         string `json:"why,omitempty"`
	HasPassword bool   `json:"hasPassword"`
	Has2FA      bool   `json:"hasSecondFactor"`
	// EmailConfirmed is false for an address that an app wrote.
	EmailConfirmed bool     `json:"emailConfirmed"`
	Feed           string   `json:"feed,omitempty"`
	Upstream       string   `json:"upstream,omitempty"`
	Apps           []string `json:"apps"`
}

func (c *userShowCmd) Run(e *env) error {
	p, err := e.Profile(e.ctx, c.tenant.Key, &c.person)
	if err != nil {
		return err
	}
	apps := convert(p.Apps, func(c *store.Consent) string { return c.App.Name })
	access := admin.ProfileSection{Title: "Access", Facts: []admin.Fact{
		{Label: "State", Value: string(p.State)},
		{Label: "Active", Value: yesNo(p.Active())},
		{Label: "Suspended", Value: yesNo(p.Suspended)},
		{Label: "Password", Value: yesNo(p.Password != "")},
		{Label: "Second factor", Value: yesNo(p.HasFactor)},
		{Label: "Email confirmed", Value: yesNo(p.EmailVouched && p.Email != "")},
		{Label: "Single sign-on", Value: cmp.Or(p.Link, "no")},
		{Label: "Feed", Value: cmp.Or(p.FeedName, "none")},
		{Label: "Apps allowed", Value: cmp.Or(strings.Join(apps, ", "), "none")},
		{Label: "id", Value: p.ID},
	}}
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 30, 0, 2, ' ', 0)
	for _, section := range append(p.Sections, access) {
		_, _ = fmt.Fprintf(table, "\n%s\n", section.Title)
		for _, fact := range section.Facts {
			_, _ = fmt.Fprintf(table, "  %s\t%s\n", fact.Label, printable(fact.Value))
		}
	}
	_ = table.Flush()
	view := profileJSON{
		ID: p.ID, Record: p.Record, Active: p.Active(), Suspended: p.Suspended, State: p.State, Why: p.Why,
		HasPassword: p.Password != "", Has2FA: p.HasFactor, EmailConfirmed: p.EmailVouched && p.Email != "",
		Feed: p.FeedName, Upstream: p.Link, Apps: apps,
	}
	return show(e, view, "%s\n%s", strings.TrimSpace(printable(p.KnownAs())+"\n"+printable(p.Why)), strings.TrimSuffix(text.String(), "\n"))
}
