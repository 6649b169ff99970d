package scim

import (
	"encoding/json"
	"slices"
	"strconv"
	"time"

	"rosterd/internal/person"
	"rosterd/store"
)

// Providers compare what they read with what they sent, and the record holds less, and in other forms.
// So what a feed sent is kept, and read back for each mapped value that nobody has changed since.

// lastSentJSON is the stored form of what was sent, so it changes only with a migration.
type lastSentJSON struct {
	Attributes map[string][]entry `json:"a"`
	// Digests has a digest of each as the record had it just after.
	Digests []uint32 `json:"f"`
}

func (f *mapping) digest(r *person.Record) uint32 {
	cells := f.stored(r)
	if cells == nil {
		return 0
	}
	return uint32(digest(cells...)>>32) | 1
}

// isReadBack is false for what the server says, and for what is stored elsewhere.
func isReadBack(a *attribute) bool { return !a.readOnly && a != activeAttr && a != managerAttr }

// lastSentOf returns what to keep of a resource that was sent for a user who is now so, and the lookups that the record doesn't give.
func lastSentOf(sent *resource, p *store.Person, now time.Time) (last store.LastSent, lookups []store.Lookup) {
	stored := lastSentJSON{Attributes: map[string][]entry{}}
	for _, a := range sent.attributes {
		if isReadBack(a) && len(sent.entries(a)) > 0 {
			stored.Attributes[a.name] = sent.entries(a)
		}
	}
	for _, f := range mappings {
		stored.Digests = append(stored.Digests, f.digest(&p.Record))
	}
	// Texts and numbers always marshal.
	text, _ := json.Marshal(stored)
	last = store.LastSent{Attributes: string(text), Modified: now}
	if manager := sent.entries(managerAttr); len(manager) > 0 {
		text, _ = json.Marshal(manager)
		last.Manager = string(text)
		if id := idIn(sent.text(managerAttr, "$ref")); id != "" {
			lookups = append(lookups, store.Lookup{Kind: store.ByManager, Value: id})
		}
	}
	recorded := map[*attribute]string{
		externalIDAttr: "", managerAttr: "", userNameAttr: p.LoginName, numberAttr: p.ExternalID, emailsAttr: p.Email,
	}
	for a, inRecord := range recorded {
		for _, e := range sent.entries(a) {
			if value := e[a.part("")]; value == inRecord {
				// The record's value serves for only one entry.
				inRecord = ""
			} else if value != "" {
				lookups = append(lookups, store.Lookup{Kind: lookupKinds[a], Value: value})
			}
		}
	}
	return last, lookups
}

// view returns a user as their feed reads them.
func (s *Service) view(p *store.Provisioned) (*resource, error) {
	r := userType.empty()
	stored := lastSentJSON{}
	if p.LastSent.Attributes != "" {
		if err := json.Unmarshal([]byte(p.LastSent.Attributes), &stored); err != nil {
			return nil, err
		}
	}
	for _, a := range r.attributes {
		r.put(a, stored.Attributes[a.name]...)
	}
	if p.LastSent.Manager != "" {
		if err := json.Unmarshal([]byte(p.LastSent.Manager), &r.values[managerAttr.index]); err != nil {
			return nil, err
		}
	}
	for i, f := range mappings {
		agrees := i < len(stored.Digests) && stored.Digests[i] == f.digest(&p.Record)
		// A key that is only the id is no employee number.
		if !agrees && (f.field != person.ExternalID || p.ExternalID != p.ID) {
			f.show(r, f.stored(&p.Record))
		}
	}
	s.complete(r, p)
	return r, nil
}

// complete adds to what a feed sent what the server says of a user.
func (s *Service) complete(r *resource, p *store.Provisioned) {
	r.setText(activeAttr, "", strconv.FormatBool(p.Active()))
	var groups []entry
	for _, m := range p.Memberships {
		if m.Category == store.SCIMCategory {
			groups = append(groups, groupsAttr.newEntry("value", m.Group, "display", m.Title, "$ref", groupType.location(s.root, m.Group)))
		}
	}
	r.put(groupsAttr, groups...)
	r.stamp(s.root, p.ID, p.Created, slices.MaxFunc([]time.Time{p.Modified, p.LastSent.Modified}, time.Time.Compare),
		strconv.FormatInt(p.Version, 10), p.LastSent.Attributes, p.LastSent.Manager)
}
