package rest

import (
	"strconv"
	"sync"
	"time"

	"rosterd/internal/person"
)

// object writes a JSON object. Responses take their members from the field
// table at run time, so there is no struct for encoding/json to walk.
type object struct{ buf []byte }

var objects = sync.Pool{New: func() any { return new(object) }}

func newObject() *object {
	o, _ := objects.Get().(*object)
	o.buf = append(o.buf[:0], '{')
	return o
}

func (o *object) finish() []byte {
	o.buf = append(o.buf, '}', '\n')
	return o.buf
}

func (o *object) release() {
	if cap(o.buf) <= 1<<20 {
		objects.Put(o)
	}
}

// member begins a member, or with no name an element of an array.
func (o *object) member(name string) {
	if last := o.buf[len(o.buf)-1]; last != '{' && last != '[' {
		o.buf = append(o.buf, ',')
	}
	if name != "" {
		o.buf = append(append(append(o.buf, '"'), name...), '"', ':')
	}
}

// raw adds a value that is JSON already.
func (o *object) raw(name, json string) {
	o.member(name)
	o.buf = append(o.buf, json...)
}

// text adds a string, which is valid UTF-8.
func (o *object) text(name, s string) {
	const hex = "0123456789abcdef"
	o.member(name)
	o.buf = append(o.buf, '"')
	plain := 0
	for i := range len(s) {
		switch b := s[i]; {
		case b == '"' || b == '\\':
			o.buf = append(append(o.buf, s[plain:i]...), '\\', b)
			plain = i + 1
		case b < ' ' || b == '<' || b == '>':
			o.buf = append(append(o.buf, s[plain:i]...), '\\', 'u', '0', '0', hex[b>>4], hex[b&15])
			plain = i + 1
		}
	}
	o.buf = append(append(o.buf, s[plain:]...), '"')
}

func (o *object) number(name string, n int64) {
	o.member(name)
	o.buf = strconv.AppendInt(o.buf, n, 10)
}

func (o *object) boolean(name string, b bool) { o.raw(name, strconv.FormatBool(b)) }

func (o *object) time(name string, t time.Time) { o.text(name, timestamp(t)) }

func timestamp(t time.Time) string { return t.UTC().Format(time.RFC3339) }

// cell adds a stored value under its part's type. A boolean's or number's cell is its JSON.
func (o *object) cell(name string, p *person.Part, cell string) {
	if p.Type.IsText() {
		o.text(name, cell)
	} else {
		o.raw(name, cell)
	}
}

func (o *object) nested(name string, fill func()) {
	o.raw(name, "{")
	fill()
	o.buf = append(o.buf, '}')
}

// array adds an array of n elements, each of which element adds under no name.
func (o *object) array(name string, n int, element func(i int)) {
	o.raw(name, "[")
	for i := range n {
		element(i)
	}
	o.buf = append(o.buf, ']')
}

func (o *object) texts(name string, values []string) {
	o.array(name, len(values), func(i int) { o.text("", values[i]) })
}
