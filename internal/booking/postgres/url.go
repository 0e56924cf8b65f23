package postgres

import (
	"errors"
	"fmt"
	"net/url"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// IsURL reports whether a --db value names a PostgreSQL database.
func IsURL(where string) bool {
	return strings.HasPrefix(where, "postgres://") || strings.HasPrefix(where, "postgresql://")
}

var errURL = errors.New("the database's URL is not of the form postgres://USER:PASSWORD@HOST:PORT/NAME; " +
	"percent-encode any of / ? # @ % and spaces in its parts")

// parseURL also returns a label for messages, which holds no password. Nor does its error.
func parseURL(text string) (config *pgx.ConnConfig, label string, err error) {
	u, err := url.Parse(text)
	// A password with a bare / ? or # ends the host early, and would pass for a port and a name.
	if err != nil || strings.Contains(u.EscapedPath()+u.RawQuery+u.EscapedFragment(), "@") || strings.Count(text, "@") > 1 {
		return nil, "", errURL
	}
	shown := url.URL{Scheme: u.Scheme, Host: u.Host, Path: u.Path}
	if name := u.User.Username(); name != "" {
		shown.User = url.User(name)
	}
	label = shown.String()
	if config, err = pgx.ParseConfig(text); err != nil {
		if failure, ok := errors.AsType[*pgconn.ParseConfigError](err); ok {
			failure.ConnString = label
		}
		return nil, "", fmt.Errorf("the database's URL: %w", err)
	}
	return config, label, nil
}
