# A schema.rb that lists Rails' own metadata table, as Rails 4 dumps it, still makes a database with its environment.
schema <<'RUBY'
  create_table "ar_internal_metadata", primary_key: "key" do |t|
    t.string "value"
    t.datetime "created_at", null: false
    t.datetime "updated_at", null: false
  end
  create_table "kilns" do |t|
    t.string "name"
  end
RUBY
model Kiln
file test/fixtures/kilns.yml 'big: {name: Big}'

must load . --database "$lite_url" --create --yes
expect "kilns" "$(lite 'select name from kilns')" Big
expect "environment" "$(lite "select value from ar_internal_metadata where key = 'environment'")" development
