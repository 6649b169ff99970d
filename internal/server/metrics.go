package server

import (
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"rosterd/internal/roster"
	"rosterd/store"
)

// metrics are the server's Prometheus series. A nil *metrics records nothing.
type metrics struct {
	registry *prometheus.Registry
	requests *prometheus.CounterVec
	duration *prometheus.HistogramVec
	calls    *prometheus.CounterVec
	records  *prometheus.CounterVec
}

func newMetrics(alerts prometheus.Collector) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(alerts, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	with := promauto.With(registry)
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return with.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	return &metrics{
		registry: registry,
		requests: counter("rosterd_http_requests_total", "HTTP requests answered.", "method", "route", "status"),
		calls:    counter("rosterd_soap_calls_total", "Authenticated SOAP calls, by ok or the fault's code.", "operation", "outcome"),
		records:  counter("rosterd_soap_records_total", "Records in SOAP calls other than dry runs, by what became of them.", "status"),
		duration: with.NewHistogramVec(prometheus.HistogramOpts{
			Name: "rosterd_http_request_duration_seconds", Help: "Time to answer an HTTP request.",
			Buckets: prometheus.ExponentialBuckets(0.001, 4, 9),
		}, []string{"route"}),
	}
}

func (m *metrics) handler() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /metrics", promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{}))
	return mux
}

func (m *metrics) request(method, route string, status int, elapsed time.Duration) {
	if m != nil {
		m.requests.WithLabelValues(method, route, strconv.Itoa(status)).Inc()
		m.duration.WithLabelValues(route).Observe(elapsed.Seconds())
	}
}

func (m *metrics) soapCall(call store.Request) {
	if m == nil {
		return
	}
	m.calls.WithLabelValues(call.Operation, call.Outcome).Inc()
	for _, status := range roster.Statuses {
		if !call.DryRun {
			m.records.WithLabelValues(string(status)).Add(float64(*status.In(&call.Counts)))
		}
	}
}
