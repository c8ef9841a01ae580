<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Fixtura</name>
    <message>
        <source>--format takes one of: %1.</source>
        <translation>--format nimmt einen dieser Werte: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n set(s)</source>
        <translation>
            <numerusform>%n Set</numerusform>
            <numerusform>%n Sets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation>
            <numerusform>%n Fehler</numerusform>
            <numerusform>%n Fehler</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n Warnung</numerusform>
            <numerusform>%n Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Eines von: %1.</translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation>Auch bei Warnungen fehlschlagen.</translation>
    </message>
    <message>
        <source>Report the mistakes in the fixtures.</source>
        <translation>Die Fehler in den Fixtures melden.</translation>
    </message>
    <message>
        <source>Set the clock for ERB and timestamps (ISO 8601).</source>
        <translation>Die Uhr für ERB und Zeitstempel stellen (ISO 8601).</translation>
    </message>
    <message>
        <source>Ask the app&apos;s own Rails. This runs the project&apos;s code.</source>
        <translation>Das Rails der App fragen. Das führt den Code des Projekts aus.</translation>
    </message>
    <message>
        <source>Start Rails with this in place of bin/rails runner. Implies --use-app.</source>
        <translation>Rails hiermit statt mit bin/rails runner starten. Schließt --use-app ein.</translation>
    </message>
    <message>
        <source>The database, spelt as in DATABASE_URL.</source>
        <translation>Die Datenbank, geschrieben wie in DATABASE_URL.</translation>
    </message>
    <message>
        <source>Do not ask before anything is deleted or overwritten.</source>
        <translation>Vor dem Löschen oder Überschreiben nicht fragen.</translation>
    </message>
    <message>
        <source>--now takes a time such as 2025-03-15T12:00:00Z.</source>
        <translation>--now nimmt eine Zeit wie 2025-03-15T12:00:00Z.</translation>
    </message>
    <message>
        <source>Give either --database or --env.</source>
        <translation>Geben Sie entweder --database oder --env an.</translation>
    </message>
    <message>
        <source>--%1 takes one of: %2.</source>
        <translation>--%1 nimmt einen dieser Werte: %2.</translation>
    </message>
    <message>
        <source>--separator takes one character or &quot;tab&quot;, and --header-line a line number.</source>
        <translation>--separator nimmt ein Zeichen oder „tab“, --header-line eine Zeilennummer.</translation>
    </message>
    <message>
        <source>This is neither a CSV file nor a fixture set.</source>
        <translation>Das ist weder eine CSV-Datei noch ein Fixture-Set.</translation>
    </message>
    <message>
        <source>Nothing was converted.</source>
        <translation>Es wurde nichts umgewandelt.</translation>
    </message>
    <message>
        <source>Write to this file, and not to standard output.</source>
        <translation>In diese Datei schreiben statt auf die Standardausgabe.</translation>
    </message>
    <message>
        <source>Make the labels of this column&apos;s values.</source>
        <translation>Die Labels aus den Werten dieser Spalte bilden.</translation>
    </message>
    <message>
        <source>Take column types and labels from this app.</source>
        <translation>Spaltentypen und Labels aus dieser App nehmen.</translation>
    </message>
    <message>
        <source>The set that the records are for (default: the file&apos;s name).</source>
        <translation>Das Set, für das die Datensätze sind (Standard: der Dateiname).</translation>
    </message>
    <message>
        <source>Write foreign keys as labels where a label gives that id.</source>
        <translation>Fremdschlüssel als Labels schreiben, wo ein Label diese ID ergibt.</translation>
    </message>
    <message>
        <source>Keep &lt;% %&gt; as ERB (default in a fixtures folder).</source>
        <translation>&lt;% %&gt; als ERB behalten (Standard in einem Fixture-Ordner).</translation>
    </message>
    <message>
        <source>Keep &lt;% %&gt; as text (default elsewhere).</source>
        <translation>&lt;% %&gt; als Text behalten (sonst Standard).</translation>
    </message>
    <message>
        <source>One character, or &quot;tab&quot; (default: detected).</source>
        <translation>Ein Zeichen oder „tab“ (Standard: erkannt).</translation>
    </message>
    <message>
        <source>The line of the header (default: detected).</source>
        <translation>Die Zeile der Kopfzeile (Standard: erkannt).</translation>
    </message>
    <message>
        <source>Write a copy of the demo app, and print where it is.</source>
        <translation>Eine Kopie der Demo-App schreiben und ihren Ort ausgeben.</translation>
    </message>
    <message>
        <source>--id goes with one table.</source>
        <translation>--id gilt für genau eine Tabelle.</translation>
    </message>
    <message numerus="yes">
        <source>%n record(s)</source>
        <translation>
            <numerusform>%n Datensatz</numerusform>
            <numerusform>%n Datensätze</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder to write to (default: the project&apos;s fixtures).</source>
        <translation>Der Zielordner (Standard: die Fixtures des Projekts).</translation>
    </message>
    <message>
        <source>Write the ids, so that a load gives exactly the same rows.</source>
        <translation>Die IDs schreiben, damit das Laden genau dieselben Zeilen ergibt.</translation>
    </message>
    <message>
        <source>Take only these rows, and every row that they refer to.</source>
        <translation>Nur diese Zeilen nehmen und alle, auf die sie verweisen.</translation>
    </message>
    <message>
        <source>Leave out these columns.</source>
        <translation>Diese Spalten weglassen.</translation>
    </message>
    <message>
        <source>Put made-up values in these columns.</source>
        <translation>Erfundene Werte in diese Spalten setzen.</translation>
    </message>
    <message>
        <source>Turn rows of a database into fixtures.</source>
        <translation>Zeilen einer Datenbank in Fixtures umwandeln.</translation>
    </message>
    <message>
        <source>Database: %1</source>
        <translation>Datenbank: %1</translation>
    </message>
    <message>
        <source>Print the plan, then load and roll back.</source>
        <translation>Den Plan ausgeben, dann laden und zurückrollen.</translation>
    </message>
    <message>
        <source>Print the plan cell by cell.</source>
        <translation>Den Plan Zelle für Zelle ausgeben.</translation>
    </message>
    <message>
        <source>Delete the rows of other tables that refer to rows which the load removes.</source>
        <translation>Zeilen anderer Tabellen löschen, die ins Leere zeigen würden.</translation>
    </message>
    <message>
        <source>Allow the production database of this name.</source>
        <translation>Fortfahren, obwohl die Datenbank dieses Namens eine Produktionsdatenbank ist.</translation>
    </message>
    <message>
        <source>Print the id that Rails makes of a label.</source>
        <translation>Die ID ausgeben, die Rails aus einem Label bildet.</translation>
    </message>
    <message>
        <source>For a uuid column.</source>
        <translation>Für eine uuid-Spalte.</translation>
    </message>
    <message>
        <source>These sets refer to %1. Pass --with-needed to load those too.</source>
        <translation>Diese Sets verweisen auf %1, was --with-needed mitlädt.</translation>
    </message>
    <message>
        <source>Nothing was loaded. %1</source>
        <translation>Es wurde nichts geladen. %1</translation>
    </message>
    <message>
        <source>Make a missing SQLite file and its tables from the schema.</source>
        <translation>Eine fehlende SQLite-Datei und ihre Tabellen aus dem Schema anlegen.</translation>
    </message>
    <message>
        <source>Insert or update by primary key, and delete nothing.</source>
        <translation>Nach Primärschlüssel einfügen oder aktualisieren und nichts löschen.</translation>
    </message>
    <message>
        <source>Load fixtures into a database, all or nothing.</source>
        <translation>Fixtures in eine Datenbank laden, ganz oder gar nicht.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>&quot;fixtura-cli VERB --help&quot; lists a verb&apos;s options.</source>
        <translation>„fixtura-cli VERB --help“ listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
        <source>There is no verb &quot;%1&quot;.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>Overwrite %1?</source>
        <translation>%1 überschreiben?</translation>
    </message>
    <message>
        <source>Rename a label in fixtures and tests.</source>
        <translation>Ein Label in Fixtures und Tests umbenennen.</translation>
    </message>
    <message>
        <source>--back takes a number from --list.</source>
        <translation>--back nimmt eine Nummer aus --list.</translation>
    </message>
    <message>
        <source>List the loads that can be undone.</source>
        <translation>Die Ladevorgänge auflisten, die sich rückgängig machen lassen.</translation>
    </message>
    <message>
        <source>Go back to before this load of the list (default: 1).</source>
        <translation>Zum Stand vor diesem Ladevorgang der Liste zurückkehren (Standard: 1).</translation>
    </message>
    <message>
        <source>Bring back the rows from before the last load.</source>
        <translation>Die Zeilen von vor dem letzten Laden zurückholen.</translation>
    </message>
    <message>
        <source>Print the rows that the database will get.</source>
        <translation>Die Zeilen ausgeben, die die Datenbank erhält.</translation>
    </message>
    <message>
        <source>Print an SQL script that loads the fixtures.</source>
        <translation>Ein SQL-Skript ausgeben, das die Fixtures lädt.</translation>
    </message>
    <message>
        <source>There is no terminal to ask, so nothing was changed. Pass --yes to continue.</source>
        <translation>Ohne Terminal ist keine Rückfrage möglich, daher wurde nichts geändert. Mit --yes geht es weiter.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>All these sets are in today&apos;s YAML already.</source>
        <translation>Alle diese Sets sind bereits im heutigen YAML.</translation>
    </message>
    <message>
        <source>Write these files and remove the old ones?</source>
        <translation>Diese Dateien schreiben und die alten entfernen?</translation>
    </message>
    <message>
        <source>Replace sets in old formats by today&apos;s YAML.</source>
        <translation>Sets in alten Formaten durch heutiges YAML ersetzen.</translation>
    </message>
    <message>
        <source>An editor and loader for Rails-style fixtures.</source>
        <translation>Ein Editor und Lader für Fixtures im Stil von Rails.</translation>
    </message>
    <message>
        <source>A Rails app, a folder of fixtures, or a file in one.</source>
        <translation>Eine Rails-App, ein Ordner mit Fixtures oder eine Datei darin.</translation>
    </message>
    <message>
        <source>This is not JSON: see character %1.</source>
        <translation>Das ist kein JSON: siehe Zeichen %1.</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>Meinten Sie „%1“?</translation>
    </message>
    <message>
        <source>This is text, so the JSON column gets one string and not the structure in it.</source>
        <translation>Das ist Text, daher erhält die JSON-Spalte eine Zeichenkette und nicht die Struktur darin.</translation>
    </message>
    <message>
        <source>Write it as a structure</source>
        <translation>Als Struktur schreiben</translation>
    </message>
    <message>
        <source>A label belongs under &quot;%1&quot;.</source>
        <translation>Ein Label gehört unter „%1“.</translation>
    </message>
    <message>
        <source>Change to &quot;%1&quot;</source>
        <translation>In „%1“ ändern</translation>
    </message>
    <message>
        <source>%1 is stored as %2 in this %3 column.</source>
        <translation>%1 wird in dieser %3-Spalte als %2 gespeichert.</translation>
    </message>
    <message>
        <source>Put it in quotes</source>
        <translation>In Anführungszeichen setzen</translation>
    </message>
    <message>
        <source>%1 has no table &quot;%2&quot;.</source>
        <translation>%1 hat keine Tabelle „%2“.</translation>
    </message>
    <message>
        <source>The table %1 lacks a column that this list needs.</source>
        <translation>Der Tabelle %1 fehlt eine Spalte, die diese Liste braucht.</translation>
    </message>
    <message>
        <source>The database computes %1, so it takes no value.</source>
        <translation>Die Datenbank berechnet %1, daher nimmt die Spalte keinen Wert an.</translation>
    </message>
    <message>
        <source>The table %1 has no column &quot;%2&quot;.</source>
        <translation>Die Tabelle %1 hat keine Spalte „%2“.</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 braucht einen Wert.</translation>
    </message>
    <message>
        <source>&quot;%2&quot; becomes NULL in %1, which does not allow NULL.</source>
        <translation>%1 darf nicht NULL sein, aber „%2“ wird dort zu NULL.</translation>
    </message>
    <message>
        <source>%1 cannot be NULL.</source>
        <translation>%1 darf nicht NULL sein.</translation>
    </message>
    <message>
        <source>The label &quot;%1&quot; is already used at %2. Rails keeps only the last record.</source>
        <translation>Das Label „%1“ wird schon in %2 verwendet. Rails behält nur den letzten Datensatz.</translation>
    </message>
    <message>
        <source>Drop the earlier one</source>
        <translation>Den früheren entfernen</translation>
    </message>
    <message>
        <source>Drop this one</source>
        <translation>Diesen entfernen</translation>
    </message>
    <message>
        <source>This label gives the id %1, which &quot;%2&quot; at %3 has too. Rename one of them.</source>
        <translation>Dieses Label ergibt die ID %1, die auch „%2“ in %3 hat. Benennen Sie eines um.</translation>
    </message>
    <message>
        <source>The id %1 already belongs to &quot;%2&quot; at %3.</source>
        <translation>Die ID %1 gehört schon zu „%2“ in %3.</translation>
    </message>
    <message>
        <source>%1 must be unique in %2, and &quot;%3&quot; at %4 has &quot;%5&quot; too.</source>
        <translation>%1 muss in %2 eindeutig sein, und „%3“ in %4 hat ebenfalls „%5“.</translation>
    </message>
    <message>
        <source>The values are: %1.</source>
        <translation>Die Werte sind: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value of the enum %2, and is stored as %3.</source>
        <translation>„%1“ ist kein Wert des Enums %2 und wird als %3 gespeichert.</translation>
    </message>
    <message>
        <source>The database does not allow &quot;%1&quot; in %2.</source>
        <translation>Die Datenbank erlaubt „%1“ in %2 nicht.</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>Es gibt kein Modell %1.</translation>
    </message>
    <message>
        <source>There is no model %1, so Rails fills in no ids, timestamps, $LABEL, enums or references here.</source>
        <translation>Es gibt kein Modell %1, daher setzt Rails hier keine IDs, Zeitstempel, $LABEL, Enums oder Verweise ein.</translation>
    </message>
    <message>
        <source>There is no model %1, so Rails cannot read this row back.</source>
        <translation>Es gibt kein Modell %1, daher kann Rails diese Zeile nicht wieder lesen.</translation>
    </message>
    <message>
        <source>Rails takes only text as a label. Write it without a colon, or in quotes.</source>
        <translation>Rails nimmt hier nur Text an. Schreiben Sie das Label ohne Doppelpunkt oder in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The record also gives %1, but this label overrides it.</source>
        <translation>Dieses Label überschreibt %1, das der Datensatz ebenfalls angibt.</translation>
    </message>
    <message>
        <source>A label stands for a primary key, but this association goes by %1. Give %2 directly.</source>
        <translation>Ein Label steht für einen Primärschlüssel, aber diese Assoziation nutzt %1. Geben Sie %2 direkt an.</translation>
    </message>
    <message>
        <source>No record in %1 has the key %2.</source>
        <translation>Kein Datensatz in %1 hat den Schlüssel %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 has no model, so it does not get this id from its label.</source>
        <translation>„%1“ in %2 hat kein Modell und erhält diese ID daher nicht aus seinem Label.</translation>
    </message>
    <message>
        <source>This link is polymorphic, so it needs a class: &quot;%1 (Class)&quot;.</source>
        <translation>Dieser Verweis ist polymorph und braucht eine Klasse: „%1 (Klasse)“.</translation>
    </message>
    <message>
        <source>There is no model %1, so this link leads nowhere.</source>
        <translation>Es gibt kein Modell %1, daher führt dieser Verweis ins Leere.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 gets no id from its label, so this label points at nothing.</source>
        <translation>„%1“ in %2 erhält keine ID aus seinem Label, daher zeigt dieses Label ins Leere.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has the explicit id %3. Rails hashes a label and never looks it up, so this points at nothing.</source>
        <translation>„%1“ in %2 hat die ausdrückliche ID %3. Rails hasht ein Label und schlägt es nie nach, daher zeigt dies ins Leere.</translation>
    </message>
    <message>
        <source>Refer to it by its id</source>
        <translation>Über die ID verweisen</translation>
    </message>
    <message>
        <source>No record in %1 is labelled &quot;%2&quot;.</source>
        <translation>Kein Datensatz in %1 hat das Label „%2“.</translation>
    </message>
    <message>
        <source>Create &quot;%1&quot; in %2</source>
        <translation>„%1“ in %2 anlegen</translation>
    </message>
    <message>
        <source>%1 is the id of &quot;%2&quot;, which can be named by its label.</source>
        <translation>%1 ist die ID von „%2“, das sich mit seinem Label nennen lässt.</translation>
    </message>
    <message>
        <source>Write &quot;%1: %2&quot;</source>
        <translation>„%1: %2“ schreiben</translation>
    </message>
    <message>
        <source>Record &quot;%1&quot;: %2</source>
        <translation>Datensatz „%1“: %2</translation>
    </message>
    <message>
        <source>The database has no column %1.%2. Is a migration pending?</source>
        <translation>Die Datenbank hat keine Spalte %1.%2. Steht eine Migration aus?</translation>
    </message>
    <message>
        <source>Saved row %1 of %2: %3</source>
        <translation>Gesicherte Zeile %1 von %2: %3</translation>
    </message>
    <message>
        <source>The database has no table &quot;%1&quot;. Is a migration pending?</source>
        <translation>Die Datenbank hat keine Tabelle „%1“. Steht eine Migration aus?</translation>
    </message>
    <message>
        <source>Qt&apos;s driver %1 is missing. Install the package %2.</source>
        <translation>Der Qt-Treiber %1 fehlt. Installieren Sie das Paket %2.</translation>
    </message>
    <message>
        <source>The database file does not exist. %1 makes it from the schema.</source>
        <translation>Die Datenbankdatei existiert nicht. %1 legt sie aus dem Schema an.</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2</source>
        <translation>Keine Verbindung zu %1: %2</translation>
    </message>
    <message>
        <source>The connection must be open, and use QSQLITE, QPSQL or QMYSQL.</source>
        <translation>Die Verbindung muss offen sein und QSQLITE, QPSQL oder QMYSQL verwenden.</translation>
    </message>
    <message>
        <source>The database URL cannot be read. It must start with sqlite3:, postgresql://, mysql2:// or trilogy://, with special characters percent-encoded.</source>
        <translation>Die Datenbank-URL ist nicht lesbar. Sie muss mit sqlite3:, postgresql://, mysql2:// oder trilogy:// beginnen, Sonderzeichen prozentkodiert.</translation>
    </message>
    <message>
        <source>The adapter &quot;%1&quot; is none of sqlite3, postgresql, mysql2 and trilogy.</source>
        <translation>Der Adapter „%1“ ist weder sqlite3 noch postgresql, mysql2 oder trilogy.</translation>
    </message>
    <message>
        <source>The connection names no database.</source>
        <translation>Die Verbindung nennt keine Datenbank.</translation>
    </message>
    <message>
        <source>The table %1 cannot be made: %2</source>
        <translation>Die Tabelle %1 kann nicht angelegt werden: %2</translation>
    </message>
    <message>
        <source>%1 points at no row of %2.</source>
        <translation>%1 zeigt auf keine Zeile von %2.</translation>
    </message>
    <message>
        <source>A row of %1 with %2 would point at no row of %3. Load that table too, or let such rows be deleted (%4).</source>
        <translation>Eine Zeile von %1 mit %2 würde auf keine Zeile von %3 zeigen. Laden Sie auch diese Tabelle oder lassen Sie solche Zeilen löschen (%4).</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Die Datei kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>%1 is a production database, so nothing was changed. To continue anyway, pass --allow-production %1</source>
        <translation>%1 ist eine Produktionsdatenbank, daher wurde nichts geändert. Um trotzdem fortzufahren, nennen Sie sie: --allow-production %1</translation>
    </message>
    <message>
        <source>Rows of %1 that referred to removed rows were deleted or set to NULL.</source>
        <translation>Zeilen von %1, die auf entfernte Zeilen verwiesen, wurden gelöscht oder auf NULL gesetzt.</translation>
    </message>
    <message>
        <source>The storage engine of %1 cannot roll back, so there can be no dry run.</source>
        <translation>Die Speicher-Engine von %1 kann nicht zurückrollen, daher ist kein Probelauf möglich.</translation>
    </message>
    <message>
        <source>Some tables may have changed anyway. Restore the database to bring their rows back.</source>
        <translation>Einige Tabellen haben sich vielleicht dennoch geändert. Wiederherstellen holt ihre Zeilen zurück.</translation>
    </message>
    <message>
        <source>The load was cancelled.</source>
        <translation>Das Laden wurde abgebrochen.</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) loses %n row(s) by a cascade from %3.</source>
        <translation>
            <numerusform>%1 (insgesamt %2) verliert %n Zeile durch eine Kaskade von %3.</numerusform>
            <numerusform>%1 (insgesamt %2) verliert %n Zeilen durch eine Kaskade von %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) gets NULL in %n row(s) that referred to %3.</source>
        <translation>
            <numerusform>%1 (insgesamt %2) erhält NULL in %n Zeile, die auf %3 verwies.</numerusform>
            <numerusform>%1 (insgesamt %2) erhält NULL in %n Zeilen, die auf %3 verwiesen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) has %n row(s) that would point at nothing in %3.</source>
        <translation>
            <numerusform>%1 (insgesamt %2) hat %n Zeile, die in %3 ins Leere zeigen würde.</numerusform>
            <numerusform>%1 (insgesamt %2) hat %n Zeilen, die in %3 ins Leere zeigen würden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Deleting would cascade into %1, which this role does not own. Load that table too, or connect as its owner.</source>
        <translation>Das Löschen würde in %1 kaskadieren, das dieser Rolle nicht gehört. Laden Sie auch diese Tabelle oder verbinden Sie sich als ihr Eigentümer.</translation>
    </message>
    <message>
        <source>The pasted cells reach past the last column, so nothing was pasted.</source>
        <translation>Die eingefügten Zellen reichen über die letzte Spalte hinaus, daher wurde nichts eingefügt.</translation>
    </message>
    <message>
        <source>A CSV row needs at least one value.</source>
        <translation>Eine CSV-Zeile braucht mindestens einen Wert.</translation>
    </message>
    <message>
        <source>A CSV record is labelled by its position. Convert the file to YAML to choose labels.</source>
        <translation>Ein CSV-Datensatz erhält sein Label aus seiner Position. Wandeln Sie die Datei in YAML um, um Labels zu wählen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; already has a value for %2.</source>
        <translation>„%1“ hat schon einen Wert für %2.</translation>
    </message>
    <message>
        <source>ERB makes this, so it can be changed only in the source.</source>
        <translation>Das erzeugt ERB, daher lässt es sich nur im Quelltext ändern.</translation>
    </message>
    <message>
        <source>The set %1 exists already.</source>
        <translation>Das Set %1 existiert bereits.</translation>
    </message>
    <message>
        <source>Unsaved work was found that this Fixtura cannot read.</source>
        <translation>Es wurde ungespeicherte Arbeit gefunden, die dieses Fixtura nicht lesen kann.</translation>
    </message>
    <message>
        <source>This file has an error, so its references were not changed.</source>
        <translation>Diese Datei enthält einen Fehler, daher wurden ihre Verweise nicht geändert.</translation>
    </message>
    <message>
        <source>Another set has this label too, so this call was left as it is.</source>
        <translation>Ein anderes Set hat dieses Label auch, daher blieb dieser Aufruf unverändert.</translation>
    </message>
    <message>
        <source>%1 already has a record labelled &quot;%2&quot;.</source>
        <translation>%1 hat schon einen Datensatz mit dem Label „%2“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a label.</source>
        <translation>„%1“ kann kein Label sein.</translation>
    </message>
    <message>
        <source>A new label is a word of letters, digits and underscores that YAML reads as text.</source>
        <translation>Ein neues Label ist ein Wort aus Buchstaben, Ziffern und Unterstrichen, das YAML als Text liest.</translation>
    </message>
    <message>
        <source>Two records are labelled &quot;%1&quot;. Drop or relabel one of them in the source first.</source>
        <translation>Zwei Datensätze haben das Label „%1“. Entfernen Sie zuerst einen im Quelltext oder benennen Sie ihn um.</translation>
    </message>
    <message>
        <source>The record&apos;s values with $LABEL change too.</source>
        <translation>Die Werte des Datensatzes mit $LABEL ändern sich ebenfalls.</translation>
    </message>
    <message>
        <source>The record&apos;s generated id changes. Reload your database, and update any test that has the old id.</source>
        <translation>Die erzeugte ID des Datensatzes ändert sich. Tests oder Datenbanken mit der alten ID müssen angepasst werden.</translation>
    </message>
    <message>
        <source>The file exists already.</source>
        <translation>Die Datei existiert bereits.</translation>
    </message>
    <message>
        <source>These rows come from inline lists. Change the list in its own set.</source>
        <translation>Diese Zeilen stammen aus Inline-Listen. Ändern Sie die Liste in ihrem eigenen Set.</translation>
    </message>
    <message>
        <source>The file has an error. Fix it in the source first.</source>
        <translation>Die Datei enthält einen Fehler, der zuerst im Quelltext behoben werden muss.</translation>
    </message>
    <message>
        <source>A single-file record needs at least one value.</source>
        <translation>Ein Einzeldatei-Datensatz braucht mindestens einen Wert.</translation>
    </message>
    <message>
        <source>A single-file fixture holds one line of text for each name, and no NULL. Upgrade the set to YAML for more.</source>
        <translation>Ein Einzeldatei-Fixture enthält eine Textzeile je Name und kein NULL. Stellen Sie das Set für mehr auf YAML um.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a record&apos;s file.</source>
        <translation>„%1“ kann nicht der Dateiname eines Datensatzes sein.</translation>
    </message>
    <message>
        <source>This value comes from a merge. It can be set to NULL here, or removed where it is written.</source>
        <translation>Dieser Wert stammt aus einem Merge. Er lässt sich hier auf NULL setzen oder dort entfernen, wo er steht.</translation>
    </message>
    <message>
        <source>The file is one flow mapping, so records can be added only in the source.</source>
        <translation>Die Datei ist ein einziges Flow-Mapping, daher lassen sich Datensätze nur im Quelltext hinzufügen.</translation>
    </message>
    <message>
        <source>Other values use the anchor &amp;%1, so it cannot be removed.</source>
        <translation>Andere Werte verwenden den Anker &amp;%1, daher kann er nicht entfernt werden.</translation>
    </message>
    <message>
        <source>Today&apos;s Rails does not trim with &lt;%- or -%&gt; in fixtures, and may refuse this file.</source>
        <translation>Das heutige Rails trimmt in Fixtures nicht mit &lt;%- oder -%&gt; und lehnt diese Datei vielleicht ab.</translation>
    </message>
    <message>
        <source>Today&apos;s Rails no longer knows %1.</source>
        <translation>Das heutige Rails kennt %1 nicht mehr.</translation>
    </message>
    <message>
        <source>%1 fails: %2.</source>
        <translation>%1 schlägt fehl: %2.</translation>
    </message>
    <message>
        <source>The ERB prints too much text.</source>
        <translation>Das ERB gibt zu viel Text aus.</translation>
    </message>
    <message>
        <source>Ruby ran too long.</source>
        <translation>Ruby lief zu lange.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be started: %2</source>
        <translation>„%1“ kann nicht gestartet werden: %2</translation>
    </message>
    <message>
        <source>Ruby needed too much memory.</source>
        <translation>Ruby brauchte zu viel Speicher.</translation>
    </message>
    <message>
        <source>Ruby stopped unexpectedly. %1</source>
        <translation>Ruby wurde unerwartet beendet. %1</translation>
    </message>
    <message>
        <source>The sandbox reads only inside the project, and &quot;%1&quot; is outside</source>
        <translation>Die Sandbox liest nur innerhalb des Projekts, und „%1“ liegt außerhalb</translation>
    </message>
    <message>
        <source>The file is too large.</source>
        <translation>Die Datei ist zu groß.</translation>
    </message>
    <message>
        <source>This quote is not closed at the end of its cell. Write a quote inside a cell twice.</source>
        <translation>Dieses Anführungszeichen wird am Ende seiner Zelle nicht geschlossen. Schreiben Sie Anführungszeichen in einer Zelle doppelt.</translation>
    </message>
    <message>
        <source>Column %1 has values but no name in the header.</source>
        <translation>Spalte %1 hat Werte, aber keinen Namen in der Kopfzeile.</translation>
    </message>
    <message>
        <source>The header names &quot;%1&quot; twice.</source>
        <translation>Die Kopfzeile nennt „%1“ zweimal.</translation>
    </message>
    <message>
        <source>This row has %1 cells, and the header only %2. Put a cell that holds the separator in quotes.</source>
        <translation>Diese Zeile hat %1 Zellen, die Kopfzeile nur %2. Setzen Sie Zellen mit dem Trennzeichen in Anführungszeichen.</translation>
    </message>
    <message>
        <source>This row repeats the header.</source>
        <translation>Diese Zeile wiederholt die Kopfzeile.</translation>
    </message>
    <message>
        <source>This is taken for a title above the header, and skipped.</source>
        <translation>Das gilt als Titel über der Kopfzeile und wird übersprungen.</translation>
    </message>
    <message>
        <source>The file is in %1, and Rails reads only UTF-8.</source>
        <translation>Die Datei ist in %1, und Rails liest nur UTF-8.</translation>
    </message>
    <message>
        <source>The file starts with a byte-order mark, which Rails may not be able to read.</source>
        <translation>Die Datei beginnt mit einer Byte-Order-Mark, über die Rails stolpern kann.</translation>
    </message>
    <message>
        <source>Each line of this file must read &quot;name =&gt; value&quot;.</source>
        <translation>Jede Zeile dieser Datei muss „name =&gt; wert“ lauten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already given at %2.</source>
        <translation>„%1“ ist schon in %2 angegeben.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Das ist kein gültiges YAML: %1.</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>Dieses Anführungszeichen wird nie geschlossen.</translation>
    </message>
    <message>
        <source>A key needs a colon and a space after it.</source>
        <translation>Auf einen Schlüssel müssen ein Doppelpunkt und ein Leerzeichen folgen.</translation>
    </message>
    <message>
        <source>YAML is indented with spaces, and this is a tab.</source>
        <translation>YAML wird mit Leerzeichen eingerückt, und das ist ein Tabulator.</translation>
    </message>
    <message>
        <source>A colon is not allowed here. Check the indentation, or put the value in quotes.</source>
        <translation>Ein Doppelpunkt ist hier nicht erlaubt. Prüfen Sie die Einrückung oder setzen Sie den Wert in Anführungszeichen.</translation>
    </message>
    <message>
        <source>No anchor &amp;%1 is defined before this alias.</source>
        <translation>Vor diesem Alias ist kein Anker &amp;%1 definiert.</translation>
    </message>
    <message>
        <source>The aliases stand for too many values.</source>
        <translation>Die Aliase stehen für zu viele Werte.</translation>
    </message>
    <message>
        <source>Values are nested too deeply.</source>
        <translation>Die Werte sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>Only mappings can be merged with &lt;&lt;.</source>
        <translation>Nur Mappings lassen sich mit &lt;&lt; zusammenführen.</translation>
    </message>
    <message>
        <source>The merge at %1 overwrites &quot;%2&quot;. Move the key below the merge.</source>
        <translation>Der Merge in %1 überschreibt „%2“. Verschieben Sie den Schlüssel unter den Merge.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already given at %2. Rails keeps only the last.</source>
        <translation>„%1“ ist schon in %2 angegeben. Rails behält nur den letzten Wert.</translation>
    </message>
    <message>
        <source>Rails reads only the first YAML document, so all from here on is ignored.</source>
        <translation>Rails liest nur das erste YAML-Dokument, daher wird ab hier alles ignoriert.</translation>
    </message>
    <message>
        <source>The _fixture section takes only model_class and ignore, not &quot;%1&quot;.</source>
        <translation>Der Abschnitt _fixture nimmt nur model_class und ignore, nicht „%1“.</translation>
    </message>
    <message>
        <source>Today&apos;s Rails no longer reads documents with name and data. Convert the file to upgrade it.</source>
        <translation>Das heutige Rails liest keine Dokumente mit name und data mehr. Wandeln Sie die Datei um, um sie zu aktualisieren.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no columns. Indent them below the label, or write {} for a record with none.</source>
        <translation>„%1“ hat keine Spalten. Rücken Sie sie unter dem Label ein oder schreiben Sie {} für einen Datensatz ohne Spalten.</translation>
    </message>
    <message>
        <source>Make it an empty record</source>
        <translation>Zu einem leeren Datensatz machen</translation>
    </message>
    <message>
        <source>A fixture file maps labels to records, and this is no mapping.</source>
        <translation>Eine Fixture-Datei ordnet Labels Datensätze zu, und das ist kein Mapping.</translation>
    </message>
    <message>
        <source>Call load() or attach() before reading rows.</source>
        <translation>Rufen Sie load() oder attach() auf, bevor Sie Zeilen lesen.</translation>
    </message>
    <message>
        <source>Fixtures cannot be loaded inside a Transaction.</source>
        <translation>Fixtures lassen sich nicht innerhalb einer Transaction laden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 has no primary key to find its row by.</source>
        <translation>„%1“ in %2 hat keinen Primärschlüssel, über den sich die Zeile finden ließe.</translation>
    </message>
    <message>
        <source>The database has no row for &quot;%1&quot; in %2.</source>
        <translation>Die Datenbank hat keine Zeile für „%1“ in %2.</translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate the ERB here.</source>
        <translation>Die Sandbox kann das ERB hier nicht auswerten.</translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate the ERB for &quot;%1&quot;. Give the database by its URL instead.</source>
        <translation>Die Sandbox kann das ERB für „%1“ nicht auswerten. Geben Sie die Datenbank stattdessen über ihre URL an.</translation>
    </message>
    <message>
        <source>There is no database for the environment &quot;%1&quot;. Give one with %2.</source>
        <translation>Für die Umgebung „%1“ gibt es keine Datenbank. Geben Sie eine mit %2 an.</translation>
    </message>
    <message>
        <source>The app cannot be read. %1</source>
        <translation>Die App kann nicht gelesen werden. %1</translation>
    </message>
    <message>
        <source>The schema cannot be read: %1</source>
        <translation>Das Schema kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>The app changes how labels become ids. Without its own Rails (%1) the ids are Rails&apos; usual ones.</source>
        <translation>Die App ändert, wie aus Labels IDs werden. Ohne ihr eigenes Rails (%1) sind es die üblichen IDs von Rails.</translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation>Diese Datei oder diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>The blob&apos;s file and its Disk service must both be inside the project.</source>
        <translation>Die Datei des Blobs und sein Disk-Dienst müssen beide im Projekt liegen.</translation>
    </message>
    <message>
        <source>There are no fixtures in %1.</source>
        <translation>In %1 gibt es keine Fixtures.</translation>
    </message>
    <message numerus="yes">
        <source>(And %n more error(s).)</source>
        <translation>
            <numerusform>(Und %n weiterer Fehler.)</numerusform>
            <numerusform>(Und %n weitere Fehler.)</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no schema file to make the tables from.</source>
        <translation>Es gibt keine Schemadatei, aus der sich die Tabellen anlegen ließen.</translation>
    </message>
    <message>
        <source>Dry run: %1 would go into %2 of %3. Nothing was changed.</source>
        <translation>Probelauf: %1 für %2 von %3. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Restored %1 in %2 of %3.</source>
        <translation>%1 in %2 von %3 wiederhergestellt.</translation>
    </message>
    <message>
        <source>Loaded %1 into %2 of %3.</source>
        <translation>%1 in %2 von %3 geladen.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n Zeile</numerusform>
            <numerusform>%n Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n table(s)</source>
        <translation>
            <numerusform>%n Tabelle</numerusform>
            <numerusform>%n Tabellen</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no schema file, so columns and types are checked only against a database.</source>
        <translation>Es gibt keine Schemadatei, daher werden Spalten und Typen nur gegen eine Datenbank geprüft.</translation>
    </message>
    <message>
        <source>The settings must be a mapping.</source>
        <translation>Die Einstellungen müssen ein Mapping sein.</translation>
    </message>
    <message>
        <source>These settings are for a newer Fixtura.</source>
        <translation>Diese Einstellungen sind für ein neueres Fixtura.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from 1 to %2.</source>
        <translation>%1 muss eine ganze Zahl von 1 bis %2 sein.</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;.</source>
        <translation>Es gibt keine Einstellung „%1“.</translation>
    </message>
    <message>
        <source>Rows of the table %1, implied by inline lists.</source>
        <translation>Zeilen der Tabelle %1, die sich aus Inline-Listen ergeben.</translation>
    </message>
    <message>
        <source>Model %1, by the set&apos;s name. Table %2.</source>
        <translation>Modell %1, nach dem Namen des Sets. Tabelle %2.</translation>
    </message>
    <message>
        <source>Model %1, by model_class in the file. Table %2.</source>
        <translation>Modell %1, nach model_class in der Datei. Tabelle %2.</translation>
    </message>
    <message>
        <source>Model %1, by set_fixture_class. Table %2.</source>
        <translation>Modell %1, nach set_fixture_class. Tabelle %2.</translation>
    </message>
    <message>
        <source>Model %1, by .fixtura.yml. Table %2.</source>
        <translation>Modell %1, nach .fixtura.yml. Tabelle %2.</translation>
    </message>
    <message>
        <source>Model %1, inferred since the project has no models. Table %2.</source>
        <translation>Modell %1, abgeleitet, da das Projekt keine Modelle hat. Tabelle %2.</translation>
    </message>
    <message>
        <source>No model %1. Table %2, by the set&apos;s name.</source>
        <translation>Kein Modell %1. Tabelle %2, nach dem Namen des Sets.</translation>
    </message>
    <message>
        <source>Not given; the database fills it in</source>
        <translation>Nicht angegeben; die Datenbank setzt den Wert</translation>
    </message>
    <message>
        <source>Not given, so NULL</source>
        <translation>Nicht angegeben, also NULL</translation>
    </message>
    <message>
        <source>Not given; the column&apos;s default</source>
        <translation>Nicht angegeben; der Standardwert der Spalte</translation>
    </message>
    <message>
        <source>Typed at %1</source>
        <translation>Eingegeben in %1</translation>
    </message>
    <message>
        <source>Merged from %1</source>
        <translation>Übernommen aus %1</translation>
    </message>
    <message>
        <source>From %1 at %2</source>
        <translation>Aus %1 in %2</translation>
    </message>
    <message>
        <source>Generated from the label</source>
        <translation>Aus dem Label erzeugt</translation>
    </message>
    <message>
        <source>The time of the load</source>
        <translation>Der Zeitpunkt des Ladens</translation>
    </message>
    <message>
        <source>From the label at %1</source>
        <translation>Aus dem Label in %1</translation>
    </message>
    <message>
        <source>Unknown, since the ERB at %1 failed</source>
        <translation>Unbekannt, da das ERB in %1 fehlschlug</translation>
    </message>
    <message>
        <source>There is no set &quot;%1&quot;.</source>
        <translation>Es gibt kein Set „%1“.</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is unknown.</source>
        <translation>Die Kodierung „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>The file&apos;s encoding, %1, has no &quot;%2&quot;. Remove the character, or convert the file to UTF-8.</source>
        <translation>Die Kodierung der Datei, %1, hat kein „%2“. Entfernen Sie das Zeichen oder wandeln Sie die Datei in UTF-8 um.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation>Die Datei ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Der Ordner kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>The limit is %1: %2; raise it under &quot;limits&quot; in .fixtura.yml.</source>
        <translation>Die Grenze ist %1: %2; erhöhen Sie sie unter „limits“ in .fixtura.yml.</translation>
    </message>
    <message>
        <source>The file has no header.</source>
        <translation>Die Datei hat keine Kopfzeile.</translation>
    </message>
    <message>
        <source>This is kept as text. To keep it as ERB, convert the file as a fixture (%1).</source>
        <translation>Das bleibt Text. Um es als ERB zu behalten, wandeln Sie die Datei als Fixture um (%1).</translation>
    </message>
    <message>
        <source>Such columns can be numbered or dropped (%1).</source>
        <translation>Solche Spalten lassen sich nummerieren oder weglassen (%1).</translation>
    </message>
    <message>
        <source>Extra cells can be cut off or joined to the last (%1).</source>
        <translation>Überzählige Zellen lassen sich abschneiden oder an die letzte anhängen (%1).</translation>
    </message>
    <message>
        <source>ERB makes the header, so the columns are not known.</source>
        <translation>ERB erzeugt die Kopfzeile, daher sind die Spalten unbekannt.</translation>
    </message>
    <message>
        <source>The header has no column &quot;%1&quot; to take labels from.</source>
        <translation>Die Kopfzeile hat keine Spalte „%1“ für die Labels.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written as %2, though Rails stores the CSV&apos;s cell as %3.</source>
        <translation>„%1“ wird als %2 geschrieben, obwohl Rails die CSV-Zelle als %3 speichert.</translation>
    </message>
    <message>
        <source>The sandbox cannot run this file&apos;s ERB, so the YAML could not be compared with it.</source>
        <translation>Die Sandbox kann das ERB dieser Datei nicht ausführen, daher ließ sich das YAML nicht damit vergleichen.</translation>
    </message>
    <message>
        <source>This ERB prints parts of the CSV itself, so it cannot be kept. Export the set&apos;s rows as YAML instead.</source>
        <translation>Dieses ERB gibt Teile des CSV selbst aus und lässt sich daher nicht behalten. Exportieren Sie stattdessen die Zeilen des Sets als YAML.</translation>
    </message>
    <message>
        <source>None of the tables has a column &quot;%1&quot;.</source>
        <translation>Keine der Tabellen hat eine Spalte „%1“.</translation>
    </message>
    <message>
        <source>No row of %1 has the key %2.</source>
        <translation>Keine Zeile von %1 hat den Schlüssel %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither true nor false.</source>
        <translation>„%1“ ist weder wahr noch falsch.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be %2 or %3. Say which mark is the decimal one (%4).</source>
        <translation>„%1“ kann %2 oder %3 sein. Geben Sie das Dezimalzeichen an (%4).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>The order of day and month in &quot;%1&quot; is not clear. Say which comes first (%2).</source>
        <translation>Die Reihenfolge von Tag und Monat in „%1“ ist unklar. Geben Sie an, was zuerst kommt (%2).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date or a time.</source>
        <translation>„%1“ ist kein Datum und keine Uhrzeit.</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>Daten&amp;bank</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>&amp;Plan…</source>
        <translation>&amp;Plan …</translation>
    </message>
    <message>
        <source>&amp;Append, and Delete Nothing</source>
        <translation>&amp;Anfügen und nichts löschen</translation>
    </message>
    <message>
        <source>&amp;Undo Last Load…</source>
        <translation>Letztes Laden &amp;rückgängig machen …</translation>
    </message>
    <message>
        <source>&amp;Browse Tables</source>
        <translation>&amp;Tabellen ansehen</translation>
    </message>
    <message>
        <source>&amp;Connect…</source>
        <translation>&amp;Verbinden …</translation>
    </message>
    <message numerus="yes">
        <source>Append %n set(s)</source>
        <translation>
            <numerusform>%n Set anfügen</numerusform>
            <numerusform>%n Sets anfügen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Load %n set(s)</source>
        <translation>
            <numerusform>%n Set laden</numerusform>
            <numerusform>%n Sets laden</numerusform>
        </translation>
    </message>
    <message>
        <source>Progress of the load</source>
        <translation>Fortschritt des Ladens</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Undo an &amp;Earlier Load…</source>
        <translation>&amp;Früheres Laden rückgängig machen …</translation>
    </message>
    <message>
        <source>Undo an earlier load</source>
        <translation>Früheres Laden rückgängig machen</translation>
    </message>
    <message>
        <source>Bring back the rows from before this load:</source>
        <translation>Die Zeilen von vor diesem Ladevorgang zurückholen:</translation>
    </message>
    <message>
        <source>Browse</source>
        <translation>Ansehen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>B&amp;earbeiten</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy with &amp;Headers</source>
        <translation>Mit Ko&amp;pfzeile kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Paste as &amp;New Records</source>
        <translation>Als &amp;neue Datensätze einfügen</translation>
    </message>
    <message>
        <source>&amp;Leave Value Out</source>
        <translation>Wert weg&amp;lassen</translation>
    </message>
    <message>
        <source>Set to N&amp;ULL</source>
        <translation>Auf N&amp;ULL setzen</translation>
    </message>
    <message>
        <source>Set to &amp;Empty Text</source>
        <translation>Auf leeren &amp;Text setzen</translation>
    </message>
    <message>
        <source>Edit in a &amp;Window…</source>
        <translation>Im &amp;Fenster bearbeiten …</translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation>S&amp;chnellkorrektur …</translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation>&amp;Vervollständigen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen …</translation>
    </message>
    <message>
        <source>Repl&amp;ace…</source>
        <translation>&amp;Ersetzen …</translation>
    </message>
    <message>
        <source>Find next</source>
        <translation>Weitersuchen</translation>
    </message>
    <message>
        <source>Find previous</source>
        <translation>Rückwärts suchen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>No fix is known here</source>
        <translation>Hier ist keine Korrektur bekannt</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>Projekt ö&amp;ffnen …</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Evaluate Again</source>
        <translation>Erneut aus&amp;werten</translation>
    </message>
    <message>
        <source>&amp;New Set…</source>
        <translation>&amp;Neues Set …</translation>
    </message>
    <message>
        <source>Export &amp;CSV to YAML…</source>
        <translation>&amp;CSV nach YAML exportieren …</translation>
    </message>
    <message>
        <source>&amp;Upgrade This Set to YAML…</source>
        <translation>Dieses Set auf YAML &amp;umstellen …</translation>
    </message>
    <message>
        <source>Upgrade &amp;All Sets to YAML…</source>
        <translation>&amp;Alle Sets auf YAML umstellen …</translation>
    </message>
    <message>
        <source>E&amp;xport Rows…</source>
        <translation>Zeilen e&amp;xportieren …</translation>
    </message>
    <message>
        <source>Export Ticked Sets as SQL</source>
        <translation>Angehakte Sets als SQL exportieren</translation>
    </message>
    <message>
        <source>SQL for %1…</source>
        <translation>SQL für %1 …</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>&amp;Einstellungen …</translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation>&amp;Tab schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Use the App&apos;s Own Rails</source>
        <translation>Das Rails der App verwenden</translation>
    </message>
    <message>
        <source>Rails Command…</source>
        <translation>Rails-Befehl …</translation>
    </message>
    <message>
        <source>New set</source>
        <translation>Neues Set</translation>
    </message>
    <message>
        <source>The table to make fixtures for:</source>
        <translation>Die Tabelle, für die Fixtures angelegt werden:</translation>
    </message>
    <message>
        <source>Export CSV to YAML</source>
        <translation>CSV nach YAML exportieren</translation>
    </message>
    <message>
        <source>Save your edits first, since an upgrade replaces files.</source>
        <translation>Speichern Sie zuerst Ihre Änderungen, da die Umstellung Dateien ersetzt.</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Umstellen</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>Export the rows of %1</source>
        <translation>Die Zeilen von %1 exportieren</translation>
    </message>
    <message>
        <source>No set is ticked.</source>
        <translation>Kein Set ist angehakt.</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>Find &amp;Anything…</source>
        <translation>&amp;Alles finden …</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>Follow &amp;Reference</source>
        <translation>Verweis &amp;folgen</translation>
    </message>
    <message>
        <source>Find &amp;Usages</source>
        <translation>Ver&amp;wendungen finden</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Nächstes Problem</translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation>Vorheriges &amp;Problem</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>Nächster Tab</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>Vorheriger Tab</translation>
    </message>
    <message>
        <source>Usages of %1 (%2)</source>
        <translation>Verwendungen von %1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>Daten&amp;satz</translation>
    </message>
    <message>
        <source>&amp;Add Record…</source>
        <translation>Datensatz &amp;hinzufügen …</translation>
    </message>
    <message>
        <source>D&amp;uplicate Record</source>
        <translation>Datensatz &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete Records…</source>
        <translation>Datensätze &amp;löschen …</translation>
    </message>
    <message>
        <source>&amp;Rename Label…</source>
        <translation>Label &amp;umbenennen …</translation>
    </message>
    <message>
        <source>Add &amp;Column…</source>
        <translation>&amp;Spalte hinzufügen …</translation>
    </message>
    <message>
        <source>Re&amp;name Column…</source>
        <translation>Spalte um&amp;benennen …</translation>
    </message>
    <message>
        <source>Re&amp;move Column</source>
        <translation>Spalte &amp;entfernen</translation>
    </message>
    <message>
        <source>Add &quot;%1&quot;</source>
        <translation>„%1“ hinzufügen</translation>
    </message>
    <message>
        <source>Add a record</source>
        <translation>Datensatz hinzufügen</translation>
    </message>
    <message>
        <source>Its label:</source>
        <translation>Sein Label:</translation>
    </message>
    <message>
        <source>Duplicate &quot;%1&quot;</source>
        <translation>„%1“ duplizieren</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n record(s)</source>
        <translation>
            <numerusform>%n Datensatz löschen</numerusform>
            <numerusform>%n Datensätze löschen</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Verweise</translation>
    </message>
    <message numerus="yes">
        <source>Deleting %1 leaves %n reference(s) pointing at nothing.</source>
        <translation>
            <numerusform>Nach dem Löschen von %1 zeigt %n Verweis ins Leere.</numerusform>
            <numerusform>Nach dem Löschen von %1 zeigen %n Verweise ins Leere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>Spalte hinzufügen</translation>
    </message>
    <message>
        <source>The column to give every record that lacks it:</source>
        <translation>Die Spalte für jeden Datensatz, dem sie fehlt:</translation>
    </message>
    <message>
        <source>Add the column %1</source>
        <translation>Spalte %1 hinzufügen</translation>
    </message>
    <message>
        <source>Rename the column %1</source>
        <translation>Spalte %1 umbenennen</translation>
    </message>
    <message>
        <source>Its new name, in every record:</source>
        <translation>Ihr neuer Name in jedem Datensatz:</translation>
    </message>
    <message>
        <source>Remove the column %1</source>
        <translation>Spalte %1 entfernen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelltext</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>&amp;Nächster Bereich</translation>
    </message>
    <message>
        <source>&amp;Filter Row</source>
        <translation>&amp;Filterzeile</translation>
    </message>
    <message>
        <source>&amp;Sort by This Column</source>
        <translation>Nach dieser Spalte &amp;sortieren</translation>
    </message>
    <message>
        <source>&amp;Hide This Column</source>
        <translation>Diese Spalte aus&amp;blenden</translation>
    </message>
    <message>
        <source>Show &amp;All Columns</source>
        <translation>&amp;Alle Spalten anzeigen</translation>
    </message>
    <message>
        <source>Diagram Around This &amp;Record</source>
        <translation>Diagramm &amp;um diesen Datensatz</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n weiterer</numerusform>
            <numerusform>%n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Diagrams need Graphviz. Install the package graphviz.</source>
        <translation>Diagramme brauchen Graphviz. Installieren Sie das Paket graphviz.</translation>
    </message>
    <message>
        <source>Graphviz could not lay out the diagram.</source>
        <translation>Graphviz konnte das Diagramm nicht anordnen.</translation>
    </message>
    <message>
        <source>Connect to a database</source>
        <translation>Mit einer Datenbank verbinden</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Kept only while this window is open</source>
        <translation>Bleibt nur, solange dieses Fenster offen ist</translation>
    </message>
    <message>
        <source>&amp;Engine:</source>
        <translation>&amp;Engine:</translation>
    </message>
    <message>
        <source>&amp;Database:</source>
        <translation>&amp;Datenbank:</translation>
    </message>
    <message>
        <source>&amp;Host or socket:</source>
        <translation>&amp;Host oder Socket:</translation>
    </message>
    <message>
        <source>P&amp;ort:</source>
        <translation>P&amp;ort:</translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>&amp;Benutzer:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Passwort:</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Testen</translation>
    </message>
    <message>
        <source>Its name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>The path of its file</source>
        <translation>Der Pfad ihrer Datei</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindung wird aufgebaut …</translation>
    </message>
    <message numerus="yes">
        <source>Connected. The database has %n table(s).</source>
        <translation>
            <numerusform>Verbunden. Die Datenbank hat %n Tabelle.</numerusform>
            <numerusform>Verbunden. Die Datenbank hat %n Tabellen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Export %1 to YAML</source>
        <translation>%1 nach YAML exportieren</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Write &amp;to:</source>
        <translation>Schreiben &amp;nach:</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>&amp;Kodierung:</translation>
    </message>
    <message>
        <source>&amp;Separator:</source>
        <translation>&amp;Trennzeichen:</translation>
    </message>
    <message>
        <source>&amp;Header line:</source>
        <translation>K&amp;opfzeile:</translation>
    </message>
    <message>
        <source>&amp;Keep &lt;% %&gt; as ERB</source>
        <translation>&lt;% %&gt; als &amp;ERB behalten</translation>
    </message>
    <message>
        <source>Se&amp;t:</source>
        <translation>&amp;Set:</translation>
    </message>
    <message>
        <source>&amp;Labels:</source>
        <translation>&amp;Labels:</translation>
    </message>
    <message>
        <source>Numbered</source>
        <translation>Nummeriert</translation>
    </message>
    <message>
        <source>&amp;Dates:</source>
        <translation>&amp;Datum:</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Write &amp;foreign keys as labels</source>
        <translation>&amp;Fremdschlüssel als Labels schreiben</translation>
    </message>
    <message>
        <source>Decimal &amp;mark:</source>
        <translation>Dezi&amp;malzeichen:</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>&amp;Repeated header:</source>
        <translation>&amp;Wiederholter Spaltenname:</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>Ablehnen</translation>
    </message>
    <message>
        <source>Number it</source>
        <translation>Nummerieren</translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation>Den ersten behalten</translation>
    </message>
    <message>
        <source>L&amp;ong rows:</source>
        <translation>Lange &amp;Zeilen:</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Abschneiden</translation>
    </message>
    <message>
        <source>Join to the last cell</source>
        <translation>An die letzte Zelle anhängen</translation>
    </message>
    <message>
        <source>Detected: %1</source>
        <translation>Erkannt: %1</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Remove %1, now that its records are in YAML?</source>
        <translation>%1 entfernen, da die Datensätze nun in YAML stehen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Make fixtures</source>
        <translation>Fixtures erzeugen</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Maskieren</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>&amp;Keep ids</source>
        <translation>&amp;IDs behalten</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Folder:</source>
        <translation>&amp;Ordner:</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>&amp;Delete the rows that would point at nothing</source>
        <translation>Zeilen &amp;löschen, die ins Leere zeigen würden</translation>
    </message>
    <message>
        <source>Dry &amp;Run</source>
        <translation>&amp;Probelauf</translation>
    </message>
    <message>
        <source>(will be created)</source>
        <translation>(wird angelegt)</translation>
    </message>
    <message>
        <source>The name of the production database</source>
        <translation>Der Name der Produktionsdatenbank</translation>
    </message>
    <message>
        <source>The ticked sets refer to %1.</source>
        <translation>Die angehakten Sets verweisen auf %1.</translation>
    </message>
    <message numerus="yes">
        <source>Tick %n needed set(s)</source>
        <translation>
            <numerusform>%n benötigtes Set anhaken</numerusform>
            <numerusform>%n benötigte Sets anhaken</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a production database. To continue anyway, type its name.</source>
        <translation>%1 ist eine Produktionsdatenbank. Um trotzdem fortzufahren, geben Sie ihren Namen ein.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>Alles finden</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Rename &quot;%1&quot;</source>
        <translation>„%1“ umbenennen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>New label</source>
        <translation>Neues Label</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Appearance:</source>
        <translation>&amp;Erscheinungsbild:</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Sprache:</translation>
    </message>
    <message>
        <source>A new language applies from the next start. German and Japanese are model-translated.</source>
        <translation>Eine neue Sprache gilt ab dem nächsten Start. Deutsch und Japanisch sind von einem Modell übersetzt.</translation>
    </message>
    <message>
        <source>Use the app&apos;s own Rails</source>
        <translation>Das Rails der App verwenden</translation>
    </message>
    <message>
        <source>Trust and Run</source>
        <translation>Vertrauen und ausführen</translation>
    </message>
    <message>
        <source>&amp;Command:</source>
        <translation>&amp;Befehl:</translation>
    </message>
    <message>
        <source>This starts %1 in its test environment, now and whenever the project is opened. Its code then runs with all your rights, outside the sandbox. Go on only if you trust the project.</source>
        <translation>Das startet %1 in seiner Testumgebung, jetzt und bei jedem Öffnen des Projekts. Sein Code läuft dann mit all Ihren Rechten außerhalb der Sandbox. Fahren Sie nur fort, wenn Sie dem Projekt vertrauen.</translation>
    </message>
    <message>
        <source>About Fixtura</source>
        <translatorcomment>This whole catalogue is model-translated.</translatorcomment>
        <translation>Über Fixtura</translation>
    </message>
    <message>
        <source>highlighter: %1</source>
        <translation>Syntaxhervorhebung: %1</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß-/Kleinschreibung</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message numerus="yes">
        <source>%n replaced</source>
        <translation>
            <numerusform>%n ersetzt</numerusform>
            <numerusform>%n ersetzt</numerusform>
        </translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Source of %1</source>
        <translation>Quelltext von %1</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>Indent</source>
        <translation>Einrücken</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>Filter by %1</source>
        <translation>Nach %1 filtern</translation>
    </message>
    <message>
        <source>Rows of %1</source>
        <translation>Zeilen von %1</translation>
    </message>
    <message>
        <source>label</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>Edit %1 of %2</source>
        <translation>%1 von %2 bearbeiten</translation>
    </message>
    <message>
        <source>No record matches the filter.</source>
        <translation>Kein Datensatz passt zum Filter.</translation>
    </message>
    <message>
        <source>No records yet.</source>
        <translation>Noch keine Datensätze.</translation>
    </message>
    <message>
        <source>The project has no schema file, so it needs a database that has its tables. %1</source>
        <translation>Das Projekt hat keine Schemadatei und braucht daher eine Datenbank mit seinen Tabellen. %1</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>The database to load</source>
        <translation>Die Zieldatenbank</translation>
    </message>
    <message>
        <source>Scratch SQLite</source>
        <translation>SQLite zum Ausprobieren</translation>
    </message>
    <message>
        <source>Usages</source>
        <translation>Verwendungen</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>Sets</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Prüfung läuft …</translation>
    </message>
    <message>
        <source>Ruby: sandbox</source>
        <translation>Ruby: Sandbox</translation>
    </message>
    <message>
        <source>Ruby: the app&apos;s own Rails</source>
        <translation>Ruby: das Rails der App</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>&amp;Take from Disk</source>
        <translation>Vom &amp;Datenträger übernehmen</translation>
    </message>
    <message>
        <source>&amp;Keep My Edits</source>
        <translation>&amp;Meine Änderungen behalten</translation>
    </message>
    <message>
        <source>Save your edits to %1?</source>
        <translation>Ihre Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>An inline list, for the table %1</source>
        <translation>Eine Inline-Liste für die Tabelle %1</translation>
    </message>
    <message>
        <source>Not a column of the table</source>
        <translation>Keine Spalte der Tabelle</translation>
    </message>
    <message numerus="yes">
        <source>Edit %n cell(s)</source>
        <translation>
            <numerusform>%n Zelle bearbeiten</numerusform>
            <numerusform>%n Zellen bearbeiten</numerusform>
        </translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Set</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Make Fixtures…</source>
        <translation>Fixtures erzeugen …</translation>
    </message>
    <message>
        <source>Export as SVG or PNG…</source>
        <translation>Als SVG oder PNG exportieren …</translation>
    </message>
    <message>
        <source>Export the diagram</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Around %1</source>
        <translation>Um %1</translation>
    </message>
    <message>
        <source>Open sets</source>
        <translation>Offene Sets</translation>
    </message>
    <message>
        <source>Reading the project…</source>
        <translation>Projekt wird gelesen …</translation>
    </message>
    <message>
        <source>Pick a set on the left.</source>
        <translation>Wählen Sie links ein Set.</translation>
    </message>
    <message>
        <source>Filter rows</source>
        <translation>Zeilen filtern</translation>
    </message>
    <message>
        <source>The file has an error, so there are no rows to show.</source>
        <translation>Die Datei enthält einen Fehler, daher gibt es keine Zeilen.</translation>
    </message>
    <message>
        <source>Stale: these are the rows from before the error in the source.</source>
        <translation>Veraltet: Das sind die Zeilen von vor dem Fehler im Quelltext.</translation>
    </message>
    <message>
        <source>Rendered</source>
        <translation>Gerendert</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Show the text that the ERB gives</source>
        <translation>Den Text anzeigen, den das ERB ergibt</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Hinweise (%1)</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Refers to (%1)</source>
        <translation>Verweist auf (%1)</translation>
    </message>
    <message>
        <source>Used by (%1)</source>
        <translation>Verwendet von (%1)</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Alle anhaken</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>Keines anhaken</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Try the &amp;Demo</source>
        <translation>&amp;Demo ausprobieren</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Zuletzt geöffnete Projekte</translation>
    </message>
    <message>
        <source>Or drop a folder here.</source>
        <translation>Oder einen Ordner hierher ziehen.</translation>
    </message>
    <message>
        <source>Open a Rails app or a folder of fixtures</source>
        <translation>Eine Rails-App oder einen Ordner mit Fixtures öffnen</translation>
    </message>
    <message>
        <source>The file has changed meanwhile. Please try again.</source>
        <translation>Die Datei hat sich inzwischen geändert. Bitte versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The file has changed on disk, so it was not saved.</source>
        <translation>Die Datei wurde auf dem Datenträger geändert und daher nicht gespeichert.</translation>
    </message>
    <message>
        <source>Reload %1</source>
        <translation>%1 neu laden</translation>
    </message>
    <message>
        <source>Your edits are kept.</source>
        <translation>Ihre Änderungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation>Ungespeicherte Arbeit würde einen Absturz nicht überstehen. %1</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message numerus="yes">
        <source>Unsaved work in %n file(s) was recovered. Undo goes back to what is on disk.</source>
        <translation>
            <numerusform>Ungespeicherte Arbeit in %n Datei wurde wiederhergestellt. Rückgängig führt zum Stand auf dem Datenträger.</numerusform>
            <numerusform>Ungespeicherte Arbeit in %n Dateien wurde wiederhergestellt. Rückgängig führt zum Stand auf dem Datenträger.</numerusform>
        </translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Keine Probleme.</translation>
    </message>
    <message>
        <source>%1 is not replaced, so its records will be loaded along with the dumped ones.</source>
        <translation>%1 bleibt bestehen und fügt seine Datensätze den exportierten hinzu.</translation>
    </message>
    <message>
        <source>Leave out the tables and columns that the database no longer has.</source>
        <translation>Tabellen und Spalten auslassen, die die Datenbank nicht mehr hat.</translation>
    </message>
    <message>
        <source>Left out: %1. %2</source>
        <translation>Ausgelassen: %1. %2</translation>
    </message>
    <message>
        <source>With --partial the other records are loaded.</source>
        <translation>Mit --partial werden die übrigen Datensätze geladen.</translation>
    </message>
    <message>
        <source>Load every record that can be loaded, and name the others.</source>
        <translation>Jeden ladbaren Datensatz laden und die übrigen nennen.</translation>
    </message>
    <message>
        <source>The model %1 and its table %2 are inferred from the schema.</source>
        <translation>Das Modell %1 und seine Tabelle %2 sind aus dem Schema erschlossen.</translation>
    </message>
    <message>
        <source>The table of %1 is unknown.</source>
        <translation>Die Tabelle von %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>%1 is an enum whose values are unknown.</source>
        <translation>%1 ist ein Enum, dessen Werte unbekannt sind.</translation>
    </message>
    <message>
        <source>%1 may be an enum, and then Rails stores something else here.</source>
        <translation>%1 könnte ein Enum sein; dann speichert Rails hier etwas anderes.</translation>
    </message>
    <message>
        <source>%1 is taken for an association, since the schema has %2.</source>
        <translation>%1 gilt als Assoziation, da das Schema %2 enthält.</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;, which may be an association.</source>
        <translation>%1 hat keine Spalte „%2“; es könnte eine Assoziation sein.</translation>
    </message>
    <message numerus="yes">
        <source>(And %n more like it.)</source>
        <translation>
            <numerusform>(Und %n weiterer Fall dieser Art.)</numerusform>
            <numerusform>(Und %n weitere Fälle dieser Art.)</numerusform>
        </translation>
    </message>
    <message>
        <source>The model %1 is unknown.</source>
        <translation>Das Modell %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>Before 7.2.3 and 8.0.3, Rails cannot fill a list whose join table has a composite key.</source>
        <translation>Vor 7.2.3 und 8.0.3 kann Rails keine Liste füllen, deren Verknüpfungstabelle einen zusammengesetzten Schlüssel hat.</translation>
    </message>
    <message>
        <source>%1 has no fixtures, so this reference works only if the database already has that row.</source>
        <translation>%1 hat keine Fixtures; der Verweis führt also nur dann zu etwas, wenn die Datenbank diese Zeile hat.</translation>
    </message>
    <message>
        <source>PostgreSQL lets only a superuser store such a key without a change to its constraint.</source>
        <translation>PostgreSQL lässt nur einen Superuser einen solchen Schlüssel speichern, ohne dessen Constraint zu ändern.</translation>
    </message>
    <message>
        <source>The app patches Rails&apos; fixture classes here. Fixtura ignores the patch, so its rows may differ.</source>
        <translation>Die App ändert hier die Fixture-Klassen von Rails. Was das mit den Zeilen macht, vollzieht Fixtura nicht nach.</translation>
    </message>
    <message>
        <source>The sandbox has left this file out. %1</source>
        <translation>Die Sandbox hat diese Datei ausgelassen. %1</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Benötigt %1.</translation>
    </message>
    <message>
        <source>No record can be loaded. %1</source>
        <translation>Kein Datensatz kann geladen werden. %1</translation>
    </message>
    <message>
        <source>The app&apos;s tests do not load this file as a set, so it is left out.</source>
        <translation>Die Tests der App laden diese Datei nicht als Set, daher wird sie ausgelassen.</translation>
    </message>
    <message>
        <source>The sets of this plugin are left out. To load them, list the folder under &quot;fixtures&quot; in .fixtura.yml.</source>
        <translation>Die Sets dieses Plugins werden ausgelassen. Um sie zu laden, tragen Sie den Ordner in .fixtura.yml unter „fixtures“ ein.</translation>
    </message>
    <message>
        <source>made up in the place of Faker&apos;s value</source>
        <translation>anstelle des Werts von Faker erfunden</translation>
    </message>
    <message>
        <source>a quick hash, which a load replaces with one of the full cost</source>
        <translation>ein schneller Hash, den das Laden durch einen mit vollem Aufwand ersetzt</translation>
    </message>
    <message>
        <source>inferred from the schema</source>
        <translation>aus dem Schema erschlossen</translation>
    </message>
    <message>
        <source>the app&apos;s own Rails may store something else</source>
        <translation>das Rails der App speichert womöglich etwas anderes</translation>
    </message>
    <message>
        <source>Model %1. Table %2, inferred from the schema.</source>
        <translation>Modell %1. Tabelle %2, aus dem Schema erschlossen.</translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate %1: %2.</source>
        <translation>Die Sandbox kann %1 nicht auswerten: %2.</translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate %1 at %2: %3.</source>
        <translation>Die Sandbox kann %1 in %2 nicht auswerten: %3.</translation>
    </message>
    <message>
        <source>it is not defined in the project</source>
        <translation>es ist im Projekt nicht definiert</translation>
    </message>
    <message>
        <source>The app&apos;s own Rails may be able to evaluate it (%1).</source>
        <translation>Das Rails der App kann es vielleicht (%1).</translation>
    </message>
    <message>
        <source>These cannot be loaded, and will be left out:</source>
        <translation>Diese können nicht geladen werden und werden ausgelassen:</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>&amp;Load the Rest</source>
        <translation>Den Rest &amp;laden</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The environment of config/database.yml (default: RAILS_ENV, or development).</source>
        <translation>Die Umgebung aus config/database.yml (Vorgabe: RAILS_ENV oder development).</translation>
    </message>
    <message>
        <source>Give either --merge or --output.</source>
        <translation>Geben Sie entweder --merge oder --output an.</translation>
    </message>
    <message>
        <source>Add and update records, and leave the others and all comments alone.</source>
        <translation>Datensätze hinzufügen und aktualisieren; die übrigen und alle Kommentare bleiben.</translation>
    </message>
    <message>
        <source>Write to %1?</source>
        <translation>In %1 schreiben?</translation>
    </message>
    <message>
        <source>This deletes the rows that these tables hold now.</source>
        <translation>Das löscht die Zeilen, die diese Tabellen jetzt enthalten.</translation>
    </message>
    <message>
        <source>Also load the sets and records that the named ones refer to.</source>
        <translation>Auch die Sets und Datensätze laden, auf die die genannten verweisen.</translation>
    </message>
    <message>
        <source>%1 has no value, so MySQL makes one up.</source>
        <translation>%1 hat keinen Wert, also setzt MySQL selbst einen ein.</translation>
    </message>
    <message>
        <source>The connection to %1 cannot provide what %2 requires.</source>
        <translation>Die Verbindung zu %1 kann nicht erfüllen, was %2 verlangt.</translation>
    </message>
    <message>
        <source>Fixtura cannot follow the connection&apos;s setting &quot;%1&quot;. Give the database by a URL without it.</source>
        <translation>Fixtura kann der Verbindungseinstellung „%1“ nicht folgen. Geben Sie die Datenbank als URL ohne sie an.</translation>
    </message>
    <message>
        <source>A value is larger than the server&apos;s max_allowed_packet.</source>
        <translation>Ein Wert ist größer als max_allowed_packet des Servers.</translation>
    </message>
    <message>
        <source>A virtual table was left out: %1</source>
        <translation>Eine virtuelle Tabelle wurde ausgelassen: %1</translation>
    </message>
    <message>
        <source>SQLite cannot run %1, so only its tables and indexes were made: %2</source>
        <translation>SQLite kann %1 nicht ausführen, daher wurden nur die Tabellen und Indizes angelegt: %2</translation>
    </message>
    <message>
        <source>All else has been restored.</source>
        <translation>Alles Übrige wurde wiederhergestellt.</translation>
    </message>
    <message>
        <source>This is the first load into this database on %1, which may be another machine.</source>
        <translation>Dies ist das erste Laden in diese Datenbank auf %1, womöglich einem anderen Rechner.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n hand-made row(s) that a trigger or a conflict clause may change or remove.</source>
        <translation>
            <numerusform>%1 hat %n von Hand angelegte Zeile, die ein Trigger oder eine Konfliktklausel ändern oder entfernen kann.</numerusform>
            <numerusform>%1 hat %n von Hand angelegte Zeilen, die ein Trigger oder eine Konfliktklausel ändern oder entfernen kann.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on this machine, file %2</source>
        <translation>%1 auf diesem Rechner, Datei %2</translation>
    </message>
    <message>
        <source>%1 on %2, database %3</source>
        <translation>%1 auf %2, Datenbank %3</translation>
    </message>
    <message>
        <source>%1 on %2, database %3, schema %4</source>
        <translation>%1 auf %2, Datenbank %3, Schema %4</translation>
    </message>
    <message>
        <source>Two databases have a table %1. Name the sets of one of them.</source>
        <translation>Zwei Datenbanken haben eine Tabelle %1. Nennen Sie die Sets einer der beiden.</translation>
    </message>
    <message>
        <source>Row security hides rows of %1 from this role, so the plan cannot show what would be lost. Connect as a role that sees them all.</source>
        <translation>Die Zeilensicherheit verbirgt Zeilen von %1 vor dieser Rolle, daher kann der Plan nicht zeigen, was verloren ginge. Verbinden Sie sich mit einer Rolle, die alle sieht.</translation>
    </message>
    <message>
        <source>The next id of %1 cannot be set back: %2</source>
        <translation>Die nächste ID von %1 lässt sich nicht zurücksetzen: %2</translation>
    </message>
    <message>
        <source>Fixtura cannot tell what the trigger %1 on %2 writes, so Undo will not restore that.</source>
        <translation>Der Trigger %1 auf %2 schreibt an Stellen, denen Fixtura nicht folgen kann. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>%1 connects to a database (%2) that is not among those of %3. Load its set separately, with the URL of its database.</source>
        <translation>%1 verbindet sich mit einer Datenbank (%2), die nicht zu denen von %3 gehört. Laden Sie das Set einzeln, mit der URL seiner Datenbank.</translation>
    </message>
    <message>
        <source>There is no selection &quot;%1&quot;.</source>
        <translation>Es gibt keine Auswahl „%1“.</translation>
    </message>
    <message>
        <source>A selection is a name with a list of sets and records, as in checkout: [products, &quot;orders:unpaid&quot;].</source>
        <translation>Eine Auswahl ist ein Name mit einer Liste von Sets und Datensätzen, etwa checkout: [products, &quot;orders:unpaid&quot;].</translation>
    </message>
    <message>
        <source>%1 added, %2 updated</source>
        <translation>%1 hinzugefügt, %2 aktualisiert</translation>
    </message>
    <message>
        <source>%1 of &quot;%2&quot; would not come back as it is: %3 becomes %4.</source>
        <translation>%1 von „%2“ käme nicht unverändert zurück: Aus %3 wird %4.</translation>
    </message>
    <message>
        <source>Row security may hide rows of %1 from this role.</source>
        <translation>Die Zeilensicherheit verbirgt womöglich Zeilen von %1 vor dieser Rolle.</translation>
    </message>
    <message>
        <source>%1 holds ciphertext, which only this environment&apos;s keys can read and which encrypt_fixtures would encrypt again. Mask it, or leave it out.</source>
        <translation>%1 enthält Geheimtext, den nur die Schlüssel dieser Umgebung lesen können und den encrypt_fixtures erneut verschlüsseln würde. Maskieren Sie die Spalte oder lassen Sie sie aus.</translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) of %1 would not come back.</source>
        <translation>
            <numerusform>%n weiterer Wert von %1 käme nicht zurück.</numerusform>
            <numerusform>%n weitere Werte von %1 kämen nicht zurück.</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; differs from its row, and stays as it is. %2</source>
        <translation>„%1“ weicht von seiner Zeile ab und bleibt, wie es ist. %2</translation>
    </message>
    <message>
        <source>These values of %1 differ from the database&apos;s, and stay because ERB makes them: %2</source>
        <translation>Diese Werte von %1 weichen von denen der Datenbank ab und bleiben, weil ERB sie erzeugt: %2</translation>
    </message>
    <message>
        <source>Load a &amp;Selection</source>
        <translation>Au&amp;swahl laden</translation>
    </message>
    <message>
        <source>Load Selected &amp;Records</source>
        <translation>Ma&amp;rkierte Datensätze laden</translation>
    </message>
    <message>
        <source>Add Selected Records to a Selection…</source>
        <translation>Markierte Datensätze zu einer Auswahl hinzufügen …</translation>
    </message>
    <message>
        <source>Add Ticked Sets to a Selection…</source>
        <translation>Angehakte Sets zu einer Auswahl hinzufügen …</translation>
    </message>
    <message>
        <source>None is saved yet</source>
        <translation>Noch keine gespeichert</translation>
    </message>
    <message>
        <source>The selection &quot;%1&quot; is saved in %2.</source>
        <translation>Die Auswahl „%1“ ist in %2 gespeichert.</translation>
    </message>
    <message>
        <source>Add to a selection</source>
        <translation>Zu einer Auswahl hinzufügen</translation>
    </message>
    <message>
        <source>A new name, or that of a selection to add to:</source>
        <translation>Ein neuer Name oder der einer Auswahl, die ergänzt werden soll:</translation>
    </message>
    <message>
        <source>&amp;Add to the sets, and leave their other records alone</source>
        <translation>Zu den Sets &amp;hinzufügen und ihre übrigen Datensätze belassen</translation>
    </message>
    <message>
        <source>File › Use the App&apos;s Own Rails</source>
        <translation>Datei › Das Rails der App verwenden</translation>
    </message>
    <message>
        <source>A load</source>
        <translation>Das Laden</translation>
    </message>
    <message>
        <source>Database › Plan</source>
        <translation>Datenbank › Plan</translation>
    </message>
    <message>
        <source>Database › Connect</source>
        <translation>Datenbank › Verbinden</translation>
    </message>
    <message>
        <source>see &quot;Keep &lt;% %&gt; as ERB&quot;</source>
        <translation>siehe „&lt;% %&gt; als ERB behalten“</translation>
    </message>
    <message>
        <source>see &quot;Repeated header&quot;</source>
        <translation>siehe „Wiederholter Spaltenname“</translation>
    </message>
    <message>
        <source>see &quot;Long rows&quot;</source>
        <translation>siehe „Lange Zeilen“</translation>
    </message>
    <message>
        <source>see &quot;Encoding&quot;</source>
        <translation>siehe „Kodierung“</translation>
    </message>
    <message>
        <source>see &quot;Decimal mark&quot;</source>
        <translation>siehe „Dezimalzeichen“</translation>
    </message>
    <message>
        <source>see &quot;Dates&quot;</source>
        <translation>siehe „Datum“</translation>
    </message>
    <message>
        <source>The file is not a plain mapping of records, so none can be added to its end.</source>
        <translation>Die Datei ist keine einfache Zuordnung von Datensätzen, daher lässt sich keiner anfügen.</translation>
    </message>
    <message>
        <source>The first pasted row names columns, but %1 has no column &quot;%2&quot;. Nothing was pasted.</source>
        <translation>Die erste eingefügte Zeile nennt Spalten, aber %1 hat keine Spalte „%2“. Nichts wurde eingefügt.</translation>
    </message>
    <message>
        <source>%1 takes true, false or NULL, and not &quot;%2&quot;.</source>
        <translation>%1 nimmt true, false oder NULL, aber nicht „%2“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is among the records to delete.</source>
        <translation>„%1“ gehört zu den zu löschenden Datensätzen.</translation>
    </message>
    <message>
        <source>Add &quot;model_class: %1&quot; here first.</source>
        <translation>Fügen Sie hier zuerst „model_class: %1“ ein.</translation>
    </message>
    <message>
        <source>A set&apos;s name is made of letters, digits, underscores and slashes.</source>
        <translation>Der Name eines Sets besteht aus Buchstaben, Ziffern, Unter- und Schrägstrichen.</translation>
    </message>
    <message>
        <source>Only a set of one YAML file can be renamed here.</source>
        <translation>Hier lässt sich nur ein Set aus einer YAML-Datei umbenennen.</translation>
    </message>
    <message>
        <source>Rows of tables that are not loaded will be changed or removed.</source>
        <translation>Zeilen von Tabellen, die nicht geladen werden, werden geändert oder entfernt.</translation>
    </message>
    <message>
        <source>You can give the database by its URL instead (%1).</source>
        <translation>Sie können die Datenbank stattdessen mit ihrer URL angeben (%1).</translation>
    </message>
    <message>
        <source>Other records take these values by an anchor.</source>
        <translation>Andere Datensätze übernehmen diese Werte über einen Anker.</translation>
    </message>
    <message>
        <source>Co&amp;mment Lines In or Out</source>
        <translation>Zeilen aus- oder einko&amp;mmentieren</translation>
    </message>
    <message>
        <source>That has changed %1.</source>
        <translation>Dabei wurde geändert: %1.</translation>
    </message>
    <message>
        <source>Rena&amp;me Set…</source>
        <translation>Set u&amp;mbenennen…</translation>
    </message>
    <message>
        <source>&amp;Delete Set…</source>
        <translation>Set &amp;löschen…</translation>
    </message>
    <message>
        <source>Show in &amp;File Manager</source>
        <translation>Im &amp;Dateimanager zeigen</translation>
    </message>
    <message>
        <source>Rename the set %1</source>
        <translation>Set %1 umbenennen</translation>
    </message>
    <message>
        <source>Its new name, in its file&apos;s name and in the tests:</source>
        <translation>Der neue Name, im Dateinamen und in den Tests:</translation>
    </message>
    <message>
        <source>These sets refer to it: %1.</source>
        <translation>Diese Sets verweisen darauf: %1.</translation>
    </message>
    <message>
        <source>Delete the set %1? Undo brings it back.</source>
        <translation>Das Set %1 löschen? „Rückgängig“ holt es zurück.</translation>
    </message>
    <message>
        <source>Delete the set %1</source>
        <translation>Set %1 löschen</translation>
    </message>
    <message>
        <source>No file manager could be started.</source>
        <translation>Es ließ sich kein Dateimanager starten.</translation>
    </message>
    <message>
        <source>&amp;Diagram Around This Set</source>
        <translation>&amp;Diagramm um dieses Set</translation>
    </message>
    <message>
        <source>Columns That &amp;No Record Gives</source>
        <translation>Spalten, die &amp;kein Datensatz angibt</translation>
    </message>
    <message>
        <source>&amp;Ids Beside Labels</source>
        <translation>&amp;IDs neben Labels</translation>
    </message>
    <message>
        <source>Ids</source>
        <translation>IDs</translation>
    </message>
    <message numerus="yes">
        <source>%n unused column(s)</source>
        <translation>
            <numerusform>%n ungenutzte Spalte</numerusform>
            <numerusform>%n ungenutzte Spalten</numerusform>
        </translation>
    </message>
    <message>
        <source>Click to open it</source>
        <translation>Zum Öffnen klicken</translation>
    </message>
    <message>
        <source>Changed on disk</source>
        <translation>Auf dem Datenträger geändert</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>%1 has changed on disk (+) in the same lines as your unsaved edits (-). All other changes of both are kept. If you take these lines from disk, Undo brings yours back.</source>
        <translation>%1 wurde auf dem Datenträger (+) in denselben Zeilen geändert wie durch Ihre ungespeicherten Änderungen (-). Alle anderen Änderungen beider Seiten bleiben erhalten. Wenn Sie diese Zeilen vom Datenträger übernehmen, holt „Rückgängig“ Ihre zurück.</translation>
    </message>
    <message>
        <source>U&amp;RL:</source>
        <translation>U&amp;RL:</translation>
    </message>
    <message>
        <source>&amp;Add to the records that the file has</source>
        <translation>Zu den Datensätzen der Datei hin&amp;zufügen</translation>
    </message>
    <message>
        <source>&amp;Point them at:</source>
        <translation>&amp;Verweisen lassen auf:</translation>
    </message>
    <message>
        <source>Delete them &amp;too, and take it out of lists</source>
        <translation>&amp;Ebenfalls löschen und aus Listen entfernen</translation>
    </message>
    <message>
        <source>&amp;Leave them as they are</source>
        <translation>&amp;Unverändert lassen</translation>
    </message>
    <message>
        <source>Test code stays as it is.</source>
        <translation>Testcode bleibt unverändert.</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>%1 schreiben</translation>
    </message>
    <message>
        <source>A set, a label, an id, a value or a command</source>
        <translation>Ein Set, ein Label, eine ID, ein Wert oder ein Befehl</translation>
    </message>
    <message>
        <source>Discard what you have typed?</source>
        <translation>Ihre Eingabe verwerfen?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>%n match(es)</source>
        <translation>
            <numerusform>%n Treffer</numerusform>
            <numerusform>%n Treffer</numerusform>
        </translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentieren</translation>
    </message>
    <message numerus="yes">
        <source>%n place(s)</source>
        <translation>
            <numerusform>%n Stelle</numerusform>
            <numerusform>%n Stellen</numerusform>
        </translation>
    </message>
    <message>
        <source>All sets</source>
        <translation>Alle Sets</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Show the error</source>
        <translation>Fehler zeigen</translation>
    </message>
    <message>
        <source>Show or hide the problems</source>
        <translation>Probleme ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Filter problems</source>
        <translation>Probleme filtern</translation>
    </message>
    <message>
        <source>This set only</source>
        <translation>Nur dieses Set</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>Kein Problem passt zum Filter.</translation>
    </message>
    <message>
        <source>Fix all of these (%1)</source>
        <translation>Alle diese beheben (%1)</translation>
    </message>
    <message>
        <source>Record: %1</source>
        <translation>Datensatz: %1</translation>
    </message>
    <message>
        <source>Filter sets</source>
        <translation>Sets filtern</translation>
    </message>
    <message>
        <source>Your edits to %1</source>
        <translation>Ihre Änderungen an %1</translation>
    </message>
    <message>
        <source>%1 has changed on disk. Your unsaved edits were merged into it.</source>
        <translation>%1 wurde auf dem Datenträger geändert. Ihre ungespeicherten Änderungen wurden eingearbeitet.</translation>
    </message>
    <message numerus="yes">
        <source>Fixed %n finding(s).</source>
        <translation>
            <numerusform>%n Befund behoben.</numerusform>
            <numerusform>%n Befunde behoben.</numerusform>
        </translation>
    </message>
    <message>
        <source>First apply the fixes that need no judgement.</source>
        <translation>Zuerst die Korrekturen anwenden, die keine Entscheidung brauchen.</translation>
    </message>
    <message>
        <source>Run the models&apos; validations in the test database. Implies --use-app.</source>
        <translation>Die Validierungen der Modelle in der Testdatenbank ausführen. Schließt --use-app ein.</translation>
    </message>
    <message>
        <source>Pass over the findings that this file lists.</source>
        <translation>Die Befunde übergehen, die diese Datei aufführt.</translation>
    </message>
    <message>
        <source>List the present findings in this file.</source>
        <translation>Die jetzigen Befunde in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>Boot Rails even if its earlier answers are remembered. Implies --use-app.</source>
        <translation>Rails auch starten, wenn seine Auskünfte gespeichert sind. Schließt --use-app ein.</translation>
    </message>
    <message>
        <source>This is no baseline of findings.</source>
        <translation>Das ist keine Baseline von Befunden.</translation>
    </message>
    <message>
        <source>This baseline is for a newer Fixtura.</source>
        <translation>Diese Baseline ist für ein neueres Fixtura.</translation>
    </message>
    <message>
        <source>YAML reads %1 as a number, which Rails refuses for a time of day.</source>
        <translation>YAML liest %1 als Zahl, die Rails als Uhrzeit ablehnt.</translation>
    </message>
    <message>
        <source>YAML reads the key %1 as %2. Put it in quotes.</source>
        <translation>YAML liest den Schlüssel %1 als %2. Setzen Sie ihn in Anführungszeichen.</translation>
    </message>
    <message>
        <source>%1 has renamed &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>%1 hat „%2“ in „%3“ umbenannt.</translation>
    </message>
    <message>
        <source>Rename it to &quot;%1&quot; in all records</source>
        <translation>In allen Datensätzen in „%1“ umbenennen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a has_many or has_one, which Rails does not fill from this side. Make those records refer to &quot;%2&quot; instead.</source>
        <translation>„%1“ ist ein has_many oder has_one, das Rails nicht von hier aus füllt. Nennen Sie „%2“ in jenen Datensätzen.</translation>
    </message>
    <message>
        <source>Give %1 a value in all records that lack one</source>
        <translation>%1 in allen Datensätzen ohne Wert füllen</translation>
    </message>
    <message>
        <source>%1 is %2, but the number of matching records is %3. Rails does not update counters when it loads fixtures.</source>
        <translation>%1 ist %2, aber in den Fixtures gäbe es %3 zu zählen. Beim Laden wird nicht gezählt.</translation>
    </message>
    <message>
        <source>If %1 is meant, name it with model_class.</source>
        <translation>Falls %1 gemeint ist, nennen Sie es mit model_class.</translation>
    </message>
    <message>
        <source>If the file is not a fixture, move it into files/, where Rails leaves it alone.</source>
        <translation>Falls die Datei keine Fixture ist, verschieben Sie sie nach files/, wo Rails sie nicht liest.</translation>
    </message>
    <message numerus="yes">
        <source>%1 does not fit %2, which has %n byte(s).</source>
        <translation>
            <numerusform>%1 passt nicht in %2 mit %n Byte.</numerusform>
            <numerusform>%1 passt nicht in %2 mit %n Bytes.</numerusform>
        </translation>
    </message>
    <message>
        <source>An id from a label needs four bytes, so give this id as a number.</source>
        <translation>IDs aus Labels brauchen vier; geben Sie diese daher als Zahl an.</translation>
    </message>
    <message>
        <source>To YAML, nil is a word, so %1 gets the text &quot;nil&quot; and not NULL.</source>
        <translation>Für YAML ist nil ein Wort, daher erhält %1 den Text „nil“ und nicht NULL.</translation>
    </message>
    <message>
        <source>%1 decrypts %2, and fails on plain text. Set %3 in the test environment.</source>
        <translation>%1 entschlüsselt %2 und scheitert an Klartext. Setzen Sie %3 in der Testumgebung.</translation>
    </message>
    <message>
        <source>%1 reads %2 as JSON, and this is none.</source>
        <translation>%1 liest %2 als JSON, und das ist keines.</translation>
    </message>
    <message>
        <source>%1 reads %2 as JSON, but Rails stores a structure as YAML. Write JSON in quotes.</source>
        <translation>%1 liest %2 als JSON, aber Rails speichert eine Struktur als YAML. Schreiben Sie JSON in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Write it as JSON in quotes</source>
        <translation>Als JSON in Anführungszeichen schreiben</translation>
    </message>
    <message>
        <source>%1 looks for &quot;%2&quot; here, so its &quot;%3&quot; will miss this record.</source>
        <translation>%1 sucht hier nach „%2“, daher fehlt dieser Datensatz in „%3“.</translation>
    </message>
    <message>
        <source>YAML reads %1 as false, so this refers to nothing. Put it in quotes, here and as a label.</source>
        <translation>YAML liest %1 als false, daher verweist das auf nichts. Setzen Sie es hier und als Label in Anführungszeichen.</translation>
    </message>
    <message>
        <source>YAML reads the label %1 in %2 as a boolean. Put it in quotes there too.</source>
        <translation>YAML liest das Label %1 in %2 als Wahrheitswert. Setzen Sie es auch dort in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Rails also reads this file as a part of %1, since its folder has that name.</source>
        <translation>Rails liest diese Datei auch als Teil von %1, da ihr Ordner so heißt.</translation>
    </message>
    <message>
        <source>It loads these records into %1 too, and Fixtura does not.</source>
        <translation>Es lädt diese Datensätze auch in %1, Fixtura nicht.</translation>
    </message>
    <message>
        <source>Move the file, and name its model with model_class.</source>
        <translation>Verschieben Sie die Datei und nennen Sie ihr Modell mit model_class.</translation>
    </message>
    <message>
        <source>This cannot be added without harm to the file. Add it there by hand.</source>
        <translation>Das lässt sich nicht ohne Schaden an der Datei einfügen. Tragen Sie es dort von Hand ein.</translation>
    </message>
    <message>
        <source>The app&apos;s own Rails does not start, so these are the sandbox&apos;s rows. %1</source>
        <translation>Das Rails der App startet nicht, daher sind dies die Zeilen der Sandbox. %1</translation>
    </message>
    <message>
        <source>There is no rule &quot;%1&quot;.</source>
        <translation>Es gibt keine Regel „%1“.</translation>
    </message>
    <message>
        <source>Validating &quot;%1&quot; fails with %2</source>
        <translation>Die Validierung von „%1“ scheitert mit %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not valid: %2</source>
        <translation>„%1“ ist nicht gültig: %2</translation>
    </message>
    <message>
        <source>The records were not validated. %1</source>
        <translation>Die Datensätze wurden nicht validiert. %1</translation>
    </message>
    <message>
        <source>Some have errors, so they cannot be loaded.</source>
        <translation>Einige haben Fehler und lassen sich daher nicht laden.</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>&amp;Fix What Needs No Judgement</source>
        <translation>&amp;Eindeutiges beheben</translation>
    </message>
    <message>
        <source>&amp;Accept the Present Problems</source>
        <translation>Jetzige Probleme &amp;hinnehmen</translation>
    </message>
    <message>
        <source>Run the Models&apos; &amp;Validations</source>
        <translation>&amp;Validierungen der Modelle ausführen</translation>
    </message>
    <message>
        <source>%1 now lists the present problems, so only new ones are shown.</source>
        <translation>%1 führt nun die jetzigen Probleme auf; nur neue werden gezeigt.</translation>
    </message>
    <message>
        <source>No validation fails.</source>
        <translation>Keine Validierung schlägt fehl.</translation>
    </message>
    <message>
        <source>Ruby: sandbox, while Rails starts…</source>
        <translation>Ruby: Sandbox, während Rails startet…</translation>
    </message>
    <message>
        <source>Select the rows to take, or clear the filter to take the whole table.</source>
        <translation>Wählen Sie die Zeilen aus, oder leeren Sie den Filter für die ganze Tabelle.</translation>
    </message>
    <message>
        <source>Ignore it in this record</source>
        <translation>In diesem Datensatz ignorieren</translation>
    </message>
    <message>
        <source>Make %1 a note in this project</source>
        <translation>%1 in diesem Projekt zum Hinweis machen</translation>
    </message>
    <message>
        <source>Turn %1 off in this project</source>
        <translation>%1 in diesem Projekt abschalten</translation>
    </message>
    <message>
        <source>Changes nothing; some editors pass it.</source>
        <translation>Ändert nichts; manche Editoren übergeben es.</translation>
    </message>
    <message>
        <source>Serve an editor on standard input and output.</source>
        <translation>Einen Editor über Standardein- und -ausgabe bedienen.</translation>
    </message>
    <message>
        <source>Every record is used.</source>
        <translation>Jeder Datensatz wird verwendet.</translation>
    </message>
    <message>
        <source>No test names these records, and no used record refers to them. A test may still count or query them.</source>
        <translation>Kein Test nennt diese Datensätze, und kein verwendeter verweist auf sie. Ein Test kann sie dennoch zählen oder abfragen.</translation>
    </message>
    <message>
        <source>List the records that no test names.</source>
        <translation>Die Datensätze auflisten, die kein Test nennt.</translation>
    </message>
    <message>
        <source>This may be the label &quot;%1&quot;, and was left as it is.</source>
        <translation>Das ist vielleicht das Label „%1“ und blieb unverändert.</translation>
    </message>
    <message>
        <source>Only &amp;Unused Records</source>
        <translation>Nur &amp;ungenutzte Datensätze</translation>
    </message>
    <message>
        <source>Tests (%1)</source>
        <translation>Tests (%1)</translation>
    </message>
    <message>
        <source>This database has no load that can be undone.</source>
        <translation>In dieser Datenbank gibt es keinen Ladevorgang, der sich rückgängig machen lässt.</translation>
    </message>
    <message>
        <source>The output could not be written: %1</source>
        <translation>Die Ausgabe konnte nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>YAML cannot read this line. Put the value in quotes.</source>
        <translation>YAML kann diese Zeile nicht lesen. Setzen Sie den Wert in Anführungszeichen.</translation>
    </message>
    <message>
        <source>A spreadsheet may have rounded %1. Format its column as text, and save it again.</source>
        <translation>Eine Tabellenkalkulation hat %1 möglicherweise gerundet. Formatieren Sie die Spalte als Text und speichern Sie erneut.</translation>
    </message>
    <message>
        <source>%1 lies outside the project&apos;s repository.</source>
        <translation>%1 liegt außerhalb des Repositorys des Projekts.</translation>
    </message>
    <message numerus="yes">
        <source>Change %n file(s) outside the repository?</source>
        <translation>
            <numerusform>%n Datei außerhalb des Repositorys ändern?</numerusform>
            <numerusform>%n Dateien außerhalb des Repositorys ändern?</numerusform>
        </translation>
    </message>
    <message>
        <source>Spaces around a text are kept, here and below.</source>
        <translation>Leerzeichen um einen Text bleiben erhalten, hier und weiter unten.</translation>
    </message>
    <message>
        <source>A number with an exponent stays text where the column&apos;s type is not known.</source>
        <translation>Eine Zahl mit Exponent bleibt Text, wenn der Typ der Spalte unbekannt ist.</translation>
    </message>
    <message>
        <source>An empty cell in quotes becomes empty text, and not NULL, here and below.</source>
        <translation>Eine leere Zelle in Anführungszeichen wird zu leerem Text und nicht zu NULL, hier und weiter unten.</translation>
    </message>
    <message>
        <source>This is a no-break space, and a key needs a plain one after its colon.</source>
        <translation>Das ist ein geschütztes Leerzeichen; ein Schlüssel braucht nach dem Doppelpunkt ein gewöhnliches.</translation>
    </message>
    <message>
        <source>This is a Markdown code fence, and not YAML. Remove it and the matching one.</source>
        <translation>Das ist die Codeblock-Markierung von Markdown und kein YAML. Entfernen Sie sie und ihr Gegenstück.</translation>
    </message>
    <message>
        <source>The database has ended the transaction, as it does when the disk is full.</source>
        <translation>Die Datenbank hat die Transaktion beendet, wie sie es bei vollem Datenträger tut.</translation>
    </message>
    <message>
        <source>This system does not know the time zone &quot;%1&quot;, so ERB uses UTC. Is tzdata installed?</source>
        <translation>Dieses System kennt die Zeitzone „%1“ nicht, daher verwendet ERB UTC. Ist tzdata installiert?</translation>
    </message>
    <message>
        <source>Click to show its neighbours, %1click to open it</source>
        <translation>Klick zeigt die Nachbarn, %1Klick öffnet es</translation>
    </message>
    <message>
        <source>open it again to be asked</source>
        <translation>öffnen Sie es erneut, dann wird gefragt</translation>
    </message>
    <message>
        <source>This ERB tag is never closed, so Rails takes its code for text. Write &lt;%% for a literal &lt;%.</source>
        <translation>Dieses ERB-Tag wird nie geschlossen, daher hält Rails seinen Code für Text. Schreiben Sie &lt;%% für ein wörtliches &lt;%.</translation>
    </message>
    <message>
        <source>This file takes random values from Faker. Fixtura seeds it, so they stay the same here, while Rails gets others.</source>
        <translation>Diese Datei bezieht Zufallswerte von Faker. Fixtura legt den Startwert fest, daher bleiben sie hier gleich, während Rails andere erhält.</translation>
    </message>
    <message>
        <source>the app&apos;s own ids</source>
        <translation>die eigenen IDs der App</translation>
    </message>
    <message>
        <source>Ruby cannot parse line %1</source>
        <translation>Ruby kann Zeile %1 nicht lesen</translation>
    </message>
    <message>
        <source>This system cannot confine the sandbox, so the project&apos;s code would run with all your rights. It runs only if you trust the project (%1).</source>
        <translation>Dieses System kann die Sandbox nicht abschotten, daher liefe der Code des Projekts mit all Ihren Rechten. Er läuft nur, wenn Sie dem Projekt vertrauen (%1).</translation>
    </message>
    <message>
        <source>There is no file %1</source>
        <translation>Die Datei %1 gibt es nicht</translation>
    </message>
    <message>
        <source>a report gets no secrets, and so not %1</source>
        <translation>ein Bericht erhält keine Geheimnisse, also auch nicht %1</translation>
    </message>
    <message>
        <source>Trust this project?</source>
        <translation>Diesem Projekt vertrauen?</translation>
    </message>
    <message>
        <source>This system cannot confine the sandbox. To show the rows of %1, Fixtura must run its models and ERB with all your rights, now and whenever the project is opened.</source>
        <translation>Dieses System kann die Sandbox nicht abschotten. Um die Zeilen von %1 zu zeigen, muss Fixtura dessen Modelle und ERB mit all Ihren Rechten ausführen, jetzt und bei jedem Öffnen des Projekts.</translation>
    </message>
    <message>
        <source>The sandbox reads Ruby only in UTF-8, and %1 is in another encoding</source>
        <translation>Die Sandbox liest Ruby nur in UTF-8, und %1 hat eine andere Kodierung</translation>
    </message>
    <message>
        <source>No set goes here.</source>
        <translation>Hierher kommt kein Set.</translation>
    </message>
    <message>
        <source>Tell where each set would go, without connecting.</source>
        <translation>Nennt für jedes Set die Zieldatenbank, ohne sich zu verbinden.</translation>
    </message>
    <message>
        <source>Each tenant has a database of its own. Give one of them by its URL.</source>
        <translation>Jeder Mandant (tenant) hat eine eigene Datenbank. Geben Sie eine davon mit ihrer URL an.</translation>
    </message>
    <message>
        <source>The database has no tables yet. Run bin/rails db:prepare first.</source>
        <translation>Die Datenbank hat noch keine Tabellen. Führen Sie zuerst bin/rails db:prepare aus.</translation>
    </message>
    <message>
        <source>A row of %1 with %2 would point at no row of %3. Load that table too.</source>
        <translation>Eine Zeile von %1 mit %2 würde auf keine Zeile von %3 zeigen. Laden Sie auch diese Tabelle.</translation>
    </message>
    <message>
        <source>Some tables had changed already, and have been restored.</source>
        <translation>Einige Tabellen waren schon geändert und wurden wiederhergestellt.</translation>
    </message>
    <message>
        <source>The storage engine of %1 cannot roll back, so a failed load restores it from the backup.</source>
        <translation>Die Speicher-Engine von %1 kennt kein Rollback. Schlägt das Laden fehl, wird die Tabelle aus der Sicherung wiederhergestellt.</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>Die Verbindung zu %1 wurde unterbrochen.</translation>
    </message>
    <message>
        <source>%1 is the database of %2. The library saves nothing for undo, so it loads only a test&apos;s own.</source>
        <translation>%1 ist die Datenbank von %2. Die Bibliothek sichert nichts zum Rückgängigmachen und lädt daher nur die eigene Datenbank eines Tests.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>FIXTURES_PATH and FIXTURES_DIR lead to no folder.</source>
        <translation>FIXTURES_PATH und FIXTURES_DIR führen zu keinem Ordner.</translation>
    </message>
    <message>
        <source>The database %1 has triggers, which Fixtura follows only in the database that it connects to. Load its sets separately, with its URL.</source>
        <translation>Die Datenbank %1 hat Trigger, denen Fixtura nur in der verbundenen Datenbank folgt. Laden Sie ihre Sets getrennt, mit ihrer URL.</translation>
    </message>
    <message>
        <source>The sandbox cannot tell what the app sets %1 to.</source>
        <translation>Die Sandbox kann nicht feststellen, worauf die App %1 setzt.</translation>
    </message>
    <message>
        <source>&amp;Keep as Fixtures…</source>
        <translation>Als Fixtures &amp;behalten…</translation>
    </message>
    <message>
        <source>Add the rows that were made or edited by hand to their sets</source>
        <translation>Die von Hand angelegten oder geänderten Zeilen in ihre Sets aufnehmen</translation>
    </message>
    <message>
        <source>all sets</source>
        <translation>alle Sets</translation>
    </message>
    <message>
        <source>all other sets</source>
        <translation>alle anderen Sets</translation>
    </message>
    <message>
        <source>Print what would change, and write nothing.</source>
        <translation>Ausgeben, was sich ändern würde, und nichts schreiben.</translation>
    </message>
    <message>
        <source>Open it to have it changed too.</source>
        <translation>Öffnen Sie die Datei, damit sie ebenfalls geändert wird.</translation>
    </message>
    <message>
        <source>in the field above</source>
        <translation>im Feld oben</translation>
    </message>
    <message>
        <source>The file could no longer be read. %1</source>
        <translation>Die Datei ließe sich nicht mehr lesen. %1</translation>
    </message>
    <message>
        <source>The records of %1 would go into the table %2.</source>
        <translation>Die Datensätze von %1 kämen in die Tabelle %2.</translation>
    </message>
    <message>
        <source>%1 would be lost.</source>
        <translation>%1 ginge verloren.</translation>
    </message>
    <message>
        <source>%1 would refer to other records.</source>
        <translation>%1 würde auf andere Datensätze verweisen.</translation>
    </message>
    <message>
        <source>%1 would no longer refer to %2.</source>
        <translation>%1 würde nicht mehr auf %2 verweisen.</translation>
    </message>
    <message>
        <source>In %1, %2 would change from %3 to %4.</source>
        <translation>In %1 würde sich %2 von %3 zu %4 ändern.</translation>
    </message>
    <message>
        <source>The new record %1 would not be read from this file.</source>
        <translation>Der neue Datensatz %1 würde aus dieser Datei nicht gelesen.</translation>
    </message>
    <message>
        <source>%1 would be added.</source>
        <translation>%1 käme hinzu.</translation>
    </message>
    <message>
        <source>There would be a new error: %1</source>
        <translation>Es gäbe einen neuen Fehler: %1</translation>
    </message>
    <message>
        <source>That is an unintended effect, so nothing was changed.</source>
        <translation>Das war nicht beabsichtigt, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The file lies outside the repository, so its values are not shown here. Open the project in the window to see them.</source>
        <translation>Die Datei liegt außerhalb des Repositorys, daher werden ihre Werte hier nicht gezeigt. Öffnen Sie das Projekt im Fenster, um sie zu sehen.</translation>
    </message>
    <message>
        <source>Its labels were not changed.</source>
        <translation>Ihre Labels wurden nicht geändert.</translation>
    </message>
    <message>
        <source>The folder holds another app. Give the demo a folder of its own.</source>
        <translation>Der Ordner enthält eine andere App. Geben Sie der Demo einen eigenen Ordner.</translation>
    </message>
    <message>
        <source>The code is nested too deeply to be read.</source>
        <translation>Der Code ist zu tief verschachtelt, um gelesen zu werden.</translation>
    </message>
    <message>
        <source>The journal of an interrupted change cannot be read.</source>
        <translation>Das Protokoll einer unterbrochenen Änderung lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>A link leads to this file, and the two would be changed differently.</source>
        <translation>Ein Link führt zu dieser Datei, und beide würden unterschiedlich geändert.</translation>
    </message>
    <message numerus="yes">
        <source>A change to %n file(s) was interrupted, and has been taken back: %1</source>
        <translation>
            <numerusform>Eine Änderung an %n Datei wurde unterbrochen und ist zurückgenommen worden: %1</numerusform>
            <numerusform>Eine Änderung an %n Dateien wurde unterbrochen und ist zurückgenommen worden: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The file has changed since, and stays as it is.</source>
        <translation>Die Datei wurde seitdem geändert und bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>Its earlier text is in %1.</source>
        <translation>Ihr früherer Text steht in %1.</translation>
    </message>
    <message>
        <source>%1 is a production database, whose rows may hold secrets. To dump it anyway, name it (%2).</source>
        <translation>%1 ist eine Produktionsdatenbank, deren Zeilen Geheimnisse enthalten können. Um sie trotzdem auszulesen, nennen Sie ihren Namen (%2).</translation>
    </message>
    <message>
        <source>%1 refers to %2, whose made-up values would all be alike. Take its mask off, or leave both columns out.</source>
        <translation>%1 verweist auf %2, dessen erfundene Werte alle gleich wären. Nehmen Sie die Maske ab, oder lassen Sie beide Spalten weg.</translation>
    </message>
    <message>
        <source>With --placeholders the cells that cannot be evaluated are filled in.</source>
        <translation>Mit --placeholders werden die Zellen gefüllt, die sich nicht auswerten lassen.</translation>
    </message>
    <message>
        <source>Placeholder: %1 gets %2.</source>
        <translation>Platzhalter: %1 erhält %2.</translation>
    </message>
    <message>
        <source>Fill the cells that cannot be evaluated, and name them.</source>
        <translation>Die Zellen füllen, die sich nicht auswerten lassen, und sie nennen.</translation>
    </message>
    <message>
        <source>&quot;fixtures :all&quot; skips %1, since its path starts with %2. Name it in the test helper too.</source>
        <translation>„fixtures :all“ überspringt %1, weil der Pfad mit %2 beginnt. Nennen Sie das Set zusätzlich im Test-Helper.</translation>
    </message>
    <message>
        <source>The test has a method &quot;%1&quot; of its own, so this call does not reach the set %2.</source>
        <translation>Der Test hat eine eigene Methode „%1“, daher erreicht dieser Aufruf das Set %2 nicht.</translation>
    </message>
    <message>
        <source>Neither this file nor a helper declares the set %1. Add it to &quot;fixtures&quot;.</source>
        <translation>Weder diese Datei noch ein Helper deklariert das Set %1. Fügen Sie es zu „fixtures“ hinzu.</translation>
    </message>
    <message>
        <source>This text has %1 characters, and %2 takes at most %3.</source>
        <translation>Dieser Text hat %1 Zeichen, und %2 nimmt höchstens %3.</translation>
    </message>
    <message numerus="yes">
        <source>%1 does not fit %2, which has %n digit(s) before the point.</source>
        <translation>
            <numerusform>%1 passt nicht in %2 mit %n Stelle vor dem Komma.</numerusform>
            <numerusform>%1 passt nicht in %2 mit %n Stellen vor dem Komma.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes a range in PostgreSQL&apos;s notation, such as &quot;[1,5)&quot;.</source>
        <translation>%1 nimmt einen Bereich in der Schreibweise von PostgreSQL, etwa &quot;[1,5)&quot;.</translation>
    </message>
    <message>
        <source>Without quotes this is a list, and %1 takes a range.</source>
        <translation>Ohne Anführungszeichen ist dies eine Liste, und %1 nimmt einen Bereich.</translation>
    </message>
    <message>
        <source>%1 does not have %2 yet, which the pending migration %3 adds. Run bin/rails db:migrate.</source>
        <translation>%1 hat %2 noch nicht; die ausstehende Migration %3 fügt es hinzu. Führen Sie bin/rails db:migrate aus.</translation>
    </message>
    <message>
        <source>%1 and %2 cannot be loaded together.</source>
        <translation>%1 und %2 können nicht zusammen geladen werden.</translation>
    </message>
    <message>
        <source>%1 cannot be encrypted: %2.</source>
        <translation>%1 kann nicht verschlüsselt werden: %2.</translation>
    </message>
    <message>
        <source>%1 normalizes this %2 to &quot;%3&quot;. Rails stores it as it is written, so find_by will not find it.</source>
        <translation>%1 normalisiert %2 hier zu „%3“. Rails speichert den Wert wie geschrieben, daher findet find_by ihn nicht.</translation>
    </message>
    <message>
        <source>%1 cannot read %2, since it holds a %3, which %4 does not list.</source>
        <translation>%1 kann %2 nicht lesen, weil es ein %3 enthält, das %4 nicht aufführt.</translation>
    </message>
    <message>
        <source>%1 expects a password hash in %2, and this is not one, so nobody can sign in with it.</source>
        <translation>%1 hält %2 für den Hash eines Passworts. Dies ist keiner, daher kann sich damit niemand anmelden.</translation>
    </message>
    <message>
        <source>Hash it</source>
        <translation>Hash daraus bilden</translation>
    </message>
    <message>
        <source>To YAML, nil is a word, so Rails takes it for a label and not for NULL.</source>
        <translation>Für YAML ist nil ein Wort, daher hält Rails es für ein Label und nicht für NULL.</translation>
    </message>
    <message>
        <source>The key of %1 is a number, but %2 holds a UUID, so this label points at nothing.</source>
        <translation>Der Schlüssel von %1 ist eine Zahl, aber %2 enthält eine UUID, daher zeigt dieses Label ins Leere.</translation>
    </message>
    <message>
        <source>The key of %1 is a UUID, but %2 is not a uuid column, so this label points at nothing.</source>
        <translation>Der Schlüssel von %1 ist eine UUID, aber %2 ist keine uuid-Spalte, daher zeigt dieses Label ins Leere.</translation>
    </message>
    <message>
        <source>YAML takes %1 for a comment, so %2 gets %3.</source>
        <translation>YAML hält %1 für einen Kommentar, daher erhält %2 %3.</translation>
    </message>
    <message>
        <source>Rails skips only DEFAULTS, in capitals, so &quot;%1&quot; becomes a row.</source>
        <translation>Rails überspringt nur DEFAULTS in Großbuchstaben, daher wird „%1“ zu einer Zeile.</translation>
    </message>
    <message>
        <source>This is no regular file.</source>
        <translation>Dies ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>These cells cannot be evaluated, and will get placeholders:</source>
        <translation>Diese Zellen lassen sich nicht auswerten und erhalten Platzhalter:</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Placeholders</source>
        <translation>Platzhalter</translation>
    </message>
    <message>
        <source>Use &amp;Placeholders</source>
        <translation>&amp;Platzhalter verwenden</translation>
    </message>
    <message>
        <source>Load these records too, and fill only the cells that cannot be evaluated</source>
        <translation>Auch diese Datensätze laden und nur die Zellen füllen, die sich nicht auswerten lassen</translation>
    </message>
    <message>
        <source>%1 decrypts %2, but Rails encrypts only what the set&apos;s own model does. Move the record into a set of %1.</source>
        <translation>%1 entschlüsselt %2, aber Rails verschlüsselt nur, was das Modell des Sets selbst verschlüsselt. Verschieben Sie den Datensatz in ein Set von %1.</translation>
    </message>
    <message>
        <source>Add a record, with the parents that it requires.</source>
        <translation>Einen Datensatz samt den nötigen Eltern hinzufügen.</translation>
    </message>
    <message>
        <source>(removed) %1</source>
        <translation>(entfernt) %1</translation>
    </message>
    <message>
        <source>Placeholder: %1 of %2 was made up.</source>
        <translation>Platzhalter: %1 von %2 ist erfunden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form NAME=VALUE.</source>
        <translation>„%1“ hat nicht die Form NAME=WERT.</translation>
    </message>
    <message>
        <source>Turn CSV, a workbook or an old fixture format into YAML.</source>
        <translation>CSV, eine Arbeitsmappe oder ein altes Fixture-Format in YAML umwandeln.</translation>
    </message>
    <message>
        <source>Replace explicit ids, and the numbers that refer to them, by labels.</source>
        <translation>Feste IDs und die Zahlen, die auf sie verweisen, durch Labels ersetzen.</translation>
    </message>
    <message>
        <source>No record of %1 uses one that was copied.</source>
        <translation>Kein Datensatz von %1 verwendet einen der kopierten.</translation>
    </message>
    <message>
        <source>Also copy the records of these sets that use it, at any depth.</source>
        <translation>Auch die Datensätze dieser Sets kopieren, die ihn verwenden, in jeder Tiefe.</translation>
    </message>
    <message>
        <source>The same for every set.</source>
        <translation>Dasselbe für jedes Set.</translation>
    </message>
    <message>
        <source>Copy a record, and those that use it.</source>
        <translation>Einen Datensatz kopieren, und die, die ihn verwenden.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Es wurde nichts importiert.</translation>
    </message>
    <message>
        <source>Put the sheet&apos;s column into this one.</source>
        <translation>Die Spalte des Blatts in diese übernehmen.</translation>
    </message>
    <message>
        <source>Leave the sheet&apos;s column out.</source>
        <translation>Die Spalte des Blatts auslassen.</translation>
    </message>
    <message>
        <source>Find the records of a reference by this column of theirs.</source>
        <translation>Die Datensätze eines Verweises an dieser ihrer Spalten erkennen.</translation>
    </message>
    <message>
        <source>Update the record that has the row&apos;s value in this column.</source>
        <translation>Den Datensatz aktualisieren, der in dieser Spalte den Wert der Zeile hat.</translation>
    </message>
    <message>
        <source>Add and update records from CSV, .xlsx or .ods.</source>
        <translation>Datensätze aus CSV, .xlsx oder .ods hinzufügen und aktualisieren.</translation>
    </message>
    <message>
        <source>Which sheet of a workbook.</source>
        <translation>Welches Blatt einer Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Such as windows-1252 (default: UTF-8).</source>
        <translation>Etwa windows-1252 (Vorgabe: UTF-8).</translation>
    </message>
    <message>
        <source>Keep rows of totals and of units.</source>
        <translation>Summen- und Einheitenzeilen behalten.</translation>
    </message>
    <message>
        <source>see &quot;Sheet&quot;</source>
        <translation>siehe „Blatt“</translation>
    </message>
    <message>
        <source>see &quot;Keep totals and units&quot;</source>
        <translation>siehe „Summen und Einheiten behalten“</translation>
    </message>
    <message>
        <source>see &quot;Goes into&quot;</source>
        <translation>siehe „Ziel“</translation>
    </message>
    <message>
        <source>see &quot;Matched by&quot;</source>
        <translation>siehe „Erkannt an“</translation>
    </message>
    <message>
        <source>see &quot;Key&quot;</source>
        <translation>siehe „Schlüssel“</translation>
    </message>
    <message>
        <source>%1 has no model, so Rails makes no ids of its labels.</source>
        <translation>%1 hat kein Modell, daher macht Rails aus seinen Labels keine IDs.</translation>
    </message>
    <message>
        <source>The primary key of %1 is not a plain id, so it cannot be dropped.</source>
        <translation>Der Primärschlüssel von %1 ist mehr als eine ID und kann daher nicht entfallen.</translation>
    </message>
    <message>
        <source>A loop computes this id. Make it a label by hand, and then drop the ids.</source>
        <translation>Eine Schleife berechnet diese ID. Machen Sie von Hand ein Label daraus, und entfernen Sie dann die IDs.</translation>
    </message>
    <message>
        <source>Its ids were not changed.</source>
        <translation>Ihre IDs wurden nicht geändert.</translation>
    </message>
    <message>
        <source>There are no explicit ids to drop.</source>
        <translation>Es gibt keine festen IDs zu entfernen.</translation>
    </message>
    <message>
        <source>The ids change, and with them the order of the rows. Update any test that relies on either.</source>
        <translation>Die IDs ändern sich, und mit ihnen die Reihenfolge der Zeilen. Ein Test, der sich darauf verlässt, muss angepasst werden.</translation>
    </message>
    <message>
        <source>Another record of %1 has the label &quot;%2&quot;, or its id.</source>
        <translation>Ein anderer Datensatz von %1 hat das Label „%2“ oder dessen ID.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like a number, and stays text, which Rails may misread.</source>
        <translation>„%1“ sieht wie eine Zahl aus und bleibt Text, den Rails falsch lesen kann.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like a date, and stays text, which Rails may misread.</source>
        <translation>„%1“ sieht wie ein Datum aus und bleibt Text, den Rails falsch lesen kann.</translation>
    </message>
    <message>
        <source>Its column holds other things too.</source>
        <translation>Seine Spalte enthält auch anderes.</translation>
    </message>
    <message>
        <source>Say how it is spelt (%1).</source>
        <translation>Geben Sie die Schreibweise an (%1).</translation>
    </message>
    <message>
        <source>%1 is read as NULL, here and below.</source>
        <translation>%1 wird als NULL gelesen, hier und weiter unten.</translation>
    </message>
    <message>
        <source>%1 stays text, here and below.</source>
        <translation>%1 bleibt Text, hier und weiter unten.</translation>
    </message>
    <message>
        <source>The cell holds no value (%1). Fix it in the spreadsheet.</source>
        <translation>Die Zelle hat keinen Wert (%1). Korrigieren Sie sie in der Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as %2.</source>
        <translation>„%1“ wird als %2 gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the values of %2, which are %3.</source>
        <translation>„%1“ ist keiner der Werte von %2. Diese sind %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a UUID.</source>
        <translation>„%1“ ist keine UUID.</translation>
    </message>
    <message>
        <source>The sign %1 is dropped, here and below.</source>
        <translation>Das Zeichen %1 entfällt, hier und weiter unten.</translation>
    </message>
    <message>
        <source>This amount is in %1, and others of its column in %2.</source>
        <translation>Dieser Betrag ist in %1, andere seiner Spalte sind in %2.</translation>
    </message>
    <message>
        <source>The column holds dates, so the time of day is dropped, here and below.</source>
        <translation>Die Spalte enthält Datumswerte, daher entfällt die Uhrzeit, hier und weiter unten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives the labels, and is not stored.</source>
        <translation>„%1“ liefert die Labels und wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; only gives the labels. It is not stored, since %2 has no such column.</source>
        <translation>„%1“ liefert nur die Labels. Es wird nicht gespeichert, da %2 keine solche Spalte hat.</translation>
    </message>
    <message>
        <source>Line %1 has this key too.</source>
        <translation>Zeile %1 hat denselben Schlüssel.</translation>
    </message>
    <message>
        <source>Both %1 and %2 have this key. Choose another (%3).</source>
        <translation>Sowohl %1 als auch %2 haben diesen Schlüssel. Wählen Sie einen anderen (%3).</translation>
    </message>
    <message>
        <source>Only a set in YAML can hold this value. Upgrade the set first.</source>
        <translation>Nur ein Set in YAML kann diesen Wert aufnehmen. Stellen Sie das Set zuerst um.</translation>
    </message>
    <message>
        <source>The sheet has no %1, which new records need. They get a placeholder.</source>
        <translation>Dem Blatt fehlt %1, das neue Datensätze brauchen. Sie bekommen einen Platzhalter.</translation>
    </message>
    <message>
        <source>Where ERB or Rails makes %1, it stays as it is, although the sheet differs.</source>
        <translation>Wo ERB oder Rails %1 erzeugt, bleibt es unverändert, obwohl das Blatt abweicht.</translation>
    </message>
    <message>
        <source>This takes the place of the ERB in %1 of %2.</source>
        <translation>Das ersetzt das ERB in %1 von %2.</translation>
    </message>
    <message>
        <source>%1 added, %2 changed, %3 unchanged</source>
        <translation>%1 hinzugefügt, %2 geändert, %3 unverändert</translation>
    </message>
    <message>
        <source>The sheet has no column &quot;%1&quot;.</source>
        <translation>Das Blatt hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is skipped, since %2 has no such column.</source>
        <translation>„%1“ wird ausgelassen, da %2 keine solche Spalte hat.</translation>
    </message>
    <message>
        <source>Map or skip it (%1).</source>
        <translation>Ordnen Sie sie zu, oder lassen Sie sie aus (%1).</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; would go into %3. Skip one of them (%4).</source>
        <translation>Sowohl „%1“ als auch „%2“ kämen in %3. Lassen Sie eine davon aus (%4).</translation>
    </message>
    <message>
        <source>The database computes %1, so it is skipped.</source>
        <translation>Die Datenbank berechnet %1, daher wird es ausgelassen.</translation>
    </message>
    <message>
        <source>No column of the sheet goes into &quot;%1&quot;.</source>
        <translation>Keine Spalte des Blatts kommt in „%1“.</translation>
    </message>
    <message>
        <source>%1 is not a reference, so there is nothing to match.</source>
        <translation>%1 ist kein Verweis, daher gibt es nichts abzugleichen.</translation>
    </message>
    <message>
        <source>The records of %1 have no column &quot;%2&quot;.</source>
        <translation>Die Datensätze von %1 haben keine Spalte „%2“.</translation>
    </message>
    <message>
        <source>Some rows have the %1 of a record. To update those records, make it the key (%2).</source>
        <translation>Einige Zeilen haben %1 eines Datensatzes. Um diese Datensätze zu aktualisieren, machen Sie es zum Schlüssel (%2).</translation>
    </message>
    <message>
        <source>A cell lies outside the sheet.</source>
        <translation>Eine Zelle liegt außerhalb des Blatts.</translation>
    </message>
    <message>
        <source>an .xls workbook, or one with a password</source>
        <translation>eine .xls-Arbeitsmappe oder eine mit Passwort</translation>
    </message>
    <message>
        <source>an SQLite database</source>
        <translation>eine SQLite-Datenbank</translation>
    </message>
    <message>
        <source>%1 is looked up by the column &quot;%2&quot;.</source>
        <translation>%1 wird an der Spalte %2 seiner Datensätze erkannt.</translation>
    </message>
    <message>
        <source>Both %1 and %2 have the %3 &quot;%4&quot;. Match by another column (%5).</source>
        <translation>Sowohl %1 als auch %2 haben als %3 „%4“. Gleichen Sie über eine andere Spalte ab (%5).</translation>
    </message>
    <message>
        <source>%1 refers to no record, since none has the %2 &quot;%3&quot;.</source>
        <translation>%1 verweist auf keinen Datensatz, da keiner als %2 „%3“ hat.</translation>
    </message>
    <message>
        <source>%1 has an id of its own, so no list can name it.</source>
        <translation>%1 hat eine eigene ID, daher kann keine Liste es nennen.</translation>
    </message>
    <message>
        <source>This is %1, and not CSV. Save the table as CSV, .xlsx or .ods.</source>
        <translation>Das ist %1 und kein CSV. Speichern Sie die Tabelle als CSV, .xlsx oder .ods.</translation>
    </message>
    <message>
        <source>The file is not a workbook, so it has no sheet &quot;%1&quot;.</source>
        <translation>Die Datei ist keine Arbeitsmappe und hat daher kein Blatt „%1“.</translation>
    </message>
    <message>
        <source>Name the file&apos;s encoding (%1).</source>
        <translation>Geben Sie die Kodierung der Datei an (%1).</translation>
    </message>
    <message>
        <source>The workbook has the sheets %1. Say which one to read (%2).</source>
        <translation>Die Arbeitsmappe hat die Blätter %1. Geben Sie an, welches gelesen werden soll (%2).</translation>
    </message>
    <message>
        <source>The workbook is empty.</source>
        <translation>Die Arbeitsmappe ist leer.</translation>
    </message>
    <message>
        <source>Only the sheet &quot;%1&quot; is read.</source>
        <translation>Nur das Blatt „%1“ wird gelesen.</translation>
    </message>
    <message>
        <source>This looks like a row of totals, and is left out. It can be kept (%1).</source>
        <translation>Das sieht wie eine Summenzeile aus und wird ausgelassen. Sie kann behalten werden (%1).</translation>
    </message>
    <message>
        <source>This looks like a row of units, and is left out. It can be kept (%1).</source>
        <translation>Das sieht wie eine Einheitenzeile aus und wird ausgelassen. Sie kann behalten werden (%1).</translation>
    </message>
    <message>
        <source>This looks like a spreadsheet&apos;s error, and is kept as text.</source>
        <translation>Das sieht wie ein Fehler der Tabellenkalkulation aus und bleibt als Text erhalten.</translation>
    </message>
    <message>
        <source>This looks like a spreadsheet&apos;s number for a date, and stays a number. Format its column as dates, and save it again.</source>
        <translation>Das sieht wie die Zahl einer Tabellenkalkulation für ein Datum aus und bleibt eine Zahl. Formatieren Sie die Spalte als Datum, und speichern Sie erneut.</translation>
    </message>
    <message>
        <source>This is a ZIP archive, but not a valid .xlsx or .ods workbook.</source>
        <translation>Das ist ein ZIP-Archiv, aber keine intakte .xlsx- oder .ods-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>a formula without its result</source>
        <translation>eine Formel ohne ihr Ergebnis</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 cannot be read.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Ihr Teil %1 ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The sheet has too many cells.</source>
        <translation>Das Blatt hat zu viele Zellen.</translation>
    </message>
    <message>
        <source>A cell&apos;s text is missing.</source>
        <translation>Der Text einer Zelle fehlt.</translation>
    </message>
    <message>
        <source>Or name its encoding in .fixtura.yml, as in &quot;encoding: windows-1252&quot;.</source>
        <translation>Oder nennen Sie ihre Kodierung in .fixtura.yml, etwa „encoding: windows-1252“.</translation>
    </message>
    <message>
        <source>This line is not valid %1.</source>
        <translation>Diese Zeile ist kein gültiges %1.</translation>
    </message>
    <message>
        <source>The file holds NUL bytes, so it is not text in %1.</source>
        <translation>Die Datei enthält NUL-Bytes und ist daher kein Text in %1.</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>Accept Placehol&amp;ders</source>
        <translation>Platz&amp;halter übernehmen</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Tables (%1)</source>
        <translation>Tabellen (%1)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasten</translation>
    </message>
    <message>
        <source>Add &amp;Here…</source>
        <translation>&amp;Hier hinzufügen…</translation>
    </message>
    <message>
        <source>Duplicate with De&amp;pendents…</source>
        <translation>Mit A&amp;bhängigen duplizieren…</translation>
    </message>
    <message>
        <source>No table refers to this one</source>
        <translation>Keine Tabelle verweist auf diese</translation>
    </message>
    <message>
        <source>Drop Explicit Ids…</source>
        <translation>Feste IDs entfernen…</translation>
    </message>
    <message>
        <source>(the label)</source>
        <translation>(das Label)</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Goes into</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Matched by</source>
        <translation>Erkannt an</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>The column of the other records by which the sheet names them</source>
        <translation>Die Spalte der anderen Datensätze, mit der das Blatt sie nennt</translation>
    </message>
    <message>
        <source>A row updates the record that has its values in these columns</source>
        <translation>Eine Zeile aktualisiert den Datensatz, der in diesen Spalten ihre Werte hat</translation>
    </message>
    <message>
        <source>(skip)</source>
        <translation>(auslassen)</translation>
    </message>
    <message>
        <source>Drop the ids of %1</source>
        <translation>Die IDs von %1 entfernen</translation>
    </message>
    <message>
        <source>&amp;Drop Ids</source>
        <translation>IDs &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Datensätze</translation>
    </message>
    <message>
        <source>&amp;Label of the copy:</source>
        <translation>&amp;Label der Kopie:</translation>
    </message>
    <message>
        <source>Double-click a record to give its copy another label</source>
        <translation>Doppelklicken Sie auf einen Datensatz, um seiner Kopie ein anderes Label zu geben</translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) will be copied.</source>
        <translation>
            <numerusform>%n Datensatz wird kopiert.</numerusform>
            <numerusform>%n Datensätze werden kopiert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copied %n record(s).</source>
        <translation>
            <numerusform>%n Datensatz kopiert.</numerusform>
            <numerusform>%n Datensätze kopiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The encoding of %1</source>
        <translation>Die Kodierung von %1</translation>
    </message>
    <message>
        <source>&amp;Use It</source>
        <translation>&amp;Verwenden</translation>
    </message>
    <message>
        <source>Pick the encoding in which these lines read right. It will hold for every fixture file of the project that is not UTF-8.</source>
        <translation>Wählen Sie die Kodierung, in der diese Zeilen richtig aussehen. Sie gilt für jede Fixture-Datei des Projekts, die nicht UTF-8 ist.</translation>
    </message>
    <message>
        <source>Set the encoding</source>
        <translation>Die Kodierung festlegen</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Edit the cell; what you type goes into all selected cells</source>
        <translation>Die Zelle bearbeiten; die Eingabe geht in alle ausgewählten Zellen</translation>
    </message>
    <message>
        <source>Open the picker or the calendar</source>
        <translation>Die Auswahlliste oder den Kalender öffnen</translation>
    </message>
    <message>
        <source>Switch between true and false</source>
        <translation>Zwischen true und false wechseln</translation>
    </message>
    <message>
        <source>Select the row</source>
        <translation>Die Zeile auswählen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Into se&amp;t:</source>
        <translation>In das Se&amp;t:</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Nothing can be imported yet.</source>
        <translation>Noch kann nichts importiert werden.</translation>
    </message>
    <message>
        <source>Sh&amp;eet:</source>
        <translation>&amp;Blatt:</translation>
    </message>
    <message>
        <source>Keep totals and &amp;units</source>
        <translation>Summen &amp;und Einheiten behalten</translation>
    </message>
    <message>
        <source>Re&amp;store</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>&amp;Laden</translation>
    </message>
    <message>
        <source>Choose the Encoding…</source>
        <translation>Kodierung wählen…</translation>
    </message>
    <message>
        <source>Add here…</source>
        <translation>Hier hinzufügen…</translation>
    </message>
    <message>
        <source>%1 of %2 is a placeholder.</source>
        <translation>%1 von %2 ist ein Platzhalter.</translation>
    </message>
    <message>
        <source>Accept the value</source>
        <translation>Den Wert übernehmen</translation>
    </message>
    <message>
        <source>So %1 is not compared.</source>
        <translation>Darum wird %1 nicht verglichen.</translation>
    </message>
    <message>
        <source>The earlier revision (default: HEAD).</source>
        <translation>Die frühere Revision (Vorgabe: HEAD).</translation>
    </message>
    <message>
        <source>The later revision (default: the working tree).</source>
        <translation>Die spätere Revision (Vorgabe: das Arbeitsverzeichnis).</translation>
    </message>
    <message>
        <source>Compare the rows of two revisions in git.</source>
        <translation>Die Zeilen zweier Revisionen in git vergleichen.</translation>
    </message>
    <message>
        <source>This folder is in no app with fixtures. Name the app&apos;s folder.</source>
        <translation>Dieser Ordner liegt in keiner App mit Fixtures. Nennen Sie den Ordner der App.</translation>
    </message>
    <message>
        <source>Name the app&apos;s folder, as in &quot;%1&quot;. These have fixtures: %2.</source>
        <translation>Nennen Sie den Ordner der App, etwa „%1“. Diese haben Fixtures: %2.</translation>
    </message>
    <message>
        <source>Only one side has changed the file&apos;s encoding, so it must be merged by hand.</source>
        <translation>Nur eine Seite hat die Kodierung der Datei geändert, darum muss sie von Hand zusammengeführt werden.</translation>
    </message>
    <message>
        <source>Merge a fixture file by record into OURS, as git&apos;s merge driver.</source>
        <translation>Eine Fixture-Datei datensatzweise in OURS zusammenführen, als Merge-Treiber von git.</translation>
    </message>
    <message>
        <source>Run a SELECT over the fixtures&apos; rows, without a database.</source>
        <translation>Ein SELECT über die Zeilen der Fixtures ausführen, ohne Datenbank.</translation>
    </message>
    <message>
        <source>added</source>
        <translation>hinzugefügt</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>%1 added, %2 changed, %3 removed</source>
        <translation>%1 hinzugefügt, %2 geändert, %3 entfernt</translation>
    </message>
    <message>
        <source>Changes to fixtures</source>
        <translation>Änderungen an den Fixtures</translation>
    </message>
    <message>
        <source>No row differs.</source>
        <translation>Keine Zeile weicht ab.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s)</source>
        <translation>
            <numerusform>%n Änderung</numerusform>
            <numerusform>%n Änderungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is no room for %n more change(s).</source>
        <translation>
            <numerusform>Für %n weitere Änderung ist kein Platz.</numerusform>
            <numerusform>Für %n weitere Änderungen ist kein Platz.</numerusform>
        </translation>
    </message>
    <message>
        <source>git cannot be started. Install it, or put it on the PATH.</source>
        <translation>git lässt sich nicht starten. Installieren Sie es, oder nehmen Sie es in den PATH auf.</translation>
    </message>
    <message>
        <source>The repository has no commit &quot;%1&quot;. In a shallow clone, fetch it first.</source>
        <translation>Das Repository hat keinen Commit „%1“. In einem flachen Klon muss er erst geholt werden.</translation>
    </message>
    <message>
        <source>The repository lacks this file&apos;s contents.</source>
        <translation>Dem Repository fehlt der Inhalt dieser Datei.</translation>
    </message>
    <message>
        <source>It cannot be copied.</source>
        <translation>Sie lässt sich nicht kopieren.</translation>
    </message>
    <message>
        <source>(no column)</source>
        <translation>(keine Spalte)</translation>
    </message>
    <message>
        <source>the time of the load</source>
        <translation>der Zeitpunkt des Ladens</translation>
    </message>
    <message>
        <source>A query can only read. Give one SELECT statement.</source>
        <translation>Eine Abfrage kann nur lesen. Geben Sie eine einzelne SELECT-Anweisung an.</translation>
    </message>
    <message>
        <source>%1.%2 has no belongs_to, and was assumed to refer to %3.</source>
        <translation>Kein belongs_to sagt es, aber %1.%2 wurde als Verweis auf %3 verstanden.</translation>
    </message>
    <message>
        <source>%1 gives way to the record that it leads to now.</source>
        <translation>%1 weicht dem Datensatz, zu dem es jetzt führt.</translation>
    </message>
    <message>
        <source>This may be an id of %1, and was left as it is.</source>
        <translation>Das kann eine ID von %1 sein und blieb unverändert.</translation>
    </message>
    <message>
        <source>A label in CSV comes from its line, so a removed record cannot get it back.</source>
        <translation>In CSV ergibt sich ein Label aus seiner Zeile, darum kann ein entfernter Datensatz es nicht zurückbekommen.</translation>
    </message>
    <message>
        <source>This value comes from a loop and is not known, so it cannot be copied.</source>
        <translation>Dieser Wert stammt aus einer Schleife und ist unbekannt, darum lässt er sich nicht kopieren.</translation>
    </message>
    <message>
        <source>The system cannot watch more files, so changes on disk show only after some seconds. On Linux, raise fs.inotify.max_user_watches.</source>
        <translation>Das System kann keine weiteren Dateien überwachen, darum erscheinen Änderungen auf der Platte erst nach einigen Sekunden. Erhöhen Sie unter Linux fs.inotify.max_user_watches.</translation>
    </message>
    <message>
        <source>This is encrypted, and Rails would encrypt it again. Give the plain text, or skip the column.</source>
        <translation>Das ist verschlüsselt, und Rails würde es erneut verschlüsseln. Geben Sie den Klartext an, oder überspringen Sie die Spalte.</translation>
    </message>
    <message>
        <source>The row ends before %1. Give the value, or an empty cell to clear it.</source>
        <translation>Die Zeile endet vor %1. Geben Sie den Wert an, oder eine leere Zelle, um ihn zu löschen.</translation>
    </message>
    <message>
        <source>A merge has left a conflict here. Keep our lines, theirs or both.</source>
        <translation>Ein Merge hat hier einen Konflikt hinterlassen. Behalten Sie unsere Zeilen, ihre oder beide.</translation>
    </message>
    <message>
        <source>Keep ours</source>
        <translation>Unsere behalten</translation>
    </message>
    <message>
        <source>Keep theirs</source>
        <translation>Ihre behalten</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Beide behalten</translation>
    </message>
    <message>
        <source>Revert &amp;Values to HEAD</source>
        <translation>&amp;Werte auf HEAD zurücksetzen</translation>
    </message>
    <message>
        <source>Rever&amp;t Records to HEAD</source>
        <translation>Datensätze auf HEAD &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Nothing that is selected can be reverted. To revert an added record, choose Revert Records to HEAD.</source>
        <translation>Nichts in der Auswahl lässt sich zurücksetzen. Für einen hinzugefügten Datensatz wählen Sie „Datensätze auf HEAD zurücksetzen“.</translation>
    </message>
    <message>
        <source>Revert to HEAD</source>
        <translation>Auf HEAD zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Query the Fixtures</source>
        <translation>Fixtures a&amp;bfragen</translation>
    </message>
    <message>
        <source>Only &amp;Changed Records</source>
        <translation>Nur &amp;geänderte Datensätze</translation>
    </message>
    <message>
        <source>These records differ from git&apos;s HEAD. The Changes panel lists the removed ones too.</source>
        <translation>Diese Datensätze weichen von HEAD in git ab. Die Leiste „Änderungen“ zeigt auch die entfernten.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>At HEAD: %1</source>
        <translation>In HEAD: %1</translation>
    </message>
    <message>
        <source>Added since HEAD</source>
        <translation>Seit HEAD hinzugefügt</translation>
    </message>
    <message>
        <source>Changed since HEAD</source>
        <translation>Seit HEAD geändert</translation>
    </message>
    <message>
        <source>Only the first %1 rows are shown.</source>
        <translation>Nur die ersten %1 Zeilen werden gezeigt.</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>Show the Fixture Record</source>
        <translation>Fixture-Datensatz zeigen</translation>
    </message>
    <message>
        <source>At HEAD</source>
        <translation>In HEAD</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>Änderungen (%1)</translation>
    </message>
    <message>
        <source>There is no git commit to compare with yet.</source>
        <translation>Es gibt noch keinen git-Commit zum Vergleichen.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Row: %1</source>
        <translation>Zeile: %1</translation>
    </message>
    <message>
        <source>%1 %2 s (Ctrl+C cancels)</source>
        <translation>%1 %2 s (Strg+C bricht ab)</translation>
    </message>
    <message>
        <source>Trying out the edit…</source>
        <translation>Die Änderung wird geprüft…</translation>
    </message>
    <message>
        <source>Reading the fixtures…</source>
        <translation>Die Fixtures werden gelesen…</translation>
    </message>
    <message>
        <source>Reading the app…</source>
        <translation>Die App wird gelesen…</translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation>Es wird umgewandelt…</translation>
    </message>
    <message>
        <source>Reading the revisions…</source>
        <translation>Die Revisionen werden gelesen…</translation>
    </message>
    <message>
        <source>Comparing the rows…</source>
        <translation>Die Zeilen werden verglichen…</translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation>Die Datenbank wird gelesen…</translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation>Die Tabelle wird gelesen…</translation>
    </message>
    <message>
        <source>Running the query…</source>
        <translation>Die Abfrage läuft…</translation>
    </message>
    <message>
        <source>Work is under way</source>
        <translation>Es wird gearbeitet</translation>
    </message>
    <message>
        <source>The edit was cancelled, and nothing was changed.</source>
        <translation>Die Änderung wurde abgebrochen, und nichts wurde geändert.</translation>
    </message>
    <message numerus="yes">
        <source>%n finding(s) in the baseline</source>
        <translation>
            <numerusform>%n Befund in der Baseline</numerusform>
            <numerusform>%n Befunde in der Baseline</numerusform>
        </translation>
    </message>
    <message>
        <source>The records of %1 that use the original were not copied. Pass --with or --with-all to copy them too.</source>
        <translation>Die Datensätze von %1, die das Original verwenden, wurden nicht kopiert. Mit --with oder --with-all werden auch sie kopiert.</translation>
    </message>
    <message>
        <source>Restore the backup to %1?</source>
        <translation>Die Sicherung in %1 wiederherstellen?</translation>
    </message>
    <message>
        <source>Each line is a backup from before a load: its number for --back, the time, the rows and their tables.</source>
        <translation>Jede Zeile ist eine Sicherung von vor einem Ladevorgang: ihre Nummer für --back, die Zeit, die Zeilen und ihre Tabellen.</translation>
    </message>
    <message>
        <source>The present rows cannot be backed up, so nothing was loaded. %1</source>
        <translation>Die jetzigen Zeilen lassen sich nicht sichern, daher wurde nichts geladen. %1</translation>
    </message>
    <message>
        <source>The backup is damaged.</source>
        <translation>Die Sicherung ist beschädigt.</translation>
    </message>
    <message>
        <source>This backup was made by a newer Fixtura.</source>
        <translation>Diese Sicherung stammt von einem neueren Fixtura.</translation>
    </message>
    <message>
        <source>Database › Undo Last Load</source>
        <translation>Datenbank › Letztes Laden rückgängig machen</translation>
    </message>
    <message>
        <source>There is no backup of such a load of %1.</source>
        <translation>Von einem solchen Ladevorgang in %1 gibt es keine Sicherung.</translation>
    </message>
    <message>
        <source>The rows of %1 differ from the backup. A trigger or a changed column may be the cause.</source>
        <translation>Die Zeilen von %1 weichen von der Sicherung ab. Ein Trigger oder eine geänderte Spalte kann die Ursache sein.</translation>
    </message>
    <message>
        <source>Rows backed up: %1</source>
        <translation>Gesicherte Zeilen: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) made or edited by hand will be changed or removed. You can bring them back (%1).</source>
        <translation>
            <numerusform>%n von Hand angelegte oder bearbeitete Zeile wird geändert oder entfernt. Sie lässt sich zurückholen (%1).</numerusform>
            <numerusform>%n von Hand angelegte oder bearbeitete Zeilen werden geändert oder entfernt. Sie lassen sich zurückholen (%1).</numerusform>
        </translation>
    </message>
    <message>
        <source>(made or edited by hand)</source>
        <translation>(von Hand angelegt oder bearbeitet)</translation>
    </message>
    <message>
        <source>There is no record &quot;%2&quot; for %1 to refer to.</source>
        <translation>Es gibt keinen Datensatz „%2“, auf den %1 verweisen könnte.</translation>
    </message>
    <message>
        <source>Only one of the revisions has this error, so their rows cannot be compared.</source>
        <translation>Nur eine der Revisionen hat diesen Fehler, daher lassen sich ihre Zeilen nicht vergleichen.</translation>
    </message>
</context>
</TS>
