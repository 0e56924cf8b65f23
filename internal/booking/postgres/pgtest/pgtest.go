// Package pgtest gives a test a PostgreSQL schema of its own.
package pgtest

import (
	"context"
	"crypto/rand"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
)

// Variable holds the URL of a cluster for tests, such as .ci/postgres starts.
const Variable = "OKAMI_TEST_POSTGRES"

// URL names a new, empty schema, which is dropped after the test. Without a cluster it skips the test.
func URL(t testing.TB) string {
	t.Helper()
	cluster := os.Getenv(Variable)
	if cluster == "" {
		t.Skip(Variable + " is not set")
	}
	u, err := url.Parse(cluster)
	if err != nil {
		t.Fatal(Variable + " is no URL")
	}
	name := "test_" + strings.ToLower(rand.Text())
	Exec(t, cluster, `CREATE SCHEMA `+name)
	t.Cleanup(func() { Exec(t, cluster, `DROP SCHEMA `+name+` CASCADE`) })
	query := u.Query()
	query.Set("search_path", name)
	u.RawQuery = query.Encode()
	return u.String()
}

// Exec runs a statement on a connection of its own.
func Exec(t testing.TB, url, statement string) {
	t.Helper()
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, url)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close(ctx)
	if _, err := conn.Exec(ctx, statement); err != nil {
		t.Fatal(err)
	}
}
