package rest

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"rosterd/oauth"
)

// The parts of Postman's collection format, version 2.1, that are used here.
type (
	pmItem struct {
		Name    string     `json:"name"`
		Items   []pmItem   `json:"item,omitempty"`
		Request *pmRequest `json:"request,omitempty"`
		Events  []pmEvent  `json:"event,omitempty"`
	}
	pmRequest struct {
		Method  string   `json:"method"`
		URL     string   `json:"url"`
		Headers []pmPair `json:"header"`
		Body    *pmBody  `json:"body,omitempty"`
	}
	pmBody struct {
		Mode string `json:"mode"`
		Raw  string `json:"raw"`
	}
	pmPair struct {
		Key   string `json:"key"`
		Value string `json:"value"`
	}
	pmEvent struct {
		Listen string `json:"listen"`
		Script struct {
			Lines []string `json:"exec"`
		} `json:"script"`
	}
	pmInfo struct {
		Name        string `json:"name"`
		Description string `json:"description"`
		Schema      string `json:"schema"`
	}
)

var jsonContent = pmPair{"Content-Type", "application/json"}

// postman turns the document into a collection that runs from top to bottom:
// it gets a token, creates the examples, reads and changes them, and deletes them.
func postman(doc *openapi3.T) ([]byte, error) {
	const credentials = `{"grant_type": "client_credentials", ` +
		`"client_id": "{{clientId}}", "client_secret": "{{clientSecret}}", "tenant": "{{tenant}}"}`
	folders := []pmItem{{Name: "Token", Items: []pmItem{{
		Name: "Get a token",
		Request: &pmRequest{
			Method: http.MethodPost, URL: "{{baseUrl}}" + oauth.TokenPath,
			Headers: []pmPair{jsonContent}, Body: &pmBody{"raw", credentials},
		},
		Events: afterwards([]int{http.StatusOK}, remember("token", "pm.response.json().access_token"), remember("run", "Date.now()")),
	}}}}
	for _, stage := range []struct {
		name    string
		methods []string
	}{{"Create", []string{"POST"}}, {"Read", []string{"GET"}}, {"Change", []string{"PATCH", "PUT"}}, {"Delete", []string{"DELETE"}}} {
		folder := pmItem{Name: stage.name}
		for _, rt := range routes() {
			// A webhook would need a receiver.
			if slices.Contains(stage.methods, rt.method) && rt.tag != webhooksTag {
				folder.Items = append(folder.Items, requests(rt, doc.Paths.Value(rt.path).GetOperation(rt.method))...)
			}
		}
		folders = append(folders, folder)
	}
	return json.MarshalIndent(struct {
		Info      pmInfo   `json:"info"`
		Variables []pmPair `json:"variable"`
		Items     []pmItem `json:"item"`
	}{
		pmInfo{doc.Info.Title, "Set clientId, clientSecret and tenant, for an app with both write scopes and machine access. " +
			"Running it writes sample records, so use a sandbox.", "https://schema.getpostman.com/json/collection/v2.1.0/collection.json"},
		[]pmPair{{"baseUrl", doc.Servers[0].URL}, {"clientId", ""}, {"clientSecret", ""}, {"tenant", "default"}, {"subscriptionKey", ""}},
		folders,
	}, "", "  ")
}

// requests returns one request for each example of an operation, or just one if it takes no body.
func requests(rt *route, op *openapi3.Operation) (items []pmItem) {
	owner, subject := "constituent", ""
	if strings.HasPrefix(rt.path, Prefix+"/users") || strings.HasPrefix(rt.path, Prefix+"/solicitors") {
		owner = "user"
	}
	if len(rt.examples) > 0 {
		subject = rt.examples[0].Name
	}
	request := pmRequest{
		Method: rt.method,
		URL:    "{{baseUrl}}" + strings.NewReplacer("{id}", "{{"+owner+"Id}}", "{childId}", "{{"+subject+"Id}}").Replace(rt.path),
		Headers: []pmPair{
			{"Authorization", "Bearer {{token}}"},
			{keyHeader, "{{subscriptionKey}}"},
			{versionHeader, versions[len(versions)-1].name},
		},
	}
	var expected []int
	for _, status := range []int{http.StatusOK, http.StatusCreated, http.StatusNoContent} {
		if op.Responses.Status(status) != nil {
			expected = append(expected, status)
		}
	}
	if rt.path == mePath {
		expected = append(expected, http.StatusForbidden) // The collection's own token acts for no person.
	}
	if op.RequestBody == nil {
		return []pmItem{{Name: op.Summary, Request: &request, Events: afterwards(expected)}}
	}

	request.Headers = append(request.Headers, jsonContent)
	if rt.shape != create {
		request.Headers = append(request.Headers, pmPair{"If-Match", "{{" + subject + "ETag}}"})
	}
	examples := op.RequestBody.Value.Content.Get(jsonContent.Value).Examples
	for _, name := range slices.Sorted(maps.Keys(examples)) {
		body, _ := json.MarshalIndent(examples[name].Value.Value, "", "  ") // The document has marshalled it before.
		withBody := request
		withBody.Body = &pmBody{"raw", variables.Replace(string(body))}
		script := []string{remember(subject+"ETag", "pm.response.headers.get('ETag')")}
		if rt.shape == create {
			script = []string{
				remember(name+"ETag", "pm.response.headers.get('ETag')"),
				remember(name+"Id", "pm.response.headers.get('Location').split('/').pop()"),
			}
		}
		items = append(items, pmItem{Name: op.Summary + " (" + name + ")", Request: &withBody, Events: afterwards(expected, script...)})
	}
	return items
}

// variables puts real ids in place of the examples' own, and makes their keys new for each run.
var variables = strings.NewReplacer(exampleID("user"), "{{userId}}", exampleID("organization"), "{{organizationId}}", "2001", "{{run}}")

func remember(name, expression string) string {
	return fmt.Sprintf("pm.collectionVariables.set('%s', %s);", name, expression)
}

func afterwards(expected []int, lines ...string) []pmEvent {
	statuses, _ := json.Marshal(expected) // Numbers always marshal.
	event := pmEvent{Listen: "test"}
	check := fmt.Sprintf("pm.test('status', () => pm.expect(pm.response.code).to.be.oneOf(%s));", statuses)
	event.Script.Lines = append([]string{check}, lines...)
	return []pmEvent{event}
}
