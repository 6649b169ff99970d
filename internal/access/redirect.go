package access

import (
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"rosterd/internal/fault"
)

// redirectProblem says why a URI can't be registered, or returns "". The rules
// are those of RFC 6749 section 3.1.2 and RFC 8252 section 7.
func redirectProblem(uri string) string {
	var why string
	switch u, err := url.Parse(uri); {
	case err != nil || u.Scheme == "" || strings.ContainsFunc(uri, func(r rune) bool { return r <= ' ' || r > '~' || r == '\\' }):
		why = "it must be a full URI in plain ASCII, such as https://app.example.com/callback"
	case strings.ContainsAny(uri, "#*") || u.User != nil:
		why = "it may not have a fragment, a wildcard or credentials"
	case u.Scheme == "https" && u.Hostname() != "", u.Scheme == "http" && IsLoopback(u.Hostname()), strings.Contains(u.Scheme, "."):
		return ""
	default:
		why = "use https, or http on localhost or a loopback address, " +
			"or a native app's reverse-domain scheme such as com.example.app:/callback"
	}
	return fault.Quote(uri) + " can't be a redirect URI: " + why + "."
}

// IsLoopback reports whether a host is localhost or a loopback IP address.
func IsLoopback(host string) bool { return strings.EqualFold(host, "localhost") || isLoopbackIP(host) }

func isLoopbackIP(host string) bool {
	addr, err := netip.ParseAddr(host)
	return err == nil && addr.IsLoopback()
}

// AllowsRedirect reports whether uri is one of the app's own. The match is
// exact, but for the port of a loopback IP address, which a native app picks as it starts.
func (a *App) AllowsRedirect(uri string) bool { return isAmong(a.RedirectURIs, uri) }

// AllowsLogoutTo is AllowsRedirect for where logout returns.
func (a *App) AllowsLogoutTo(uri string) bool {
	return a.AllowsRedirect(uri) || isAmong(a.PostLogoutURIs, uri)
}

func isAmong(registered []string, uri string) bool {
	return slices.ContainsFunc(registered, func(own string) bool { return withoutLoopbackPort(own) == withoutLoopbackPort(uri) })
}

func withoutLoopbackPort(uri string) string {
	u, err := url.Parse(uri)
	if err != nil || !isLoopbackIP(u.Hostname()) || u.Port() == "" {
		return uri
	}
	origin := u.Scheme + "://" + u.Host
	rest, plain := strings.CutPrefix(uri, origin)
	if !plain || u.User != nil {
		return uri
	}
	return strings.TrimSuffix(origin, ":"+u.Port()) + rest
}
