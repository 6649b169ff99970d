package run

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/store"
)

// A risk takes more than both of these.
const (
	RiskUsers   = 10
	RiskPercent = 10
)

// TooMany reports whether so many users, in a feed with so many active ones, are a risk.
func TooMany(users, active int) bool { return users > RiskUsers && users*100 > active*RiskPercent }

// noteSigns keeps what the risks need to know of a decision.
func (s *step) noteSigns(d *roster.Decision, columns person.Columns) {
	next := &d.Person.Record
	s.noted = nil
	if d.Old == nil {
		s.newEmail = next.Email != ""
		return
	}
	differs := func(f *person.Field, old, next string) bool {
		return slices.Contains(d.Changed, f) && next != "" && person.Fold(person.Visible(old)) != person.Fold(person.Visible(next))
	}
	s.newEmail = differs(person.Email, d.Old.Email, next.Email)
	s.renamed = differs(person.FirstName, d.Old.FirstName, next.FirstName) && differs(person.LastName, d.Old.LastName, next.LastName)
	if d.Status == roster.Updated {
		s.noted = s.Change.Cleared(d.Changed, &d.Old.Record, next)
	}
	if d.Status == roster.Updated && columns != nil {
		s.noted = append(s.noted, columns.Emptied(d.Changed, &d.Old.Record, next)...)
	}
}

// soon is how near an end must be to count as a deactivation. A last day a week from today ends within 8 days.
const soon = 8 * 24 * time.Hour

// noteDates keeps what the risks and a review need to know of how a decision moves someone's access.
func (s *step) noteDates(d *roster.Decision, now time.Time) {
	old, next := d.Old, &d.Person
	s.returns, s.ends, s.endsSoon, s.endsLater, s.oldEnd = d.Returns(), false, false, false, ""
	if old == nil || !old.State.HoldsLogin() || old.StartDate == next.StartDate && old.EndDate == next.EndDate {
		return
	}
	sooner := !next.Ends.IsZero() && (old.Ends.IsZero() || next.Ends.Before(old.Ends))
	s.ends = sooner || d.Status == roster.Deactivated
	s.endsSoon = sooner && next.Ends.Sub(now) <= soon
	s.endsLater = !s.ends && !next.Ends.Equal(old.Ends)
	if old.EndDate != next.EndDate {
		s.oldEnd = old.EndDate
	}
}

func (s *step) isSuspect() bool {
	return s.writes && (len(s.noted) > 0 || s.renamed || s.newEmail || s.giver != nil || s.returns || s.ends)
}

// planRisks adds the risks other than the guard's. It reads no more than the plan gives it reason to.
func (r *run) planRisks(ctx context.Context) error {
	suspects := those(r.steps, (*step).isSuspect)
	if len(suspects) <= RiskUsers {
		return nil
	}
	count, err := r.from.CountFeedUsers(ctx, r.Caller.Feed, math.MaxInt64)
	active := int(count)
	if err != nil || !TooMany(len(suspects), active) {
		return err
	}
	if active == 0 {
		// This is its first load, unless it keeps up users who belong to another feed.
		if loaded, err := r.from.HasLoaded(ctx, r.Caller.Feed); err != nil || !loaded {
			return err
		}
	}
	inUse, err := r.emailsInUse(ctx, suspects)
	if err != nil {
		return err
	}
	cleared := map[string]int{}
	identity, twins := 0, 0
	for _, s := range suspects {
		for _, path := range s.noted {
			cleared[path]++
		}
		stays, taken := inUse[s.emailKey()]
		switch {
		case s.Status == roster.Created && stays:
			twins++
		case s.renamed || s.giver != nil || taken:
			identity++
		}
	}

	add := func(code store.RiskCode, field string, users int) {
		if TooMany(users, active) {
			r.summary.FeedUsers = active
			r.summary.Risks = append(r.summary.Risks, store.Risk{Code: code, Field: field, Count: users})
		}
	}
	for _, path := range slices.Sorted(maps.Keys(cleared)) {
		add(store.RiskCleared, path, cleared[path])
	}
	add(store.RiskIdentity, "", identity)
	add(store.RiskTwins, "", twins)
	add(store.RiskEndings, "", len(those(suspects, func(s *step) bool { return s.ends })))
	add(store.RiskReturns, "", len(those(suspects, func(s *step) bool { return s.returns })))
	return nil
}

// emailKey is the folded address that the step gives its user, or "" if they get no new one.
func (s *step) emailKey() string {
	if !s.newEmail {
		return ""
	}
	return person.Fold(s.Change.Value(person.Email))
}

// emailsInUse finds which of the steps' new addresses an active user has now, and whether one who has it stays active.
func (r *run) emailsInUse(ctx context.Context, steps []*step) (map[string]bool, error) {
	var keys []string
	for _, s := range steps {
		if s.newEmail {
			keys = append(keys, s.emailKey())
		}
	}
	slices.Sort(keys)
	inUse := map[string]bool{}
	for chunk := range slices.Chunk(slices.Compact(keys), chunkSize) {
		if err := r.from.EachEmailHolder(ctx, chunk, func(h store.Holder) {
			own := r.byKey[h.ExternalID]
			inUse[h.EmailKey] = inUse[h.EmailKey] || own == nil || own.Status != roster.Deactivated
		}); err != nil {
			return nil, err
		}
	}
	return inUse, nil
}

// RiskSentences says in a sentence each what a run's risks are: as what would happen, unless it has.
func RiskSentences(run *store.Run) []string {
	verb := func(future, past string) string {
		if run.Applied.IsZero() {
			return "would " + future
		}
		return past
	}
	var sentences []string
	for _, risk := range run.Risks {
		who := fmt.Sprintf("%s of %s people ", Number(risk.Count), Number(run.FeedUsers))
		if risk.Count > run.FeedUsers {
			who = Number(risk.Count) + " people "
		}
		switch risk.Code {
		case store.RiskDeactivations:
			sentences = append(sentences, who+verb("be", "were")+" deactivated.")
		case store.RiskCleared:
			sentences = append(sentences, who+verb("lose", "lost")+" their "+person.Words(risk.Field)+".")
		case store.RiskIdentity:
			sentences = append(sentences, who+verb("get", "got")+" a colleague's login name or email, or a whole new name.")
		case store.RiskEndings:
			sentences = append(sentences, who+verb("get", "got")+" dates that end their access, or end it sooner.")
		case store.RiskReturns:
			sentences = append(sentences, Number(risk.Count)+" people who had left or were disabled "+verb("come", "came")+" back.")
		case store.RiskTwins:
			who = Number(risk.Count) + " new people "
			sentences = append(sentences, who+verb("be", "were")+" added with the email of someone who is here already.")
		}
	}
	return sentences
}

// RiskCodes lists risks by their codes, such as "cleared email, identity".
func RiskCodes(risks []store.Risk) string {
	codes := make([]string, len(risks))
	for i, risk := range risks {
		codes[i] = strings.TrimSpace(string(risk.Code) + " " + risk.Field)
	}
	return strings.Join(codes, ", ")
}

// Number writes a count with separators between its thousands.
func Number(n int) string { return message.NewPrinter(language.English).Sprint(n) }
