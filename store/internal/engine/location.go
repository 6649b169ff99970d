package engine

import (
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// IsURL reports whether location names a database server, and not a file.
func IsURL(location string) bool { return strings.Contains(location, "://") }

// IsPostgres reports whether location is a PostgreSQL URL, and not a SQLite path.
func IsPostgres(location string) bool {
	lower := strings.ToLower(location)
	return strings.HasPrefix(lower, "postgres://") || strings.HasPrefix(lower, "postgresql://")
}

// connectionString matches the other ways in which drivers name a server: as
// libpq's or ADO's keywords, as a mistyped URL, as user:password@host and as host:port.
var connectionString = regexp.MustCompile(`(?i)` +
	`(^|[\s;])(host|hostaddr|server|port|dbname|database|user|username|password|service|sslmode)\s*=` +
	`|^\s*postgres(ql)?:|[^/\\:]{2,}:[^@]*@|^postgres(ql)?//|^[\w.-]{2,}:\d+(/\w*)?$`)

// CheckLocation refuses what was meant for a server and would become the name
// of a file. Its error never quotes the location, which may hold a password.
func CheckLocation(location string) error {
	const useURL = "give a file path, or a URL such as postgres://USER:PASSWORD@HOST:5432/DATABASE" //nolint:gosec // An example.
	if IsPostgres(location) {
		return nil
	}
	if _, err := os.Stat(location); err == nil {
		return nil
	}
	switch {
	case strings.TrimSpace(location) == "":
		return errors.New("--db is empty: " + useURL)
	case IsURL(location), connectionString.MatchString(location):
		return errors.New("--db looks like a connection string that rosterd doesn't take: " + useURL)
	}
	return nil
}

// Describe returns a location as it may be shown: a whole path, or a URL without its credentials and options.
func Describe(location string) string {
	if !IsURL(location) {
		if path, err := filepath.Abs(location); err == nil {
			return path
		}
		return location
	}
	u, err := url.Parse(location)
	// An unescaped slash in a password puts the rest of it in the path.
	if err != nil || strings.Contains(u.Path+u.RawQuery+u.Fragment, "@") {
		return "PostgreSQL"
	}
	return fmt.Sprintf("%s://%s%s", u.Scheme, u.Host, u.Path)
}

// RemoveUnused deletes a closed SQLite database, unless another process has it open.
func RemoveUnused(path string) error {
	// The last connection to close takes the log with it.
	if _, err := os.Stat(path + "-wal"); err == nil {
		return nil
	}
	return os.Remove(path)
}
