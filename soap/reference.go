package soap

import (
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// PHP writes an object that a request holds twice only once, with an id, and
// afterwards as an empty element that refers to it. That may be an address, a
// list or one entry, and in a sync it may be another user's.

// shared is an element with an id.
type shared struct {
	// form tells what it can stand in for.
	form  form
	cells []string
	// faulty is true if reading it met a problem, so that its cells may be incomplete.
	faulty bool
}

// form is the shape of an element, and the name of its first part.
type form struct {
	shape person.Shape
	first string
}

// referenceCost is what keeping or copying a cell counts against the size of a request, beside its text.
const referenceCost = 16

// share returns an element's cells: those that read finds, or those of the element that it refers to.
func (r *reader) share(path string, m marks, f form, read func() []string) []string {
	before := len(r.change.Problems)
	cells := read()
	if m.href != "" {
		cells = r.follow(path, m.href, f, cells)
	}
	if m.id != "" {
		if r.shared == nil {
			r.shared = map[string]shared{}
		}
		r.charge(cells)
		r.shared[m.id] = shared{f, slices.Clone(cells), len(r.change.Problems) > before}
	}
	return cells
}

func (r *reader) follow(path, href string, f form, own []string) []string {
	target, found := r.shared[strings.TrimPrefix(href, "#")]
	switch {
	case !found || target.form != f:
		r.problem(path, fault.Format,
			"The reference %s is to no earlier element of this kind. Send the values themselves.", fault.Quote(href))
	case target.faulty:
		r.problem(path, fault.Format, "The element that %s refers to has a problem. Fix that one.", fault.Quote(href))
	case strings.Join(own, "") != "":
		r.problem(path, fault.Format, "The element has both a reference and values. Send one or the other.")
	default:
		r.charge(target.cells)
		return slices.Clone(target.cells)
	}
	return own
}

// charge counts cells against the request's limit, so that references can't make a small request a huge one.
func (r *reader) charge(cells []string) {
	size := 0
	for _, cell := range cells {
		size += len(cell) + referenceCost
	}
	if err := r.body.Charge(int64(size)); err != nil {
		r.fail(err)
	}
}

// refuseReference reports a reference where PHP would mean a repeat, or never writes one.
func (r *reader) refuseReference(path string, m marks) bool {
	if m.href != "" {
		r.problem(path, fault.Format, "Only an address, a list or an entry of one can be a reference. Send the values themselves.")
	}
	return m.href != ""
}
