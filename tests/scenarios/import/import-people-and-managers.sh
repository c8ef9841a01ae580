# A sheet may name its own rows, in any order, use enum words and lists, and come twice without a key.
schema <<'RUBY'
  create_table("people") { |t| t.string "name"; t.integer "manager_id"; t.integer "role", default: 0, null: false }
  create_table("skills") { |t| t.string "title" }
  create_table("people_skills", id: false) { |t| t.integer "person_id", "skill_id" }
RUBY
model Person $'belongs_to :manager, class_name: "Person"\nenum :role, %i[staff team_lead]\nhas_and_belongs_to_many :skills'
model Skill
file test/fixtures/skills.yml $'a: {title: Glazing}\nb: {title: Wheel work}'
file ../people.csv $'Name;Manager;Role;Skills\nBo Li;ada  KING;;"Glazing, wheel work"\nAda King;;Team Lead;'

must import . people ../people.csv
expect "the file" "$(<test/fixtures/people.yml)" $'bo_li:\n  name: Bo Li\n  manager: ada_king\n  skills: a, b\n\nada_king:\n  name: Ada King\n  role: team_lead'
must import . people ../people.csv
[[ $out == *"0 added, 0 changed, 2 unchanged"* ]] || fail "$out"
