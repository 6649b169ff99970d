package main

import "rosterd/store"

type backupCmd struct {
	File string `arg:"" help:"A file that doesn't exist yet."`
}

func (c *backupCmd) Run(e *env) error {
	if err := e.exists(); err != nil {
		return err
	}
	if err := store.Backup(e.ctx, e.location, c.File); err != nil {
		return err
	}
	return show(e, struct {
		File string `json:"file"`
	}{c.File}, "Wrote %s.", c.File)
}
