package main

import (
	"cmp"
	"errors"
	"fmt"

	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

type userCmd struct {
	List      userListCmd      `cmd:"" help:"List or search a tenant's users."`
	Show      userShowCmd      `cmd:"" help:"Show a person's record and their access."`
	Rekey     userRekeyCmd     `cmd:"" help:"Give a user another externalID. Their id, history and access stay."`
	Move      userMoveCmd      `cmd:"" help:"Give a user to another feed, and end the old feed's stop and dates."`
	Suspend   userSuspendCmd   `cmd:"" help:"End a user's access at once. No feed or app can restore it."`
	Unsuspend userUnsuspendCmd `cmd:"" help:"Let a suspended user sign in again."`
	Invite    userInviteCmd    `cmd:"" help:"Make a link on which a user chooses a password."`

	Reset2FA userReset2FACmd `cmd:"" name:"reset-2fa" help:"Take away a user's second factor, which ends their tokens and sign-ins."`

	ConfirmEmail userConfirmEmailCmd `cmd:"" help:"Vouch for an address that an app wrote, so that single sign-on and resets use it."`
	Password     userPasswordCmd     `cmd:"" help:"Set a user's password, which ends their tokens and sign-ins."`

	Unlink userUnlinkCmd `cmd:"" help:"Forget a user's upstream identity, so that their next sign-in is matched by email again."`
	Erase  userEraseCmd  `cmd:"" help:"Remove a person for good, history included."`
}

type userListCmd struct {
	inTenant
	Search string `placeholder:"TEXT" help:"The start of any words of a name, login name, email or key."`
	Limit  uint32 `default:"100" help:"How many to show, in order of creation."`
}

func (c *userListCmd) Run(e *env) error {
	type userJSON struct {
		ID         string `json:"id"`
		ExternalID string `json:"externalID"`
		LoginName  string `json:"loginName"`
		Name       string `json:"name"`
		Active     bool   `json:"active"`
		Suspended  bool   `json:"suspended"`

		State employment.State `json:"state"`
	}
	from := e.Store.In(c.tenant.Key)
	filter := &store.Filter{Reach: store.Reach{UsersOnly: true}, Search: c.Search}
	users, err := from.People(e.ctx, filter, store.Page{Limit: int64(c.Limit)})
	if err != nil {
		return err
	}
	total, err := from.CountPeople(e.ctx, filter, 0)
	if err != nil {
		return err
	}
	if total > int64(len(users)) {
		defer func() {
			_, _ = fmt.Fprintf(e.stderr, "These are the first %d of %d users. Add --limit %[2]d to see them all.\n", len(users), total)
		}()
	}
	view := func(p *store.Person) userJSON {
		return userJSON{p.ID, p.ExternalID, p.LoginName, p.Name(), p.Active(), p.Suspended, p.State}
	}
	return list(e, convert(users, view), "EXTERNAL ID\tLOGIN\tNAME\tACTIVE\tSUSPENDED", func(u userJSON) []string {
		return []string{u.ExternalID, u.LoginName, u.Name, yesNo(u.Active), yesNo(u.Suspended)}
	})
}

type namedPerson struct {
	Who string `arg:"" name:"external-id" help:"The user's externalID, or any person's id."`
	inTenant

	person store.Person
}

func (n *namedPerson) find(e *env) (err error) {
	if err := n.inTenant.find(e); err != nil {
		return err
	}
	people := e.Store.In(n.tenant.Key)
	if n.person, err = people.Person(e.ctx, n.Who); fault.Is(err, fault.NotFound) {
		n.person, err = people.User(e.ctx, person.Clean(n.Who))
	}
	return hint(err, "rosterd user list")
}

type userRekeyCmd struct {
	namedPerson
	New string `arg:"" name:"new-id" help:"The externalID that they have from now on."`
}

func (c *userRekeyCmd) Run(e *env) error {
	return after(e, e.Rekey(e.ctx, c.tenant, c.person.ID, c.New),
		"%s now has the externalID %s. Have their feed send it too, or it will take the old one for someone new.",
		printable(c.person.Name()), printable(c.New))
}

type userMoveCmd struct {
	namedPerson
	Feed string `required:"" placeholder:"NAME" help:"The feed that they belong to from now on."`
}

func (c *userMoveCmd) Run(e *env) error {
	return after(e, hint(e.MoveUser(e.ctx, c.tenant, c.person.ID, c.Feed), "rosterd feed list"),
		"%s now belongs to the feed %s. Their old feed's stop and dates no longer count.",
		printable(c.person.Name()), printable(c.Feed))
}

type userSuspendCmd struct{ namedPerson }

func (c *userSuspendCmd) Run(e *env) error {
	return after(e, e.Suspend(e.ctx, c.tenant, c.person.ID, true), "Suspended %s.", c.person.Name())
}

type userUnsuspendCmd struct{ namedPerson }

func (c *userUnsuspendCmd) Run(e *env) error {
	return after(e, e.Suspend(e.ctx, c.tenant, c.person.ID, false), "%s is no longer suspended.", c.person.Name())
}

type userUnlinkCmd struct{ namedPerson }

func (c *userUnlinkCmd) Run(e *env) error {
	return after(e, e.Unlink(e.ctx, c.tenant, c.person.ID), "%s is linked to no upstream identity.", c.person.Name())
}

type userReset2FACmd struct{ namedPerson }

func (c *userReset2FACmd) Run(e *env) error {
	who := store.Identity{Subject: c.person.ID, Tenant: c.tenant.Key}
	return after(e, e.ResetFactor(e.ctx, who), "%s has no second factor now.", printable(c.person.Name()))
}

type userConfirmEmailCmd struct{ namedPerson }

func (c *userConfirmEmailCmd) Run(e *env) error {
	return after(e, e.ConfirmEmail(e.ctx, c.tenant, c.person.ID, c.person.Email),
		"Confirmed that %s has the address %s.", printable(c.person.Name()), printable(c.person.Email))
}

type userPasswordCmd struct {
	namedPerson
	passwordStdin
}

func (c *userPasswordCmd) Run(e *env) error {
	password, err := e.readSecret("New password")
	if err == nil {
		err = e.SetUserPassword(e.ctx, c.tenant, c.person.ID, password)
	}
	return after(e, err, "Set the password of %s.", c.person.Name())
}

type userEraseCmd struct {
	namedPerson
	Yes bool `help:"Confirm: this can't be undone."`
}

// find also accepts an externalID that is no user's but is in the request log, as that of a rejected record is.
func (c *userEraseCmd) find(e *env) error {
	err := c.namedPerson.find(e)
	if c.tenant == nil || !fault.Is(err, fault.NotFound) {
		return err
	}
	calls, logErr := e.Store.In(c.tenant.Key).Requests(e.ctx, store.RequestFilter{ExternalID: person.Clean(c.Who), Limit: 1})
	if logErr != nil || len(calls) > 0 {
		return logErr
	}
	return err
}

func (c *userEraseCmd) Run(e *env) error {
	if !c.Yes {
		return errors.New("erasing " + printable(cmp.Or(c.person.Name(), c.Who)) + " can't be undone: add --yes to go ahead")
	}
	if c.person.ID == "" {
		erasure, err := e.EraseRejected(e.ctx, c.tenant, person.Clean(c.Who))
		return after(e, err, "Erased what the request log had under that key, which was no user's.%s", erasure.Note())
	}
	erasure, err := e.Erase(e.ctx, c.tenant, c.person.ID)
	return after(e, err, "Erased %s. A feed that still sends them will create them anew.%s", c.person.ID, erasure.Note())
}
