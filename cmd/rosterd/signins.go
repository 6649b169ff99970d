package main

import (
	"cmp"
	"time"

	"rosterd/internal/access"
	"rosterd/store"
)

type signInsCmd struct {
	existing
	Tenant   string `placeholder:"SLUG" xor:"whose" help:"Only this tenant's users."`
	Accounts bool   `xor:"whose" help:"Only operators, admins and developers."`
	Failed   bool   `help:"Only failures."`
	Limit    uint16 `default:"50" help:"How many entries to show, newest first."`
}

type signInJSON struct {
	At     time.Time `json:"at"`
	Tenant string    `json:"tenant,omitempty"`
	// Subject and Person are empty if the login was nobody's.
	Subject    string        `json:"subject,omitempty"`
	ExternalID string        `json:"externalID,omitempty"`
	Person     string        `json:"person,omitempty"`
	Method     access.Method `json:"method"`
	App        string        `json:"app,omitempty"`
	Address    string        `json:"address"`
	Success    bool          `json:"success"`
	Reason     access.Reason `json:"reason,omitempty"`
	Message    string        `json:"message,omitempty"`
}

func (c *signInsCmd) Run(e *env) error {
	filter := store.SignInFilter{Accounts: c.Accounts, Failed: c.Failed, Limit: int(c.Limit)}
	if c.Tenant != "" {
		tenant, err := e.tenant(c.Tenant)
		if err != nil {
			return err
		}
		filter.Tenant = tenant.Key
	}
	entries, err := e.Store.SignIns(e.ctx, filter)
	if err != nil {
		return err
	}
	views := convert(entries, func(s *store.SignIn) signInJSON {
		return signInJSON{
			At: s.At, Tenant: s.Slug, Subject: s.Subject, ExternalID: s.User.ExternalID, Person: s.Who(),
			Method: s.Method, App: s.App, Address: s.Address,
			Success: s.Reason == "", Reason: s.Reason, Message: s.Reason.Words(),
		}
	})
	return list(e, views, "TIME\tTENANT\tWHO\tMETHOD\tAPP\tADDRESS\tOUTCOME", func(s signInJSON) []string {
		return []string{
			timestamp(s.At), s.Tenant, cmp.Or(s.Person, "nobody"),
			string(s.Method), cmp.Or(s.App, "console"), s.Address, cmp.Or(s.Message, "Signed in."),
		}
	})
}
