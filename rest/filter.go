package rest

import (
	"maps"
	"slices"
	"strings"
	"time"

	"rosterd/internal/employment"
	"rosterd/internal/fault"
	"rosterd/store"
)

// textFilters are the filters whose value is passed on as it is.
var textFilters = []struct {
	name, doc string
	at        func(*store.Filter) *string
}{
	{"email", "The record's email, ignoring case.", func(f *store.Filter) *string { return &f.Email }},
	{"externalID", "Compared exactly.", func(f *store.Filter) *string { return &f.ExternalID }},
	{"lookupID", "Compared exactly. A user's is their externalID.", func(f *store.Filter) *string { return &f.LookupID }},
	{"loginName", "Ignoring case.", func(f *store.Filter) *string { return &f.LoginName }},
	{"name", "The start of the full name, the last name or an organisation's name, ignoring case, accents and apostrophes.",
		func(f *store.Filter) *string { return &f.Name }},
	{"q", "The start of any words of a name, login name, email or key, in any order, ignoring case, accents and apostrophes.",
		func(f *store.Filter) *string { return &f.Search }},
	{"manager", "Those whose manager has this externalID.", func(f *store.Filter) *string { return &f.Manager }},
	{"group", "Members of the group with this ID.", func(f *store.Filter) *string { return &f.Group }},
	{"category", "Members of a group in this category.", func(f *store.Filter) *string { return &f.Category }},
	{"cause", "People with this cause, ignoring case.", func(f *store.Filter) *string { return &f.Cause }},
	{"skill", "People with this skill, ignoring case.", func(f *store.Filter) *string { return &f.Skill }},
}

const (
	modifiedFromParam  = "modifiedFrom"
	metadataPrefix     = "metadata."
	maxMetadataFilters = 10
)

// filters reads the filters on people into f.
func (q *query) filters(f *store.Filter) {
	for _, filter := range textFilters {
		*filter.at(f) = q.take(filter.name)
	}
	// A plus that wasn't percent-encoded arrives as a space, which no address holds.
	f.Email = strings.ReplaceAll(strings.TrimSpace(f.Email), " ", "+")
	if f.State = employment.State(strings.ToLower(q.take(stateField))); f.State != "" && !slices.Contains(employment.States, f.State) {
		q.problems.Add(stateField, fault.Format,
			"%s is not a state. Send starting, active, suspended, disabled or left.", fault.Quote(string(f.State)))
	}
	switch active := q.take(activeField); strings.ToLower(active) {
	case "":
		if f.State == "" {
			f.Active = new(true)
		}
	case "true":
		f.Active = new(true)
	case "false":
		f.Active = new(false)
	case "all":
	default:
		q.problems.Add(activeField, fault.Format, "%s is not allowed. Send true, false or all.", fault.Quote(active))
	}
	if text := q.take(modifiedFromParam); text != "" {
		// The plus of an offset that wasn't percent-encoded arrives as a space.
		from, err := time.Parse(time.RFC3339, strings.ReplaceAll(text, " ", "+"))
		if err != nil {
			from, err = time.Parse(time.DateOnly, text)
		}
		f.ModifiedFrom = from
		if err != nil {
			q.problems.Add(modifiedFromParam, fault.Format, "%s is not a time. Send YYYY-MM-DDTHH:MM:SSZ.", fault.Quote(text))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(q.unread)) {
		if key, found := strings.CutPrefix(name, metadataPrefix); found {
			f.Metadata = append(f.Metadata, store.MetadataPair(key, q.take(name)))
		}
	}
	if len(f.Metadata) > maxMetadataFilters {
		q.problems.Add("metadata", fault.TooLong, "A list takes at most %d filters on metadata.", maxMetadataFilters)
	}
}
