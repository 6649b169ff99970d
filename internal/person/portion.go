package person

import "slices"

// KeepGroups makes the entries of next that pass a test those that old has. It changes neither list.
func KeepGroups(next, old []Membership, kept func(Membership) bool) []Membership {
	if !slices.ContainsFunc(next, kept) && !slices.ContainsFunc(old, kept) {
		return next
	}
	next = slices.DeleteFunc(slices.Clone(next), kept)
	// Those that are kept have their places first.
	others := len(next)
	for _, m := range old {
		if kept(m) {
			next = append(next, m)
		}
	}
	return slices.Delete(next, others-max(0, len(next)-MaxEntries), others)
}
