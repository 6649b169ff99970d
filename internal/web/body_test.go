package web_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"

	"rosterd/internal/fault"
	"rosterd/internal/web"
)

func zipped(text string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return out.String()
}

func TestBody(t *testing.T) {
	const limit = 100
	full := strings.Repeat("a", limit)
	for name, c := range map[string]struct {
		raw, encoding string
		// code and says are those of the refusal, if there is one.
		code fault.Code
		says string
	}{
		"at the limit":               {raw: full},
		"at the limit once inflated": {raw: zipped(full), encoding: " GZip"},
		"past the limit":             {raw: full + "a", code: fault.TooLarge},
		"inflating past the limit":   {raw: zipped(full + "a"), encoding: "x-gzip", code: fault.TooLarge},
		"inflating to nothing":       {raw: strings.Repeat(zipped(""), 1000), encoding: "gzip", code: fault.TooLarge},
		"not gzip":                   {raw: full, encoding: "gzip", code: fault.Malformed, says: "not valid gzip"},
		"cut short":                  {raw: zipped(full)[:15], encoding: "gzip", code: fault.Malformed, says: "cut short"},
		"another compression":        {raw: full, encoding: "br", code: fault.Malformed, says: `"br" is not supported`},
	} {
		t.Run(name, func(t *testing.T) {
			got, err := io.ReadAll(web.NewBody(strings.NewReader(c.raw), c.encoding, limit, fault.New(fault.TooLarge, "Too large.")))
			switch {
			case c.code == "" && (err != nil || string(got) != full):
				t.Errorf("got %q, %v; want the whole body", got, err)
			case c.code != "" && (!fault.Is(err, c.code) || !strings.Contains(err.Error(), c.says)):
				t.Errorf("got %v; want %s with %q", err, c.code, c.says)
			}
		})
	}
}
