package person

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const apostrophes = "'’‘ʼʻ`´"

func isApostrophe(r rune) bool { return strings.ContainsRune(apostrophes, r) }

func separatesWords(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r)
}

// letters are those that have no accent to take off, as people type them without their key.
var letters = strings.NewReplacer(
	"ø", "o", "ł", "l", "ı", "i", "đ", "d", "ð", "d", "ħ", "h", "ŧ", "t", "þ", "th", "æ", "ae", "œ", "oe", "ς", "σ",
)

// Loose returns text as a search compares it: without case, accents, apostrophes or invisible characters.
func Loose(s string) string {
	if isASCII(s) && !strings.ContainsAny(s, "'`") {
		return strings.ToLower(s)
	}
	table := looseLatin()
	loose := make([]byte, 0, 64)
	for _, r := range s {
		if int(r) >= len(table) {
			return loosen(s)
		}
		loose = append(loose, table[r]...)
	}
	return string(loose)
}

// looseLatin has what becomes of each letter of the Latin blocks, where none depends on its neighbours.
var looseLatin = sync.OnceValue(func() (table []string) {
	for r := range rune(0x250) {
		table = append(table, loosen(string(r)))
	}
	return table
})

func loosen(s string) string {
	s = strings.Join(strings.FieldsFunc(s, isApostrophe), "")
	s = norm.NFKD.String(Fold(norm.NFKD.String(s)))
	s = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) || isInvisible(r) {
			return -1
		}
		return r
	}, s)
	return letters.Replace(s)
}

// maxWord is how many characters of a word a search compares.
const maxWord = 40

// SearchWords returns the different words of some texts, loose and in order.
func SearchWords(texts ...string) []string {
	words := make([]string, 0, 8)
	for _, text := range texts {
		for word := range strings.FieldsFuncSeq(Loose(text), separatesWords) {
			if len(word) > maxWord {
				runes := []rune(word)
				word = string(runes[:min(maxWord, len(runes))])
			}
			words = append(words, word)
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// WordsToFind is SearchWords for what is to be found. O'Brien is found by brien too.
func WordsToFind(texts ...string) []string {
	for _, text := range texts {
		if strings.ContainsAny(text, "'`") || !isASCII(text) && strings.ContainsAny(text, apostrophes) {
			// The dot stands for what comes before the first apostrophe, which may be nothing.
			pieces := strings.FieldsFunc("."+text, isApostrophe)
			texts = append(slices.Clip(texts), pieces[1:]...)
		}
	}
	return SearchWords(texts...)
}

// SearchTexts returns what a search finds the record by: its names, login name, email and keys.
func (r *Record) SearchTexts() []string {
	return []string{r.Name(), r.MiddleName, r.PreferredName, r.LoginName, r.Email, r.ExternalID, r.LookupID}
}

// Words returns the words of those.
func (r *Record) Words() []string { return WordsToFind(r.SearchTexts()...) }

// Letters returns only the letters and digits of Loose.
func Letters(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, Loose(s))
}
