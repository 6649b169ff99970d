package console

import (
	"time"

	"rosterd/internal/web/page"
)

// question is what a destructive action asks first.
type question struct {
	Title, Consequence, Button string
	// Back is where Cancel leads.
	Back string
}

// confirm asks the question, and calls act only when the form comes back with the answer.
func (v *visit) confirm(q question, act func() error) error {
	return v.confirmRotation(q, false, func(time.Duration) error { return act() })
}

// confirmRotation is confirm for replacing a secret. act is told how long to keep the old one.
func (v *visit) confirmRotation(q question, offerKeepOld bool, act func(keepOld time.Duration) error) error {
	if v.form.Get("confirm") == "yes" {
		if offerKeepOld && v.form.Checked("keep_old") {
			return act(24 * time.Hour)
		}
		return act(0)
	}
	v.form.Del(page.CSRFField)
	v.form.Del("confirm")
	return render(v, "confirm", q.Title, struct {
		question
		Action       string
		OfferKeepOld bool
	}{q, v.Request().URL.EscapedPath(), offerKeepOld})
}

// confirmed is confirm for an action that has no form of its own, and goes back when it is done.
func (v *visit) confirmed(q question, notice string, act func() error) error {
	return v.confirm(q, func() error { return v.finish(act(), nil, q.Back, notice) })
}

type labelled struct{ Label, Value string }

// reveal shows secrets in the reply to the action that made them, and nowhere else.
func (v *visit) reveal(title, next string, credentials ...labelled) error {
	return render(v, "secrets", title, struct {
		Credentials []labelled
		Next        string
	}{credentials, next})
}
