development: &database
  adapter: sqlite3
  database: db/family.sqlite3
test: *database
