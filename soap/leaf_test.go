package soap

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"
)

// walk lists all that a scanner finds in a document.
func walk(in io.Reader, keepSpace bool) (found []string) {
	var s scanner
	s.init(in)
	for more := true; more && s.err == nil; {
		e, began := s.advance(keepSpace)
		found = append(found, fmt.Sprintf("%v %v %q line %d depth %d", began, e, s.takeText(), s.line, len(s.open)))
		more = len(s.open) > 0
	}
	return append(found, fmt.Sprint(s.err))
}

// A document that comes a byte at a time never has a leaf in the buffer, so the decoder reads it all.
func TestLeavesAreReadAsTheDecoderReadsThem(t *testing.T) {
	t.Parallel()
	pieces := strings.Split(`<a>x</a>|<a></a>|<p:a> 1 </p:a>|<q:a>y</q:a>|<a1>"'</a1>|`+
		`<a>x</b>|<a>x</ab>|<a>&amp;</a>|<a>é</a>|<a>]]></a>|<1>x</1>|<a>x</a >|`+
		`<a/>|<p:a />|<b>|</b>|<p:b>|</p:b>|<b xmlns="urn:b">|<p:b xmlns:p="urn:other" c="/>">|`+
		`<!-- c -->|<![CDATA[<a>x</a>]]>|text| |`+"\n|<a>\r\n</a>|<a>\t</a>|"+
		"<a>\x7f\u0085\u2028李</a>|<a>\uFFFD</a>|<a>\uFFFE</a>|<a>😀</a>|<a>\xc3</a>|<a>\xed\xa0\x80</a>", "|")
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			root := rapid.SampledFrom([]string{"r", "p:r"}).Draw(t, "root")
			content := rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 12).Draw(t, "pieces")
			document := "<" + root + ` xmlns="urn:d" xmlns:p="urn:p">` + strings.Join(content, "") + "</" + root + ">"
			keepSpace := rapid.Bool().Draw(t, "keepSpace")
			got := walk(strings.NewReader(document), keepSpace)
			want := walk(iotest.OneByteReader(strings.NewReader(document)), keepSpace)
			if !slices.Equal(got, want) {
				t.Fatalf("%s\ngot  %q\nwant %q", document, got, want)
			}
		}
	})
}
