package webhook

import (
	"context"
	"errors"
	"net"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"time"

	"code.dny.dev/ssrf"

	"rosterd/internal/fault"
)

// guard keeps an app from having rosterd call addresses inside its network.
type guard struct {
	listed []netip.Prefix
	public *ssrf.Guardian
}

func newGuard(listed []netip.Prefix) *guard { return &guard{listed, ssrf.New()} }

// permits reports whether an address may be dialled. Only a listed one gets plain HTTP.
func (g *guard) permits(addr netip.Addr, overTLS bool) bool {
	addr = addr.Unmap().WithZone("")
	return slices.ContainsFunc(g.listed, func(p netip.Prefix) bool { return p.Contains(addr) }) || overTLS && g.public.SafeAddr(addr) == nil
}

var errNotPermitted = errors.New("address not permitted")

// dialer judges the address that is really dialled, so a name can't be made to point elsewhere once its URL has passed.
func (g *guard) dialer(overTLS bool) *net.Dialer {
	return &net.Dialer{Timeout: MaxPatience, Control: func(_, address string, _ syscall.RawConn) error {
		if to, err := netip.ParseAddrPort(address); err != nil || !g.permits(to.Addr(), overTLS) {
			return errNotPermitted
		}
		return nil
	}}
}

const maxURL = 2000

// numeric matches the hosts that some resolvers read as an address, such as 2130706433 and 0x7f.1.
var numeric = regexp.MustCompile(`(?i)(^|\.)(\d+|0x[0-9a-f]*)$`)

// checkURL refuses at once what could never be delivered to.
func (g *guard) checkURL(ctx context.Context, problems *fault.List, text string) {
	refuse := func(message string) { problems.Add("url", fault.Format, "%s", message) }
	u, err := url.Parse(text)
	switch {
	case text == "":
		problems.Add("url", fault.Required, "A value is required.")
	case len(text) > maxURL:
		problems.Add("url", fault.TooLong, "It has more than %d characters. Shorten it.", maxURL)
	case err != nil || u.Scheme != "https" && u.Scheme != "http" ||
		u.Hostname() == "" || strings.Contains(text, " ") || !validPort(u.Port()):
		refuse("It must be an https URL, such as https://app.example.com/hooks/rosterd.")
	case u.User != nil:
		refuse("It must hold no credentials. Check each notice's signature instead.")
	default:
		if message := g.hostProblem(ctx, strings.ToLower(strings.TrimSuffix(u.Hostname(), ".")), u.Scheme == "https"); message != "" {
			refuse(message)
		}
	}
}

func validPort(port string) bool {
	at, err := netip.ParseAddrPort("0.0.0.0:" + port)
	return port == "" || err == nil && at.Port() != 0
}

// hostProblem resolves a name only for plain HTTP, which needs it to be listed.
func (g *guard) hostProblem(ctx context.Context, host string, overTLS bool) string {
	var addrs []netip.Addr
	switch literal, err := netip.ParseAddr(host); {
	case err == nil:
		addrs = append(addrs, literal)
	case host == "localhost" || strings.HasSuffix(host, ".localhost"):
		addrs = append(addrs, netip.AddrFrom4([4]byte{127, 0, 0, 1}), netip.IPv6Loopback())
	case numeric.MatchString(host):
		return "Its host is no name, and no address in the usual form. Send one of those."
	case overTLS:
		return ""
	case len(g.listed) > 0:
		ctx, cancel := context.WithTimeout(ctx, 3*time.Second)
		defer cancel()
		addrs, _ = net.DefaultResolver.LookupNetIP(ctx, "ip", host) // A name with no address is not listed.
	}
	switch {
	case slices.ContainsFunc(addrs, func(a netip.Addr) bool { return g.permits(a, overTLS) }):
		return ""
	case overTLS:
		return "Its address is not public. Use one that is, or have the operator list it in --webhook-allow."
	}
	return "It must be https, unless the operator lists its address in --webhook-allow."
}
