package transcode_test

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"rosterd/internal/transcode"
)

func declared(encoding string) string { return `<?xml version="1.0" encoding="` + encoding + `"?>` }

func TestToUTF8(t *testing.T) {
	for name, c := range map[string]struct{ body, contentType, want, wantErr string }{
		"nothing said":           {body: "Zoë", want: "Zoë"},
		"Latin-1 by declaration": {body: declared("ISO-8859-1") + "Zo\xeb", want: declared("ISO-8859-1") + "Zoë"},
		"Windows-1252 by header": {body: "\x80 Zo\xeb", contentType: "text/xml; charset=windows-1252", want: "€ Zoë"},
		"charset after a bare action": {
			body: "Zo\xeb", contentType: "application/soap+xml; action=urn:a/b; charset='latin1'", want: "Zoë",
		},
		"declaration before header": {
			body: declared("ISO-8859-2") + "\xb3", contentType: "text/xml; charset=latin1", want: declared("ISO-8859-2") + "ł",
		},
		"UTF-16LE with a BOM":          {body: "\xff\xfeZ\x00\xeb\x00", want: "Zë"},
		"UTF-16BE with a BOM":          {body: "\xfe\xff\x00Z\x00\xeb", want: "Zë"},
		"UTF-16LE without a BOM":       {body: "Z\x00\xeb\x00", contentType: "text/xml; charset=utf-8", want: "Zë"},
		"UTF-32LE with a BOM":          {body: "\xff\xfe\x00\x00Z\x00\x00\x00\xeb\x00\x00\x00", want: "Zë"},
		"UTF-32BE without a BOM":       {body: "\x00\x00\x00Z\x00\x00\x00\xeb", want: "Zë"},
		"a BOM before any label":       {body: "\xef\xbb\xbfZoë", contentType: "text/xml; charset=latin1", want: "\uFEFFZoë"},
		"UTF-8 that .NET calls UTF-16": {body: declared("utf-16") + "Zoë", want: declared("utf-16") + "Zoë"},
		"labels at odds, bytes UTF-8": {
			body: declared("latin1") + "Zoë", contentType: "text/xml; charset=utf-8", want: declared("latin1") + "Zoë",
		},
		"labels at odds, bytes Latin-1": {
			body: declared("latin1") + "Zo\xeb.", contentType: "text/xml; charset=utf-8", want: declared("latin1") + "Zoë.",
		},
		"a real U+FFFD in UTF-16": {body: "\xff\xfeZ\x00\xfd\xff", want: "Z\uFFFD"},

		"Latin-1 unlabelled":  {body: "Zo\xeb.", wantErr: "bytes that are not UTF-8"},
		"a lone surrogate":    {body: "\xff\xfeZ\x00\x00\xd8Z\x00", wantErr: "bytes that are not UTF-16"},
		"UTF-32 that is cut":  {body: "\xff\xfe\x00\x00Z\x00", wantErr: "bytes that are not UTF-32"},
		"an unknown encoding": {body: declared("klingon"), wantErr: `"klingon" is not known`},
	} {
		t.Run(name, func(t *testing.T) {
			// A byte at a time, so that every character is split across reads.
			decoded, err := transcode.ToUTF8(iotest.OneByteReader(strings.NewReader(c.body)), c.contentType)
			var got []byte
			if err == nil {
				got, err = io.ReadAll(decoded)
			}
			switch {
			case c.wantErr == "" && (err != nil || string(got) != c.want):
				t.Errorf("got %q, %v; want %q", got, err, c.want)
			case c.wantErr != "" && (err == nil || !strings.Contains(err.Error(), c.wantErr)):
				t.Errorf("got %q, %v; want an error with %q", got, err, c.wantErr)
			}
		})
	}
}
