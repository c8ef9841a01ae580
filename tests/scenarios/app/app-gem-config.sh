# Config's Settings come from settings.yml, with the test environment's file over it.
file Gemfile.lock $'GEM\n  specs:\n    config (5.5.2)'
schema <<<'create_table("kilns") { |t| t.string "name"; t.integer "heat" }'
model Kiln
file config/initializers/config.rb 'Config.setup { |config| config.const_name = "Studio" }'
file config/settings.yml $'kiln:\n  name: Brick\n  heat: 900'
file config/settings/test.yml $'kiln:\n  heat: <%= 600 * 2 %>'
file config/settings/production.yml $'kiln:\n  name: Steel'
file test/fixtures/kilns.yml $'brick:\n  name: <%= Studio.kiln.name %>\n  heat: <%= Studio[:kiln][:heat] %>'

must check . --strict
must load . --database "$lite_url" --create --yes
expect "the kiln" "$(lite 'select name, heat from kilns')" "Brick|1200"
