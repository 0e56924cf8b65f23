-- +goose Up
-- Dates are YYYY-MM-DD, instants are Unix milliseconds, and features are JSON arrays of concept names.
-- Truth values are 0 and 1, and keys sort by their bytes, so that one statement serves SQLite too.
CREATE TABLE catalog (revision BIGINT NOT NULL);
INSERT INTO catalog VALUES (0);

CREATE TABLE hotels (
    position        BIGINT PRIMARY KEY,
    id              TEXT COLLATE "C" NOT NULL UNIQUE,
    name            TEXT NOT NULL,
    kind            TEXT NOT NULL,
    prefecture      TEXT NOT NULL,
    place           TEXT NOT NULL,
    features        TEXT NOT NULL,
    address         TEXT NOT NULL,
    access          TEXT NOT NULL,
    station_minutes BIGINT,
    check_in        TEXT COLLATE "C" NOT NULL,
    last_check_in   TEXT NOT NULL,
    check_out       TEXT NOT NULL,
    parking         TEXT NOT NULL,
    parking_fee     BIGINT,
    luggage         TEXT NOT NULL,
    fees            TEXT NOT NULL,
    cancellation    TEXT NOT NULL,
    fictional       BIGINT NOT NULL
);

CREATE TABLE room_types (
    position BIGINT PRIMARY KEY,
    hotel    BIGINT NOT NULL REFERENCES hotels,
    id       TEXT COLLATE "C" NOT NULL,
    name     TEXT NOT NULL,
    capacity BIGINT NOT NULL CHECK (capacity > 0),
    stock    BIGINT NOT NULL CHECK (stock >= 0),
    features TEXT NOT NULL,
    UNIQUE (hotel, id)
);

CREATE TABLE plans (
    position  BIGINT PRIMARY KEY,
    room_type BIGINT NOT NULL REFERENCES room_types,
    name      TEXT NOT NULL,
    breakfast BIGINT NOT NULL,
    dinner    BIGINT NOT NULL,
    per_room  BIGINT NOT NULL,
    UNIQUE (room_type, name)
);

CREATE TABLE rates (
    plan          BIGINT NOT NULL REFERENCES plans,
    position      BIGINT NOT NULL,
    first_night   TEXT NOT NULL,
    last_night    TEXT NOT NULL,
    yearly        BIGINT NOT NULL,
    closed        BIGINT NOT NULL,
    adult         BIGINT NOT NULL,
    child         BIGINT NOT NULL,
    weekend_adult BIGINT NOT NULL,
    weekend_child BIGINT NOT NULL,
    PRIMARY KEY (plan, position)
);

-- Reservations have no foreign key into the catalog, since they outlive it.
CREATE TABLE reservations (
    number          TEXT COLLATE "C" PRIMARY KEY,
    status          TEXT NOT NULL,
    hotel_id        TEXT COLLATE "C" NOT NULL,
    room_id         TEXT COLLATE "C" NOT NULL,
    plan_name       TEXT NOT NULL,
    check_in        TEXT COLLATE "C" NOT NULL,
    nights          BIGINT NOT NULL,
    adults          BIGINT NOT NULL,
    children        BIGINT NOT NULL,
    rooms           BIGINT NOT NULL,
    name            TEXT NOT NULL,
    phone           TEXT NOT NULL,
    arrival_time    TEXT NOT NULL,
    note            TEXT NOT NULL,
    total           BIGINT NOT NULL,
    hotel_name      TEXT NOT NULL,
    prefecture      TEXT NOT NULL,
    room_name       TEXT NOT NULL,
    breakfast       BIGINT NOT NULL,
    dinner          BIGINT NOT NULL,
    cancellation    TEXT NOT NULL,
    fictional       BIGINT NOT NULL,
    created         BIGINT NOT NULL,
    updated         BIGINT NOT NULL,
    idempotency_key TEXT UNIQUE
);

-- One row for each night of each confirmed reservation.
CREATE TABLE held_nights (
    night       TEXT COLLATE "C" NOT NULL,
    hotel_id    TEXT COLLATE "C" NOT NULL,
    room_id     TEXT COLLATE "C" NOT NULL,
    reservation TEXT COLLATE "C" NOT NULL REFERENCES reservations,
    rooms       BIGINT NOT NULL CHECK (rooms > 0),
    PRIMARY KEY (night, hotel_id, room_id, reservation)
);
CREATE INDEX held_nights_by_reservation ON held_nights (reservation);

CREATE TABLE dialogs (
    id            TEXT COLLATE "C" PRIMARY KEY,
    day           TEXT NOT NULL,
    last_active   BIGINT NOT NULL,
    turns         BIGINT NOT NULL DEFAULT 0,
    state_version BIGINT NOT NULL DEFAULT 0,
    state         BYTEA
);
CREATE INDEX dialogs_by_activity ON dialogs (last_active);

CREATE TABLE turns (
    dialog          TEXT COLLATE "C" NOT NULL REFERENCES dialogs ON DELETE CASCADE,
    number          BIGINT NOT NULL,
    idempotency_key TEXT,
    user_text       TEXT NOT NULL,
    agent_text      TEXT NOT NULL,
    reply           BYTEA,
    PRIMARY KEY (dialog, number)
);
CREATE UNIQUE INDEX turns_by_key ON turns (dialog, idempotency_key) WHERE idempotency_key IS NOT NULL;

CREATE TABLE failed_lookups (key TEXT NOT NULL, expires BIGINT NOT NULL);
CREATE INDEX failed_lookups_by_key ON failed_lookups (key, expires);
CREATE INDEX failed_lookups_by_expiry ON failed_lookups (expires);
