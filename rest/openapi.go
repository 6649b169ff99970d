package rest

import (
	"net/http"
	"strconv"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"rosterd/internal/access"
	"rosterd/internal/person/child"
	"rosterd/oauth"
)

const overview = `The people that HR systems provision, and any other constituents of a tenant.

- Send an access token from the OAuth endpoints as a bearer token. The token decides the tenant.
- A record out of the token's reach is 404, and a missing scope is 403.
- PATCH is a JSON merge patch. PATCH and PUT need the object's ETag in If-Match.
- To read a whole list, follow _links.next.href until there is none.`

// openAPI builds the document from the table of routes.
func openAPI(publicURL string) *openapi3.T {
	components := &openapi3.Components{
		Schemas: schemas(), SecuritySchemes: securitySchemes(publicURL), Responses: openapi3.ResponseBodies{},
	}
	doc := &openapi3.T{
		OpenAPI: "3.0.3", Paths: openapi3.NewPaths(), Servers: openapi3.Servers{{URL: publicURL}}, Components: components,
		Info: &openapi3.Info{Title: "rosterd", Version: versions[len(versions)-1].name, Description: overview},
	}
	for _, rt := range routes() {
		if doc.Tags.Get(rt.tag) == nil {
			doc.Tags = append(doc.Tags, &openapi3.Tag{Name: rt.tag, Description: tagDoc(rt.tag)})
		}
		doc.AddOperation(rt.path, rt.method, describe(rt, components))
	}
	return doc
}

func tagDoc(tag string) string {
	for _, kind := range child.Kinds {
		if kind.Name == tag {
			return kind.Doc
		}
	}
	return map[string]string{
		"users":        "Constituents with an externalID and a loginName. Deleting one only deactivates it.",
		"constituents": "Every person and organisation, users among them. Changing a user here also takes user-write.",
		"catalog":      "The tenant's groups, causes and skills.",
		"changes":      "What happened to records, never skipping.",
		webhooksTag:    "Signed notices of changes, as in Standard Webhooks. They need a client-credentials token.",
		"token":        "What the token stands for.",
	}[tag]
}

func securitySchemes(publicURL string) openapi3.SecuritySchemes {
	scopes := map[string]string{}
	for _, s := range access.DataScopes.List() {
		scopes[s.Name] = s.Prompt
	}
	token := publicURL + oauth.TokenPath
	flows := &openapi3.OAuthFlows{
		AuthorizationCode: &openapi3.OAuthFlow{
			AuthorizationURL: publicURL + oauth.AuthorizePath, TokenURL: token, RefreshURL: token, Scopes: scopes,
		},
		ClientCredentials: &openapi3.OAuthFlow{TokenURL: token, Scopes: scopes},
	}
	return openapi3.SecuritySchemes{
		"oauth": {Value: &openapi3.SecurityScheme{Type: "oauth2", Flows: flows,
			Description: "With client credentials, add the parameter tenant to the token request."}},
		"subscriptionKey": {Value: &openapi3.SecurityScheme{Type: "apiKey", In: "header", Name: keyHeader,
			Description: "Either of the app's keys. Needed only by an app registered to require one."}},
	}
}

func describe(rt *route, components *openapi3.Components) *openapi3.Operation {
	op := &openapi3.Operation{
		OperationID: rt.id, Summary: rt.summary, Tags: []string{rt.tag}, Parameters: parameters(rt),
		Security: openapi3.NewSecurityRequirements(), Responses: openapi3.NewResponsesWithCapacity(12),
	}
	alternatives := [][]string{{}}
	if rt.scopes != 0 {
		op.Description = "Needs the scope " + strings.Join(rt.scopes.Names(), " or ") + "."
		alternatives = nil
		for _, name := range rt.scopes.Names() {
			alternatives = append(alternatives, []string{name})
		}
	}
	if rt.schema == recordSchema && rt.scopes == access.ConstituentWrite {
		op.Description += " For a user it also needs user-write."
	}
	if rt.schema == recordSchema && rt.shape == patch {
		op.Description += " Either write scope alone may change metadata."
	}
	for _, scopes := range alternatives {
		op.Security.With(openapi3.SecurityRequirement{"oauth": scopes})
		op.Security.With(openapi3.SecurityRequirement{"oauth": scopes, "subscriptionKey": {}})
	}

	failures := []int{400, 401, 403, 429, 500, 503}
	if strings.Contains(rt.path, "{") {
		failures = append(failures, 404)
	}
	switch rt.shape {
	case getOne:
		op.AddResponse(http.StatusOK, success("The object.", eTagHeader).WithJSONSchemaRef(ref(rt.schema)))
		op.AddResponse(http.StatusNotModified, success("The object still has the ETag in If-None-Match.", eTagHeader))
	case getPage, getPeople:
		onePage := success("One page, in order of creation unless the summary says otherwise.")
		op.AddResponse(http.StatusOK, onePage.WithJSONSchemaRef(ref(rt.schema+"Page")))
	case getChanges:
		op.AddResponse(http.StatusOK, success("The next changes, if there are any.").WithJSONSchemaRef(ref(rt.schema)))
		failures = append(failures, 410)
	case create:
		op.AddResponse(http.StatusCreated, success("Created, at the URL in Location.", "Location", eTagHeader))
		op.RequestBody = requestBody(rt)
		failures = append(failures, 409, 413, 422)
	case patch, replace:
		op.AddResponse(http.StatusNoContent, success("Done. The ETag is the new one.", eTagHeader))
		op.RequestBody = requestBody(rt)
		failures = append(failures, 409, 412, 413, 422)
	case remove:
		op.AddResponse(http.StatusNoContent, success("Done."))
		failures = append(failures, 412)
	case command:
		op.AddResponse(rt.status, success("Done.").WithJSONSchemaRef(ref(rt.schema)))
		if rt.takes != "" {
			op.RequestBody = requestBody(rt)
			failures = append(failures, 409, 410, 412, 413, 422)
		}
	}
	for _, status := range failures {
		name := strings.ReplaceAll(http.StatusText(status), " ", "")
		components.Responses[name] = &openapi3.ResponseRef{Value: success(failureDocs[status]).WithJSONSchemaRef(ref("Error"))}
		op.Responses.Set(strconv.Itoa(status), &openapi3.ResponseRef{Ref: "#/components/responses/" + name})
	}
	return op
}

var failureDocs = map[int]string{
	400: "The JSON, a parameter or the api-version can't be used.",
	401: "The token is missing, invalid or expired, or the subscription key is wrong.",
	403: "The token lacks a scope, or its person may not do this.",
	404: "There is no such object within the token's reach.",
	409: "Another record has the same key, one of the two has a spouse, or the app has all the webhooks that it may.",
	410: "The cursor is past retention.",
	412: "If-Match is missing or stale.",
	413: "The body is larger than 1 MiB.",
	422: "Fields break the rules. Each is named in errors.",
	429: "The app is past its rate limit. Wait for Retry-After seconds.",
	500: "An internal error.",
	503: "The server is busy or its database is away. Wait for Retry-After seconds.",
}

func success(description string, headers ...string) *openapi3.Response {
	response := openapi3.NewResponse().WithDescription(description)
	response.Headers = openapi3.Headers{}
	for _, name := range append(headers, "X-Request-Id") {
		text := openapi3.Parameter{Required: true, Schema: inline(openapi3.NewStringSchema())}
		response.Headers[name] = &openapi3.HeaderRef{Value: &openapi3.Header{Parameter: text}}
	}
	return response
}
