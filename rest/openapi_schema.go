package rest

import (
	"math"

	"github.com/getkin/kin-openapi/openapi3"

	"rosterd/child"
	"rosterd/person"
	"rosterd/roster"
	"rosterd/store"
)

const recordSchema = "Constituent"

func ref(name string) *openapi3.SchemaRef {
	return openapi3.NewSchemaRef("#/components/schemas/"+name, nil)
}

func inline(s *openapi3.Schema) *openapi3.SchemaRef { return s.NewRef() }

// shapeOf builds an object's schema, as a response has it or as a request may.
type shapeOf struct {
	*openapi3.Schema
	input bool
}

func newShape(input bool) shapeOf { return shapeOf{openapi3.NewObjectSchema(), input} }

// has adds a member. always says that a response never lacks it; a request may omit or clear any.
func (s shapeOf) has(name string, always bool, member *openapi3.Schema) shapeOf {
	member.Nullable = s.input
	s.WithProperty(name, member)
	if always && !s.input {
		s.Required = append(s.Required, name)
	}
	return s
}

func (s shapeOf) hasText(name, doc string) shapeOf {
	return s.has(name, true, described(openapi3.NewStringSchema(), doc))
}

func (s shapeOf) hasTag() shapeOf { return s.hasText("_eTag", "The object's ETag, quotes included.") }

// stored adds the read-only members of a stored object.
func (s shapeOf) stored() shapeOf {
	if s.input {
		return s
	}
	return s.hasText("id", "Stable and opaque.").has("created", true, openapi3.NewDateTimeSchema()).has("modified", true, openapi3.NewDateTimeSchema()).hasTag()
}

func described(s *openapi3.Schema, doc string) *openapi3.Schema {
	s.Description = doc
	return s
}

func arrayOf(items *openapi3.Schema) *openapi3.Schema {
	return openapi3.NewArraySchema().WithItems(items)
}

func enum[T ~string](values ...T) *openapi3.Schema {
	s := openapi3.NewStringSchema()
	for _, v := range values {
		s.Enum = append(s.Enum, string(v))
	}
	return s
}

func partSchema(p *person.Part) *openapi3.Schema {
	s := enum(p.Enum...)
	switch {
	case p.Type == person.Boolean:
		s = openapi3.NewBoolSchema()
	case p.Type == person.Integer:
		s = openapi3.NewInt32Schema()
	case p.Type == person.Count:
		s = openapi3.NewInt64Schema().WithMin(0).WithMax(math.Pow10(p.Limit) - 1)
	case p.Limit > 0:
		s.WithMaxLength(int64(p.Limit))
	}
	return described(s, p.Doc())
}

func fieldSchema(f *person.Field, input bool) *openapi3.Schema {
	parts := newShape(input)
	for i := range f.Parts {
		parts.has(f.Parts[i].Name, f.Shape == person.List, partSchema(&f.Parts[i]))
	}
	switch {
	case f.Shape == person.Scalar:
		return partSchema(&f.Part)
	case f.Shape == person.Group:
		return described(parts.Schema, "A merge patch changes the parts that it names.")
	case isNameList(f):
		return described(arrayOf(partSchema(&f.Parts[0])), f.Doc())
	}
	return described(arrayOf(parts.Schema), f.Doc())
}

func recordShape(input bool) shapeOf {
	s := newShape(input).stored()
	s.Description = "A user needs externalID, loginName, firstName and lastName. Any other constituent needs only lastName, or company if it is an organisation."
	for _, f := range recordFields {
		s.has(jsonName(f.Name), f.Default != "" || f.Shape == person.List, fieldSchema(f, input))
	}
	s.has(activeField, true, described(openapi3.NewBoolSchema(), "False once deleted or deactivated. PUT keeps it when absent."))
	return s.has(roster.MetadataField, true, described(openapi3.NewObjectSchema().WithAnyAdditionalProperties(),
		"Up to 16 KiB, private to the app that wrote it. Keep no sensitive data here. PUT keeps it when absent."))
}

func childShape(kind *child.Kind, input bool) shapeOf {
	s := newShape(input).stored()
	for i := range kind.Fields {
		f := &kind.Fields[i]
		member := partSchema(&f.Part)
		if f.Many {
			member = arrayOf(member)
		}
		s.has(f.Name, f.Required || f.Many || f.Default != "", member)
	}
	if !input {
		s.has(readOnlyField, true, described(openapi3.NewBoolSchema(), "True for an entry that stands for a field of the record itself."))
	}
	return s
}

// schemas returns every named schema. The record's and the children's come from their field tables.
func schemas() openapi3.Schemas {
	text, integer := openapi3.NewStringSchema, openapi3.NewInt64Schema
	object := func() shapeOf { return newShape(false) }
	links := object().has("next", false, object().hasText("href", "The next page. Absent on the last.").Schema).Schema
	tenant := func() shapeOf { return object().hasText("id", "").hasText("slug", "").hasText("name", "") }

	all := openapi3.Schemas{}
	listed := func(name string, s shapeOf) {
		items := openapi3.NewArraySchema()
		items.Items = ref(name)
		all[name] = inline(s.Schema)
		all[name+"Page"] = inline(object().has("pageSize", true, integer()).has("pageNumber", true, integer()).
			has("pageCount", true, described(integer(), "The number of pages.")).has("totalCount", true, integer()).
			has("_embedded", true, items).has("_links", true, links).Schema)
	}
	listed(recordSchema, recordShape(false))
	all[recordSchema+"Input"] = inline(recordShape(true).Schema)
	for _, kind := range child.Kinds {
		listed(kind.Title, childShape(kind, false))
		all[kind.Title+"Input"] = inline(childShape(kind, true).Schema)
	}
	listed("Group", object().hasText("group", "").hasText("category", "").hasText("title", "").hasTag())
	listed("Term", object().hasText("name", "").hasTag())
	listed("Tenant", tenant().has("scopes", true, arrayOf(text())).
		has("machine", true, described(openapi3.NewBoolSchema(), "Whether the app may work there without a user.")).hasTag())

	all["Me"] = inline(object().hasText("id", "").hasText("name", "").has("tenant", true, tenant().Schema).has("role", true, enum("user", "admin")).hasTag().Schema)
	change := object().hasText("cursor", "Resumes after this change.").hasText("id", "The record's id.").
		has("action", true, enum(store.Created, store.Updated, store.Deactivated, store.Reactivated, store.Erased)).
		has("changed", true, described(arrayOf(text()), "The fields, or kinds of child record, that changed.")).has("at", true, openapi3.NewDateTimeSchema())
	all["Changes"] = inline(object().hasText("cursor", "Where to resume.").has("_embedded", true, arrayOf(change.Schema)).has("_links", true, links).Schema)
	problem := object().hasText("field", "A path such as homeAddress.postalCode or causes[2].").hasText("code", "").hasText("message", "")
	all["Error"] = inline(object().has("statusCode", true, integer()).has("dateTime", true, openapi3.NewDateTimeSchema()).
		hasText("description", "").has("errors", true, arrayOf(problem.Schema)).Schema)
	return all
}
