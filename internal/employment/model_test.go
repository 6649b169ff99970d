package employment_test

import (
	"maps"
	"slices"
)

// The model is the rules of docs/employment.md, for one person at a time. Days are numbers, and 0 is none.

// Its parties. The first two are HR.
const (
	soapFeed = "hr"
	fileFeed = "other"
	provider = "idp"
	anAdmin  = "admin"
	anApp    = "app"
)

type stop struct {
	Day           int
	Missing, Late bool
}

type worker struct {
	Feed                           string
	Stops                          map[string]stop
	Start, End, FormerEnd, LastDay int
	EndBy                          string
	// Overruled has the end date, or 0, of each feed whose stop another has lifted.
	Overruled map[string]int
	Suspended bool
}

func newWorker(feed string) *worker {
	return &worker{Feed: feed, Stops: map[string]stop{}, Overruled: map[string]int{}}
}

func (m *worker) clone() *worker {
	c := *m
	c.Stops, c.Overruled = maps.Clone(m.Stops), maps.Clone(m.Overruled)
	return &c
}

func (m *worker) has(parties ...string) bool {
	return slices.ContainsFunc(parties, func(party string) bool { _, stands := m.Stops[party]; return stands })
}

func (m *worker) end() int {
	if m.End == m.FormerEnd && m.End < m.Start {
		return 0
	}
	return m.End
}

func (m *worker) state(today int) string {
	switch end := m.end(); {
	case m.has(soapFeed, fileFeed, m.Feed), end != 0 && end < max(today, m.Start):
		return "left"
	case len(m.Stops) > 0, m.LastDay != 0 && m.LastDay < today:
		return "disabled"
	case today < m.Start:
		return "starting"
	case m.Suspended:
		return "suspended"
	}
	return "active"
}

func (m *worker) isActive(today int) bool {
	return m.state(today) == "active" || m.state(today) == "suspended"
}

func (m *worker) isStopped(today int) bool {
	return m.state(today) == "left" || m.state(today) == "disabled"
}

// keep stands for a date that isn't sent.
const keep = -1

func (m *worker) setDates(party string, start, end int) {
	sendsEnd := end != keep
	if start == keep {
		start = m.Start
	}
	if end == keep {
		end = m.End
	}
	old, isHR := *m, party == soapFeed || party == fileFeed
	if start != m.Start {
		known := []int{end, m.End, m.FormerEnd, 0}
		m.FormerEnd = known[slices.IndexFunc(known, func(day int) bool { return day != 0 && day < start })&3]
	}
	if end != m.End {
		m.EndBy = party
		if party == anAdmin {
			m.LastDay, m.EndBy = end, ""
		}
	}
	m.Start, m.End = start, end
	if isHR && sendsEnd && m.EndBy == old.Feed {
		m.EndBy = party
	}
	switch {
	case party == anAdmin && m.end() == 0 && end != old.End:
		m.LastDay = 0
	case m.LastDay != 0 && (m.end() == 0 || m.end() > m.LastDay) && m.End != m.LastDay:
		m.End, m.EndBy = m.LastDay, ""
	}
}

// stop reports whether that is a stop which nobody had said before.
func (m *worker) stop(party string, today int, inRun, missing bool) bool {
	if _, overruled := m.Overruled[party]; overruled && inRun && !missing {
		return false
	}
	delete(m.Overruled, party)
	earlier, stands := m.Stops[party]
	if stands && inRun && (missing || !earlier.Missing) {
		return false
	}
	m.Stops[party] = stop{today, missing, party == anApp && m.isStopped(today) && (!stands || earlier.Late)}
	return true
}

// send is HR's listing, or its createUser. It reports whether they count as listed.
func (m *worker) send(feed string, start, end, today int, create bool) bool {
	if overruled := m.Overruled[feed]; !create && overruled != 0 && overruled == end {
		return false
	}
	without := m.clone()
	delete(without.Stops, anApp)
	isRehire := m.has(soapFeed, fileFeed) || m.has(anApp) && (!m.Stops[anApp].Late || without.isActive(today))
	if create && !isRehire {
		return false
	}
	delete(m.Overruled, feed)
	if !isRehire {
		m.update(feed, start, end, today)
		delete(m.Stops, anApp)
		return true
	}
	if m.takesOver(feed, start, today) {
		m.Overruled[m.EndBy] = m.end()
	}
	for party, s := range m.Stops {
		if isHR := party == soapFeed || party == fileFeed; isHR && party != feed {
			m.Overruled[party] = map[bool]int{true: m.end()}[m.EndBy == party]
		}
		if party != provider && party != anAdmin || create || s.Day < start {
			delete(m.Stops, party)
		}
	}
	if m.LastDay < start || create && m.LastDay < today {
		m.LastDay = 0
	}
	m.setDates(feed, max(0, start), max(0, end))
	if m.Feed = feed; create && end > 0 && end < start {
		m.FormerEnd = end
	}
	return true
}

// takesOver reports whether a feed starts someone anew whom another's date has ended.
func (m *worker) takesOver(feed string, start, today int) bool {
	return m.EndBy != "" && m.EndBy != feed && m.state(today) == "left" && m.end() != 0 && start > m.end() && start != m.Start
}

// update is HR's word about dates, in a call that is no rehire.
func (m *worker) update(feed string, start, end, today int) {
	takesOver := m.takesOver(feed, start, today)
	if takesOver {
		m.Overruled[m.EndBy] = m.end()
	}
	m.setDates(feed, start, end)
	if takesOver {
		m.Feed = feed
	}
}

// resume is active: true. An app or an admin is refused if it would be in vain.
func (m *worker) resume(party string, today int) {
	next := m.clone()
	for _, lifted := range map[string][]string{
		provider: {provider, anApp}, anApp: {soapFeed, fileFeed, anApp}, anAdmin: {soapFeed, fileFeed, provider, anAdmin, anApp},
	}[party] {
		delete(next.Stops, lifted)
	}
	if party == anAdmin && next.LastDay != 0 && next.LastDay < today {
		if next.LastDay = 0; next.End == m.LastDay {
			next.End, next.EndBy = 0, ""
		}
	}
	if party == provider || !next.isStopped(today) {
		*m = *next
	}
}
