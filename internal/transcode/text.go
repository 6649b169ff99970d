package transcode

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/transform"

	"rosterd/internal/fault"
)

// Text reads a plain file as valid UTF-8, by its byte-order mark or else by the encoding that label
// names. If neither says, it returns the bytes as they are, and a Guess to put each line through.
func Text(in *bufio.Reader, label string) (io.Reader, *Guess, error) {
	start, _ := in.Peek(4) // Reading meets any error again.
	if decoder := markedDecoder(start); decoder != nil {
		return transform.NewReader(in, decoder), nil, nil
	}
	if label == "" {
		return in, new(Guess), nil
	}
	enc, name := charset.Lookup(label)
	if enc == nil {
		// The web's list lacks the code pages of DOS.
		enc, _ = ianaindex.IANA.Encoding(label)
	}
	switch {
	case enc == nil:
		return nil, nil, fault.New(fault.Invalid,
			"The encoding %s is not known. Name one such as utf-8, windows-1250, macintosh or shift_jis.", fault.Quote(label))
	case name == "utf-8":
		return transform.NewReader(in, strictUTF8{}), nil, nil
	case strings.HasPrefix(name, "utf-"), strings.HasPrefix(name, "iso-2022"):
		return transform.NewReader(in, strict{Transformer: enc.NewDecoder(), name: label}), nil, nil
	}
	// A feed keeps its label when its system moves on to UTF-8.
	return transform.NewReader(in, &disputed{legacy: strict{Transformer: enc.NewDecoder(), name: label}}), nil, nil
}

// Guess tells UTF-8 from Windows-1252 by the first line outside ASCII, and holds the rest of a file to that.
type Guess struct{ isUTF8, isLegacy bool }

// ErrUnclear is a line that fits neither of the encodings that are guessed, or not that of the lines before it.
const ErrUnclear Error = "all UTF-8 or all Windows-1252"

// Line returns a line as valid UTF-8. A nil Guess takes it to be so already.
func (g *Guess) Line(line []byte) (string, error) {
	if g == nil || !bytes.ContainsFunc(line, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return string(line), nil
	}
	if utf8.Valid(line) {
		g.isUTF8 = true
	} else {
		g.isLegacy = true
		line, _ = charmap.Windows1252.NewDecoder().Bytes(line) // It replaces what it can't decode.
	}
	if g.isLegacy && (g.isUTF8 || !isWestern([]rune(string(line)))) {
		return "", ErrUnclear
	}
	return string(line), nil
}

// isWestern reports whether text that was read as Windows-1252 could have been written in it.
// Another code page shows as long runs of accented letters, or as symbols and capitals inside words.
func isWestern(text []rune) bool {
	run := 0
	for i, r := range text {
		if r < utf8.RuneSelf {
			run = 0
			continue
		}
		if unicode.IsLetter(r) {
			run++
		}
		afterLetter := i > 0 && unicode.IsLetter(text[i-1])
		beforeLower := i+1 < len(text) && unicode.IsLower(text[i+1])
		switch {
		case r == utf8.RuneError || unicode.IsControl(r) || run > 3:
			return false
		case afterLetter && (unicode.IsLower(text[i-1]) || beforeLower) && strings.ContainsRune("ŠŽŒŸ", r):
			return false
		case afterLetter && beforeLower && !unicode.IsLetter(r) && !strings.ContainsRune("’‘´–—·…°\u00a0\u00ad", r):
			return false
		case afterLetter && strings.ContainsRune("ÃÂ", text[i-1]) && r < 'À' && r != '\u00a0':
			// This is how a letter of UTF-8 reads.
			return false
		}
	}
	return true
}
