package rest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person/child"
	"rosterd/internal/webhook"
	"rosterd/store"
)

const (
	webhooksTag   = "webhooks"
	webhooksPath  = Prefix + "/webhooks"
	webhookPath   = webhooksPath + "/{id}"
	webhookSchema = "Webhook"
)

func webhookRoutes() []*route {
	example := func(json string) []child.Example { return []child.Example{{Name: "webhook", JSON: json}} }
	all := []*route{
		{
			method: http.MethodGet, path: webhooksPath, handle: listWebhooks, shape: getPage,
			id: "listWebhooks", summary: "List this app's webhooks",
		},
		{
			method: http.MethodPost, path: webhooksPath, handle: addWebhook, status: http.StatusCreated, takes: "WebhookInput",
			id: "createWebhook", summary: "Create a webhook, and get its secret",
			examples: example(`{"url": "https://app.example/hooks/rosterd", "events": ["person.deactivated"]}`),
		},
		{
			method: http.MethodGet, path: webhookPath, handle: getWebhook, shape: getOne,
			id: "getWebhook", summary: "Read a webhook",
		},
		{
			method: http.MethodPatch, path: webhookPath, handle: changeWebhook, status: http.StatusOK, takes: "WebhookPatch",
			id: "patchWebhook", summary: "Change, disable or enable a webhook", examples: example(`{"enabled": true}`),
		},
		{
			method: http.MethodDelete, path: webhookPath, handle: removeWebhook, shape: remove,
			id: "deleteWebhook", summary: "Delete a webhook",
		},
		{
			method: http.MethodGet, path: webhookPath + "/deliveries", handle: listDeliveries, shape: getPage, schema: "Delivery",
			id: "listDeliveries", summary: "List the latest 100 attempts, newest first",
		},
		{
			method: http.MethodPost, path: webhookPath + "/test", handle: testWebhook, status: http.StatusOK, schema: "Delivery",
			id: "testWebhook", summary: "Send a webhook.test event, and wait for the outcome",
		},
		{
			method: http.MethodPost, path: webhookPath + "/replay", handle: replayWebhook, status: http.StatusAccepted, takes: "Replay",
			id: "replayWebhook", summary: "Send again from a cursor of the change feed", examples: example(`{"after": "CURSOR"}`),
		},
		{
			method: http.MethodPost, path: webhookPath + "/rotate", handle: rotateWebhook, status: http.StatusOK,
			id: "rotateWebhook", summary: "Get a new secret; for 24 hours both sign",
		},
	}
	for _, rt := range all {
		rt.tag = webhooksTag
		rt.scopes = anyRead
		rt.schema = cmp.Or(rt.schema, webhookSchema)
		if rt.status != 0 {
			rt.shape = command
		}
	}
	return all
}

func (c *call) endpoints() webhook.Manager {
	app := access.Actor{Kind: access.ByApp, Name: c.bearer.AppName}
	return webhook.Manager{Service: c.webhooks, Tenant: c.bearer.Tenant.Key, ClientID: c.bearer.ClientID, Actor: app}
}

// settingsTag is the part of a webhook's ETag that If-Match goes by. The rest changes with every delivery.
func settingsTag(w *store.Webhook) eTag {
	return contentTag(w.ID, w.URL, strings.Join(webhook.Types(w.Actions...), " "), string(w.Off))
}

func endpointTag(e *webhook.Endpoint) eTag {
	return settingsTag(&e.Webhook).withDigest(fmt.Sprint(e.Pending, e.Missed, e.LastError))
}

// unchanged honours If-Match, which a webhook doesn't require.
func (c *call) unchanged(w *store.Webhook) error {
	sent := tagsIn(c.Request().Header.Values("If-Match"))
	for i := range sent {
		sent[i] = string(eTag(sent[i]).versions())
	}
	if len(sent) > 0 && !settingsTag(w).in(sent) {
		return errStale
	}
	return nil
}

func writeEndpoint(o *object, e *webhook.Endpoint) {
	o.text("id", e.ID)
	o.text("url", e.URL)
	o.texts("events", webhook.Types(e.Actions...))
	o.boolean("enabled", e.Off == "")
	if e.Off != "" {
		o.text("disabledBy", string(e.Off))
	}
	o.number("pending", e.Pending)
	o.boolean("missed", e.Missed)
	if e.LastError == "" {
		o.raw("lastError", "null")
	} else {
		o.text("lastError", e.LastError)
	}
	o.time("created", e.Created)
	o.text("_eTag", string(endpointTag(e)))
}

