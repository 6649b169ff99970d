package store

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/pressly/goose/v3"

	"rosterd/store/internal/engine"
)

// inspection is what a database holds before rosterd has touched it.
type inspection struct {
	// ours is true if it has rosterd's schema, of any version.
	ours     bool
	version  int64
	encoding string
	// foreign is a table of another program's that has the name of one of ours.
	foreign string
}

func inspect(ctx context.Context, db *engine.Runner) (found inspection, err error) {
	if found.encoding, err = value[string](ctx, db, db.Dialect.Encoding); err != nil {
		return found, err
	}
	// Many programs use goose, so its table says nothing of whose schema this is. The
	// version is read first: if another server is just creating ours, the tables show it.
	found.version, _ = value[int64](ctx, db, engine.VersionQuery) // There may be no such table.
	names, err := many(ctx, db, single[string], db.Dialect.Tables)
	if err != nil {
		return found, err
	}
	found.ours = slices.Contains(names, "headcounts") && slices.Contains(names, "upstream_links")
	switch taken := slices.IndexFunc(names, func(name string) bool { return slices.Contains(tables, name) }); {
	case found.ours:
	case found.version > 0:
		found.foreign = goose.DefaultTablename
	case taken >= 0:
		found.foreign = names[taken]
	}
	return found, nil
}

// check refuses a database in which rosterd can't begin.
func (i inspection) check() error {
	switch {
	case i.ours:
	case i.foreign != "":
		return fmt.Errorf("the database belongs to another program (it has the table %s), so it was left as it is: "+
			"give rosterd an empty one, and check --db", i.foreign)
	case i.warning() != "":
		return errors.New("the database's encoding is " + i.encoding + ", which would garble names: " +
			"make one with CREATE DATABASE rosterd ENCODING 'UTF8' TEMPLATE template0")
	}
	return nil
}

// warning says what is amiss with a database that an earlier release accepted, and that therefore still opens.
func (i inspection) warning() string {
	if i.encoding == "UTF8" || i.encoding == "UTF-8" {
		return ""
	}
	return "the database's encoding is " + i.encoding + " and not UTF8, so other tools see garbled names: " +
		"see PostgreSQL in docs/operating.md"
}
