package person

// Delta is the value of one field before and after a change, as cells.
type Delta struct {
	Field  string   `json:"field"`
	Before []string `json:"before,omitempty"`
	After  []string `json:"after,omitempty"`
}

// Deltas returns how some fields differ between two records.
func Deltas(fields []*Field, before, after *Record) []Delta {
	deltas := make([]Delta, len(fields))
	for i, f := range fields {
		deltas[i] = Delta{f.Name, f.Cells(before), f.Cells(after)}
	}
	return deltas
}

// From renders the value before, for people to read.
func (d Delta) From() string { return FieldNamed(d.Field).display(d.Before) }

// To renders the value after.
func (d Delta) To() string { return FieldNamed(d.Field).display(d.After) }

// Revert gives r the value from before, if it has the one from after. No rule is applied: the value was stored once.
func (d Delta) Revert(r *Record) {
	if f := FieldNamed(d.Field); f.same(f.Cells(r), d.After) {
		f.set(r, d.Before)
	}
}

// Reverted reports whether r has the value from before.
func (d Delta) Reverted(r *Record) bool {
	f := FieldNamed(d.Field)
	return f.same(f.Cells(r), d.Before)
}

// Replace puts another value, or none, wherever the delta of a scalar has one.
func (d *Delta) Replace(old, next string) {
	for _, cells := range []*[]string{&d.Before, &d.After} {
		if first(*cells) == old {
			*cells = FieldNamed(d.Field).normalize([]string{next})
		}
	}
}

// Cleared returns the paths of the values that the change took from before, among the
// fields that differ in after. A part of an address counts if the rest stays, so that a move doesn't.
func (c *Change) Cleared(changed []*Field, before, after *Record) (paths []string) {
	for _, f := range changed {
		was := f.Cells(before)
		is := f.Cells(after)
		switch {
		case len(was) == 0:
		case len(is) == 0, f.Default != "" && Clean(c.Sent(f)) == "":
			paths = append(paths, f.Name)
		case f.Shape == Group:
			paths = append(paths, f.clearedParts(was, is)...)
		}
	}
	return paths
}

func (f *Field) clearedParts(was, is []string) (paths []string) {
	for i := range f.Parts {
		switch is[i] {
		case was[i]:
		case "":
			paths = append(paths, f.Path(0, f.Parts[i].Name))
		default:
			return nil
		}
	}
	return paths
}
