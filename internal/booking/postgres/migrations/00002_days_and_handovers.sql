-- +goose Up
ALTER TABLE turns ADD COLUMN day TEXT NOT NULL DEFAULT '';

-- Handovers have no foreign key to their dialogs, since they outlive them.
CREATE TABLE handovers (
    dialog  TEXT COLLATE "C" NOT NULL,
    turn    BIGINT NOT NULL,
    reason  TEXT NOT NULL,
    words   TEXT NOT NULL,
    contact TEXT NOT NULL,
    name    TEXT NOT NULL,
    booking TEXT NOT NULL,
    created BIGINT NOT NULL,
    PRIMARY KEY (dialog, turn)
);
CREATE INDEX handovers_by_time ON handovers (created);

-- An erased reservation has no name.
CREATE INDEX reservations_not_erased ON reservations (check_in) WHERE name <> '';
