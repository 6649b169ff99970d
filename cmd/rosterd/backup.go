package main

type backupCmd struct {
	existing
	File string `arg:"" help:"A file that doesn't exist yet."`
}

func (c *backupCmd) Run(e *env) error {
	if err := e.Store.Backup(e.ctx, c.File); err != nil {
		return err
	}
	return show(e, struct {
		File string `json:"file"`
	}{c.File}, "Wrote %s. To restore it, run: rosterd serve --db %[1]s", c.File)
}
