package web

import "strings"

// SameTag compares two entity tags weakly (RFC 9110 section 8.8.3.2). Proxies that
// compress add W/, and people leave the quotes off; neither changes which version is meant.
func SameTag(a, b string) bool { return bareTag(a) == bareTag(b) }

func bareTag(tag string) string {
	return strings.Trim(strings.TrimPrefix(strings.TrimSpace(tag), "W/"), `"`)
}
