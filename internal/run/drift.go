package run

import (
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/store"
)

// steadyKey is what is left of an externalID after the ways in which a
// spreadsheet changes one: leading zeros, a trailing .0 and letter case.
func steadyKey(externalID string) string {
	if dot := strings.LastIndex(externalID, ".0"); dot >= 0 && strings.Trim(externalID[dot+1:], "0") == "" {
		externalID = externalID[:dot]
	}
	return person.Fold(strings.TrimLeft(externalID, "0"))
}

// keepDrifted rejects each new record that is a missing user under a drifted
// key, and returns the users who are really missing.
func (r *run) keepDrifted(missing []store.Holder) []store.Holder {
	// sign is a steady key with a login name or with an email.
	type sign struct{ key, login, email string }
	suspects := make(map[sign]store.Holder, 2*len(missing))
	for _, h := range missing {
		key := steadyKey(h.ExternalID)
		suspects[sign{key: key, login: h.LoginKey}] = h
		if r.batch.Columns != nil && r.batch.Columns[person.LoginName.Name] == "" {
			// In a file with no login names, the key is all that there may be to go by.
			suspects[sign{key: key}] = h
		}
		if h.EmailKey != "" {
			suspects[sign{key: key, email: h.EmailKey}] = h
		}
	}
	kept := map[string]bool{}
	for _, s := range r.steps {
		if len(missing) == 0 || s.Leaver || s.Skip || s.ID != "" {
			continue
		}
		key := steadyKey(s.ExternalID)
		h, found := suspects[sign{key: key, login: person.Fold(s.Change.Value(person.LoginName))}]
		if !found {
			h, found = suspects[sign{key: key, email: person.Fold(s.Change.Value(person.Email))}]
		}
		if !found {
			continue
		}
		kept[h.ID] = true
		twin := fault.Field(fault.Conflict, person.ExternalID.Name, fault.Duplicate,
			"This looks like the user %s with a changed key: the login name or email is theirs, "+
				"and a spreadsheet drops leading zeros or adds .0. "+
				"That user stays as they are. Send the key as %[1]s; or, if this is someone else, name that user as a leaver.",
			fault.Quote(h.ExternalID))
		twin.Problems = append(twin.Problems, s.Problems...)
		r.reject(s, twin)
	}
	return slices.DeleteFunc(missing, func(h store.Holder) bool { return kept[h.ID] })
}
