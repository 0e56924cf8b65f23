package database

import (
	"net"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/postgres"
	"github.com/okami-dialog/okami/internal/booking/postgres/pgtest"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

func TestReadingCreatesAndChangesNothing(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		for _, open := range []Opener{Read, OpenExisting, Read} {
			wantError(t, errorOf(open(ctx, where)), sqlstore.ErrNoDatabase)
		}
		s := stocked(t, where, 1)
		reader, before := readAt(t, where), dump(s)
		if _, err := reader.Book(ctx, order("山田", 1, 1), today, ""); err == nil || reader.Probe(ctx) == nil {
			t.Errorf("booking gave %v, or the probe passed", err)
		}
		wantError(t, s.Probe(ctx), nil)
		if !slices.Equal(before, dump(reader)) {
			t.Errorf("the reader or the probe left %v", dump(reader))
		}
	})
}

func TestNewerSchemaIsRefused(t *testing.T) {
	conform(t, func(t *testing.T, where string) {
		table := "goose_db_version"
		if postgres.IsURL(where) {
			table = "okami_schema_version"
		}
		execute(openAt(t, where), `INSERT INTO `+table+` (version_id, is_applied) VALUES (9999, true)`)
		wantError(t, errorOf(Open(ctx, where)), booking.ErrNewerSchema)
		wantError(t, errorOf(Read(ctx, where)), booking.ErrNewerSchema)
	})
}

// hangingUp returns the address of a listener that closes every connection.
func hangingUp(t *testing.T) string {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	t.Cleanup(func() { listener.Close() })
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			conn.Close()
		}
	}()
	return listener.Addr().String()
}

func TestErrorsHoldNoPassword(t *testing.T) {
	folder, address := t.TempDir(), hangingUp(t)
	t.Chdir(folder)
	for where, cause := range map[string]string{
		"postgres://okami:sesame@HOST/inn":                       "database postgres://okami@HOST/inn: the database is unavailable",
		"postgresql://HOST/inn?user=okami&password=sesame":       "unavailable",
		"postgres://okami:sesame@HOST/inn?sslmode=maybe":         "sslmode",
		"postgres://HOST/inn?password=sesame&connect_timeout=xx": "connect_timeout",
		"postgres://okami:sesame%zz@HOST/inn":                    "percent-encode",
		"postgres://okami:open sesame@HOST/inn":                  "percent-encode",
		"postgres://okami:open@sesame@HOST/inn":                  "percent-encode",
		"postgres://HOST/sesame@HOST/inn":                        "percent-encode",
		"postgres://HOST#sesame@HOST/inn":                        "percent-encode",
		"postgres://HOST?sesame@HOST/inn":                        "percent-encode",
		"postgress://okami:sesame@HOST/inn":                      "begins with postgres://",
		"Postgres:/okami:sesame@HOST/inn":                        "begins with postgres://",
		"dbname=inn password=sesame":                             "begins with postgres://",
	} {
		where, cause = strings.ReplaceAll(where, "HOST", address), strings.ReplaceAll(cause, "HOST", address)
		for _, open := range []Opener{Open, Read} {
			if _, err := open(ctx, where); err == nil || strings.Contains(err.Error(), "sesame") || !strings.Contains(err.Error(), cause) {
				t.Errorf("%s: got %v, want %q", where, err, cause)
			}
		}
		if err := Backup(ctx, where, "backup.db"); err == nil || strings.Contains(err.Error(), "sesame") {
			t.Errorf("backing up %s: %v", where, err)
		}
	}
	if made := must(os.ReadDir(folder)); len(made) > 0 {
		t.Errorf("a URL became the file %s", made[0].Name())
	}
	t.Run("wrong password", func(t *testing.T) {
		u := must(url.Parse(pgtest.URL(t)))
		u.User = url.UserPassword("no_such_role", "sesame")
		if _, err := Open(ctx, u.String()); err == nil || strings.Contains(err.Error(), "sesame") || !strings.Contains(err.Error(), "no_such_role") {
			t.Errorf("got %v", err)
		}
	})
}

func TestRedact(t *testing.T) {
	for message, want := range map[string]string{
		`unknown command "postgres://me:a b@c/d@host/inn" for "okami"`: `unknown command "postgres://me:xxxxx@host/inn" for "okami"`,
		`open postgres://host/inn?password=abc&sslmode=require`:        `open postgres://host/inn?password=xxxxx&sslmode=require`,
		`database postgres://me@host:5432/inn: refused`:                `database postgres://me@host:5432/inn: refused`,
	} {
		if got := Redact(message); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
