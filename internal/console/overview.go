package console

import (
	"time"

	"rosterd/store"
)

// chartDays is how many days the chart of feed activity covers.
const chartDays = 14

// bar is one day of the chart. Heights are percentages.
type bar struct {
	store.DayActivity
	ChangedHeight, RejectedHeight int64
}

type overview struct {
	store.Headcount
	Feeds, Apps int64
	Days        []bar
	// Total sums the days, and Peak is the value at the top of the chart.
	Total    store.DayActivity
	Peak     int64
	Failures []call
}

func showOverview(v *visit) (err error) {
	var o overview
	first := v.Now().UTC().Truncate(24*time.Hour).AddDate(0, 0, 1-chartDays)
	activity, err := v.people().Activity(v.ctx(), first)
	if err != nil {
		return err
	}
	o.chart(first, activity)
	feeds, err := v.people().Feeds(v.ctx())
	if err != nil {
		return err
	}
	apps, err := v.people().Activations(v.ctx())
	if err != nil {
		return err
	}
	o.Feeds = int64(len(feeds))
	o.Apps = int64(len(apps))
	if o.Headcount, err = v.people().Headcount(v.ctx()); err != nil {
		return err
	}
	if o.Failures, err = v.calls(store.RequestFilter{Failed: true, Limit: 5}); err != nil {
		return err
	}
	return render(v, "overview", v.tenant.Name, o)
}

func (o *overview) chart(first time.Time, activity []store.DayActivity) {
	o.Days = make([]bar, chartDays)
	for i := range o.Days {
		o.Days[i].Day = first.AddDate(0, 0, i)
	}
	for _, day := range activity {
		o.Days[min(chartDays-1, int(day.Day.Sub(first).Hours()/24))].DayActivity = day
		o.Total.Changed += day.Changed
		o.Total.Rejected += day.Rejected
		o.Total.Calls += day.Calls
		o.Total.FailedCalls += day.FailedCalls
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
