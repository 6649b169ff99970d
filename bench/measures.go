package main

import (
	"fmt"
	"strings"
)

// measure names one figure, with its unit.
type measure string

const (
	create       measure = "createUser, per second"
	createMany   measure = "createUser over eight tenants, per second"
	createDated  measure = "createUser with dates and a manager, per second"
	syncDated    measure = "Sync of 100,000 new users with dates and a manager, users per second"
	syncSmall    measure = "Sync of a tenth of the users, users per second"
	syncNew      measure = "Sync of 100,000 new users, users per second"
	syncAgain    measure = "The same sync again, users per second"
	syncChanged  measure = "A sync that changes each job title, users per second"
	loadMemory   measure = "Peak memory of the syncs of new users, MiB"
	syncMemory   measure = "Peak memory with the repeat, MiB"
	importRate   measure = "Import of 100,000 new users as %s, users per second"
	importMemory measure = "Peak memory of that import as %s, MiB"
	exportTime   measure = "Export of 100,000 users as %s, ms"
	exportMemory measure = "Peak memory of that export as %s, MiB"

	token        measure = "Client-credentials tokens, per second"
	readOne      measure = "GET /v1/users/{id}, per second"
	firstPage    measure = "First page of 25, per second"
	lastPage     measure = "Last page of 25 by next, per second"
	byEmail      measure = "Lookup by email, per second"
	byExternalID measure = "Lookup by externalID, per second"
	byGroup      measure = "Page of 25 in a group of 200, per second"

	searchOne    measure = "Search for one person, among %s, µs"
	byName       measure = "One person by name, among %s, µs"
	modifiedFrom measure = "Two people by modifiedFrom, among %s, µs"
	managersPage measure = "A manager's first page, among %s, µs"
	ownChanges   measure = "A plain user's changes, among %s, µs"
	dryLeaver    measure = "A dry run with one leaver, among %s, µs"
	amongAll             = "all"
	amongTenth           = "a tenth"

	scimCreate    measure = "SCIM create, per second"
	scimLookup    measure = "SCIM lookup by userName, per second"
	joinSmall     measure = "Adding a member to a group of 5, µs"
	joinLarge     measure = "Adding a member to a group of half the users, µs"
	noticeTime    measure = "From a deactivation to its notice, the longest of 20, ms"
	drainRate     measure = "A webhook's backlog, events per second"
	createUnheard measure = "createUser with no webhook, per second"
	createDown    measure = "createUser with three webhooks that are down, per second"
	longestWait   measure = "Another tenant's longest write during %s, ms"

	startTime   measure = "Start to ready, ms"
	idleMemory  measure = "Idle memory, MiB"
	upgradeTime measure = "Upgrade of the release's database, seconds"
	hashTime    measure = "One password hash, ms"
	ldapAdd     measure = "OpenLDAP adds, per second"
	nodeCreate  measure = "node-soap createUser, per second"
	nodeToken   measure = "oidc-provider tokens, per second"
)

// of fills in the gap in a name.
func (m measure) of(what string) measure { return measure(fmt.Sprintf(string(m), what)) }

func (m measure) by(v version) measure {
	if v == today {
		return m
	}
	return measure(v) + ": " + m
}

// ratio compares two figures of the same invocation.
type ratio struct {
	name   string
	of, to measure
}

func ratios() []ratio {
	all := []ratio{
		{"createUser to OpenLDAP's adds", create, ldapAdd},
		{"createUser to node-soap", create, nodeCreate},
		{"Sync to OpenLDAP's adds", syncNew, ldapAdd},
		{"Unchanged sync to the first load", syncAgain, syncNew},
		{"Tokens to oidc-provider", token, nodeToken},
		{"Single read to node-soap", readOne, nodeCreate},
		{"Import of CSV to the sync", importRate.of("csv"), syncNew},
		{"Import of a workbook to the sync", importRate.of("xlsx"), syncNew},
		{"SCIM create to createUser", scimCreate, createUnheard},
		{"SCIM lookup to the single read", scimLookup, readOne},
		{"Time to join a large group to a small one", joinLarge, joinSmall},
		{"createUser with webhooks down to with none", createDown, createUnheard},
	}
	name := func(m measure) string { name, _, _ := strings.Cut(string(m), ", "); return name }
	for _, m := range []measure{searchOne, byName, modifiedFrom, managersPage, ownChanges, dryLeaver} {
		all = append(all, ratio{name(m) + ": time at ten times the users", m.of(amongAll), m.of(amongTenth)})
	}
	return all
}
