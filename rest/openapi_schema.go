package rest

import (
	"math"

	"github.com/getkin/kin-openapi/openapi3"

	"rosterd/internal/employment"
	"rosterd/internal/person"
	"rosterd/internal/person/child"
	"rosterd/internal/roster"
	"rosterd/internal/webhook"
	"rosterd/store"
)

const recordSchema = "Constituent"

func ref(name string) *openapi3.SchemaRef {
	return openapi3.NewSchemaRef("#/components/schemas/"+name, nil)
}

func inline(s *openapi3.Schema) *openapi3.SchemaRef { return s.NewRef() }

// use is what a schema describes. It is also the suffix of the schema's name.
type use string

const (
	inResponse use = ""
	inWhole    use = "Input"
	inPatch    use = "Patch"
)

// shapeOf builds an object's schema.
type shapeOf struct {
	*openapi3.Schema
	use use
}

// newShape leaves a response open, since a later release may add to it.
func newShape(u use) shapeOf {
	s := shapeOf{openapi3.NewObjectSchema(), u}
	if u != inResponse {
		s.WithoutAdditionalProperties()
	}
	return s
}

// has adds a member. always says that a response never lacks it; a request may omit or clear it.
func (s shapeOf) has(name string, always bool, member *openapi3.Schema) shapeOf {
	member.Nullable = s.use != inResponse
	if member.Nullable && member.Enum != nil {
		member.Enum = append(member.Enum, nil)
	}
	s.WithProperty(name, member)
	if always && s.use == inResponse {
		s.Required = append(s.Required, name)
	}
	return s
}

// hasPart adds a member that a request must hold if the part is required.
func (s shapeOf) hasPart(p *person.Part, always bool, member *openapi3.Schema) {
	s.has(p.Name, always || p.Required, member)
	member.Nullable = member.Nullable && !p.Required
	if p.Required && s.use == inWhole {
		s.Required = append(s.Required, p.Name)
	}
}

func (s shapeOf) hasText(name, doc string) shapeOf {
	return s.has(name, true, described(openapi3.NewStringSchema(), doc))
}

func (s shapeOf) hasTag() shapeOf { return s.hasText("_eTag", "The object's ETag, quotes included.") }

// stored adds the read-only members of a stored object, which a request may send back.
func (s shapeOf) stored() shapeOf {
	return s.hasText("id", "Stable and opaque. Ignored in a request, as are the timestamps and _eTag.").
		has("created", true, openapi3.NewDateTimeSchema()).has("modified", true, openapi3.NewDateTimeSchema()).hasTag()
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
	case p.Type == person.Date:
		s.WithFormat("date")
	case p.Limit > 0:
		s.WithMaxLength(int64(p.Limit))
	}
	return described(s, p.Doc())
}

