-- +goose Up
-- Dates are YYYY-MM-DD, instants are Unix milliseconds, and features are JSON arrays of concept names.
CREATE TABLE catalog (revision INTEGER NOT NULL) STRICT;
INSERT INTO catalog VALUES (0);

CREATE TABLE hotels (
    position        INTEGER PRIMARY KEY,
    id              TEXT NOT NULL UNIQUE,
    name            TEXT NOT NULL,
    kind            TEXT NOT NULL,
    prefecture      TEXT NOT NULL,
    place           TEXT NOT NULL,
    features        TEXT NOT NULL,
    address         TEXT NOT NULL,
    access          TEXT NOT NULL,
    station_minutes INTEGER,
    check_in        TEXT NOT NULL,
    last_check_in   TEXT NOT NULL,
    check_out       TEXT NOT NULL,
    parking         TEXT NOT NULL,
    parking_fee     INTEGER,
    luggage         TEXT NOT NULL,
    fees            TEXT NOT NULL,
    cancellation    TEXT NOT NULL,
    fictional       INTEGER NOT NULL
) STRICT;

CREATE TABLE room_types (
    position INTEGER PRIMARY KEY,
    hotel    INTEGER NOT NULL REFERENCES hotels,
    id       TEXT NOT NULL,
    name     TEXT NOT NULL,
    capacity INTEGER NOT NULL CHECK (capacity > 0),
    stock    INTEGER NOT NULL CHECK (stock >= 0),
    features TEXT NOT NULL,
    UNIQUE (hotel, id)
) STRICT;

CREATE TABLE plans (
    position  INTEGER PRIMARY KEY,
    room_type INTEGER NOT NULL REFERENCES room_types,
    name      TEXT NOT NULL,
    breakfast INTEGER NOT NULL,
    dinner    INTEGER NOT NULL,
    per_room  INTEGER NOT NULL,
    UNIQUE (room_type, name)
) STRICT;

CREATE TABLE rates (
    plan          INTEGER NOT NULL REFERENCES plans,
    position      INTEGER NOT NULL,
    first_night   TEXT NOT NULL,
    last_night    TEXT NOT NULL,
    yearly        INTEGER NOT NULL,
    closed        INTEGER NOT NULL,
    adult         INTEGER NOT NULL,
    child         INTEGER NOT NULL,
    weekend_adult INTEGER NOT NULL,
    weekend_child INTEGER NOT NULL,
    PRIMARY KEY (plan, position)
) STRICT, WITHOUT ROWID;

-- Reservations have no foreign key into the catalog, since they outlive it.
CREATE TABLE reservations (
    number          TEXT PRIMARY KEY,
    status          TEXT NOT NULL,
    hotel_id        TEXT NOT NULL,
    room_id         TEXT NOT NULL,
    plan_name       TEXT NOT NULL,
    check_in        TEXT NOT NULL,
    nights          INTEGER NOT NULL,
    adults          INTEGER NOT NULL,
    children        INTEGER NOT NULL,
    rooms           INTEGER NOT NULL,
    name            TEXT NOT NULL,
    phone           TEXT NOT NULL,
    arrival_time    TEXT NOT NULL,
    note            TEXT NOT NULL,
    total           INTEGER NOT NULL,
    hotel_name      TEXT NOT NULL,
    prefecture      TEXT NOT NULL,
    room_name       TEXT NOT NULL,
    breakfast       INTEGER NOT NULL,
    dinner          INTEGER NOT NULL,
    cancellation    TEXT NOT NULL,
    fictional       INTEGER NOT NULL,
    created         INTEGER NOT NULL,
    updated         INTEGER NOT NULL,
    idempotency_key TEXT UNIQUE
) STRICT;

-- One row for each night of each confirmed reservation.
CREATE TABLE held_nights (
    night       TEXT NOT NULL,
    hotel_id    TEXT NOT NULL,
    room_id     TEXT NOT NULL,
    reservation TEXT NOT NULL REFERENCES reservations,
    rooms       INTEGER NOT NULL CHECK (rooms > 0),
    PRIMARY KEY (night, hotel_id, room_id, reservation)
) STRICT, WITHOUT ROWID;
CREATE INDEX held_nights_by_reservation ON held_nights (reservation);

CREATE TABLE dialogs (
    id            TEXT PRIMARY KEY,
    day           TEXT NOT NULL,
    last_active   INTEGER NOT NULL,
    turns         INTEGER NOT NULL DEFAULT 0,
    state_version INTEGER NOT NULL DEFAULT 0,
    state         BLOB
) STRICT;
CREATE INDEX dialogs_by_activity ON dialogs (last_active);

CREATE TABLE turns (
    dialog          TEXT NOT NULL REFERENCES dialogs ON DELETE CASCADE,
    number          INTEGER NOT NULL,
    idempotency_key TEXT,
    user_text       TEXT NOT NULL,
    agent_text      TEXT NOT NULL,
    reply           BLOB,
    PRIMARY KEY (dialog, number)
) STRICT;
CREATE UNIQUE INDEX turns_by_key ON turns (dialog, idempotency_key) WHERE idempotency_key IS NOT NULL;

CREATE TABLE failed_lookups (key TEXT NOT NULL, expires INTEGER NOT NULL) STRICT;
CREATE INDEX failed_lookups_by_key ON failed_lookups (key, expires);
CREATE INDEX failed_lookups_by_expiry ON failed_lookups (expires);
