package postgres

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"net"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/booking/sqlstore"
)

// querier puts statements and values into PostgreSQL's form, and rows and errors back.
type querier struct{ plain sqlstore.Plain }

func (q querier) Exec(ctx context.Context, statement string, args ...any) (int, error) {
	values, err := convert(args)
	if err != nil {
		return 0, err
	}
	n, err := q.plain.Exec(ctx, numbered(statement), values...)
	return n, explain(ctx, err)
}

func (q querier) Each(ctx context.Context, query string, args []any, visit func(sqlstore.Row) error) error {
	values, err := convert(args)
	if err != nil {
		return err
	}
	return explain(ctx, q.plain.Each(ctx, numbered(query), values, func(r sqlstore.Row) error { return visit(row{r}) }))
}

// numbered turns each ? into $1, $2 and so on.
func numbered(statement string) string {
	parts := strings.Split(statement, "?")
	for i := 1; i < len(parts); i++ {
		parts[i] = "$" + strconv.Itoa(i) + parts[i]
	}
	return strings.Join(parts, "")
}

func convert(args []any) (values []any, err error) {
	values = make([]any, len(args))
	for i, arg := range args {
		if values[i], err = driver.DefaultParameterConverter.ConvertValue(arg); err != nil {
			return nil, err
		}
		switch value := values[i].(type) {
		case string:
			values[i] = escape(value)
		case bool:
			if values[i] = 0; value {
				values[i] = 1
			}
		}
	}
	return values, nil
}

type row struct{ sqlstore.Row }

func (r row) Scan(fields ...any) error {
	err := r.Row.Scan(fields...)
	for _, field := range fields {
		switch field := field.(type) {
		case *string:
			*field = unescape(*field)
		case *any:
			if text, ok := (*field).(string); ok {
				*field = unescape(text)
			}
		}
	}
	return err
}

// PostgreSQL's text cannot hold NUL or invalid UTF-8, and a guest may send either. Such a byte is
// stored as escapeMark and two hex digits. The mark is a noncharacter, so other text stays as it is.
const escapeMark = "\uFFFF"

var escaped = regexp.MustCompile(escapeMark + `[0-9a-f]{2}`)

func escape(text string) string {
	var out strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if r == 0 || r == utf8.RuneError && size == 1 || text[:size] == escapeMark {
			fmt.Fprintf(&out, "%s%02x", escapeMark, text[0])
			size = 1
		} else {
			out.WriteString(text[:size])
		}
		text = text[size:]
	}
	return out.String()
}

func unescape(text string) string {
	if !strings.Contains(text, escapeMark) {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(code string) string {
		b, _ := strconv.ParseUint(code[len(escapeMark):], 16, 8)
		return string([]byte{byte(b)})
	})
}

// explain marks the failures that a later try may not meet.
func explain(ctx context.Context, err error) error {
	code := ""
	if refusal, ok := errors.AsType[*pgconn.PgError](err); ok {
		code = refusal.Code
	}
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return errors.Join(err, ctx.Err())
	case busyCodes.MatchString(code):
		return fmt.Errorf("%w: %w", booking.ErrBusy, err)
	case unavailableCodes.MatchString(code) || code == "" && isCutOff(err):
		return fmt.Errorf("%w: %w", booking.ErrUnavailable, err)
	}
	return err
}

var (
	// A deadlock, or too long a wait for a lock.
	busyCodes = regexp.MustCompile(`^(40P01|55P03)`)
	// A lost connection, a standby, an idle transaction ended, a lack of resources, or a shutdown.
	unavailableCodes = regexp.MustCompile(`^(08|25006|25P03|53|57P)`)
)

func isCutOff(err error) bool {
	return errors.As(err, new(net.Error)) || errors.As(err, new(*pgconn.ConnectError)) ||
		errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, driver.ErrBadConn) || errors.Is(err, pgconn.ErrConnClosed)
}
