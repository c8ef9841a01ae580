# After a load, the stored file of a blob with a fixed key is the one that its row's size and checksum describe.
schema <<'RUBY'
  create_table "active_storage_blobs" do |t|
    t.string "key"; t.string "filename"; t.string "content_type"; t.text "metadata"; t.string "service_name"
    t.bigint "byte_size"; t.string "checksum"; t.datetime "created_at"
  end
RUBY
file config/storage.yml 'local: {service: Disk, root: <%= Rails.root.join("storage") %>}'
file test/fixtures/active_storage/blobs.yml \
  'recipe: <%= ActiveStorage::FixtureSet.blob filename: "recipe.txt", service_name: "local", key: "glazerecipe" %>'
file test/fixtures/files/recipe.txt 'First draft'
must load . --database "$lite_url" --create --yes

file test/fixtures/files/recipe.txt 'The final recipe, with more feldspar'
cli load . --database "$lite_url" --yes
expect "the stored file's size, beside the row's" "$(stat -c %s storage/gl/az/glazerecipe)" \
  "$(lite 'select byte_size from active_storage_blobs')"
expect "the file that it replaces" "$(cat storage/gl/az/glazerecipe.*.replaced)" 'First draft'
must restore . --database "$lite_url" --yes
expect "the file after a restore" "$(<storage/gl/az/glazerecipe)" 'First draft'

sed -i 's|glazerecipe|avatars/a.txt|' test/fixtures/active_storage/blobs.yml
must load . --database "$lite_url" --yes
cmp storage/av/at/avatars/a.txt test/fixtures/files/recipe.txt || fail "a key with a folder and a suffix"
