package rest

import (
	"strconv"
	"strings"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/web"
)

const eTagHeader = "ETag"

// eTag is an entity tag with its quotes, the same in the ETag header and in _eTag.
type eTag string

// versionTag is the tag of a stored object. Part of the id keeps one object's tag from matching another's.
func versionTag(id string, versions ...int64) eTag {
	tag := []byte(`"` + id[max(0, len(id)-8):])
	for _, v := range versions {
		tag = strconv.AppendInt(append(tag, '-'), v, 10)
	}
	return eTag(append(tag, '"'))
}

// contentTag is the tag of an object that has no version of its own.
func contentTag(content ...string) eTag {
	return eTag(`"` + secret.Sum(strings.Join(content, "\x00"))[:16] + `"`)
}

// withDigest makes a tag of versions depend on some content too.
func (t eTag) withDigest(content string) eTag {
	return t[:len(t)-1] + "." + eTag(secret.Sum(content)[:16]) + `"`
}

// versions is the tag without a digest, as a client may still have it from a release that added none.
func (t eTag) versions() eTag {
	before, _, _ := strings.Cut(string(t), ".")
	return eTag(before)
}

// tagsIn lists the tags of a conditional header, each line of which may hold several.
func tagsIn(headers []string) []string {
	return strings.FieldsFunc(strings.Join(headers, ","), func(r rune) bool { return r == ',' })
}

// in reports whether a conditional header names the tag. Only a bare * stands for any tag.
func (t eTag) in(headers []string) bool {
	for _, sent := range tagsIn(headers) {
		if strings.TrimSpace(sent) == "*" || web.SameTag(sent, string(t)) {
			return true
		}
	}
	return false
}

// checkMatch applies a write's conditions, in the order of RFC 9110 section
// 13.2.2, to the tag read in its own transaction. Only DELETE may go without If-Match.
func (c *call) checkMatch(current eTag) error {
	header := c.Request().Header
	sent := header.Values("If-Match")
	switch {
	case len(sent) > 0 && !current.in(sent) && !current.versions().in(sent):
		return errStale
	case current.in(header.Values("If-None-Match")):
		return fault.New(fault.Stale,
			"The object matches If-None-Match, so nothing was changed. To change it, leave that header out and send If-Match.")
	case len(sent) == 0 && c.route.shape != remove:
		return fault.New(fault.Stale, "The header If-Match is missing. Read the object, and send its ETag in If-Match.")
	}
	return nil
}

var errStale = fault.New(fault.Stale, "The If-Match is stale: the object has changed since. Read it again, and retry with its new ETag.")
