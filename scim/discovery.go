package scim

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"rosterd/internal/fault"
)

// This file is what a provider reads to learn of the server (RFC 7644, section 4).

// document is what each of those resources has.
type document struct {
	Schemas []string `json:"schemas"`
	ID      string   `json:"id,omitempty"`
	Meta    struct {
		ResourceType string `json:"resourceType"`
		Location     string `json:"location"`
	} `json:"meta"`
}

func (d document) id() string { return d.ID }

func (c *call) document(resourceType, id string) document {
	d := document{Schemas: []string{coreURN + resourceType}, ID: id}
	d.Meta.ResourceType, d.Meta.Location = resourceType, c.root+"/"+resourceType
	if id != "" {
		d.Meta.Location += "s/" + id
	}
	return d
}

// oneOrAll answers with the document that the path names, or else lists them.
func oneOrAll[T interface{ id() string }](c *call, all ...T) error {
	if c.query.filter != "" {
		return fault.New(fault.Forbidden, "This endpoint takes no filter.")
	}
	if c.id() == "" {
		return sendJSON(c, http.StatusOK, struct {
			Schemas      []string `json:"schemas"`
			TotalResults int      `json:"totalResults"`
			StartIndex   int      `json:"startIndex"`
			ItemsPerPage int      `json:"itemsPerPage"`
			Resources    []T      `json:"Resources"`
		}{[]string{messagesURN + "ListResponse"}, len(all), 1, len(all), all})
	}
	at := slices.IndexFunc(all, func(d T) bool { return strings.EqualFold(d.id(), c.id()) })
	if at < 0 {
		return fault.New(fault.NotFound, "There is none with this id. Leave the id out for a list.")
	}
	return sendJSON(c, http.StatusOK, all[at])
}

type feature struct {
	Supported      bool `json:"supported"`
	MaxResults     *int `json:"maxResults,omitempty"`
	MaxOperations  *int `json:"maxOperations,omitempty"`
	MaxPayloadSize *int `json:"maxPayloadSize,omitempty"`
}

type authenticationScheme struct {
	Type        string `json:"type"`
	Name        string `json:"name"`
	Description string `json:"description"`
}

func getConfig(c *call) error {
	return sendJSON(c, http.StatusOK, struct {
		document
		Patch          feature                `json:"patch"`
		Bulk           feature                `json:"bulk"`
		Filter         feature                `json:"filter"`
		ChangePassword feature                `json:"changePassword"`
		Sort           feature                `json:"sort"`
		ETag           feature                `json:"etag"`
		Schemes        []authenticationScheme `json:"authenticationSchemes"`
	}{
		document: c.document("ServiceProviderConfig", ""), Patch: feature{Supported: true}, ETag: feature{Supported: true},
		Bulk: feature{MaxOperations: new(0), MaxPayloadSize: new(0)}, Filter: feature{Supported: true, MaxResults: new(maxCount)},
		Schemes: []authenticationScheme{
			{"oauthbearertoken", "Bearer token", "A feed's secret."}, {"httpbasic", "HTTP Basic", "A feed's username and secret."},
		},
	})
}

type extensionJSON struct {
	Schema   string `json:"schema"`
	Required bool   `json:"required"`
}

type resourceTypeJSON struct {
	document
	Name       string          `json:"name"`
	Endpoint   string          `json:"endpoint"`
	Schema     string          `json:"schema"`
	Extensions []extensionJSON `json:"schemaExtensions,omitempty"`
}

func getResourceTypes(c *call) error {
	describe := func(t *resourceType, extensions ...extensionJSON) resourceTypeJSON {
		return resourceTypeJSON{c.document("ResourceType", t.name), t.name, t.endpoint(), t.urn(), extensions}
	}
	return oneOrAll(c, describe(userType, extensionJSON{Schema: enterpriseURN}), describe(groupType))
}

type schemaJSON struct {
	document
	Name        string          `json:"name"`
	Description string          `json:"description"`
	Attributes  []attributeJSON `json:"attributes"`
}

type attributeJSON struct {
	Name           string          `json:"name"`
	Type           dataType        `json:"type"`
	Description    string          `json:"description"`
	MultiValued    bool            `json:"multiValued"`
	Required       bool            `json:"required"`
	CaseExact      bool            `json:"caseExact"`
	Mutability     string          `json:"mutability"`
	Returned       string          `json:"returned"`
	Uniqueness     string          `json:"uniqueness"`
	ReferenceTypes []string        `json:"referenceTypes,omitempty"`
	SubAttributes  []attributeJSON `json:"subAttributes,omitempty"`
}

func getSchemas(c *call) error {
	unique := []*attribute{userNameAttr, groupNameAttr}
	required := unique
	if !c.feed.Tenant.Settings.OneName {
		required = append(required, nameAttr, nameAttr.subs[nameAttr.part("givenName")], nameAttr.subs[nameAttr.part("familyName")])
	}
	var describe func(a *attribute, mutability string) attributeJSON
	describe = func(a *attribute, mutability string) attributeJSON {
		if a.readOnly {
			mutability = "readOnly"
		}
		d := attributeJSON{
			Name: a.name, Type: a.typ, Description: a.about, ReferenceTypes: cell(a.refersTo),
			MultiValued: a.multi, Required: slices.Contains(required, a), CaseExact: a.exact,
			Mutability: cmp.Or(mutability, "readWrite"), Returned: "default", Uniqueness: "none",
		}
		if slices.Contains(unique, a) {
			d.Uniqueness = "server"
		}
		for _, sub := range a.subs {
			d.SubAttributes = append(d.SubAttributes, describe(sub, mutability))
		}
		return d
	}
	schema := func(t *resourceType, urn, name, description string) schemaJSON {
		s := schemaJSON{document: c.document("Schema", urn), Name: name, Description: description}
		for _, a := range t.attributes[commonAttributes:] {
			if a.extended == (urn == enterpriseURN) {
				s.Attributes = append(s.Attributes, describe(a, ""))
			}
		}
		return s
	}
	return oneOrAll(c,
		schema(userType, userType.urn(), "User", "An employee."),
		schema(groupType, groupType.urn(), "Group", "A group of the category Group."),
		schema(userType, enterpriseURN, "EnterpriseUser", "An employee's place in the company."))
}