// sendEndpoint answers a command with the webhook as it now is, and with its secret if that is new.
func (c *call) sendEndpoint(id, secret string, failure error) error {
	if failure != nil {
		return failure
	}
	e, err := c.endpoints().Get(c.ctx(), id)
	if err != nil {
		return err
	}
	c.Response().Header().Set(eTagHeader, string(endpointTag(&e)))
	if c.route.status == http.StatusCreated {
		c.Response().Header().Set(echo.HeaderLocation, c.publicURL+webhooksPath+"/"+id)
	}
	return c.sendAs(c.route.status, func(o *object) {
		writeEndpoint(o, &e)
		if secret != "" {
			o.text("secret", secret)
		}
	})
}

// sendAll answers with a page of a short list.
func sendAll[T any](c *call, all []T, failure error, write func(*object, *T)) error {
	q := c.query()
	paging := q.paging()
	if err := q.finish(); err != nil {
		return err
	}
	if failure != nil {
		return failure
	}
	rows, _ := slice(all, paging.page())
	return sendPage(c, paging, int64(len(all)), rows, func(*T) int64 { return paging.position + paging.size }, write)
}

func listWebhooks(c *call) error {
	all, err := c.endpoints().List(c.ctx())
	return sendAll(c, all, err, writeEndpoint)
}

func getWebhook(c *call) error {
	e, err := c.endpoints().Get(c.ctx(), c.Param("id"))
	if err != nil {
		return err
	}
	return c.single(endpointTag(&e), func(o *object) { writeEndpoint(o, &e) })
}

var (
	settingNames  = []string{"url", "events", "enabled"}
	settingShapes = []string{"a string", "a list of strings", "true or false"}
	// A client may send back what it read.
	endpointFacts = []string{"id", "disabledBy", "pending", "missed", "lastError", "created", "_eTag"}
)

func (c *call) readSettings() (s webhook.Settings, err error) {
	members, err := c.body()
	if err != nil {
		return s, err
	}
	var d decoder
	d.known("", members, settingNames, endpointFacts, func(i int, raw json.RawMessage) {
		var err error
		switch settingNames[i] {
		case "url":
			s.URL = new(string)
			err = json.Unmarshal(raw, s.URL)
		case "events":
			s.Events = new([]string)
			err = json.Unmarshal(raw, s.Events)
		default:
			err = json.Unmarshal(raw, &s.Enabled)
		}
		if err != nil {
			d.problems.Add(settingNames[i], fault.Format, "It must be %s.", settingShapes[i])
		}
	})
	return s, d.problems.Err()
}

func addWebhook(c *call) error {
	settings, err := c.readSettings()
	if err != nil {
		return err
	}
	e, err := c.endpoints().Add(c.ctx(), c.bearer.ClientID, settings)
	return c.sendEndpoint(e.ID, e.Secret, err)
}

func changeWebhook(c *call) error {
	if _, err := c.people.Webhook(c.ctx(), c.bearer.ClientID, c.Param("id")); err != nil {
		return err
	}
	settings, err := c.readSettings()
	if err != nil {
		return err
	}
	return c.sendEndpoint(c.Param("id"), "", c.endpoints().Change(c.ctx(), c.Param("id"), settings, c.unchanged))
}

func removeWebhook(c *call) error {
	if err := c.endpoints().Remove(c.ctx(), c.Param("id"), c.unchanged); err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}

func rotateWebhook(c *call) error {
	secret, err := c.endpoints().Rotate(c.ctx(), c.Param("id"))
	return c.sendEndpoint(c.Param("id"), secret, err)
}

func replayWebhook(c *call) error {
	if _, err := c.people.Webhook(c.ctx(), c.bearer.ClientID, c.Param("id")); err != nil {
		return err
	}
	members, err := c.body()
	if err != nil {
		return err
	}
	var d decoder
	var after string
	d.known("", members, []string{afterParam}, nil, func(_ int, raw json.RawMessage) {
		_ = json.Unmarshal(raw, &after) // What is no string is no cursor either.
	})
	if err := d.problems.Err(); err != nil {
		return err
	}
	return c.sendEndpoint(c.Param("id"), "", c.endpoints().Replay(c.ctx(), c.Param("id"), after))
}

func writeDelivery(o *object, d *store.Delivery) {
	o.text("id", d.MessageID)
	o.text("event", d.Type)
	o.time("time", d.At)
	if d.Status != 0 {
		o.number("status", int64(d.Status))
	}
	if d.Error != "" {
		o.text("error", d.Error)
	}
	o.number("durationMs", d.Millis)
	if !d.NextTry.IsZero() {
		o.time("nextTry", d.NextTry)
	}
}

func listDeliveries(c *call) error {
	all, err := c.endpoints().Deliveries(c.ctx(), c.Param("id"))
	return sendAll(c, all, err, writeDelivery)
}

func testWebhook(c *call) error {
	d, err := c.endpoints().Test(c.ctx(), c.Param("id"))
	if err != nil {
		return err
	}
	return c.send(func(o *object) { writeDelivery(o, &d) })
}
