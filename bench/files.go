package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"rosterd/internal/sheet/grid"
)

// file holds the same records as envelope does, from 0 up to end.
func file(format grid.Format, end int) ([]byte, error) {
	var out bytes.Buffer
	w := grid.NewWriter(&out, format)
	err := w.Write(strings.Split("Employee ID,Login,Email,First name,Last name,Work phone,Mobile,Country,ZIP,State,City,Street,Job title,Company,Language,Team", ","))
	for n := 0; err == nil && n < end; n++ {
		r := recordOf(n)
		err = w.Write([]string{r.externalID, r.login, r.email, r.first, r.last, r.phone, r.mobile, r.country, r.postalCode, r.state, r.city, r.street, r.title, r.company, r.language, r.group})
	}
	err = errors.Join(err, w.Close())
	return out.Bytes(), err
}

// files returns the stage that posts a file to an empty store, and exports it again by command.
func (b *bench) files(format grid.Format) func(context.Context, string) error {
	return func(ctx context.Context, scratch string) error {
		body, err := file(format, syncSize)
		if err != nil {
			return err
		}
		in, err := b.install(ctx, scratch)
		if err != nil {
			return err
		}
		defer in.stop()
		began := time.Now()
		if _, err := once(in.addr, call{"POST", "/import", in.feed, body, fmt.Sprintf(`"created":%d,`, syncSize)}); err != nil {
			return err
		}
		b.results.add(importRate.of(format), syncSize/time.Since(began).Seconds())
		peak, err := in.memory("VmHWM")
		if err != nil {
			return err
		}
		b.results.add(importMemory.of(format), peak)
		return in.export(ctx, format)
	}
}

func (in *installation) export(ctx context.Context, format grid.Format) error {
	cmd := exec.CommandContext(ctx, in.binary(), "export", "--tenant=default", "--db", in.database, "-o", filepath.Join(in.scratch, "people."+string(format)))
	began := time.Now()
	if err := cmd.Start(); err != nil {
		return err
	}
	// What the system reports at the end would count the memory of this process, from which it was forked.
	ended, peak := make(chan error), 0.0
	go func() { ended <- cmd.Wait() }()
	for {
		select {
		case err := <-ended:
			in.results.add(exportTime.of(format), time.Since(began).Seconds()*1000)
			in.results.add(exportMemory.of(format), peak)
			return err
		case <-time.After(50 * time.Millisecond):
			if now, err := (&process{cmd: cmd}).memory("VmHWM"); err == nil {
				peak = now
			}
		}
	}
}

func (m measure) of(format grid.Format) measure { return measure(fmt.Sprintf(string(m), format)) }
