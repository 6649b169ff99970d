package rest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"os"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"rosterd/internal/employment"
	"rosterd/internal/person/child"
)

// parameters describes what a route takes in its path, query and headers.
func parameters(rt *route) (all openapi3.Parameters) {
	add := func(p *openapi3.Parameter, schema *openapi3.Schema, doc string) *openapi3.Parameter {
		all = append(all, &openapi3.ParameterRef{Value: p.WithSchema(schema).WithDescription(doc)})
		return p
	}
	text, query := openapi3.NewStringSchema, openapi3.NewQueryParameter
	number := func(least, most float64) *openapi3.Schema {
		return openapi3.NewIntegerSchema().WithMin(least).WithMax(most)
	}

	if strings.Contains(rt.path, "{id}") {
		add(openapi3.NewPathParameter("id"), text(), "The id of the record or the webhook.")
	}
	if strings.Contains(rt.path, "{childId}") {
		add(openapi3.NewPathParameter("childId"), text(), "The entry's id.")
	}
	switch rt.shape {
	case getOne:
		add(openapi3.NewHeaderParameter("If-None-Match"), text(), "An ETag that you hold.")
	case patch, replace, remove:
		ifMatch := add(openapi3.NewHeaderParameter("If-Match"), text(), "The object's ETag, or * for whatever it is now.")
		ifMatch.Required = rt.shape != remove
	case getChanges:
		add(query(afterParam), text(),
			"A cursor from an earlier reply, or latest for the end. Without it the feed starts at the oldest change kept.")
		add(query("limit"), number(1, maxPageSize), "The most changes to return. Default 25.")
		add(query("pageSize"), number(1, maxPageSize), "The same as limit.")
	case getPeople:
		for _, f := range textFilters {
			add(query(f.name), text(), f.doc)
		}
		add(query(activeField), text().WithEnum("true", "false", "all"), "Default true, unless a state is asked for.")
		add(query(stateField), enum(employment.States...), "People in this state.")
		add(query(modifiedFromParam), openapi3.NewDateTimeSchema(), "Records modified at or after this time.")
		metadata := add(query("metadataFilters"), openapi3.NewObjectSchema().WithAdditionalProperties(text()),
			"Parameters of the form metadata.KEY=VALUE, each matching a top-level string, number or boolean in this app's metadata.")
		metadata.Example = struct{}{}
		fallthrough
	case getPage:
		add(query("pageNumber"), number(1, maxPosition), "From 1.")
		add(query("pageSize"), number(1, maxPageSize), "Default 25.")
		add(query("offset"), number(0, maxPosition), "From 0, in place of pageNumber.")
		add(query("limit"), number(1, maxPageSize), "The same as pageSize.")
		add(query(cursorParam), text(), "Set by a next link, in place of pageNumber.")
	case create, command:
	}
	add(openapi3.NewHeaderParameter(versionHeader), text(),
		"A dated version, such as "+versions[len(versions)-1].name+". Default: the oldest supported.")
	return all
}

// exampleID is the made-up id of the example with a name.
func exampleID(name string) string {
	return fmt.Sprintf("00000000-0000-7000-8000-%012x", crc32.ChecksumIEEE([]byte(name)))
}

func requestBody(rt *route) *openapi3.RequestBodyRef {
	examples := rt.examples
	if rt.shape != create {
		examples = examples[:1]
	}
	if rt.shape == patch && rt.schema == recordSchema {
		examples = []child.Example{{Name: "title", JSON: `{"title": "Lead Analyst", "middleName": null}`}}
	}
	media := &openapi3.MediaType{Schema: ref(cmp.Or(rt.takes, rt.schema+string(inWhole))), Examples: openapi3.Examples{}}
	for _, example := range examples {
		media.Examples[example.Name] = &openapi3.ExampleRef{Value: openapi3.NewExample(json.RawMessage(os.Expand(example.JSON, exampleID)))}
	}
	content := openapi3.Content{"application/json": media}
	if rt.shape == patch {
		media.Schema = ref(rt.schema + string(inPatch))
		content["application/merge-patch+json"] = media
	}
	return &openapi3.RequestBodyRef{Value: openapi3.NewRequestBody().WithRequired(true).WithContent(content)}
}
