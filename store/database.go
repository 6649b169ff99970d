package store

import (
	"context"
	"strings"

	"rosterd/store/internal/engine"
)

// This file is about the database as a whole. The engine does the work, and has the terms of each function.

// tables lists every table, each after those that it refers to.
var tables = strings.Fields(`accounts tenants admins feeds people headcounts catalog tags managers history requests rejections audit
	apps activations consents grants codes refresh_tokens revoked_tokens sessions signing_keys upstreams upstream_links
	metadata metadata_pairs children runs run_rows alerts words rejected_people
	installation links mail factors recovery_codes challenges throttles signins scim_users scim_keys scim_groups moves
	webhooks lags deliveries jobs`)

// Progress is how far a copy or an upgrade has come, in rows.
type Progress = engine.Progress

// CopyTo copies a SQLite database, whole and with its keys, into an empty PostgreSQL one.
func (s *Store) CopyTo(ctx context.Context, target *Store, report func(Progress)) error {
	return s.engine.CopyTo(ctx, target.engine, tables, report)
}

// Backup writes a consistent copy of a SQLite database, which may be in use, to a new file.
func Backup(ctx context.Context, location, path string) error {
	return engine.Backup(ctx, location, path)
}

// IsURL reports whether location names a database server, and not a file.
func IsURL(location string) bool { return engine.IsURL(location) }

// IsPostgres reports whether location is a PostgreSQL URL.
func IsPostgres(location string) bool { return engine.IsPostgres(location) }

// CheckLocation refuses what was meant for a server and would become the name of a file.
func CheckLocation(location string) error { return engine.CheckLocation(location) }

// Describe returns a location as it may be shown, without credentials.
func Describe(location string) string { return engine.Describe(location) }

// RemoveUnused deletes a closed SQLite database, unless another process has it open.
func RemoveUnused(path string) error { return engine.RemoveUnused(path) }
