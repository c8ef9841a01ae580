ActiveRecord::Schema[7.2].define(version: 2025_03_01_090000) do
  create_table "keepers", force: :cascade do |t|
    t.string "name", null: false
    t.string "email", null: false
    t.integer "role", default: 0, null: false
    t.bigint "mentor_id"
    t.datetime "created_at", null: false
    t.datetime "updated_at", null: false
    t.index ["email"], name: "index_keepers_on_email", unique: true
  end

  create_table "apiaries", force: :cascade do |t|
    t.string "name", null: false
    t.string "postcode"
    t.bigint "keeper_id", null: false
  end

  create_table "hives", force: :cascade do |t|
    t.string "name", null: false
    t.bigint "apiary_id", null: false
    t.integer "design", default: 0, null: false
    t.integer "frames", default: 10
    t.boolean "insulated", default: false, null: false
    t.json "sensors"
  end

  create_table "bees", force: :cascade do |t|
    t.string "name", null: false
    t.bigint "hive_id", null: false
    t.integer "caste", default: 0, null: false
    t.date "hatched_on"
    t.datetime "created_at", null: false
    t.datetime "updated_at", null: false
  end

  create_table "flowers", force: :cascade do |t|
    t.string "name", null: false
    t.string "colour"
    t.integer "first_month"
  end

  create_table "bees_flowers", id: false, force: :cascade do |t|
    t.bigint "bee_id", null: false
    t.bigint "flower_id", null: false
    t.index ["bee_id", "flower_id"], name: "index_bees_flowers_on_bee_id_and_flower_id", unique: true
  end

  create_table "inspections", force: :cascade do |t|
    t.bigint "hive_id", null: false
    t.bigint "keeper_id", null: false
    t.datetime "inspected_at", null: false
    t.boolean "queen_seen"
  end

  create_table "harvests", force: :cascade do |t|
    t.bigint "hive_id", null: false
    t.date "taken_on", null: false
    t.decimal "kilograms", precision: 5, scale: 2, null: false
    t.check_constraint "kilograms > 0", name: "positive_weight"
  end

  create_table "notes", force: :cascade do |t|
    t.string "subject_type", null: false
    t.bigint "subject_id", null: false
    t.bigint "author_id"
    t.text "body"
  end

  add_foreign_key "apiaries", "keepers"
  add_foreign_key "bees", "hives"
  add_foreign_key "bees_flowers", "bees"
  add_foreign_key "bees_flowers", "flowers"
  add_foreign_key "harvests", "hives", on_delete: :cascade
  add_foreign_key "hives", "apiaries"
  add_foreign_key "inspections", "hives"
  add_foreign_key "inspections", "keepers"
  add_foreign_key "keepers", "keepers", column: "mentor_id"
  add_foreign_key "notes", "keepers", column: "author_id"
end
