package webhook

import (
	"net/netip"
	"strings"
	"testing"

	"rosterd/internal/fault"
)

// Nothing here is dialled or looked up.

func TestOnlyPublicAndListedAddressesArePermitted(t *testing.T) {
	t.Parallel()
	g := newGuard([]netip.Prefix{netip.MustParsePrefix("10.1.0.0/16")})
	for want, addresses := range map[[2]bool]string{
		{true, true}:  "10.1.2.3 ::ffff:10.1.2.3",
		{true, false}: "8.8.8.8 ::ffff:8.8.8.8 2606:4700::1111",
		{false, false}: `0.0.0.0 127.0.0.1 10.2.0.1 172.16.0.1 192.168.1.1 169.254.169.254
			100.64.0.1 192.0.2.1 198.18.0.1 224.0.0.1 255.255.255.255
			:: ::1 ::ffff:127.0.0.1 ::127.0.0.1 fe80::1%eth0 fd00:ec2::254 ff02::1 64:ff9b::7f00:1 2002:7f00:1:: 2001::1 2001:db8::1`,
	} {
		for text := range strings.FieldsSeq(addresses) {
			addr := netip.MustParseAddr(text)
			if got := [2]bool{g.permits(addr, true), g.permits(addr, false)}; got != want {
				t.Errorf("%s by https and by http: got %v, want %v", text, got, want)
			}
		}
	}
}

func TestAURLThatCouldNeverBeDeliveredToIsRefusedAtOnce(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"https://app.example/hooks?k=1": "", "https://8.8.8.8:8443": "", "HTTPS://App.Example./x": "",
		"": "required", "https://app.example/" + strings.Repeat("x", maxURL): "Shorten",
		"app.example/x": "must be an https URL", "ftp://app.example": "must be an https URL",
		"https:///x": "must be an https URL", "https://app.example:0": "must be an https URL",
		"https://app.example:70000": "must be an https URL", "https://app.example/a b": "must be an https URL",
		"https://app.example/\r\nX:1": "must be an https URL",

		"http://app.example": "must be https", "http://8.8.8.8": "must be https", "https://me:pw@app.example": "no credentials",
		"https://127.0.0.1": "not public", "https://[::1]": "not public", "https://[::ffff:10.0.0.1]": "not public",
		"https://LocalHost./": "not public", "https://a.localhost": "not public",
		"https://2130706433": "usual form", "https://0x7f.1": "usual form", "https://127.1": "usual form",
	} {
		var problems fault.List
		newGuard(nil).checkURL(t.Context(), &problems, text)
		if err := problems.Err(); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %q", text, err, want)
		}
	}
}
