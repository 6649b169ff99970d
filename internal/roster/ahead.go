package roster

import (
	"iter"

	"rosterd/internal/fault"
)

// ahead runs produce in a goroutine of its own, which makes each value while the loop deals with
// the one before. Its error, or its panic, comes last. It has returned by the time that the loop has.
func ahead[T any](produce func(yield func(T) bool) error) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		values, stop, ended := make(chan T), make(chan struct{}), make(chan struct{})
		var err error
		hand := func(v T) bool {
			select {
			case values <- v:
				return true
			case <-stop:
				return false
			}
		}
		go func() {
			defer close(ended)
			err = fault.Recovering(func() error { return produce(hand) })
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
