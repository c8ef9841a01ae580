# A blob of a Mirror service goes to its primary service and to each mirror on the disk.
schema <<'RUBY'
  create_table "active_storage_blobs" do |t|
    t.string "key", "filename", "service_name", "content_type", "checksum"
    t.text "metadata"
    t.bigint "byte_size"
  end
RUBY
model Pot
file test/fixtures/files/glaze.txt celadon
file config/storage.yml <<'YAML'
both: {service: Mirror, primary: near, mirrors: [far, cloud]}
near: {service: Disk, root: near}
far: {service: Disk, root: far}
cloud: {service: S3}
YAML
file test/fixtures/active_storage/blobs.yml 'glaze: <%= ActiveStorage::FixtureSet.blob filename: "glaze.txt", service_name: "both" %>'

must load . --database "$lite_url" --create --yes
expect "the copies" "$(cat near/*/*/* far/*/*/* | xargs)" "celadon celadon"
