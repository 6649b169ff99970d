package rest

import (
	"context"
	"slices"
	"strings"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/oauth"
	"rosterd/store"
)

// This file decides who sees and changes what. A token reaches what both its scopes and its person may.

func (c *call) hasAny(scopes access.Scopes) bool { return c.bearer.Scopes.Implied()&scopes != 0 }

func (c *call) checkScope() error {
	if c.route.shape == patch && c.route.schema == recordSchema && c.hasAny(access.UserWrite|access.ConstituentWrite) {
		// Either write scope may change metadata, so the body decides.
		return nil
	}
	if err := c.need(c.route.scopes); err != nil || c.route.tag != webhooksTag || !c.bearer.HasPerson() {
		return err
	}
	return fault.New(fault.Forbidden, "Webhooks belong to the app, so this needs a client-credentials token for the tenant.")
}

// need refuses a token that has none of the scopes, and names them.
func (c *call) need(scopes access.Scopes) error {
	if scopes == 0 || c.hasAny(scopes) {
		return nil
	}
	oauth.ChallengeScope(c, scopes)
	names := strings.Join(scopes.Names(), " or ")
	if c.bearer.Role == oauth.AsApp {
		return fault.New(fault.Forbidden,
			"This needs the scope %s, and a token with no tenant has no scopes. Ask for one with the tenant parameter.", names)
	}
	return fault.New(fault.Forbidden, "This needs the scope %s, which the token lacks.", names)
}

// reach returns the people that the token may see. from is the pool, or the write's transaction.
func (c *call) reach(ctx context.Context, from store.TenantReader) (store.Reach, error) {
	reach := store.Reach{UsersOnly: !c.hasAny(access.ConstituentRead)}
	if c.bearer.Role != oauth.AsUser {
		return reach, nil
	}
	var err error
	if reach.Viewer, err = from.KeyOfUser(ctx, c.bearer.Subject); fault.Is(err, fault.NotFound) {
		err = fault.New(fault.Unauthorized, "The access token is invalid: its user has lost access.")
	}
	return reach, err
}

// target is a record that the token may see, with what the app keeps on it.
type target struct {
	store.Person
	metadata store.Metadata
	reach    store.Reach
	// managerID is set by findManager.
	managerID string
}

func (t *target) findManager(ctx context.Context, from store.TenantReader) error {
	ids, err := from.ManagerIDs(ctx, t.Person)
	t.managerID = ids[t.Manager]
	return err
}

// find returns a record. One out of reach is not found, just as one that doesn't exist.
func (c *call) find(ctx context.Context, from store.TenantReader, id string, usersOnly bool) (*target, error) {
	var t target
	var err error
	if t.reach, err = c.reach(ctx, from); err != nil {
		return nil, err
	}
	visible := false
	if t.Person, t.metadata, err = from.PersonFor(ctx, id, c.bearer.ClientID); err == nil {
		visible, err = from.Sees(ctx, t.reach, &t.Person)
	}
	switch {
	case fault.IgnoreNotFound(err) != nil:
		return nil, err
	case !visible || usersOnly && !t.IsUser():
		return nil, fault.New(fault.NotFound, "No record with the id %s is within this token's reach.", fault.Quote(id))
	}
	return &t, t.findManager(ctx, from)
}

// checkOwn lets a user change only their own record. t is nil for a new one.
func (c *call) checkOwn(t *target) error {
	switch {
	case c.bearer.Role != oauth.AsUser:
		return nil
	case t == nil:
		return fault.New(fault.Forbidden, "A user's token creates no records. That takes an admin's token, or a machine token.")
	case t.ID != c.bearer.Subject:
		return fault.New(fault.Forbidden, "A user's token changes only that user's own record.")
	}
	return nil
}

// checkEdit judges what an edit does to a record, before it is carried out and whether or not it is valid.
func (c *call) checkEdit(t *target, e *roster.Edit) error {
	base := person.Blank()
	active := true
	if t != nil {
		base, active = t.Record, t.Active()
	}
	touched := e.Change.Touches(&base)
	// A stop is kept also for someone who is inactive already.
	switched := e.Word == roster.Stopped || e.Word == roster.Echoed && active || e.Word == roster.Resumed && !active
	if c.bearer.Role == oauth.AsUser {
		if switched {
			return fault.New(fault.Forbidden, "Users can't deactivate their own record.")
		}
		if i := slices.IndexFunc(touched, func(f *person.Field) bool { return !f.SelfService }); i >= 0 {
			return fault.New(fault.Forbidden, "Users can't change their own %s. They may change their phones, addresses, "+
				"volunteering preferences, causes, skills, language and metadata.", person.JSONName(touched[i].Name))
		}
	}
	isUser := base.IsUser() || slices.Contains(touched, person.ExternalID) || slices.Contains(touched, person.LoginName)
	if len(touched) == 0 && !switched {
		return nil
	}
	if err := c.need(c.route.scopes); err != nil || !isUser {
		return err
	}
	return c.need(access.UserWrite)
}
