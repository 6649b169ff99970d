package person

import (
	"math/bits"
	"slices"
)

// fieldSet has a bit for each field.
type fieldSet uint64

func (s *fieldSet) add(f *Field)      { *s |= 1 << f.index }
func (s *fieldSet) remove(f *Field)   { *s &^= 1 << f.index }
func (s *fieldSet) has(f *Field) bool { return *s&(1<<f.index) != 0 }

// fields lists them in the order of the table. It is nil if there are none.
func (s *fieldSet) fields() []*Field {
	fields := slices.Grow([]*Field(nil), bits.OnesCount64(uint64(*s)))
	for _, f := range Fields {
		if s.has(f) {
			fields = append(fields, f)
		}
	}
	return fields
}
