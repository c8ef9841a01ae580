<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Fixtura</name>
    <message>
        <source>--format takes one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n set(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the mistakes in the fixtures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the clock for ERB and timestamps (ISO 8601).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask the app&apos;s own Rails. This runs the project&apos;s code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Rails with this in place of bin/rails runner. Implies --use-app.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database, spelt as in DATABASE_URL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The environment of config/database.yml (default: development).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not ask before anything is deleted or overwritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--now takes a time such as 2025-03-15T12:00:00Z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --database or --env.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--separator takes one character or &quot;tab&quot;, and --header-line a line number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is neither a CSV file nor a fixture set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was converted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn CSV, or an old fixture format, into YAML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to this file, and not to standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the labels of this column&apos;s values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take column types and labels from this app.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set that the records are for (default: the file&apos;s name).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write foreign keys as labels where a label gives that id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep &lt;% %&gt; as ERB (default in a fixtures folder).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep &lt;% %&gt; as text (default elsewhere).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as windows-1250 (default: detected).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One character, or &quot;tab&quot; (default: detected).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line of the header (default: detected).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a copy of the demo app, and print where it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--id goes with one table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The folder to write to (default: the project&apos;s fixtures).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the ids, so that a load gives the very same rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take only these rows, and every row that they refer to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out these columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put made-up values in these columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn rows of a database into fixtures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Database: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This deletes the rows that these tables hold now. Go on?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the plan, then load and roll back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the plan cell by cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete the rows of other tables that would point at nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on although the database of this name is production.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the id that Rails makes of a label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a uuid column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These sets refer to %1, which --with-needed loads too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was loaded. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a missing SQLite file and its tables from the schema.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert or update by primary key, and delete nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also load the sets that the named ones refer to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load fixtures into a database, all or nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;fixtura-cli VERB --help&quot; lists a verb&apos;s options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no verb &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the lines that would change, and write nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename a label in fixtures and tests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--back takes a number from --list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the loads that can be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to before this load of the list (default: 1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring back the rows from before the last load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the rows that the database will get.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print an SQL script that loads the fixtures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no terminal to ask, so nothing was changed. Pass --yes to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All these sets are in today&apos;s YAML already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write these files and remove the old ones?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace sets in old formats by today&apos;s YAML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An editor and loader for Rails-style fixtures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Rails app, a folder of fixtures, or a file in one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not JSON: see character %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is text, so the JSON column gets one string and not the structure in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as a structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A label belongs under &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change to &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is stored as %2 in this %3 column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it in quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no table &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 lacks a column that this list needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database computes %1, so it takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 has no column &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be NULL, which is what &quot;%2&quot; becomes there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be NULL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label &quot;%1&quot; is already used at %2. Rails keeps only the last record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop the earlier one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This label gives the id %1, which &quot;%2&quot; at %3 has too. Rename one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The id %1 already belongs to &quot;%2&quot; at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be unique in %2, and &quot;%3&quot; at %4 has &quot;%5&quot; too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value of the enum %2, and is stored as %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database does not allow &quot;%1&quot; in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate the model %1: %2. The app&apos;s own Rails may (--use-app).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model %1, so Rails fills in no ids, timestamps, $LABEL, enums or references here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model %1, so Rails cannot read this row back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rails encrypts %1. Without the app&apos;s own Rails (--use-app) it stays plain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rails takes only text here. Write the label without a colon, or in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This label overrides the %1 that the record gives too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A label stands for a primary key, but this association goes by %1. Give %2 directly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record in %1 has the key %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 has no model, so it does not get this id from its label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This link is polymorphic, so it needs a class: &quot;%1 (Class)&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model %1, so this link leads nowhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 gets no id from its label, so this label points at nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has the explicit id %3. Rails hashes a label and never looks it up, so this points at nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refer to it by its id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record in %1 is labelled &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create &quot;%1&quot; in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the id of &quot;%2&quot;, which can be named by its label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &quot;%1: %2&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record &quot;%1&quot;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has no column %1.%2. Is a migration pending?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved row %1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has no table &quot;%1&quot;. Is a migration pending?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qt&apos;s driver %1 is missing. Install the package %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database file does not exist. --create makes it from the schema.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection must be open, and use QSQLITE, QPSQL or QMYSQL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database URL cannot be read. It must start with sqlite3:, postgresql://, mysql2:// or trilogy://, with special characters percent-encoded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter &quot;%1&quot; is none of sqlite3, postgresql, mysql2 and trilogy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection names no database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 cannot be made: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 points at no row of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row of %1 with %2 would point at no row of %3. Load that table too, or let such rows be deleted (--delete-orphans).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The saved rows are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rows were saved by a newer Fixtura.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a production database, so nothing was changed. To go on all the same, name it: --allow-production %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows of %1 that referred to removed rows were deleted or set to NULL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present rows cannot be saved for undo, so nothing was loaded. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The storage engine of %1 cannot roll back, so there can be no dry run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some tables may have changed all the same. Restore brings their rows back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) loses %n row(s) by a cascade from %3.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) gets NULL in %n row(s) that referred to %3.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) has %n row(s) that would point at nothing in %3.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The storage engine of %1 cannot roll back, so a failed load leaves it changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleting would cascade into %1, which this role does not own. Load that table too, or connect as its owner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pasted cells reach past the last column, so nothing was pasted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CSV row needs at least one value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CSV record is labelled by its position. Convert the file to YAML to choose labels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; already has a value for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ERB makes this, so it can be changed only in the source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The set %1 exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work was found that this Fixtura cannot read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has an error, so its references were not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ERB makes this reference, so it must be changed by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another set has this label too, so this call was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already has a record labelled &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new label is a word of letters, digits and underscores that YAML reads as text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two records are labelled &quot;%1&quot;. Drop or relabel one of them in the source first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record&apos;s values with $LABEL change too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record&apos;s generated id changes. A test or a database that has the old one must be brought up to date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be removed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rows come from inline lists. Change the list in its own set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has an error, which must be mended in the source first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A single-file record needs at least one value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A single-file fixture holds one line of text for each name, and no NULL. Upgrade the set to YAML for more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a record&apos;s file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This value comes from a merge. It can be set to NULL here, or removed where it is written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is one flow mapping, so records can be added only in the source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other values use the anchor &amp;%1, so it cannot be removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ERB tag is never closed. Write &lt;%% for a literal &lt;%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today&apos;s Rails does not trim with &lt;%- or -%&gt; in fixtures, and may refuse this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today&apos;s Rails no longer knows %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate %1: %2. The app&apos;s own Rails may (--use-app).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 fails: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ERB prints too much text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ruby ran too long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be started: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ruby needed too much memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ruby stopped unexpectedly. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sandbox reads only inside the project, and &quot;%1&quot; is outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This quote is not closed at the end of its cell. Write a quote inside a cell twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 has values but no name in the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header names &quot;%1&quot; twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row has %1 cells, and the header only %2. Put a cell that holds the separator in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row repeats the header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is taken for a title above the header, and skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not UTF-8, which Rails needs. It was read as %1; if that is wrong, set &quot;encoding&quot; in .fixtura.yml.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is in %1, and Rails reads only UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file starts with a byte-order mark, on which Rails may stumble.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each line of this file must read &quot;name =&gt; value&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already given at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A key needs a colon and a space after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>YAML is indented with spaces, and this is a tab.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A colon is not allowed here. Check the indentation, or put the value in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No anchor &amp;%1 is defined before this alias.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The aliases stand for too many values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values are nested too deeply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only mappings can be merged with &lt;&lt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The merge at %1 overwrites &quot;%2&quot;. Move the key below the merge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already given at %2. Rails keeps only the last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rails reads only the first YAML document, so all from here on is ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The _fixture section takes only model_class and ignore, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today&apos;s Rails no longer reads documents with name and data. Convert the file to upgrade it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no columns. Indent them below the label, or write {} for a record with none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it an empty record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fixture file maps labels to records, and this is no mapping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call load() or attach() before reading rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixtures cannot be loaded inside a Transaction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 has no primary key to find its row by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has no row for &quot;%1&quot; in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate the ERB here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate the ERB for &quot;%1&quot;. Give the database by its URL instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no database for the environment &quot;%1&quot;. Give one with --database URL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The app cannot be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The app changes how labels become ids. Without its own Rails (--use-app) the ids are Rails&apos; usual ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blob&apos;s file and its Disk service must both be inside the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no fixtures in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>(And %n more error(s).)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>There is no schema file to make the tables from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry run: %1 would go into %2 of %3. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restored %1 in %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded %1 into %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n table(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No such load of %1 is saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no schema file, so columns and types are checked only against a database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings must be a mapping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These settings are for a newer Fixtura.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number from 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows of the table %1, implied by inline lists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model %1, by the set&apos;s name. Table %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model %1, by model_class in the file. Table %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model %1, by set_fixture_class. Table %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model %1, by .fixtura.yml. Table %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model %1, inferred since the project has no models. Table %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model %1. Table %2, by the set&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not given; the database fills it in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not given, so NULL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not given; the column&apos;s default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merged from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generated from the label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the label at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown, since the ERB at %1 failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no set &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line is not valid %1. Save the file in one encoding, best UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds NUL bytes, so it is not text. Save a spreadsheet as CSV first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file&apos;s encoding, %1, has no &quot;%2&quot;. Remove the character, or convert the file to UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit is %1: %2; raise it under &quot;limits&quot; in .fixtura.yml.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is kept as text. To keep it as ERB, convert the file as a fixture (--fixture).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rails puts the record&apos;s label in place of $LABEL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such columns can be numbered or dropped (--repeated-header).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra cells can be cut off or joined to the last (--long-rows).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ERB makes the header, so the columns are not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header has no column &quot;%1&quot; to take labels from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written as %2, though Rails stores the CSV&apos;s cell as %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sandbox cannot run this file&apos;s ERB, so the YAML could not be compared with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ERB prints parts of the CSV itself, so it cannot be kept. Export the set&apos;s rows as YAML instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not UTF-8, and was read as %1. If that is wrong, name its encoding (--encoding).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the tables has a column &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row of %1 has the key %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither true nor false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be %2 or %3. Say which mark is the decimal one (--decimal).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of day and month in &quot;%1&quot; is not clear. Say which comes first (--date-order).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no date or time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; would not survive the upgrade, so the set was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Append, and Delete Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo Last Load…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Browse Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Connect…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Append %n set(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Load %n set(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Progress of the load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo an &amp;Earlier Load…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo an earlier load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring back the rows from before this load:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy with &amp;Headers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste as &amp;New Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leave Value Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set to N&amp;ULL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set to &amp;Empty Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit in a &amp;Window…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repl&amp;ace…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fix is known here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Evaluate Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Set…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;CSV to YAML…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Upgrade This Set to YAML…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upgrade &amp;All Sets to YAML…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport Rows…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Ticked Sets as SQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQL for %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the App&apos;s Own Rails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rails Command…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table to make fixtures for:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export CSV to YAML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save your edits first, since an upgrade replaces files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the rows of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No set is ticked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find &amp;Anything…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow &amp;Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find &amp;Usages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usages of %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Record…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Records…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename Label…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Column…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;name Column…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its label:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Delete %n record(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>References</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Deleting %1 leaves %n reference(s) pointing at nothing.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column to give every record that lacks it:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename the column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its new name, in every record:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Filter Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sort by This Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Hide This Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;All Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Diagram of the Sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram Around This &amp;Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Diagrams need Graphviz. Install the package graphviz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graphviz could not lay out the diagram.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to a database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept only while this window is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Engine:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Database:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Host or socket:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;ort:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path of its file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Connected. The database has %n table(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export %1 to YAML</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &amp;to:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Separator:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Header line:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep &lt;% %&gt; as ERB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Se&amp;t:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Labels:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dates:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write &amp;foreign keys as labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal &amp;mark:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Repeated header:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L&amp;ong rows:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join to the last cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detected: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1, now that its records are in YAML?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make fixtures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep ids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Folder:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete the rows that would point at nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry &amp;Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(will be created)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the production database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ticked sets refer to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Tick %n needed set(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) that no earlier load put there will be changed or removed. Undo Last Load brings them back.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a production database. To go on all the same, type its name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A set, a label, an id or a command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Appearance:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new language applies from the next start. German and Japanese are model-translated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the app&apos;s own Rails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trust and Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Command:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This starts %1 in its test environment, now and whenever the project is opened. Its code then runs with all your rights, outside the sandbox. Go on only if you trust the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Fixtura</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>highlighter: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n replaced</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No record matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No records yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no schema file, so it needs a database that has its tables. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database to load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scratch SQLite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ruby: sandbox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ruby: the app&apos;s own Rails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has changed on disk, and you have unsaved edits to it.

If you take the file from disk, Undo brings your edits back. If you keep your edits, saving overwrites the change on disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Take from Disk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep My Edits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save your edits to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An inline list, for the table %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not a column of the table</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Edit %n cell(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make Fixtures…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as SVG or PNG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Around %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open sets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a set on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has an error, so there are no rows to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stale: these are the rows from before the error in the source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rendered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the text that the ERB gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refers to (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used by (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the &amp;Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or drop a folder here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Rails app or a folder of fixtures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has changed meanwhile. Please try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has changed on disk, so it was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your edits are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Unsaved work in %n file(s) was recovered. Undo goes back to what is on disk.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Saving it would overwrite later changes to %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
