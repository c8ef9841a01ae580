# A Disk service whose root lies outside the project gets no file, and nothing is loaded.
schema <<'RUBY'
  create_table "active_storage_blobs" do |t|
    t.string "key", "filename", "content_type", "service_name", "checksum"
    t.text "metadata"
    t.bigint "byte_size"
    t.datetime "created_at"
  end
RUBY
file config/storage.yml "local: {service: Disk, root: $SCRATCH/elsewhere}"
file test/fixtures/files/note.txt 'A note'
file test/fixtures/active_storage/blobs.yml \
  'note: <%= ActiveStorage::FixtureSet.blob filename: "note.txt", service_name: "local" %>'

cli load . --database "$lite_url" --create --yes
expect "exit code" $? 1
[[ $err == *"inside the project"* ]] || fail "no reason: $err"
[[ ! -e $SCRATCH/elsewhere ]] || fail "a file was written outside"
