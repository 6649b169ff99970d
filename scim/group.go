package scim

import (
	"context"
	"fmt"
	"net/http"
	"unicode/utf8"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/web"
	"rosterd/store"
)

// viewGroup returns a group without its members.
func (s *Service) viewGroup(g *store.SCIMGroup) item {
	r := groupType.empty()
	r.setText(groupNameAttr, "", g.Name)
	r.setText(externalIDAttr, "", g.ProviderID)
	r.stamp(s.root, g.Key, g.Created, g.Modified, g.Name, fmt.Sprint(g.Revision, g.Members))
	return item{g.Seq, r}
}

func getGroup(c *call) error { return c.answerGroup(http.StatusOK, c.id()) }

func (c *call) answerGroup(status int, id string) error {
	g, err := c.tenant().SCIMGroup(c.ctx(), id)
	if err != nil {
		return err
	}
	found := c.viewGroup(&g)
	if status == http.StatusNoContent {
		c.Response().Header().Set("ETag", found.version())
		return c.NoContent(status)
	}
	if err := (groups{c}).fill(found, nil); err != nil {
		return err
	}
	return c.answer(status, found.resource)
}

func createGroup(c *call) error {
	body, err := c.body()
	if err != nil {
		return err
	}
	if c.feed.Tenant.Settings.ClosedCatalog {
		return badRequest(invalidValue,
			"The tenant's catalog is closed. Have an admin add the group to it, in the category Group, or set catalog=open.")
	}
	g := store.SCIMGroup{}
	g.TermKey = person.TermKey{Kind: person.GroupTerm, Key: access.NewID(), Category: store.SCIMCategory}
	if err := c.moving(func(ctx context.Context, w *roster.Writer) (int64, error) {
		err := c.editGroup(ctx, w, &g, groupType.empty(), groupType.editsOf(replace, body))
		return g.Seq, err
	}); err != nil {
		return err
	}
	return c.answerGroup(http.StatusCreated, g.Key)
}

// replaceGroup leaves the members alone if the body doesn't name them, as after a read with excludedAttributes.
func replaceGroup(c *call) error {
	body, err := c.body()
	if err != nil {
		return err
	}
	if err := c.withGroup(func(ctx context.Context, w *roster.Writer, g *store.SCIMGroup) error {
		return c.editGroup(ctx, w, g, groupType.empty(), groupType.editsOf(replace, body))
	}); err != nil {
		return err
	}
	return c.answerGroup(http.StatusOK, c.id())
}

func patchGroup(c *call) error {
	body, err := c.body()
	if err != nil {
		return err
	}
	edits, err := groupType.readPatch(body)
	if err != nil {
		return err
	}
	if err := c.withGroup(func(ctx context.Context, w *roster.Writer, g *store.SCIMGroup) error {
		return c.editGroup(ctx, w, g, c.viewGroup(g).resource, edits)
	}); err != nil {
		return err
	}
	if c.query.included != nil {
		// RFC 7644 demands the resource where attributes are asked for.
		return c.answerGroup(http.StatusOK, c.id())
	}
	return c.answerGroup(http.StatusNoContent, c.id())
}

func deleteGroup(c *call) error {
	if err := c.withGroup(func(ctx context.Context, w *roster.Writer, g *store.SCIMGroup) error {
		if err := w.UnlistTerm(ctx, g.TermKey); err != nil {
			return err
		}
		return w.MoveAlong(ctx, g.Seq, w.Origin())
	}); err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}

// withGroup does work on the group in the path.
func (c *call) withGroup(work func(context.Context, *roster.Writer, *store.SCIMGroup) error) error {
	return c.moving(func(ctx context.Context, w *roster.Writer) (int64, error) {
		g, err := w.SCIMGroup(ctx, c.id())
		if err == nil {
			err = c.checkVersion(c.viewGroup(&g).resource)
		}
		if err != nil {
			return 0, err
		}
		return g.Seq, work(ctx, w, &g)
	})
}

