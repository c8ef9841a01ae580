# MySQL's `otherdb.table` is no mistake: it is loaded and restored with the rest, and refused if triggers could hide a loss.
use_mysql
other=${db}_other
my "create database $other"
cleanup+="$my_client -e 'drop database $other';"
my "create table kilns (id bigint auto_increment primary key, name text);
    create table $other.pots (id bigint auto_increment primary key, name text, created_at datetime not null);
    insert into $other.pots values (1, 'By hand', '2020-01-01')"
schema <<<'  create_table("kilns") { |t| t.text "name" }'
model Kiln "self.table_name = \"$db.kilns\""
model Pot "self.table_name = \"$other.pots\""
file test/fixtures/kilns.yml 'brick: {name: Brick}'
file test/fixtures/pots.yml 'jug: {name: Jug}'
names() { my "select name from kilns union all select name from $other.pots" | xargs; }

must check . --strict
must load . --database "$my_url" --yes
expect "after the load" "$(names)" "Brick Jug"
must restore . --database "$my_url" --yes
expect "after the restore" "$(names)" "By hand"

my "create trigger $other.tidy after delete on $other.pots for each row delete from $db.kilns"
cli load . --database "$my_url" --yes && fail "the trigger is passed over"
[[ $err == *triggers* ]] || fail "the cause is not named: $err"
