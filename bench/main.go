// Command bench measures rosterd beside its peers, on loopback. Run it through
// bench/run; docs/performance.md explains the method and has the figures.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"

	"rosterd/internal/sheet/grid"
)

// bench is one invocation.
type bench struct {
	users    int
	duration time.Duration
	postgres bool
	// folder holds the binary and every database, so that all share one disk.
	folder  string
	results results
}

func main() {
	var b bench
	flag.IntVar(&b.users, "users", 100_000, "users stored before the timed requests")
	flag.DurationVar(&b.duration, "duration", 5*time.Second, "how long each load lasts")
	flag.BoolVar(&b.postgres, "postgres", false, "put rosterd on PostgreSQL")
	runs := flag.Int("runs", 3, "runs to take the median of")
	peers := flag.Bool("peers", true, "also measure OpenLDAP, node-soap and oidc-provider")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := b.run(ctx, *runs, *peers)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(ctx context.Context, runs int, peers bool) (err error) {
	if b.users < smallSync || runs < 1 {
		return fmt.Errorf("-users must be at least %d, and -runs at least 1", smallSync)
	}
	if b.folder, err = os.MkdirTemp("", "rosterd-bench"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.folder)) }()
	if out, err := exec.CommandContext(ctx, "go", "build", "-o", b.binary(), "./cmd/rosterd").CombinedOutput(); err != nil {
		return fmt.Errorf("build rosterd: %w\n%s", err, out)
	}

	stages := []func(context.Context, string) error{b.smallSync, b.rosterd, b.files(grid.CSV), b.files(grid.XLSX), b.hashing}
	if peers {
		stages = append(stages, b.openLDAP, b.nodeSOAP, b.oidcProvider)
	}
	for range runs {
		for _, stage := range stages {
			scratch, err := os.MkdirTemp(b.folder, "")
			if err == nil {
				err = errors.Join(stage(ctx, scratch), os.RemoveAll(scratch))
			}
			if err != nil {
				return err
			}
		}
	}
	fmt.Printf("\nMedians of %d runs: %d users stored, %d connections, %v for each load.\n\n", runs, b.users, connections, b.duration)
	b.results.print(os.Stdout)
	return nil
}

func (b *bench) binary() string { return filepath.Join(b.folder, "rosterd") }
