package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
)

// results has each measure's figure from each run.
type results struct {
	order   []measure
	figures map[measure][]float64
}

func (r *results) add(m measure, figure float64) {
	if r.figures == nil {
		r.figures = map[measure][]float64{}
	}
	if r.figures[m] == nil {
		r.order = append(r.order, m)
	}
	r.figures[m] = append(r.figures[m], figure)
	fmt.Fprintf(os.Stderr, "%10.0f  %s\n", figure, m)
}

func median(figures []float64) float64 {
	sorted := slices.Sorted(slices.Values(figures))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// spread returns the median of some figures with their range.
func spread(figures []float64, decimals int) string {
	if figures == nil {
		return ""
	}
	return fmt.Sprintf("%.*f (%.*f to %.*f)", decimals, median(figures), decimals, slices.Min(figures), decimals, slices.Max(figures))
}

// pairs returns today's figure divided by another version's, for each run that has both.
func (r *results) pairs(m measure, against version) (ratios []float64) {
	for i, theirs := range r.figures[m.by(against)] {
		ratios = append(ratios, r.figures[m][i]/theirs)
	}
	return ratios
}

func (r *results) print(w io.Writer, against version) {
	_, _ = fmt.Fprintf(w, "| Measure | Today | %s | Today's to that, by pairs |\n|---|--:|--:|--:|\n", against)
	for _, m := range r.order {
		if strings.HasPrefix(string(m), string(against)) {
			continue
		}
		ours, theirs := spread(r.figures[m], 0), spread(r.figures[m.by(against)], 0)
		_, _ = fmt.Fprintf(w, "| %s | %s | %s | %s |\n", m, ours, theirs, spread(r.pairs(m, against), 2))
	}
	_, _ = fmt.Fprint(w, "\n| Ratio | Measured |\n|---|--:|\n")
	for _, ratio := range ratios() {
		if r.figures[ratio.of] != nil && r.figures[ratio.to] != nil {
			_, _ = fmt.Fprintf(w, "| %s | %.2f |\n", ratio.name, median(r.figures[ratio.of])/median(r.figures[ratio.to]))
		}
	}
}
