ActiveRecord::Schema.define(version: 1) do
  create_table "people", force: :cascade do |t|
    t.string "name"
    t.text "secret"
    t.bigint "parent_id"
  end
end
