package employment

import (
	"strings"
	"time"

	"rosterd/internal/person"
)

// Why says in a sentence for each reason why someone has no access, since when, and who can change that.
// It is empty if they have access. It names no person, so a feed or an app may be told it.
func (f Facts) Why(now time.Time) string {
	var reasons []string
	for _, stop := range f.Stops {
		if stop.Stands(f.Zone, now) {
			reasons = append(reasons, stop.why(f.Zone))
		}
	}
	switch end := string(f.EndDate); {
	case f.EndDate != "" && f.EndDate == f.LastDay() && f.dateHasEnded(now):
	case f.isWithdrawn():
		reasons = append(reasons, "Their offer was withdrawn, by the end date "+end+" before their start; "+
			"HR or an admin can clear that date, or give a new start date.")
	case f.dateHasEnded(now):
		reasons = append(reasons, "Their last day was "+end+"; HR or an admin can move or clear the end date, or give a later start date.")
	case f.isEarly(now) && reasons == nil:
		reasons = append(reasons, "They start on "+string(f.StartDate)+"; HR or an admin can change the start date.")
	}
	if f.Suspended {
		reasons = append(reasons, "An admin suspended them"+on(f.SuspendedAt, f.Zone)+"; only an admin can lift that.")
	}
	return strings.Join(reasons, " ")
}

func (s Stop) why(zone *time.Location) string {
	who, when := s.String(), on(s.At, zone)
	what := strings.ToUpper(who[:1]) + who[1:] + " deactivated them" + when
	switch {
	case s.LastDay != "":
		what = "An admin made " + string(s.LastDay) + " their last day"
	case s.Cause == Missing:
		what = "They went missing from the export of " + who + when
	case s.Cause == LoginTaken:
		return "They would have come back" + when + ", but their login name is taken; HR or an admin can give them another."
	case s.Cause == Lookalike:
		what = "A provider sent them" + when + " with the login name, email or number of someone who has no access"
	}
	return what + "; " + lifters[s.Role] + " can bring them back."
}

var lifters = map[Role]string{
	HR:       "an HR feed that sends them again, an app or an admin",
	Provider: "that provider or an admin",
	Admin:    "only an admin",
	App:      "any feed, app or admin",
	Server:   "only an admin",
}

func on(t time.Time, zone *time.Location) string {
	if t.IsZero() {
		return ""
	}
	return " on " + string(person.DayOf(t.In(zone)))
}

func (p Party) String() string {
	switch {
	case p.Role == Admin:
		return "an admin"
	case p.Role == Server:
		return "rosterd"
	case p.Role == HR && p.Name == "":
		return "HR"
	case p.Role == HR:
		return "the HR feed " + p.Name
	}
	return "the " + string(p.Role) + " " + p.Name
}

// Stoppers lists who has stopped someone, for their history.
func (p *Provenance) Stoppers() string {
	names := make([]string, len(p.Stops))
	for i, stop := range p.Stops {
		names[i] = stop.String()
		if stop.LastDay != "" {
			names[i] += ", after " + string(stop.LastDay)
		}
	}
	return strings.Join(names, "; ")
}
