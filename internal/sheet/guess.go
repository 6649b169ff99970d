package sheet

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// guess is the target that a header suggests. Where two suggest the same, the lower rank wins.
type guess struct {
	target string
	rank   rank
}

type rank int

const (
	best rank = iota
	usual
	weak
)

// userID stands for the header that is a key in some systems and a login name in others.
const userID = "userID"

// squash is how headers and words are compared: by their letters and digits, without case or accents.
func squash(s string) string { return person.Letters(strings.ReplaceAll(s, "#", "number")) }

// words returns the squashed words of a list that is separated by commas.
func words(list string) (all []string) {
	for word := range strings.SplitSeq(list, ",") {
		if word = squash(word); word != "" {
			all = append(all, word)
		}
	}
	return all
}

// invertedHeaders are those of a status column in which yes means that someone has left.
const invertedHeaders = `block sign in, sign in blocked, disabled, is disabled, account disabled, inactive, is inactive,
	terminated, is terminated, deactivated, deaktiviert, inaktiv, ausgeschieden, désactivé, inactif, inactivo, desactivado`

var otherSynonyms = map[string]person.Synonyms{
	userID: {Usual: "user id"},
	FullName: {
		Usual: `full name, employee name, payroll name, legal name, worker name,
			vollständiger name, nom complet, nombre completo, nombre y apellidos`,
		Weak: "name, display name, anzeigename, nom, nombre",
	},
	Status: {
		Usual: `status, employee status, employment status, worker status, position status, active status, account status,
			active, is active, enabled, account enabled,
			mitarbeiterstatus, beschäftigungsstatus, aktiv, statut, actif, activo, estado del empleado, ` + invertedHeaders,
		Weak: "estado, état, situación",
	},
}

// guesses has every header that is known, squashed.
var guesses = sync.OnceValue(func() map[string]guess {
	all := map[string]guess{}
	add := func(prefix, target string, s person.Synonyms) {
		for r, list := range []string{s.Best, s.Usual, s.Weak} {
			for _, word := range words(list) {
				all[prefix+word] = guess{target, rank(r)}
			}
		}
	}
	for _, t := range Targets {
		switch p := placeOf(t.Name); {
		case p.field == nil:
		case p.field.Shape == person.Group:
			part := p.field.Parts[p.part]
			prefixes := words(person.AddressPrefixes[p.field.Name])
			if p.field.Name == "homeAddress" {
				prefixes = append(prefixes, "")
			}
			for _, prefix := range prefixes {
				add(prefix, t.Name, person.Synonyms{Usual: part.Name + "," + part.Label})
				add(prefix, t.Name, person.PartSynonyms[part.Name])
			}
		case !needsOurs(p.field):
			add("", t.Name, person.Synonyms{Usual: t.Name + "," + t.Label})
			add("", t.Name, person.FieldSynonyms[t.Name])
		}
	}
	for category, s := range person.CategorySynonyms {
		add("", person.GroupTarget+category, person.Synonyms{Usual: category})
		add("", person.GroupTarget+category, s)
	}
	for target, s := range otherSynonyms {
		add("", target, s)
	}
	return all
})

// needsOurs reports whether a field is guessed only in rosterd's own export: it is delicate, or has a syntax of ours.
func needsOurs(f *person.Field) bool {
	return f == person.Password || f.Name == "gender" || f.Shape == person.List && len(f.Parts) > 1
}

// remarks are what systems add to a header that doesn't change its meaning. Any other, such as (Manager), may.
var remarks = regexp.MustCompile(`(?i)[\[(]\s*(\d+|required|optional|read only|yes/no|y/n|legal|bürgerlich|last\b[^)]*\bfirst\b[^)]*|` +
	`[dmyjta]{1,4}[-/.][dmyjta]{1,3}[-/.][dmyjta]{1,4}|` +
	// These are the attributes in the headers of Entra ID.
	`displayName|userPrincipalName|accountEnabled|givenName|surname|jobTitle|department|` +
	`streetAddress|state|country|city|postalCode|telephoneNumber|mobile|employeeId)` +
	`\s*[\])]|\srequired$`)

func bare(header string) string { return squash(remarks.ReplaceAllString(header, "")) }

// maxHeader is more than any header that is known, so that a long cell isn't worked on.
const maxHeader = 100

func guessOf(header string) guess {
	if len(header) > maxHeader {
		return guess{}
	}
	if strings.Contains(header, ":") {
		if target, err := parseTarget(header); err == nil && placeOf(target).name != "" {
			return guess{target, usual}
		}
	}
	return guesses()[bare(header)]
}

var honorifics = words("mr, mrs, ms, miss, mx, dr, prof, herr, frau, mme, mlle, sr, sra, srta")

// guesser settles the guesses that depend on the other columns, or on a column's values.
type guesser struct {
	*File
	guesses []guess
	// taken has the targets that were given by hand.
	taken map[string]bool
}

// has reports whether some column is given or guessed to be a target.
func (g *guesser) has(target string) bool {
	return g.taken[target] || slices.ContainsFunc(g.guesses, func(other guess) bool { return other.target == target })
}

