package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"
)

func (in *installation) scimCall(method, path, body, want string) call {
	return call{method, "/scim/v2" + path, in.feed + "Content-Type: application/scim+json\r\n", []byte(body), want}
}

func (in *installation) patchGroup(path, op, attribute, value string) call {
	const patch = `{"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": [{"op": %q, "path": %q, "value": %s}]}`
	return in.scimCall("PATCH", path, fmt.Sprintf(patch, op, attribute, value), "")
}

func (in *installation) addMembers(group string, ids ...string) call {
	return in.patchGroup(group, "add", "members", `[{"value": "`+strings.Join(ids, `"}, {"value": "`)+`"}]`)
}

// addGroup returns the new group's path.
func (in *installation) addGroup(members []string) (string, error) {
	var group struct{ ID string }
	reply, err := once(in.addr, in.scimCall("POST", "/Groups", fmt.Sprintf(`{"displayName": "Of %d"}`, len(members)), ""))
	if err == nil {
		err = json.Unmarshal(reply, &group)
	}
	for some := range slices.Chunk(members, 5000) {
		if err == nil {
			_, err = once(in.addr, in.addMembers("/Groups/"+group.ID, some...))
		}
	}
	return "/Groups/" + group.ID, err
}

// scimUser has the values of record n, with its group as the department.
func scimUser(n int) string {
	r := recordOf(n)
	const newline = "\n\t\t"
	return fmt.Sprintf(`{"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "externalId": %q, "userName": %q, "active": true, `+
		`"name": {"givenName": %q, "familyName": %q},`+newline+
		`"emails": [{"value": %q, "type": "work", "primary": true}], `+
		`"phoneNumbers": [{"value": %q, "type": "work"}, {"value": %q, "type": "mobile"}],`+newline+
		`"addresses": [{"type": "home", "country": %q, "postalCode": %q, "region": %q, "locality": %q, "streetAddress": %q}], `+
		`"title": %q, "preferredLanguage": %q,`+newline+
		`"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User": {"organization": %q, "department": "Team %s"}}`,
		r.externalID, r.login, r.first, r.last, r.email, r.phone, r.mobile,
		r.country, r.postalCode, r.state, r.city, r.street,
		r.title, r.language, r.company, r.group)
}

func (in *installation) scim(ctx context.Context, ids []string) error {
	const added = 101
	for i, m := range []measure{joinSmall, joinLarge} {
		group, err := in.addGroup(ids[:[]int{5, len(ids) / 2}[i]])
		if err == nil {
			err = in.latency(m, time.Microsecond, added, func(n int) call { return in.addMembers(group, ids[len(ids)-1-i*added-n]) })
		}
		if err != nil {
			return err
		}
	}
	if err := in.load(ctx, scimLookup, func(n int) call {
		n = scatter(n, in.users)
		return in.scimCall("GET", "/Users?filter="+url.QueryEscape(`userName eq "`+recordOf(n).login+`"`), "", ids[n])
	}); err != nil {
		return err
	}
	return in.load(ctx, scimCreate, func(n int) call { return in.scimCall("POST", "/Users", scimUser(in.users+n), `"active":true`) })
}