// moving accepts a change to a group in one transaction, with as many of its moves as fit, and then makes the rest.
func (c *call) moving(accept func(context.Context, *roster.Writer) (group int64, err error)) error {
	var group int64
	var more bool
	if err := c.log.Transact(c.ctx(), func(ctx context.Context, w *roster.Writer) (_ roster.Status, err error) {
		if group, err = accept(ctx, w); err != nil {
			return "", err
		}
		var full int
		if more, full, err = w.BeginMoves(ctx, group); full > 0 {
			c.warnings.Add(membersAttr.name, fault.TooLong, "Some users (%d) are in %d groups already, the limit.", full, person.MaxEntries)
		}
		c.log.Warn(c.warnings)
		return "", err
	}); err != nil || !more {
		return err
	}
	// The change stands whatever happens here, and the server finishes what is left.
	web.NoteCause(c, c.roster.FinishMoves(c.ctx(), c.feed.Tenant.Key, group))
	return nil
}

const maxProviderID = 255

// editGroup makes edits to sent, and stores the result as g.
func (c *call) editGroup(ctx context.Context, w *roster.Writer, g *store.SCIMGroup, sent *resource, edits []edit) error {
	members := memberEdits{call: c, from: w.TenantReader, group: g.Seq, wanted: map[string]bool{}}
	for i := range edits {
		var err error
		if edits[i].target.attribute == membersAttr {
			err = members.apply(ctx, &edits[i])
		} else {
			err = sent.apply(&edits[i])
		}
		if err != nil {
			return err
		}
	}
	name := person.Clean(sent.text(groupNameAttr, ""))
	isNew := g.Seq == 0
	renamed := isNew || name != g.Name
	if renamed {
		if err := c.checkName(ctx, w, g, name); err != nil {
			return err
		}
	}
	// A group that only the catalog had becomes a provider's by any write.
	changed := renamed || g.Revision == 0 || g.ProviderID != sent.text(externalIDAttr, "")
	g.Name = name
	g.ProviderID = sent.text(externalIDAttr, "")
	if utf8.RuneCountInString(g.ProviderID) > maxProviderID {
		return badRequest(invalidValue, "A group's externalId has at most %d characters.", maxProviderID)
	}
	if changed {
		if err := w.PutSCIMGroup(ctx, g, renamed); err != nil {
			return err
		}
	}
	if renamed && !isNew {
		if err := w.MoveAlong(ctx, g.Seq, w.Origin()); err != nil {
			return err
		}
	}
	if moved, err := members.save(ctx, w, g.Seq); err != nil || changed || !moved {
		return err
	}
	return w.PutSCIMGroup(ctx, g, false)
}

func (c *call) checkName(ctx context.Context, w *roster.Writer, g *store.SCIMGroup, name string) error {
	var problems fault.List
	if !person.Memberships.Parts[2].Check(&problems, groupNameAttr.name, name, c.feed.Tenant.Settings) {
		return badRequest(invalidValue, "%v", problems.Err())
	}
	namesakes, err := w.GroupsTitled(ctx, store.SCIMCategory, name)
	for _, other := range namesakes {
		if other.Key != g.Key {
			return fault.New(fault.Conflict,
				"A group has the displayName %s already, ignoring case. Match to that group, or rename one of them.",
				fault.Quote(other.Name))
		}
	}
	return err
}

func listGroups(c *call) error { return c.list(source{groupType, groups{c}}) }

// groups is the collection of a tenant's.
type groups struct{ *call }

func (g groups) count() (int64, error) { return g.tenant().CountSCIMGroups(g.ctx()) }

func (g groups) page(page store.Page) ([]item, error) {
	found, err := g.tenant().SCIMGroupPage(g.ctx(), page)
	return g.items(found), err
}

func (g groups) find(lookups []store.Lookup) (all []item, err error) {
	for _, lookup := range lookups {
		found, err := g.tenant().SCIMGroupsBy(g.ctx(), lookup)
		if err != nil {
			return nil, err
		}
		all = append(all, g.items(found)...)
	}
	return all, nil
}

func (g groups) items(found []store.SCIMGroup) []item {
	items := make([]item, len(found))
	for i := range found {
		items[i] = g.viewGroup(&found[i])
	}
	return items
}

// fill reads no more of the members than are asked about.
func (g groups) fill(it item, f *filter) (err error) {
	var members []store.Member
	var ids []string
	only := !g.query.selection(groupType).wants(membersAttr)
	if f != nil {
		ids, only = f.valuesSought(membersAttr)
	}
	if only {
		members, err = g.tenant().MembersAmong(g.ctx(), g.feed.Key, it.key, ids)
	} else {
		members, err = g.tenant().Members(g.ctx(), g.feed.Key, it.key)
	}
	it.put(membersAttr, g.memberEntries(members)...)
	return err
}
