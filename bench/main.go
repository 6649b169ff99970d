// Command bench measures rosterd beside its last release and its peers, on loopback.
// Run it through bench/run; docs/performance.md explains the method and has the figures.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"syscall"
	"time"

	"rosterd/internal/sheet/grid"
)

// bench is one invocation.
type bench struct {
	users    int
	duration time.Duration
	postgres bool
	// delay is added to each round trip to PostgreSQL.
	delay time.Duration
	// against is the commit that the working tree is compared with, and wanted picks the loads to run.
	against version
	wanted  *regexp.Regexp
	// folder holds the binaries and every database, so that all share one disk.
	folder  string
	results results
	// todayFirst changes from run to run.
	todayFirst bool
}

// stage is some measurements that share a server. scratch is a folder of its own.
type stage struct {
	name string
	run  func(ctx context.Context, scratch string) error
}

func (b *bench) stages() []stage {
	return []stage{
		{"small", b.paired((*installation).small)},
		{"core", b.paired((*installation).core)},
		{"features", b.paired((*installation).features)},
		{"employment", b.paired((*installation).employment)},
		{"neighbour", b.on(today, (*installation).neighbour)},
		{"csv", b.paired(files(grid.CSV))},
		{"xlsx", b.paired(files(grid.XLSX))},
		{"upgrade", b.on(b.against, (*installation).upgrade)},
		{"hash", b.hashing},
		{"openldap", b.openLDAP},
		{"node-soap", b.nodeSOAP},
		{"oidc-provider", b.oidcProvider},
	}
}

func main() {
	var b bench
	flag.IntVar(&b.users, "users", 100_000, "users stored before the timed requests")
	flag.DurationVar(&b.duration, "duration", 5*time.Second, "how long each load lasts")
	flag.BoolVar(&b.postgres, "postgres", false, "put rosterd on PostgreSQL")
	flag.DurationVar(&b.delay, "delay", 0, "add this to each round trip to PostgreSQL")
	against := flag.String("against", string(release), "the commit to compare the working tree with")
	b.wanted = regexp.MustCompile("")
	flag.TextVar(b.wanted, "measures", b.wanted, "a regular expression for the figures to measure, which bench/measures.go lists")
	runs := flag.Int("runs", 3, "runs to take the median of")
	only := regexp.MustCompile("")
	flag.TextVar(only, "only", only, "a regular expression for the stages to run, which bench/main.go lists")
	flag.Parse()
	b.against = version(*against)

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := b.run(ctx, *runs, only)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(ctx context.Context, runs int, only *regexp.Regexp) (err error) {
	if b.users < 10*minUsers || runs < 1 {
		return fmt.Errorf("-users must be at least %d, and -runs at least 1", 10*minUsers)
	}
	if b.folder, err = os.MkdirTemp("", "rosterd-bench"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.folder)) }()
	for range runs {
		b.todayFirst = !b.todayFirst
		for _, stage := range b.stages() {
			if !only.MatchString(stage.name) {
				continue
			}
			scratch, err := os.MkdirTemp(b.folder, "")
			if err == nil {
				err = stage.run(ctx, scratch)
				err = errors.Join(err, os.RemoveAll(scratch))
			}
			if err != nil {
				return fmt.Errorf("%s: %w", stage.name, err)
			}
		}
	}
	fmt.Printf("\nMedians of %d runs: %d users stored, %d connections, %v for each load.\n\n", runs, b.users, connections, b.duration)
	b.results.print(os.Stdout, b.against)
	return nil
}
