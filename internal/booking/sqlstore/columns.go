package sqlstore

import (
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"fmt"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
)

func orNull(text string) sql.NullString { return sql.NullString{String: text, Valid: text != ""} }

// The types below convert a field both ways, so that one list of fields serves to read and to write.

type dateColumn struct{ *booking.Date }

func (c dateColumn) Value() (driver.Value, error) { return c.String(), nil }

func (c dateColumn) Scan(value any) error {
	text, ok := value.(string)
	if !ok {
		return fmt.Errorf("found %T for a date", value)
	}
	return c.UnmarshalText([]byte(text))
}

type timeColumn struct{ *time.Time }

func (c timeColumn) Value() (driver.Value, error) { return c.UnixMilli(), nil }

func (c timeColumn) Scan(value any) error {
	milliseconds, ok := value.(int64)
	if !ok {
		return fmt.Errorf("found %T for a time", value)
	}
	*c.Time = time.UnixMilli(milliseconds).UTC()
	return nil
}

// now is the time as a timeColumn gives it back.
func now() time.Time { return time.Now().UTC().Truncate(time.Millisecond) }

type listColumn struct{ list *[]string }

func (c listColumn) Value() (driver.Value, error) {
	text, err := json.Marshal(append([]string{}, *c.list...))
	return string(text), err
}

func (c listColumn) Scan(value any) error {
	text, ok := value.(string)
	if !ok {
		return fmt.Errorf("found %T for a list", value)
	}
	if text == "[]" {
		return nil
	}
	return json.Unmarshal([]byte(text), c.list)
}