func fieldSchema(f *person.Field, u use) *openapi3.Schema {
	if u == inPatch && f.Shape == person.List {
		u = inWhole
	}
	parts := newShape(u)
	for i := range f.Parts {
		parts.hasPart(&f.Parts[i], f.Shape == person.List, partSchema(&f.Parts[i]))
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

func recordShape(u use) shapeOf {
	s := newShape(u).stored()
	s.Description = "A user needs externalID, loginName, firstName and lastName; under names=one, either name. " +
		"Any other constituent needs only lastName, or company if it is an organisation."
	for _, f := range recordFields {
		member := fieldSchema(f, u)
		if f.IsEmployment() {
			member.Description += " PUT keeps it when absent."
		}
		s.has(person.JSONName(f.Name), f.Default != "" || f.Shape == person.List, member)
	}
	s.has(activeField, true, described(openapi3.NewBoolSchema(), "False once deleted or deactivated. PUT keeps it when absent."))
	s.has(managerIDField, false, described(openapi3.NewStringSchema(), "The id of the user whom manager names. Ignored in a request."))
	s.has(stateField, true, described(enum(employment.States...),
		"Follows from their dates and who has stopped them. Ignored in a request."))
	return s.has(roster.MetadataField, true, described(openapi3.NewObjectSchema().WithAnyAdditionalProperties(),
		"Up to 16 KiB, private to the app that wrote it. Keep no sensitive data here. PUT keeps it when absent."))
}

func childShape(kind *child.Kind, u use) shapeOf {
	s := newShape(u).stored()
	for i := range kind.Fields {
		f := &kind.Fields[i]
		member := partSchema(&f.Part)
		if f.Many {
			member = arrayOf(member)
		}
		s.hasPart(&f.Part, f.Many || f.Default != "", member)
	}
	const about = "True for an entry that stands for a field of the record itself."
	return s.has(readOnlyField, true, described(openapi3.NewBoolSchema(), about))
}

func webhookShape(u use) shapeOf {
	text, boolean := openapi3.NewStringSchema, openapi3.NewBoolSchema
	s := newShape(u).has("url", true, described(text(), "An https URL with a public address.")).
		has("events", true, described(arrayOf(enum(webhook.Types()...)), "None means all.")).
		has("enabled", true, described(boolean(), "Sending true makes any retries due at once."))
	if u == inWhole {
		s.Required = []string{"url"}
	}
	if u != inResponse {
		return s
	}
	s.hasText("lastError", "Null while nothing is failing.").Properties["lastError"].Value.Nullable = true
	return s.hasText("id", "").has("created", true, openapi3.NewDateTimeSchema()).hasTag().
		has("disabledBy", false, enum(store.OffByApp, store.OffByAdmin, store.OffGone, store.OffFailing)).
		has("pending", true, described(openapi3.NewInt64Schema(), "How many events it has yet to get.")).
		has("missed", true, described(boolean(),
			"True if events passed their retention unsent. To clear it, send enabled: true while the webhook is enabled.")).
		has("secret", false, described(text(), "Only in the answer that makes it."))
}

// schemas returns every named schema. The record's and the children's come from their field tables.
func schemas() openapi3.Schemas {
	text, integer := openapi3.NewStringSchema, openapi3.NewInt64Schema
	object := func() shapeOf { return newShape(inResponse) }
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
	writable := func(name string, build func(use) shapeOf) {
		listed(name, build(inResponse))
		all[name+string(inWhole)] = inline(build(inWhole).Schema)
		all[name+string(inPatch)] = inline(build(inPatch).Schema)
	}
	writable(recordSchema, recordShape)
	for _, kind := range child.Kinds {
		writable(kind.Title, func(u use) shapeOf { return childShape(kind, u) })
	}
	listed("Group", object().hasText("group", "").hasText("category", "").hasText("title", "").hasTag())
	listed("Term", object().hasText("name", "").hasTag())
	listed("Tenant", tenant().has("scopes", true, arrayOf(text())).
		has("machine", true, described(openapi3.NewBoolSchema(), "Whether the app may work there without a user.")).hasTag())

	listed(webhookSchema, webhookShape(inResponse))
	all["WebhookInput"] = inline(webhookShape(inWhole).Schema)
	all["WebhookPatch"] = inline(webhookShape(inPatch).Schema)
	all["Replay"] = inline(openapi3.NewObjectSchema().
		WithProperty(afterParam, described(text(), "A cursor of the change feed.")).
		WithRequired([]string{afterParam}))
	listed("Delivery", object().hasText("id", "The webhook-id that was sent.").hasText("event", "").
		has("time", true, openapi3.NewDateTimeSchema()).
		has("status", false, described(integer(), "Absent if there was no answer.")).
		has("error", false, described(text(), "Absent for a success.")).
		has("durationMs", true, integer()).has("nextTry", false, openapi3.NewDateTimeSchema()))

	all["Me"] = inline(object().hasText("id", "").hasText("name", "").
		has("tenant", true, tenant().Schema).has("role", true, enum("user", "admin")).hasTag().Schema)
	change := object().hasText("cursor", "Resumes after this change.").hasText("id", "The record's id.").
		has("action", true, enum(store.FeedActions...)).
		has("changed", true, described(arrayOf(text()), "The fields, or kinds of child record, that changed.")).
		has("at", true, openapi3.NewDateTimeSchema())
	all["Changes"] = inline(object().hasText("cursor", "Where to resume.").
		has("_embedded", true, arrayOf(change.Schema)).has("_links", true, links).Schema)
	problem := object().hasText("field", "A path such as homeAddress.postalCode or causes[2].").hasText("code", "").hasText("message", "")
	all["Error"] = inline(object().has("statusCode", true, integer()).has("dateTime", true, openapi3.NewDateTimeSchema()).
		hasText("description", "").has("errors", true, arrayOf(problem.Schema)).Schema)
	return all
}
