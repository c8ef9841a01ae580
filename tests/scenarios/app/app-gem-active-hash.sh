# ERB can look up the rows of ActiveHash and ActiveYaml models.
file Gemfile.lock $'GEM\n  specs:\n    active_hash (3.3.1)'
schema <<<'create_table("pots") { |t| t.integer "clay_id", "shape_id"; t.string "name" }'
model Pot $'extend ActiveHash::Associations::ActiveRecordExtensions\nbelongs_to_active_hash :clay'
file app/models/clay.rb <<'RUBY'
class Clay < ActiveHash::Base
  include ActiveHash::Enum
  self.data = [{id: 4, name: "Red earth"}, {name: "Porcelain"}]
  enum_accessor :name

  def shout = name.upcase
end
RUBY
file app/models/shape.rb $'class Shape < ActiveYaml::Base\n  set_root_path "config"\nend'
file config/shapes.yml $'- {id: 7, name: Round}'
file test/fixtures/pots.yml <<'YAML'
jug:
  clay_id: <%= Clay.find_by_name("Porcelain").id %>
  shape_id: <%= Shape.find_by(name: "Round").id %>
  name: <%= Clay::RED_EARTH.shout %>
YAML

must check . --strict
must load . --database "$lite_url" --create --yes
expect "the pot" "$(lite 'select clay_id, shape_id, name from pots')" "5|7|RED EARTH"
