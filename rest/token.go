package rest

import (
	"slices"
	"strconv"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/oauth"
	"rosterd/store"
)

// This file has the two resources that are about the token itself.

const mePath = Prefix + "/me"

func getMe(c *call) error {
	b := c.bearer
	var name string
	switch b.Role {
	case oauth.AsUser:
		user, err := c.people.Person(c.ctx(), b.Subject)
		if err != nil {
			return err
		}
		name = user.Name()
	case oauth.AsAdmin:
		account, err := c.store.Account(c.ctx(), b.Subject)
		if err != nil {
			return err
		}
		name = account.Name()
	default:
		return fault.New(fault.Forbidden, "A client-credentials token acts for no person. Use a token from a sign-in.")
	}
	tag := contentTag(b.Subject, name, b.Tenant.ID, b.Tenant.Name)
	return c.single(tag, func(o *object) {
		o.text("id", b.Subject)
		o.text("name", name)
		o.nested("tenant", func() { writeTenant(o, &b.Tenant) })
		o.text("role", string(b.Role))
		o.text("_eTag", string(tag))
	})
}

func writeTenant(o *object, t *access.Tenant) {
	o.text("id", t.ID)
	o.text("slug", t.Slug)
	o.text("name", t.Name)
}

func listTenants(c *call) error {
	if c.bearer.HasPerson() {
		return fault.New(fault.Forbidden, "This needs a client-credentials token. A person's token has its tenant in %s.", mePath)
	}
	q := c.query()
	paging := q.paging()
	if err := q.finish(); err != nil {
		return err
	}
	all, err := c.store.ActivationsOf(c.ctx(), c.bearer.ClientID)
	if err != nil {
		return err
	}
	key := func(v *access.Activation) int64 { return int64(v.Tenant.Key) }
	total := int64(len(all))
	page := paging.page()
	rest := slices.DeleteFunc(all, func(v access.Activation) bool { return key(&v) <= page.After })
	rows, _ := slice(rest, store.Page{Offset: page.Offset, Limit: page.Limit})
	return sendPage(c, paging, total, rows, key, func(o *object, v *access.Activation) {
		scopes := v.Scopes.Within(c.bearer.AppScopes)
		machine := v.MachineID != ""
		writeTenant(o, &v.Tenant)
		o.texts("scopes", scopes.Names())
		o.boolean("machine", machine)
		o.text("_eTag", string(contentTag(v.Tenant.ID, v.Tenant.Name, scopes.String(), strconv.FormatBool(machine))))
	})
}
