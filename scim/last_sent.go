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

func digestOf(cells []string) uint32 {
	if cells == nil {
		return 0
	}
	return uint32(digest(cells...)>>32) | 1
}

// digest takes a manager by their id where they have one, which outlasts a change of their key.
func (f *mapping) digest(p *store.Provisioned) uint32 {
	if f == managerMapping && p.ManagerID != "" {
		return digestOf(cell(p.ManagerID))
	}
	return digestOf(f.stored(&p.Record))
}

// isReadBack is false for what the server says, and for what is stored elsewhere.
func isReadBack(a *attribute) bool { return !a.readOnly && a != activeAttr && a != managerAttr }

// lastSentOf returns what to keep of a resource that was sent for a user who is now so, and the lookups that the record doesn't give.
// The borrowed mappings are not the feed's, and are left out.
func lastSentOf(sent *resource, borrowed []*mapping, p *store.Provisioned, now time.Time) (last store.LastSent, lookups []store.Lookup) {
	stored := lastSentJSON{Attributes: map[string][]entry{}}
	sent = &resource{sent.resourceType, slices.Clone(sent.values)}
	for i, f := range mappings {
		stored.Digests = append(stored.Digests, f.digest(p))
		if slices.Contains(borrowed, f) {
			stored.Digests[i] = 0
			sent.put(f.attribute)
		}
	}
	for _, a := range sent.attributes {
		if isReadBack(a) && len(sent.entries(a)) > 0 {
			stored.Attributes[a.name] = sent.entries(a)
		}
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
	r, _, err := s.read(p)
	return r, err
}

// read is view, and also returns the mappings of employment that only show the record, with nothing that the feed has sent.
func (s *Service) read(p *store.Provisioned) (r *resource, borrowed []*mapping, err error) {
	r = userType.empty()
	stored := lastSentJSON{}
	if p.LastSent.Attributes != "" {
		if err := json.Unmarshal([]byte(p.LastSent.Attributes), &stored); err != nil {
			return nil, nil, err
		}
	}
	for _, a := range r.attributes {
		r.put(a, stored.Attributes[a.name]...)
	}
	if p.LastSent.Manager != "" {
		if err := json.Unmarshal([]byte(p.LastSent.Manager), &r.values[managerAttr.index]); err != nil {
			return nil, nil, err
		}
	}
	for i, f := range mappings {
		// A mapping that is newer than what was sent had no value then.
		var then uint32
		if i < len(stored.Digests) {
			then = stored.Digests[i]
		}
		agrees := then == f.digest(p) || f == managerMapping && then == digestOf(f.stored(&p.Record))
		if f.field.IsEmployment() && (!agrees || len(r.entries(f.attribute)) == 0) {
			borrowed = append(borrowed, f)
		}
		switch {
		case agrees:
		case f == managerMapping:
			f.show(r, cell(p.ManagerID))
		case f.field != person.ExternalID || p.ExternalID != p.ID:
			// A key that is only the id is no employee number.
			f.show(r, f.stored(&p.Record))
		}
	}
	s.complete(r, p)
	return r, borrowed, nil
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
		strconv.FormatInt(p.Version, 10), p.LastSent.Attributes, p.LastSent.Manager+p.ManagerID)
}
