package roster

import (
	"fmt"
	"iter"
	"runtime/debug"
)

// ahead runs produce in a goroutine of its own, which makes each value while the loop deals with
// the one before. Its error, or its panic, comes last. It has returned by the time that the loop has.
func ahead[T any](produce func(yield func(T) bool) error) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		values, stop, ended := make(chan T), make(chan struct{}), make(chan struct{})
		var err error
		go func() {
			defer close(ended)
			defer func() {
				if p := recover(); p != nil {
					err = fmt.Errorf("panic: %v\n%s", p, debug.Stack())
				}
			}()
			err = produce(func(v T) bool {
				select {
				case values <- v:
					return true
				case <-stop:
					return false
				}
			})
		}()
		defer func() { close(stop); <-ended }()
		for {
			select {
			case v := <-values:
				if !yield(v, nil) {
					return
				}
			case <-ended:
				if err != nil {
					yield(*new(T), err)
				}
				return
			}
		}
	}
}
