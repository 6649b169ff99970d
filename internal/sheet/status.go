package sheet

import (
	"fmt"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Meaning is what a word in the status column says of its row.
type Meaning string

// The meanings.
const (
	Active Meaning = "active"
	Left   Meaning = "left"
	Skip   Meaning = "skip"
)

// Words such as Hired, Suspended and Baja are in neither list, since companies mean different things by them.
var (
	activeWords = words(`active, employed, current, enabled, leave, on leave, leave of absence, loa, long-term leave,
		paid leave, unpaid leave, maternity leave, paternity leave, parental leave, sick leave, medical leave, sabbatical,
		aktiv, beurlaubt, elternzeit, mutterschutz, actif, en poste, en congé, congé, congé parental, activo, activa, excedencia`)
	leftWords = words(`terminated, inactive, former, former employee, ex-employee, left, leaver, resigned, retired, deceased,
		dismissed, separated, disabled, deactivated, deprovisioned, offboarded,
		inaktiv, ausgeschieden, ausgetreten, inactif, sorti, sortie, inactivo, inactiva, cesado`)
)

// commonMeaning returns what a word means anywhere, or "". yes is what a yes means in its column, if that is known.
func commonMeaning(word string, yes Meaning) Meaning {
	switch isYes, isBoolean := readBoolean(word); {
	case isBoolean && (isYes || yes == ""):
		return yes
	case isBoolean && yes == Left, slices.Contains(activeWords, squash(word)):
		return Active
	case isBoolean, slices.Contains(leftWords, squash(word)):
		return Left
	}
	return ""
}

// yesUnder returns what a yes means under a header. Under one such as Locked only the admin can say.
func yesUnder(header string) Meaning {
	switch {
	case slices.Contains(words(invertedHeaders), bare(header)):
		return Left
	case guessOf(header).target == Status:
		return Active
	}
	return ""
}

// StatusKey is how status words are compared.
func StatusKey(word string) string { return person.Fold(person.Visible(word)) }

// UnknownStatus is a word that has to be explained, with the first row that has it.
type UnknownStatus struct {
	Word      string
	Row, Rows int
}

// maxUnknown is how many different words are reported. A column with more is no status.
const maxUnknown = 20

// statuses reads a status column.
type statuses struct {
	yes Meaning
	// known has the words that were given, and those that have been met, by StatusKey.
	known   map[string]Meaning
	unknown []UnknownStatus
}

func (s *statuses) meaning(word string, row int) Meaning {
	key := StatusKey(word)
	if meaning := s.known[key]; meaning != "" {
		return meaning
	}
	if meaning := commonMeaning(word, s.yes); meaning != "" {
		s.known[key] = meaning
		return meaning
	}
	if at := slices.IndexFunc(s.unknown, func(u UnknownStatus) bool { return StatusKey(u.Word) == key }); at >= 0 {
		s.unknown[at].Rows++
	} else if len(s.unknown) < maxUnknown {
		s.unknown = append(s.unknown, UnknownStatus{fault.Clip(word), row, 1})
	}
	return Skip
}

func (f *File) refuseUnknown() error {
	var found, flags []string
	for _, u := range f.Unknown {
		word := fault.Quote(u.Word)
		if u.Word == "" {
			word = "an empty cell"
		}
		found = append(found, fmt.Sprintf("%s (first in row %d)", word, u.Row))
		flags = append(flags, shellFlag("--status", u.Word+"=active"))
	}
	header := f.Columns[f.column(Status)].Header
	what := "It is not clear whether these, in the column " + fault.Quote(header) + ", mean that someone works here: " +
		strings.Join(found, ", ") + "."
	return f.refuse(what, "Say whether each means active, left or skip, as in "+strings.Join(flags, " "), "Say below what each means.")
}
