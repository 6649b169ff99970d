package console

import (
	"net/url"

	"rosterd/internal/person"
)

func showSettings(v *visit) error {
	values := url.Values{person.TimezoneKey: {v.zone().String()}}
	for _, s := range person.AllSettings {
		values.Set(s.Key, s.In(v.tenant.Settings))
	}
	v.prefill(values)
	return render(v, "settings", "Settings", person.AllSettings)
}

func saveSettings(v *visit) error {
	keys := []string{person.TimezoneKey}
	for _, s := range person.AllSettings {
		keys = append(keys, s.Key)
	}
	var assignments []string
	for _, key := range keys {
		if v.form.Has(key) {
			assignments = append(assignments, key+"="+v.form.Get(key))
		}
	}
	_, err := v.admin().SetSettings(v.ctx(), v.tenant.Key, assignments...)
	return v.finish(err, showSettings, v.here("/settings"), "The settings are saved. They apply from the next request.")
}
