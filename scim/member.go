package scim

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/roster"
	"rosterd/store"
)

func (s *Service) memberEntry(id string) entry {
	return membersAttr.newEntry("value", id, "type", userType.name, "$ref", userType.location(s.root, id))
}

func (s *Service) memberEntries(members []store.Member) (entries []entry) {
	for _, m := range members {
		if m.In && m.Seen {
			entries = append(entries, s.memberEntry(m.ID))
		}
	}
	return entries
}

// memberEdits sums up what a request does to a group's members, without reading them all.
type memberEdits struct {
	call  *call
	from  store.TenantReader
	group int64
	// wanted says who is to be in or out. If emptied, everyone else is out.
	wanted  map[string]bool
	emptied bool
	// scans counts the filters that took a look at every member.
	scans int
}

// maxScans bounds those, since each holds up other writes for as long as a large group takes to read.
const maxScans = 3

func (m *memberEdits) apply(ctx context.Context, e *edit) error {
	given, err := membersAttr.decodeEntries(e.value)
	if err != nil || e.target.sub >= 0 && e.target.sub != membersAttr.part("") {
		return err
	}
	switch {
	case len(given) == 0 && !isNull(lone(e.value)) && e.verb != remove:
		return badRequest(invalidValue, "Each of members needs a value, which is the user's id.")
	case e.filter != nil && e.verb != add:
		if err := m.removeMatches(ctx, e.filter); err != nil || e.verb == remove {
			return err
		}
	case e.verb == replace, e.verb == remove && isNull(e.value):
		m.emptied = true
		clear(m.wanted)
	}
	for _, member := range given {
		id := cmp.Or(member[membersAttr.part("")], idIn(member[membersAttr.part("$ref")]))
		m.wanted[strings.ToLower(strings.TrimSpace(id))] = e.verb != remove
	}
	return nil
}

func (m *memberEdits) removeMatches(ctx context.Context, f *filter) error {
	var candidates []string
	if lookups := f.lookups(); lookups != nil {
		for _, lookup := range lookups {
			candidates = append(candidates, strings.ToLower(strings.TrimSpace(lookup.Value)))
		}
	} else {
		m.scans++
		if m.scans > maxScans {
			return badRequest(invalidFilter, "A PATCH has at most %d filters on members other than by value eq. Split it.", maxScans)
		}
		members, err := m.from.Members(ctx, m.call.feed.Key, m.group)
		if err != nil {
			return err
		}
		candidates = slices.Collect(maps.Keys(m.wanted))
		for _, member := range members {
			candidates = append(candidates, member.ID)
		}
	}
	for _, id := range candidates {
		if f.matchesEntry(m.call.memberEntry(id)) {
			m.wanted[id] = false
		}
	}
	return nil
}

// save turns the edits into moves, and reports whether there are any. An unknown member is left out with a warning.
func (m *memberEdits) save(ctx context.Context, w *roster.Writer, group int64) (moved bool, err error) {
	known, err := w.MembersAmong(ctx, m.call.feed.Key, group, slices.Collect(maps.Keys(m.wanted)))
	if err != nil {
		return false, err
	}
	var staying, joining, leaving []store.PersonKey
	for _, user := range known {
		switch in := m.wanted[user.ID]; {
		case in && user.In:
			staying = append(staying, user.Key)
		case in && !user.Seen:
			continue
		case in:
			joining = append(joining, user.Key)
		case user.In:
			leaving = append(leaving, user.Key)
		}
		delete(m.wanted, user.ID)
	}
	maps.DeleteFunc(m.wanted, func(_ string, in bool) bool { return !in })
	if unknown := slices.Sorted(maps.Keys(m.wanted)); len(unknown) > 0 {
		// An address is someone's, and this entry of the log is under nobody's key.
		example, _, _ := strings.Cut(unknown[0], "@")
		if example != unknown[0] {
			example = "an email address"
		}
		m.call.warnings.Add(membersAttr.name, fault.Unknown,
			"Some (%d) are not the id of a user that this feed sees, and were left out: %s is one.", len(unknown), fault.Quote(example))
	}
	if m.emptied {
		if moved, err = w.MoveOutOthers(ctx, group, staying, w.Origin()); err != nil {
			return false, err
		}
	}
	if err := w.AddMoves(ctx, group, store.Leave, leaving, w.Origin()); err != nil {
		return false, err
	}
	return moved || len(leaving)+len(joining) > 0, w.AddMoves(ctx, group, store.Join, joining, w.Origin())
}
