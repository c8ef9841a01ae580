# Undoing an append leaves the rows alone that share only parts of its keys.
lite "create table seats (r int, c int, who text, primary key (r,c)); insert into seats values (1,2,'old')"
file test/fixtures/seats.yml $'a: {r: 1, c: 1, who: A}\nb: {r: 2, c: 2, who: B}'
must load . --database "$lite_url" --append --yes
lite "insert into seats values (2,1,'later'); update seats set who='edited' where r=1 and c=2"
must restore . --database "$lite_url" --yes
expect seats "$(lite 'select who from seats order by r,c' | xargs)" "edited later"
