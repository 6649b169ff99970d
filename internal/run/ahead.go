package run

import (
	"iter"
	"sync"

	"rosterd/internal/fault"
)

// ahead yields what prepare makes of each input, and prepares the next in another goroutine while the loop
// deals with one. A panic there is yielded as an error. That goroutine has ended by the time that the loop has.
func ahead[In, Out any](inputs iter.Seq[In], prepare func(In) (Out, error)) iter.Seq2[Out, error] {
	type result struct {
		out Out
		err error
	}
	return func(yield func(Out, error) bool) {
		results, stop := make(chan result), make(chan struct{})
		var preparing sync.WaitGroup
		defer preparing.Wait()
		defer close(stop)
		preparing.Go(func() {
			defer close(results)
			for in := range inputs {
				var r result
				r.err = fault.Recovering(func() (err error) {
					r.out, err = prepare(in)
					return err
				})
				select {
				case results <- r:
				case <-stop:
					return
				}
			}
		})
		for r := range results {
			if !yield(r.out, r.err) {
				return
			}
		}
	}
}
