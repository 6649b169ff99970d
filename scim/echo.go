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
// So what a feed sent is kept as an echo, and read back for each facet that nobody has changed since.

// echoJSON is the stored form of an echo, so it changes only with a migration.
type echoJSON struct {
	Attributes map[string][]entry `json:"a"`
	// Facets has a digest of each as the record had it just after.
	Facets []uint32 `json:"f"`
}

func (f *facet) digest(r *person.Record) uint32 {
	cells := f.stored(r)
	if cells == nil {
		return 0
	}
	return uint32(digest(cells...)>>32) | 1
}

// isEchoed is false for what the server says, and for what is stored elsewhere.
func isEchoed(a *attribute) bool { return !a.readOnly && a != activeAttr && a != managerAttr }

// echoOf returns the echo of what was sent for a user who is now so, and the clues that the record doesn't give.
func echoOf(sent *resource, p *store.Person, now time.Time) (echo store.Echo, clues []store.Clue) {
	stored := echoJSON{Attributes: map[string][]entry{}}
	for _, a := range sent.attributes {
		if isEchoed(a) && len(sent.entries(a)) > 0 {
			stored.Attributes[a.name] = sent.entries(a)
		}
	}
	for _, f := range facets {
		stored.Facets = append(stored.Facets, f.digest(&p.Record))
	}
	// Texts and numbers always marshal.
	text, _ := json.Marshal(stored)
	echo = store.Echo{Sent: string(text), Modified: now}
	if manager := sent.entries(managerAttr); len(manager) > 0 {
		text, _ = json.Marshal(manager)
		echo.Manager = string(text)
		if id := idIn(sent.text(managerAttr, "$ref")); id != "" {
			clues = append(clues, store.Clue{Kind: store.ManagerClue, Value: id})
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
				clues = append(clues, store.Clue{Kind: clueKinds[a], Value: value})
			}
		}
	}
	return echo, clues
}

// view returns a user as their feed reads them.
func (s *Service) view(p *store.Provisioned) (*resource, error) {
	r := userType.empty()
	stored := echoJSON{}
	if p.Echo.Sent != "" {
		if err := json.Unmarshal([]byte(p.Echo.Sent), &stored); err != nil {
			return nil, err
		}
	}
	for _, a := range r.attributes {
		r.put(a, stored.Attributes[a.name]...)
	}
	if p.Echo.Manager != "" {
		if err := json.Unmarshal([]byte(p.Echo.Manager), &r.values[managerAttr.index]); err != nil {
			return nil, err
		}
	}
	for i, f := range facets {
		agrees := i < len(stored.Facets) && stored.Facets[i] == f.digest(&p.Record)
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
	r.setText(activeAttr, "", strconv.FormatBool(p.Active))
	var groups []entry
	for _, m := range p.Memberships {
		if m.Category == store.SCIMCategory {
			groups = append(groups, groupsAttr.newEntry("value", m.Group, "display", m.Title, "$ref", groupType.location(s.root, m.Group)))
		}
	}
	r.put(groupsAttr, groups...)
	r.stamp(s.root, p.ID, p.Created, slices.MaxFunc([]time.Time{p.Modified, p.Echo.Modified}, time.Time.Compare),
		strconv.FormatInt(p.Version, 10), p.Echo.Sent, p.Echo.Manager)
}
