package admin

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/store"
)

// LinkPath is followed by a link's token.
const LinkPath = "/oauth/password/"

// linkKind is what tells an invitation from a reset. Its texts take the name of where they sign in.
type linkKind struct {
	life                time.Duration
	title, lead, ending string
}

var (
	invitation = &linkKind{
		life:   7 * 24 * time.Hour,
		title:  "Choose your password for %s",
		lead:   "You are invited to sign in at %s. Choose your password here:",
		ending: "The link works once, and for 7 days.",
	}
	reset = &linkKind{
		life:   time.Hour,
		title:  "Reset your password for %s",
		lead:   "Someone has asked to reset your password at %s. Choose a new one here:",
		ending: "The link works once, and for an hour. If you didn't ask for it, ignore this mail: your password stays as it is.",
	}
)

// addressee is whom a link is for. address is empty if it mustn't go by mail.
type addressee struct {
	store.Identity
	name, address, place, login string
}

func (a Admin) linkUser(ctx context.Context, tx *store.Tx, key access.TenantKey, p *store.Person, kind *linkKind) (Invitation, error) {
	tenant, err := tx.In(key).Tenant(ctx)
	if err != nil {
		return Invitation{}, err
	}
	if tenant.Settings.UpstreamOnly {
		return Invitation{}, fault.New(fault.Conflict, "The tenant has signin=upstream, so its users have no use for a password.")
	}
	to := addressee{Identity: store.Identity{Subject: p.ID, Tenant: key}, name: p.KnownAs(), place: tenant.Name}
	to.login = "Your login name is " + p.LoginName + ", and your organization is " + tenant.Slug + "."
	// Anyone may have a sandbox, and could write to whom they liked from it.
	if p.EmailVouched && tenant.SandboxOf == "" {
		to.address = p.Email
	}
	if kind == reset && to.address == "" {
		// Nobody would get it, and it would end their invitation.
		return Invitation{}, nil
	}
	made, err := a.link(ctx, tx, to, kind)
	made.ExternalID = p.ExternalID
	return made, err
}

func (a Admin) linkAccount(ctx context.Context, tx *store.Tx, account *access.Account, kind *linkKind) (Invitation, error) {
	to := addressee{
		Identity: store.Identity{Subject: account.ID},
		address:  account.Email,
		place:    "rosterd",
		login:    "You sign in with this email address.",
	}
	return a.link(ctx, tx, to, kind)
}

func (a Admin) link(ctx context.Context, tx *store.Tx, to addressee, kind *linkKind) (Invitation, error) {
	site, err := tx.Installation(ctx)
	if err != nil {
		return Invitation{}, err
	}
	token := secret.New()
	made := Invitation{
		URL:     cmp.Or(strings.TrimRight(a.PublicURL, "/"), site.PublicURL, "http://127.0.0.1:8080") + LinkPath + token,
		Expires: tx.Now.Add(kind.life).Truncate(time.Second), Mailed: site.SendsMail && to.address != "",
	}
	if err := tx.AddTicket(ctx, store.LinkTicket, secret.Sum(token), to.Identity, made.Expires); err != nil || !made.Mailed {
		return made, err
	}
	paragraphs := []string{strings.TrimSpace("Hello "+to.name) + ",", fmt.Sprintf(kind.lead, to.place), made.URL, to.login, kind.ending}
	return made, tx.QueueMail(ctx, &store.Mail{
		Link: secret.Sum(token), Name: to.name, Address: to.address, Expires: made.Expires, Title: fmt.Sprintf(kind.title, to.place),
		Body: strings.Join(paragraphs, "\n\n") + "\n",
	})
}

// MailReset mails a reset to someone who has asked for one, if they can sign in and a feed or admin gave their address.
func (a Admin) MailReset(ctx context.Context, tx *store.Tx, who store.Identity) error {
	if who.IsAccount() {
		account, err := tx.Account(ctx, who.Subject)
		if err == nil && !account.SelfMade {
			_, err = a.linkAccount(ctx, tx, &account, reset)
		}
		return err
	}
	p, err := tx.In(who.Tenant).Person(ctx, who.Subject)
	if err == nil && p.CanSignIn(tx.Now) {
		_, err = a.linkUser(ctx, tx, who.Tenant, &p, reset)
	}
	return err
}

// ErrLinkEnded is the answer to any link that doesn't work.
var ErrLinkEnded = fault.New(fault.Gone,
	"This link has been used, has expired, or has been replaced by a newer one. Ask your admin for another.")

// SpendLink sets the password of whom a link stands for, which ends the link, and returns the new hash.
func (a Admin) SpendLink(ctx context.Context, token string, who store.Identity, password string) (secret.PasswordHash, error) {
	return a.setPassword(ctx, who, password, func(ctx context.Context, tx *store.Tx, _ secret.PasswordHash) error {
		holder, err := tx.TicketHolder(ctx, store.LinkTicket, secret.Sum(token), tx.Now)
		if fault.Is(err, fault.NotFound) || err == nil && holder.Subject != who.Subject {
			return ErrLinkEnded
		}
		return err
	})
}
