package grid

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// format is a number format, as far as it changes what a number means: a date, or the
// digits of a code such as 00000 or "E"0000. Any other is nil, and shows the plain number.
type format struct {
	isDate bool
	// mask has digit or pad for each place of a digit, and other characters as they are.
	mask []rune
	// small, if set, takes the place of this format for numbers up to upTo.
	small *format
	upTo  float64
}

// The places of a mask. A pad is a zero if no digit is left for it.
const (
	digit rune = -1
	pad   rune = -2
)

var dateFormat = &format{isDate: true}

func builtIn(id string) *format {
	if n, _ := strconv.Atoi(id); n >= 14 && n <= 22 || n >= 27 && n <= 36 || n >= 45 && n <= 47 || n >= 50 && n <= 58 {
		return dateFormat
	}
	return nil
}

var (
	formatToken = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)|.`)
	// upTo is the condition in Excel's formats for phone numbers and ZIP codes.
	upTo = regexp.MustCompile(`^\[<=(\d+)\]$`)
)

// maxFormat is the longest that Excel allows.
const maxFormat = 255

func parseFormat(code string) *format {
	tokens := formatToken.FindAllString(code[:min(len(code), maxFormat)], -1)
	end := slices.Index(tokens, ";")
	if end < 0 {
		return parseSection(tokens)
	}
	first := parseSection(tokens[:end])
	if m := upTo.FindStringSubmatch(tokens[0]); m != nil && first != nil && !first.isDate {
		if f := parseSection(tokens[end+1:]); f != nil && !f.isDate {
			f.small = first
			f.upTo, _ = strconv.ParseFloat(m[1], 64)
			return f
		}
	}
	return first
}

func parseSection(tokens []string) *format {
	var f format
	plain := false
	for _, token := range tokens {
		switch {
		case token == "0":
			f.mask = append(f.mask, pad)
		case token == "#":
			f.mask = append(f.mask, digit)
		case len(token) == 1 && strings.ContainsAny(token, "ymdhsYMDHS"):
			return dateFormat
		case len(token) == 1 && strings.ContainsAny(token, ".,%Ee/?@;$"), strings.EqualFold(token, "general"):
			plain = true
		case len(token) > 1 && strings.ContainsAny(token[:1], "[_*"):
		case len(token) > 1 && token[0] == '\\':
			f.mask = append(f.mask, []rune(token[1:])...)
		default:
			f.mask = append(f.mask, []rune(strings.Trim(token, `"`))...)
		}
	}
	if plain || !slices.Contains(f.mask, pad) && !slices.Contains(f.mask, digit) {
		return nil
	}
	return &f
}

// show returns a stored number as text.
func (f *format) show(stored string, from1904 bool) string {
	n, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.IsNaN(n) {
		return stored
	}
	if f != nil && f.isDate && n >= 0 && n < 3e6 {
		return isoDate(n, from1904)
	}
	if strings.ContainsAny(stored, ".eE") {
		if math.Abs(n) >= 1e15 {
			// Its last digits are lost, and the exponent shows that.
			return strconv.FormatFloat(n, 'E', -1, 64)
		}
		// A spreadsheet has 15 digits, and what follows them is the noise of binary fractions.
		n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'g', 15, 64), 64)
		stored = strconv.FormatFloat(n, 'f', -1, 64)
	}
	switch {
	case f == nil || f.isDate || strings.ContainsAny(stored, "-."):
		return stored
	case f.small != nil && n <= f.upTo:
		return f.small.fill(stored)
	}
	return f.fill(stored)
}

// fill puts digits in the mask from the right. Its first place takes all that are left.
func (f *format) fill(digits string) (shown string) {
	first := slices.IndexFunc(f.mask, func(r rune) bool { return r < 0 })
	for i, r := range slices.Backward(f.mask) {
		switch {
		case r >= 0:
			shown = string(r) + shown
		case digits == "" && r == pad:
			shown = "0" + shown
		case i == first:
			shown = digits + shown
		case digits != "":
			shown = digits[len(digits)-1:] + shown
			digits = digits[:len(digits)-1]
		}
	}
	return shown
}

// isoDate reads a count of days. That from 1900 has a 29 February which never was.
func isoDate(days float64, from1904 bool) string {
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if days < 60 {
		epoch = epoch.AddDate(0, 0, 1)
	}
	whole, fraction := math.Modf(days)
	t := epoch.AddDate(0, 0, int(whole)).Add(time.Duration(math.Round(fraction*86400)) * time.Second)
	if whole == 0 {
		return t.Format(time.TimeOnly)
	}
	return strings.TrimSuffix(t.Format("2006-01-02T15:04:05"), "T00:00:00")
}
