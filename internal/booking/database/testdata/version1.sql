-- A database as schema 1 wrote it. Never edit this file.
PRAGMA application_id = 1330331981;
BEGIN TRANSACTION;
CREATE TABLE catalog (revision INTEGER NOT NULL) STRICT;
INSERT INTO "catalog" VALUES(1);
CREATE TABLE dialogs (
    id            TEXT PRIMARY KEY,
    day           TEXT NOT NULL,
    last_active   INTEGER NOT NULL,
    turns         INTEGER NOT NULL DEFAULT 0,
    state_version INTEGER NOT NULL DEFAULT 0,
    state         BLOB
) STRICT;
INSERT INTO "dialogs" VALUES('AAAAAAAAAAAAAAAAAAAAAAAAAA','2027-03-01',1797742002410,1,1,X'E381AFE38184');
CREATE TABLE failed_lookups (key TEXT NOT NULL, expires INTEGER NOT NULL) STRICT;
CREATE TABLE goose_db_version (
			id         INTEGER PRIMARY KEY AUTOINCREMENT,
			version_id INTEGER NOT NULL UNIQUE,
			is_applied INTEGER NOT NULL,
			tstamp     TIMESTAMP DEFAULT (datetime('now'))
		);
INSERT INTO "goose_db_version" VALUES(1,0,1,'2026-12-20 04:46:42');
INSERT INTO "goose_db_version" VALUES(2,1,1,'2026-12-20 04:46:42');
CREATE TABLE held_nights (
    night       TEXT NOT NULL,
    hotel_id    TEXT NOT NULL,
    room_id     TEXT NOT NULL,
    reservation TEXT NOT NULL REFERENCES reservations,
    rooms       INTEGER NOT NULL CHECK (rooms > 0),
    PRIMARY KEY (night, hotel_id, room_id, reservation)
) STRICT, WITHOUT ROWID;
INSERT INTO "held_nights" VALUES('2027-03-02','inn','twin','R7K2MX9AB4C',1);
INSERT INTO "held_nights" VALUES('2027-03-03','inn','twin','R7K2MX9AB4C',1);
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
INSERT INTO "hotels" VALUES(0,'inn','霧の宿','ryokan','kyoto','','["hot_spring"]','','',NULL,'15:00','','','yes',0,'','','前日まで無料',0);
CREATE TABLE plans (
    position  INTEGER PRIMARY KEY,
    room_type INTEGER NOT NULL REFERENCES room_types,
    name      TEXT NOT NULL,
    breakfast INTEGER NOT NULL,
    dinner    INTEGER NOT NULL,
    per_room  INTEGER NOT NULL,
    UNIQUE (room_type, name)
) STRICT;
INSERT INTO "plans" VALUES(0,0,'朝食付き',1,0,0);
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
INSERT INTO "rates" VALUES(0,0,'','',0,0,10000,5000,10000,5000);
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
INSERT INTO "reservations" VALUES('R7K2MX9AB4C','confirmed','inn','twin','朝食付き','2027-03-02',2,1,0,1,'山田','','','',20000,'霧の宿','kyoto','ツイン',1,0,'前日まで無料',0,1797742002400,1797742002400,'k');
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
INSERT INTO "room_types" VALUES(0,0,'twin','ツイン',2,1,'[]');
CREATE TABLE turns (
    dialog          TEXT NOT NULL REFERENCES dialogs ON DELETE CASCADE,
    number          INTEGER NOT NULL,
    idempotency_key TEXT,
    user_text       TEXT NOT NULL,
    agent_text      TEXT NOT NULL,
    reply           BLOB,
    PRIMARY KEY (dialog, number)
) STRICT;
INSERT INTO "turns" VALUES('AAAAAAAAAAAAAAAAAAAAAAAAAA',0,'k','はい','承りました。',X'7B7D');
CREATE INDEX held_nights_by_reservation ON held_nights (reservation);
CREATE INDEX dialogs_by_activity ON dialogs (last_active);
CREATE UNIQUE INDEX turns_by_key ON turns (dialog, idempotency_key) WHERE idempotency_key IS NOT NULL;
CREATE INDEX failed_lookups_by_key ON failed_lookups (key, expires);
CREATE INDEX failed_lookups_by_expiry ON failed_lookups (expires);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('goose_db_version',2);
COMMIT;
