package person

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A target is what one column of a file fills: a field by its name, a part of an
// address by its path, or with one of these prefixes some entries of a list.
const (
	// GroupTarget and ManagesTarget are followed by a category, and CustomTarget by a key.
	GroupTarget   = "group:"
	ManagesTarget = "manages:"
	CustomTarget  = "custom:"
)

// Columns has the header of each of a file's columns, by its target. What has no column stays as it is.
type Columns map[string]string

// entryTarget returns the target that an entry of a list falls under, or "" if the list is only ever filled whole.
func (f *Field) entryTarget(entry []string) string {
	switch f {
	case Memberships:
		return GroupTarget + plain(entry[1])
	case Managerships:
		return ManagesTarget + plain(entry[1])
	case MetaData:
		return CustomTarget + plain(entry[0])
	}
	return ""
}

// ListTarget returns the target of a category or key, as Columns must spell it.
func ListTarget(prefix, name string) string { return prefix + plain(Clean(name)) }

// Complete returns a row's change with all of base that has no column, where the change would replace that too.
// With no column for it, someone who has no login name gets their email for one, or else their key.
func (cols Columns) Complete(c *Change, base *Record) Change {
	if !base.IsUser() && cols[LoginName.Name] != "" {
		return *c // A new user has nothing to keep.
	}
	b := Builder{Change: Change{Problems: c.Problems}, buf: make([]byte, 0, len(c.packed)+64)}
	for f, cells := range c.values(func(*Field) bool { return true }) {
		if f.Shape != Scalar && cols[f.Name] == "" {
			cells = cols.complete(f, cells, f.Cells(base))
		}
		b.Set(f, cells...)
	}
	if cols[LoginName.Name] == "" && base.LoginName == "" {
		login := c.Value(Email)
		if login == "" || utf8.RuneCountInString(login) > LoginName.Limit || EmailProblem(login) != "" {
			login = c.Value(ExternalID)
		}
		// A row with no key has that problem, and needs no second.
		b.Set(LoginName, cmp.Or(login, "none"))
	}
	return b.Build()
}

func (cols Columns) complete(f *Field, cells, stored []string) []string {
	if f.Shape == Group {
		for i := range stored {
			if cols[f.Path(0, f.Parts[i].Name)] == "" {
				cells[i] = stored[i]
			}
		}
		return cells
	}
	for entry := range slices.Chunk(stored, len(f.Parts)) {
		if cols[f.entryTarget(entry)] == "" {
			cells = append(cells, entry...)
		}
	}
	return cells
}

// Emptied returns the targets that lose all their entries, in lists that keep others.
func (cols Columns) Emptied(changed []*Field, before, after *Record) (targets []string) {
	for _, f := range changed {
		if f.Shape != List || cols[f.Name] != "" || len(f.Cells(after)) == 0 {
			continue
		}
		left := map[string]bool{}
		for entry := range slices.Chunk(f.Cells(after), len(f.Parts)) {
			left[f.entryTarget(entry)] = true
		}
		for entry := range slices.Chunk(f.Cells(before), len(f.Parts)) {
			if target := f.entryTarget(entry); !left[target] {
				left[target] = true
				targets = append(targets, target)
			}
		}
	}
	return targets
}

// Header returns the column that a problem's path leads to in a row's change, or "" if the file has none for it.
func (cols Columns) Header(c *Change, path string) string {
	name, rest, inList := strings.Cut(path, "[")
	if header := cols[name]; header != "" || !inList {
		return header
	}
	number, _, _ := strings.Cut(rest, "]")
	n, _ := strconv.Atoi(number)
	for f, cells := range c.values(func(f *Field) bool { return f.Name == name }) {
		if start := n * len(f.Parts); start < len(cells) {
			return cols[f.entryTarget(f.normalize(cells)[start:])]
		}
	}
	return ""
}
