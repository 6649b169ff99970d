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

// file holds the same records as envelope does, from first up to end.
func file(format grid.Format, first, end int) ([]byte, error) {
	var out bytes.Buffer
	w := grid.NewWriter(&out, format)
	const header = "Employee ID,Login,Email,First name,Last name,Work phone,Mobile," +
		"Country,ZIP,State,City,Street,Job title,Company,Language,Team"
	err := w.Write(strings.Split(header, ","))
	for n := first; err == nil && n < end; n++ {
		r := recordOf(n)
		err = w.Write([]string{
			r.externalID, r.login, r.email, r.first, r.last, r.phone, r.mobile,
			r.country, r.postalCode, r.state, r.city, r.street,
			r.title, r.company, r.language, r.group,
		})
	}
	err = errors.Join(err, w.Close())
	return out.Bytes(), err
}

// files returns the steps of posting a file to an empty store, and exporting it again by command.
func files(format grid.Format) scenario {
	return func(in *installation, ctx context.Context) []func() error {
		return []func() error{
			in.listenForLeavers,
			func() error { return in.timeImport(format) },
			func() error { return in.export(ctx, string(format)) },
		}
	}
}

func (in *installation) timeImport(format grid.Format) error {
	body, err := file(format, 0, syncSize)
	if err != nil {
		return err
	}
	began := time.Now()
	if _, err := once(in.addr, call{"POST", "/import", in.feed, body, fmt.Sprintf(`"created":%d,`, syncSize)}); err != nil {
		return err
	}
	in.record(importRate.of(string(format)), syncSize/time.Since(began).Seconds())
	return in.recordMemory(importMemory.of(string(format)), "VmHWM")
}

func (in *installation) export(ctx context.Context, format string) error {
	path := filepath.Join(in.scratch, "people."+format)
	cmd := exec.CommandContext(ctx, in.binary, "export", "--tenant=default", "--db", in.database, "-o", path)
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
			in.record(exportTime.of(format), time.Since(began).Seconds()*1000)
			in.record(exportMemory.of(format), peak)
			return err
		case <-time.After(50 * time.Millisecond):
			if now, err := (&process{cmd: cmd}).memory("VmHWM"); err == nil {
				peak = now
			}
		}
	}
}
