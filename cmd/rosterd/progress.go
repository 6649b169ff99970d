package main

import (
	"fmt"
	"io"
)

// meter shows long work on standard error: as one line that is redrawn on a terminal, and elsewhere as a line for each tenth.
type meter struct {
	out             io.Writer
	terminal, begun bool
	tenths          int64
}

func (e *env) meter() *meter {
	return &meter{out: e.stderr, terminal: isTerminal(e.stderr), tenths: -1}
}

func (m *meter) show(verb string, done, total int64, what string) {
	percent := 100 * done / max(1, total)
	line := fmt.Sprintf("%s %3d%%  %d of %d %s", verb, percent, done, total, what)
	m.begun = true
	if m.terminal {
		_, _ = fmt.Fprint(m.out, "\r", line)
	} else if percent/10 > m.tenths {
		m.tenths = percent / 10
		_, _ = fmt.Fprintln(m.out, line)
	}
}

func (m *meter) end() {
	if m.terminal && m.begun {
		_, _ = fmt.Fprintln(m.out)
	}
}
