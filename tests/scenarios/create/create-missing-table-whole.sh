# A table that an existing file lacks is made with its triggers.
file db/structure.sql <<'S'
CREATE TABLE "kilns" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "name" varchar);
CREATE TABLE "pots" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "name" varchar COLLATE NOCASE CHECK (length(name) > 1), up varchar);
CREATE TRIGGER t AFTER INSERT ON pots BEGIN UPDATE pots SET up = upper(new.name) WHERE id = new.id; END;
CREATE VIEW v AS SELECT * FROM pots;
S
model Pot; model Kiln
file test/fixtures/pots.yml 'a: {name: jug}'
lite 'CREATE TABLE "kilns" ("id" integer PRIMARY KEY AUTOINCREMENT NOT NULL, "name" varchar)'
must load . --database "$lite_url" --create --yes
expect up "$(lite "select up from pots")" JUG
