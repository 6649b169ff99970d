package server

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"rosterd/internal/alert"
)

var alertsMetric = prometheus.NewDesc("rosterd_alerts", "Alerts that are neither over nor dismissed.",
	[]string{"tenant", "feed", "kind"}, nil)

// alertCollector reads the alerts at each scrape, so every server reports the same.
type alertCollector struct{ *Server }

func (alertCollector) Describe(descriptions chan<- *prometheus.Desc) { descriptions <- alertsMetric }

func (c alertCollector) Collect(series chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	// While the database is away the other metrics still matter. The server's own watch logs the error.
	showing, _ := alert.WatchAll(ctx, c.store)
	for label, n := range showing {
		series <- prometheus.MustNewConstMetric(alertsMetric, prometheus.GaugeValue, float64(n), label.Tenant, label.Source, label.Kind)
	}
}
