package soap

import "slices"

// move says where an element that is out of order belongs.
type move struct {
	member int
	// side is "before" or "after" the anchor.
	side   string
	anchor int
}

// misplaced returns the fewest moves that put the members in ascending order,
// so that one stray element isn't reported as all the others.
func misplaced(order []int) []move {
	// run[i] is the length of the longest ascending run that starts at i.
	run := make([]int, len(order))
	for i := len(order) - 1; i >= 0; i-- {
		run[i] = 1
		for j := i + 1; j < len(order); j++ {
			if order[j] > order[i] {
				run[i] = max(run[i], run[j]+1)
			}
		}
	}
	var kept, strays []int
	need := slices.Max(run)
	for i, member := range order {
		if run[i] == need && (len(kept) == 0 || member > kept[len(kept)-1]) {
			kept = append(kept, member)
			need--
		} else {
			strays = append(strays, member)
		}
	}
	moves := make([]move, len(strays))
	for i, member := range strays {
		// Name the neighbour that it has to pass.
		at, _ := slices.BinarySearch(kept, member)
		if at < len(kept) && slices.Index(order, kept[at]) < slices.Index(order, member) {
			moves[i] = move{member, "before", kept[at]}
		} else {
			moves[i] = move{member, "after", kept[max(0, at-1)]}
		}
	}
	return moves
}
