package main

import (
	"fmt"
	"io"
	"os"
	"slices"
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

func (r *results) median(m measure) float64 {
	sorted := slices.Sorted(slices.Values(r.figures[m]))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

func (r *results) print(w io.Writer) {
	_, _ = fmt.Fprint(w, "| Measure | Median | Range |\n|---|--:|--:|\n")
	for _, m := range r.order {
		_, _ = fmt.Fprintf(w, "| %s | %.0f | %.0f to %.0f |\n", m, r.median(m), slices.Min(r.figures[m]), slices.Max(r.figures[m]))
	}
	_, _ = fmt.Fprint(w, "\n| Ratio | Measured |\n|---|--:|\n")
	for _, ratio := range ratios() {
		if r.figures[ratio.of] != nil && r.figures[ratio.to] != nil {
			_, _ = fmt.Fprintf(w, "| %s | %.2f |\n", ratio.name, r.median(ratio.of)/r.median(ratio.to))
		}
	}
}
