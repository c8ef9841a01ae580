# A log that refuses to lose rows is named, and does not keep the other tables from coming back.
use_mysql
my "create table pots (id int primary key, name text); create table audit (id int primary key auto_increment, m text);
create trigger t after insert on pots for each row insert into audit(m) values (new.name);
create trigger keep before delete on audit for each row signal sqlstate '45000' set message_text = 'audit is append-only';
insert into pots values (1,'mine')"
file test/fixtures/pots.yml 'jug: {id: 2, name: Jug}'
must load . --database "$my_url" --yes
cli restore . --database "$my_url" --yes
[[ $err == *"rows of audit differ"* ]] || fail "the log is not named: $err"
expect pots "$(my 'select name from pots')" mine
