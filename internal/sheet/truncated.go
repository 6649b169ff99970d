package sheet

import (
	"strings"

	"rosterd/internal/sheet/grid"
)

// lastCells follows the last column, to tell a file that is cut inside its last cell from one that only lacks a line end.
type lastCells struct {
	// shortest is the least length before the latest, or -1.
	latest, shortest, row int
}

func (l *lastCells) add(row grid.Row, column int) {
	if l.row != 0 && (l.shortest < 0 || l.latest < l.shortest) {
		l.shortest = l.latest
	}
	l.latest = len(strings.TrimSpace(row.Cell(column)))
	l.row = row.Number
}

// seemsCut reports whether the last cell is the only empty one or, where it is the key, the shortest.
func (l *lastCells) seemsCut(isKey bool) bool {
	return l.latest < l.shortest && (l.latest == 0 || isKey)
}
