// Package transcode turns a request body or a file, in whatever encoding its sender used,
// into valid UTF-8. It fails where a decoder would put a replacement character.
package transcode

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"rosterd/internal/fault"
)

// Error is a byte that doesn't fit the encoding that the Error names.
type Error string

func (e Error) Error() string { return "bytes that are not " + string(e) }

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']`)

// charsetParameter finds the charset even beside a parameter that is malformed, such as an unquoted action.
var charsetParameter = regexp.MustCompile(`(?i);\s*charset\s*=\s*["']?([^\s;,"']+)`)

// ToUTF8 returns body as valid UTF-8. What the bytes themselves show comes
// first, then an XML declaration, then the Content-Type.
func ToUTF8(body io.Reader, contentType string) (io.Reader, error) {
	in := bufio.NewReaderSize(body, 1024)
	start, err := in.Peek(1024)
	if err != nil && !errors.Is(err, io.EOF) && len(start) == 0 {
		return nil, err
	}
	var source io.Reader = in
	if err != nil && !errors.Is(err, io.EOF) {
		// Peek has consumed the error; it belongs after the bytes that came before it.
		source = io.MultiReader(bytes.NewReader(start), failingReader{err})
	}
	decoder, err := chooseDecoder(start, contentType)
	if err != nil {
		return nil, err
	}
	return transform.NewReader(source, decoder), nil
}

type failingReader struct{ err error }

func (f failingReader) Read([]byte) (int, error) { return 0, f.err }

// markedDecoder returns the decoder that a byte-order mark, or the zero bytes of a wide first character, call for.
// It returns nil if the start shows neither.
func markedDecoder(start []byte) transform.Transformer {
	switch head := string(start[:min(4, len(start))]); {
	case strings.HasPrefix(head, "\xef\xbb\xbf"):
		return strictUTF8{}
	case strings.HasPrefix(head, "\x00\x00"):
		return strict{utf32.UTF32(utf32.BigEndian, utf32.UseBOM).NewDecoder(), "UTF-32", "\x00\x00\xff\xfd"}
	case head == "\xff\xfe\x00\x00" || strings.HasSuffix(head, "\x00\x00\x00"):
		return strict{utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder(), "UTF-32", "\xfd\xff\x00\x00"}
	case strings.HasPrefix(head, "\xfe\xff") || len(head) > 1 && head[0] == 0:
		return strict{unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder(), "UTF-16", "\xff\xfd"}
	case strings.HasPrefix(head, "\xff\xfe") || len(head) > 1 && head[1] == 0:
		return strict{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder(), "UTF-16", "\xfd\xff"}
	}
	return nil
}

func chooseDecoder(start []byte, contentType string) (transform.Transformer, error) {
	if decoder := markedDecoder(start); decoder != nil {
		return decoder, nil
	}
	var labels []string
	if m := declaredEncoding.FindSubmatch(start); m != nil {
		labels = append(labels, string(m[1]))
	}
	if m := charsetParameter.FindStringSubmatch(contentType); m != nil {
		labels = append(labels, m[1])
	}
	var legacy transform.Transformer
	saysUTF8 := false
	for i, label := range labels {
		enc, name := charset.Lookup(label)
		switch {
		// These bytes aren't UTF-16: .NET labels any string so. And ASCII is UTF-8.
		case strings.HasPrefix(name, "utf-") || strings.Contains(strings.ToLower(label), "ascii"):
			saysUTF8 = true
		case enc == nil && i == 0:
			return nil, fault.New(fault.Malformed, "The encoding %s is not known. Send UTF-8, and declare it.", fault.Quote(label))
		case enc != nil && legacy == nil:
			legacy = strict{Transformer: enc.NewDecoder(), name: label}
		}
	}
	switch {
	case legacy == nil:
		return strictUTF8{}, nil
	case saysUTF8:
		return &disputed{legacy: legacy}, nil
	}
	return legacy, nil
}

// strictUTF8 passes valid UTF-8 through.
type strictUTF8 struct{ transform.NopResetter }

func (strictUTF8) Transform(dst, src []byte, atEOF bool) (int, int, error) {
	nDst, nSrc, err := encoding.UTF8Validator.Transform(dst, src, atEOF)
	if errors.Is(err, encoding.ErrInvalidUTF8) {
		err = Error("UTF-8")
	}
	return nDst, nSrc, err
}

// strict fails where its decoder would put a replacement character, or waits for bytes that never come.
type strict struct {
	transform.Transformer
	name string
	// literal is how the encoding writes that character itself, if it can.
	literal string
}

func (s strict) Transform(dst, src []byte, atEOF bool) (int, int, error) {
	nDst, nSrc, err := s.Transformer.Transform(dst, src, atEOF)
	replacement := []byte("\uFFFD")
	if n := bytes.Count(dst[:nDst], replacement); n > 0 && (s.literal == "" || n > bytes.Count(src[:nSrc], []byte(s.literal))) {
		return bytes.Index(dst[:nDst], replacement), nSrc, Error(s.name)
	}
	if atEOF && errors.Is(err, transform.ErrShortSrc) {
		err = Error(s.name)
	}
	return nDst, nSrc, err
}

// disputed reads a body whose declaration and Content-Type disagree, as when a
// toolkit puts its fixed header on a file. The first byte outside ASCII settles
// it, since text in a legacy encoding is almost never valid UTF-8.
type disputed struct {
	transform.NopResetter
	legacy, chosen transform.Transformer
}

func (d *disputed) Transform(dst, src []byte, atEOF bool) (int, int, error) {
	if d.chosen == nil {
		i := bytes.IndexFunc(src, func(r rune) bool { return r >= utf8.RuneSelf })
		if i < 0 {
			return transform.Nop.Transform(dst, src, atEOF)
		}
		if !utf8.FullRune(src[i:]) && !atEOF {
			n := copy(dst, src[:i])
			return n, n, transform.ErrShortSrc
		}
		d.chosen = strictUTF8{}
		if _, size := utf8.DecodeRune(src[i:]); size == 1 {
			d.chosen = d.legacy
		}
	}
	return d.chosen.Transform(dst, src, atEOF)
}
