package console

import (
	"time"

	"rosterd/internal/alert"
	"rosterd/store"
)

// chartDays is how many days the chart of feed activity covers.
const chartDays = 14

// bar is one day of the chart. Heights are percentages.
type bar struct {
	store.Activity
	ChangedHeight, RejectedHeight int64
}

type overview struct {
	store.Headcount
	Feeds []alert.FeedHealth
	Apps  int64
	Days  []bar
	// Total sums the days, and Peak is the value at the top of the chart.
	Total    store.Activity
	Peak     int64
	Failures []call
}

func showOverview(v *visit) (err error) {
	var o overview
	now := v.Now().In(v.tenant.Settings.Zone())
	first := time.Date(now.Year(), now.Month(), now.Day()+1-chartDays, 0, 0, 0, 0, now.Location())
	activity, err := v.inTenant().Activity(v.ctx(), first)
	if err != nil {
		return err
	}
	o.chart(first, activity)
	if o.Feeds, err = alert.Feeds(v.ctx(), v.Store, v.tenant.Key); err != nil {
		return err
	}
	apps, err := v.inTenant().Activations(v.ctx())
	if err != nil {
		return err
	}
	o.Apps = int64(len(apps))
	if o.Headcount, err = v.inTenant().Headcount(v.ctx()); err != nil {
		return err
	}
	if o.Failures, err = v.calls(store.RequestFilter{Failed: true, Limit: 5}); err != nil {
		return err
	}
	return render(v, "overview", v.tenant.Name, o)
}

func (o *overview) chart(first time.Time, activity []store.Activity) {
	o.Days = make([]bar, chartDays)
	for i := range o.Days {
		o.Days[i].From = first.AddDate(0, 0, i)
	}
	for _, quarter := range activity {
		at := chartDays - 1
		for o.Days[at].From.After(quarter.From) {
			at--
		}
		day := &o.Days[at]
		day.Add(quarter)
		o.Total.Add(quarter)
		o.Peak = max(o.Peak, day.Changed, day.Rejected)
	}
	// One rejection must show beside a thousand changes.
	height := func(n int64) int64 { return max(min(n, 1)*2, n*100/max(o.Peak, 1)) }
	for i := range o.Days {
		day := &o.Days[i]
		day.ChangedHeight = height(day.Changed)
		day.RejectedHeight = height(day.Rejected)
	}
}
