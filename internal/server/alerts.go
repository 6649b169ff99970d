package server

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"rosterd/internal/roster"
)

// eachAlert brings the alerts of every tenant but the sandboxes up to date, and visits those that show.
func (s *Server) eachAlert(ctx context.Context, visit func(roster.Alert)) error {
	tenants, err := s.store.Tenants(ctx)
	for i := 0; err == nil && i < len(tenants); i++ {
		if tenants[i].SandboxOf != "" {
			continue
		}
		var alerts []roster.Alert
		alerts, err = s.roster.Watch(ctx, tenants[i].Key)
		for _, a := range alerts {
			visit(a)
		}
	}
	return err
}

var alertsMetric = prometheus.NewDesc("rosterd_alerts", "Alerts that are neither over nor dismissed.", []string{"tenant", "feed", "kind"}, nil)

// alertCollector reads the alerts at each scrape, so every server reports the same.
type alertCollector struct{ *Server }

func (alertCollector) Describe(descriptions chan<- *prometheus.Desc) { descriptions <- alertsMetric }

func (c alertCollector) Collect(series chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	counts := map[[3]string]float64{}
	// While the database is away the other metrics still matter, so this one is left out.
	if err := c.eachAlert(ctx, func(a roster.Alert) { counts[[3]string{a.About.Tenant.Slug, a.About.Name, string(a.Kind)}]++ }); err != nil {
		return
	}
	for labels, n := range counts {
		series <- prometheus.MustNewConstMetric(alertsMetric, prometheus.GaugeValue, n, labels[:]...)
	}
}
