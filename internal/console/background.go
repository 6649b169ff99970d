package console

import (
	"context"
	"time"

	"rosterd/internal/fault"
)

// patience is how long an action keeps its visitor waiting before it sends them to watch its progress.
const patience = 2 * time.Second

// start does work that may take long, and reports whether it has ended, and with what, while the visitor waited.
func (v *visit) start(work func(context.Context) error) (ended bool, err error) {
	now := make(chan struct{})
	close(now)
	return v.startWhen(now, work)
}

// startWhen is start for work that has no page to watch it on until begun is closed.
func (v *visit) startWhen(begun <-chan struct{}, work func(context.Context) error) (ended bool, err error) {
	ctx := context.WithoutCancel(v.ctx())
	console := v.Console
	result, gone := make(chan error), make(chan struct{})
	defer close(gone)
	console.background.Go(func() {
		err := fault.Recovering(func() error { return work(ctx) })
		select {
		case result <- err:
		case <-gone:
			if err != nil && !fault.IsClient(err) {
				console.Log("work on a run failed", err)
			}
		}
	})
	select {
	case err := <-result:
		return true, err
	case <-begun:
	}
	select {
	case err := <-result:
		return true, err
	case <-time.After(patience):
		return false, nil
	}
}

// Wait waits for the work that has outlasted its request, and reports whether it ended in time.
func (k *Console) Wait(limit time.Duration) bool {
	done := make(chan struct{})
	go func() {
		k.background.Wait()
		close(done)
	}()
	select {
	case <-done:
		return true
	case <-time.After(limit):
		return false
	}
}
