# A cell that is merged downwards stands for each of its rows, and a code keeps the zeros that its format shows.
schema <<<'  create_table("tools") { |t| t.string "name", "shelf", "code" }'
model Tool
mkdir -p test/fixtures

for book in "$(dirname "${BASH_SOURCE[0]}")"/merged.{xlsx,ods}; do
  rm -f test/fixtures/tools.yml
  must import . tools "$book"
  must load . --database "$lite_url" --create --yes
  expect "the rows of $book" "$(lite 'select name, shelf, code from tools order by name' | xargs)" \
    "hoe|Top|001234 rake|Top|123456 saw||000007"
done