func (g *guesser) hasHeader(squashed string) bool {
	return slices.ContainsFunc(g.table.Header, func(header string) bool { return bare(header) == squashed })
}

func (g *guesser) settle(column int) guess {
	first := g.guesses[column]
	header := bare(g.table.Header[column])
	all := func(test func(string) bool) bool {
		samples := g.Samples(column)
		return len(samples) > 0 && !slices.ContainsFunc(samples, func(s string) bool { return !test(s) })
	}
	isStatus := func(s string) bool { return commonMeaning(s, "") != "" }
	switch {
	case first.target == Status && g.hasOtherStatus(column) && !all(isStatus):
		// Beside a column that says who has left, this one has such words as Full-Time.
		return guess{person.EmployeeType.Name, weak}
	case first.target == person.Timezone.Name && !g.ours && !all(isZone):
		return guess{}
	case first.target == userID:
		return guess{g.settleUserID(), usual}
	case header == "nom" && g.has(person.FirstName.Name), header == "name" && g.hasHeader("vorname"):
		return guess{person.LastName.Name, weak}
	case header == "nombre" && g.has(person.LastName.Name):
		return guess{person.FirstName.Name, weak}
	case header == "title" && !g.ours && all(func(s string) bool { return slices.Contains(honorifics, squash(s)) }):
		return guess{}
	case header == "title":
		return guess{first.target, weak}
	case header == "state" && all(isStatus):
		return guess{Status, weak}
	case header == "estado" && !all(isStatus) && g.has("homeAddress.city"):
		return guess{"homeAddress.stateOrProvince", weak}
	case header == "leavedate" && (g.hasHeader("returndate") || g.hasHeader("expectedreturndate")):
		return guess{}
	case header == "region" && !g.has("homeAddress.city"):
		return guess{}
	}
	return first
}

func isEmploymentStatus(header string) bool { return bare(header) == "employmentstatus" }

func (g *guesser) hasOtherStatus(column int) bool {
	isStatus := func(other guess) bool { return other.target == Status }
	return isEmploymentStatus(g.table.Header[column]) &&
		(slices.ContainsFunc(g.guesses[:column], isStatus) || slices.ContainsFunc(g.guesses[column+1:], isStatus))
}

func isZone(name string) bool {
	return person.Timezone.Check(new(fault.List), "", person.Timezone.Normalize(name), person.Settings{})
}

// guessEmployment gives a field of employment its columns, the likeliest first. They never compete, since that would refuse the file.
func (g *guesser) guessEmployment(field *person.Field) {
	var columns []int
	for r := best; r <= weak && !g.taken[field.Name] && !g.options.OldFiles; r++ {
		// An original hire date stands in for a later one, but a contract's end doesn't for a termination.
		if r == weak && field == person.EndDate && columns != nil {
			break
		}
		for i, own := range g.guesses {
			if own == (guess{field.Name, r}) {
				columns = append(columns, i)
			}
		}
	}
	g.taken[field.Name] = true
	for i, column := range columns {
		if i == 0 || isDate(field) {
			g.Columns[column].Targets = []string{field.Name}
		}
	}
	if field == person.Manager {
		g.guessedManagers = columns
	}
}

// settleUserID takes it for the login name beside a key, as Entra ID has it, and otherwise for the key, as SuccessFactors has it.
func (g *guesser) settleUserID() string {
	hasKey := g.taken[person.ExternalID.Name] || slices.Contains(g.guesses, guess{person.ExternalID.Name, usual}) || g.hasHeader("id")
	if hasKey && !g.taken[person.LoginName.Name] && !slices.Contains(g.guesses, guess{person.LoginName.Name, usual}) {
		return person.LoginName.Name
	}
	return person.ExternalID.Name
}

// guessRest gives their targets to the columns that have been given none, and returns those that compete for one.
func (f *File) guessRest(given []bool) (rivals [][]int) {
	g := guesser{File: f, guesses: make([]guess, len(given)), taken: map[string]bool{}}
	for i, header := range f.table.Header {
		for _, target := range f.Columns[i].Targets {
			g.taken[target] = true
		}
		switch _, isField := places[header]; {
		case given[i]:
		case isField && f.ours:
			g.guesses[i] = guess{header, best}
		default:
			g.guesses[i] = guessOf(header)
		}
	}
	settled := make([]guess, len(given))
	for i := range settled {
		if g.guesses[i].target != "" {
			settled[i] = g.settle(i)
		}
	}
	g.guesses = settled
	g.taken[FullName] = g.taken[FullName] || g.has(person.FirstName.Name) && g.has(person.LastName.Name)
	for _, field := range exportedLast {
		g.guessEmployment(field)
	}
	for i, own := range settled {
		outranks := func(o guess) bool { return o.target == own.target && o.rank < own.rank }
		if own.target == "" || g.taken[own.target] || slices.ContainsFunc(settled, outranks) {
			continue
		}
		g.taken[own.target] = true
		var equals []int
		for j, other := range settled {
			if other == own {
				equals = append(equals, j)
			}
		}
		f.Columns[i].Targets = []string{own.target}
		if len(equals) > 1 {
			rivals = append(rivals, equals)
		}
	}
	return rivals
}
