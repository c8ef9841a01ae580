<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Fixtura</name>
    <message>
        <source>--format takes one of: %1.</source>
        <translation>--format には次のいずれかを指定します: %1。</translation>
    </message>
    <message numerus="yes">
        <source>%n set(s)</source>
        <translation>
            <numerusform>%n 個のセット</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation>
            <numerusform>エラー %n 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>警告 %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>次のいずれか: %1。</translation>
    </message>
    <message>
        <source>Fail on warnings too.</source>
        <translation>警告でも失敗とします。</translation>
    </message>
    <message>
        <source>Report the mistakes in the fixtures.</source>
        <translation>フィクスチャの誤りを報告します。</translation>
    </message>
    <message>
        <source>Set the clock for ERB and timestamps (ISO 8601).</source>
        <translation>ERB とタイムスタンプの時刻を設定します (ISO 8601)。</translation>
    </message>
    <message>
        <source>Ask the app&apos;s own Rails. This runs the project&apos;s code.</source>
        <translation>アプリ自身の Rails を使います。プロジェクトのコードが実行されます。</translation>
    </message>
    <message>
        <source>Start Rails with this in place of bin/rails runner. Implies --use-app.</source>
        <translation>bin/rails runner の代わりにこのコマンドで Rails を起動します。--use-app を含みます。</translation>
    </message>
    <message>
        <source>The database, spelt as in DATABASE_URL.</source>
        <translation>データベース (DATABASE_URL と同じ書式)。</translation>
    </message>
    <message>
        <source>Do not ask before anything is deleted or overwritten.</source>
        <translation>削除や上書きの前に確認しません。</translation>
    </message>
    <message>
        <source>--now takes a time such as 2025-03-15T12:00:00Z.</source>
        <translation>--now には 2025-03-15T12:00:00Z のような時刻を指定します。</translation>
    </message>
    <message>
        <source>Give either --database or --env.</source>
        <translation>--database と --env はどちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>--%1 takes one of: %2.</source>
        <translation>--%1 には次のいずれかを指定します: %2。</translation>
    </message>
    <message>
        <source>--separator takes one character or &quot;tab&quot;, and --header-line a line number.</source>
        <translation>--separator には 1 文字か &quot;tab&quot; を、--header-line には行番号を指定します。</translation>
    </message>
    <message>
        <source>This is neither a CSV file nor a fixture set.</source>
        <translation>CSV ファイルでもフィクスチャセットでもありません。</translation>
    </message>
    <message>
        <source>Nothing was converted.</source>
        <translation>何も変換されませんでした。</translation>
    </message>
    <message>
        <source>Write to this file, and not to standard output.</source>
        <translation>標準出力ではなくこのファイルに書き込みます。</translation>
    </message>
    <message>
        <source>Make the labels of this column&apos;s values.</source>
        <translation>この列の値からラベルを作ります。</translation>
    </message>
    <message>
        <source>Take column types and labels from this app.</source>
        <translation>列の型とラベルをこのアプリから取得します。</translation>
    </message>
    <message>
        <source>The set that the records are for (default: the file&apos;s name).</source>
        <translation>レコードの属するセット (既定: ファイル名)。</translation>
    </message>
    <message>
        <source>Write foreign keys as labels where a label gives that id.</source>
        <translation>ラベルからその ID が得られる場合、外部キーをラベルで書きます。</translation>
    </message>
    <message>
        <source>Keep &lt;% %&gt; as ERB (default in a fixtures folder).</source>
        <translation>&lt;% %&gt; を ERB として残します (フィクスチャフォルダー内の既定)。</translation>
    </message>
    <message>
        <source>Keep &lt;% %&gt; as text (default elsewhere).</source>
        <translation>&lt;% %&gt; をテキストとして残します (それ以外の場所の既定)。</translation>
    </message>
    <message>
        <source>One character, or &quot;tab&quot; (default: detected).</source>
        <translation>1 文字か &quot;tab&quot; (既定: 自動判別)。</translation>
    </message>
    <message>
        <source>The line of the header (default: detected).</source>
        <translation>ヘッダーの行番号 (既定: 自動判別)。</translation>
    </message>
    <message>
        <source>Write a copy of the demo app, and print where it is.</source>
        <translation>デモアプリのコピーを作成し、その場所を表示します。</translation>
    </message>
    <message>
        <source>--id goes with one table.</source>
        <translation>--id は 1 つのテーブルに対して指定します。</translation>
    </message>
    <message numerus="yes">
        <source>%n record(s)</source>
        <translation>
            <numerusform>%n 件のレコード</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder to write to (default: the project&apos;s fixtures).</source>
        <translation>書き込み先のフォルダー (既定: プロジェクトのフィクスチャ)。</translation>
    </message>
    <message>
        <source>Write the ids, so that a load gives exactly the same rows.</source>
        <translation>ロードでまったく同じ行になるよう ID を書き込みます。</translation>
    </message>
    <message>
        <source>Take only these rows, and every row that they refer to.</source>
        <translation>これらの行と、その参照先の行だけを取り出します。</translation>
    </message>
    <message>
        <source>Leave out these columns.</source>
        <translation>これらの列を除外します。</translation>
    </message>
    <message>
        <source>Put made-up values in these columns.</source>
        <translation>これらの列に架空の値を入れます。</translation>
    </message>
    <message>
        <source>Turn rows of a database into fixtures.</source>
        <translation>データベースの行をフィクスチャに変換します。</translation>
    </message>
    <message>
        <source>Database: %1</source>
        <translation>データベース: %1</translation>
    </message>
    <message>
        <source>Print the plan, then load and roll back.</source>
        <translation>計画を表示し、ロードしてからロールバックします。</translation>
    </message>
    <message>
        <source>Print the plan cell by cell.</source>
        <translation>計画をセル単位で表示します。</translation>
    </message>
    <message>
        <source>Delete the rows of other tables that refer to rows which the load removes.</source>
        <translation>参照先がなくなる他のテーブルの行を削除します。</translation>
    </message>
    <message>
        <source>Allow the production database of this name.</source>
        <translation>この名前のデータベースが本番環境でも続行します。</translation>
    </message>
    <message>
        <source>Print the id that Rails makes of a label.</source>
        <translation>Rails がラベルから作る ID を表示します。</translation>
    </message>
    <message>
        <source>For a uuid column.</source>
        <translation>uuid 列用。</translation>
    </message>
    <message>
        <source>These sets refer to %1. Pass --with-needed to load those too.</source>
        <translation>これらのセットは %1 を参照しています。--with-needed で一緒にロードできます。</translation>
    </message>
    <message>
        <source>Nothing was loaded. %1</source>
        <translation>何もロードされませんでした。%1</translation>
    </message>
    <message>
        <source>Make a missing SQLite file and its tables from the schema.</source>
        <translation>SQLite ファイルとテーブルがなければスキーマから作成します。</translation>
    </message>
    <message>
        <source>Insert or update by primary key, and delete nothing.</source>
        <translation>主キーに基づいて挿入または更新し、何も削除しません。</translation>
    </message>
    <message>
        <source>Load fixtures into a database, all or nothing.</source>
        <translation>フィクスチャをデータベースにロードします。失敗時は何も変更しません。</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>使い方: %1</translation>
    </message>
    <message>
        <source>&quot;fixtura-cli VERB --help&quot; lists a verb&apos;s options.</source>
        <translation>&quot;fixtura-cli VERB --help&quot; でコマンドのオプションを表示します。</translation>
    </message>
    <message>
        <source>There is no verb &quot;%1&quot;.</source>
        <translation>コマンド「%1」はありません。</translation>
    </message>
    <message>
        <source>Overwrite %1?</source>
        <translation>%1 を上書きしますか?</translation>
    </message>
    <message>
        <source>Rename a label in fixtures and tests.</source>
        <translation>フィクスチャとテストのラベル名を変更します。</translation>
    </message>
    <message>
        <source>--back takes a number from --list.</source>
        <translation>--back には --list の番号を指定します。</translation>
    </message>
    <message>
        <source>List the loads that can be undone.</source>
        <translation>元に戻せるロードを一覧表示します。</translation>
    </message>
    <message>
        <source>Go back to before this load of the list (default: 1).</source>
        <translation>一覧のこのロードの前に戻します (既定: 1)。</translation>
    </message>
    <message>
        <source>Bring back the rows from before the last load.</source>
        <translation>直前のロードの前の行を復元します。</translation>
    </message>
    <message>
        <source>Print the rows that the database will get.</source>
        <translation>データベースに入る行を表示します。</translation>
    </message>
    <message>
        <source>Print an SQL script that loads the fixtures.</source>
        <translation>フィクスチャをロードする SQL スクリプトを出力します。</translation>
    </message>
    <message>
        <source>There is no terminal to ask, so nothing was changed. Pass --yes to continue.</source>
        <translation>確認できる端末がないため、何も変更しませんでした。続行するには --yes を指定してください。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>何も変更されませんでした。</translation>
    </message>
    <message>
        <source>All these sets are in today&apos;s YAML already.</source>
        <translation>これらのセットはすべて現行の YAML 形式です。</translation>
    </message>
    <message>
        <source>Write these files and remove the old ones?</source>
        <translation>これらのファイルを書き込み、古いファイルを削除しますか?</translation>
    </message>
    <message>
        <source>Replace sets in old formats by today&apos;s YAML.</source>
        <translation>古い形式のセットを現行の YAML に置き換えます。</translation>
    </message>
    <message>
        <source>An editor and loader for Rails-style fixtures.</source>
        <translation>Rails 形式のフィクスチャのエディター兼ローダー。</translation>
    </message>
    <message>
        <source>A Rails app, a folder of fixtures, or a file in one.</source>
        <translation>Rails アプリ、フィクスチャのフォルダー、またはその中のファイル。</translation>
    </message>
    <message>
        <source>This is not JSON: see character %1.</source>
        <translation>JSON ではありません。%1 文字目を確認してください。</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>「%1」の誤りではありませんか?</translation>
    </message>
    <message>
        <source>This is text, so the JSON column gets one string and not the structure in it.</source>
        <translation>これはテキストなので、JSON 列には構造ではなく 1 つの文字列が入ります。</translation>
    </message>
    <message>
        <source>Write it as a structure</source>
        <translation>構造として書く</translation>
    </message>
    <message>
        <source>A label belongs under &quot;%1&quot;.</source>
        <translation>ラベルは「%1」に書きます。</translation>
    </message>
    <message>
        <source>Change to &quot;%1&quot;</source>
        <translation>「%1」に変更</translation>
    </message>
    <message>
        <source>%1 is stored as %2 in this %3 column.</source>
        <translation>この %3 列では %1 は %2 として保存されます。</translation>
    </message>
    <message>
        <source>Put it in quotes</source>
        <translation>引用符で囲む</translation>
    </message>
    <message>
        <source>%1 has no table &quot;%2&quot;.</source>
        <translation>%1 にテーブル「%2」はありません。</translation>
    </message>
    <message>
        <source>The table %1 lacks a column that this list needs.</source>
        <translation>テーブル %1 に、このリストに必要な列がありません。</translation>
    </message>
    <message>
        <source>The database computes %1, so it takes no value.</source>
        <translation>%1 はデータベースが計算するため、値を指定できません。</translation>
    </message>
    <message>
        <source>The table %1 has no column &quot;%2&quot;.</source>
        <translation>テーブル %1 に列「%2」はありません。</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 には値が必要です。</translation>
    </message>
    <message>
        <source>&quot;%2&quot; becomes NULL in %1, which does not allow NULL.</source>
        <translation>%1 は NULL にできませんが、「%2」は NULL になります。</translation>
    </message>
    <message>
        <source>%1 cannot be NULL.</source>
        <translation>%1 は NULL にできません。</translation>
    </message>
    <message>
        <source>The label &quot;%1&quot; is already used at %2. Rails keeps only the last record.</source>
        <translation>ラベル「%1」は %2 ですでに使われています。Rails は最後のレコードだけを残します。</translation>
    </message>
    <message>
        <source>Drop the earlier one</source>
        <translation>前のものを削除</translation>
    </message>
    <message>
        <source>Drop this one</source>
        <translation>これを削除</translation>
    </message>
    <message>
        <source>This label gives the id %1, which &quot;%2&quot; at %3 has too. Rename one of them.</source>
        <translation>このラベルの ID %1 は %3 の「%2」と同じです。どちらかの名前を変更してください。</translation>
    </message>
    <message>
        <source>The id %1 already belongs to &quot;%2&quot; at %3.</source>
        <translation>ID %1 はすでに %3 の「%2」のものです。</translation>
    </message>
    <message>
        <source>%1 must be unique in %2, and &quot;%3&quot; at %4 has &quot;%5&quot; too.</source>
        <translation>%1 は %2 で一意でなければなりませんが、%4 の「%3」も「%5」です。</translation>
    </message>
    <message>
        <source>The values are: %1.</source>
        <translation>有効な値: %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value of the enum %2, and is stored as %3.</source>
        <translation>「%1」は enum %2 の値ではなく、%3 として保存されます。</translation>
    </message>
    <message>
        <source>The database does not allow &quot;%1&quot; in %2.</source>
        <translation>データベースは %2 に「%1」を許可しません。</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>モデル %1 はありません。</translation>
    </message>
    <message>
        <source>There is no model %1, so Rails fills in no ids, timestamps, $LABEL, enums or references here.</source>
        <translation>モデル %1 がないため、Rails は ID、タイムスタンプ、$LABEL、enum、参照を補いません。</translation>
    </message>
    <message>
        <source>There is no model %1, so Rails cannot read this row back.</source>
        <translation>モデル %1 がないため、Rails はこの行を読み込めません。</translation>
    </message>
    <message>
        <source>Rails takes only text as a label. Write it without a colon, or in quotes.</source>
        <translation>Rails はここではテキストのみ受け付けます。ラベルはコロンなしで書くか、引用符で囲んでください。</translation>
    </message>
    <message>
        <source>The record also gives %1, but this label overrides it.</source>
        <translation>このラベルは、同じレコードで指定された %1 を上書きします。</translation>
    </message>
    <message>
        <source>A label stands for a primary key, but this association goes by %1. Give %2 directly.</source>
        <translation>ラベルは主キーを表しますが、この関連は %1 を使います。%2 を直接指定してください。</translation>
    </message>
    <message>
        <source>No record in %1 has the key %2.</source>
        <translation>%1 にキー %2 のレコードはありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 has no model, so it does not get this id from its label.</source>
        <translation>%2 の「%1」にはモデルがないため、ラベルからこの ID は付きません。</translation>
    </message>
    <message>
        <source>This link is polymorphic, so it needs a class: &quot;%1 (Class)&quot;.</source>
        <translation>このリンクはポリモーフィックなのでクラスが必要です:「%1 (クラス)」。</translation>
    </message>
    <message>
        <source>There is no model %1, so this link leads nowhere.</source>
        <translation>モデル %1 がないため、このリンクには参照先がありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 gets no id from its label, so this label points at nothing.</source>
        <translation>%2 の「%1」はラベルから ID を得ないため、このラベルは何も指しません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; at %2 has the explicit id %3. Rails hashes a label and never looks it up, so this points at nothing.</source>
        <translation>%2 の「%1」には明示的な ID %3 があります。Rails はラベルをハッシュ化するだけで検索しないため、これは何も指しません。</translation>
    </message>
    <message>
        <source>Refer to it by its id</source>
        <translation>ID で参照する</translation>
    </message>
    <message>
        <source>No record in %1 is labelled &quot;%2&quot;.</source>
        <translation>%1 にラベル「%2」のレコードはありません。</translation>
    </message>
    <message>
        <source>Create &quot;%1&quot; in %2</source>
        <translation>%2 に「%1」を作成</translation>
    </message>
    <message>
        <source>%1 is the id of &quot;%2&quot;, which can be named by its label.</source>
        <translation>%1 は「%2」の ID で、ラベルで指定できます。</translation>
    </message>
    <message>
        <source>Write &quot;%1: %2&quot;</source>
        <translation>「%1: %2」と書く</translation>
    </message>
    <message>
        <source>Record &quot;%1&quot;: %2</source>
        <translation>レコード「%1」: %2</translation>
    </message>
    <message>
        <source>The database has no column %1.%2. Is a migration pending?</source>
        <translation>データベースに列 %1.%2 がありません。未実行のマイグレーションはありませんか?</translation>
    </message>
    <message>
        <source>Saved row %1 of %2: %3</source>
        <translation>%2 の保存済みの行 %1: %3</translation>
    </message>
    <message>
        <source>The database has no table &quot;%1&quot;. Is a migration pending?</source>
        <translation>データベースにテーブル「%1」がありません。未実行のマイグレーションはありませんか?</translation>
    </message>
    <message>
        <source>Qt&apos;s driver %1 is missing. Install the package %2.</source>
        <translation>Qt のドライバー %1 がありません。パッケージ %2 をインストールしてください。</translation>
    </message>
    <message>
        <source>The database file does not exist. %1 makes it from the schema.</source>
        <translation>データベースファイルがありません。%1 でスキーマから作成できます。</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2</source>
        <translation>%1 に接続できません: %2</translation>
    </message>
    <message>
        <source>The connection must be open, and use QSQLITE, QPSQL or QMYSQL.</source>
        <translation>接続は開かれていて、QSQLITE、QPSQL、QMYSQL のいずれかである必要があります。</translation>
    </message>
    <message>
        <source>The database URL cannot be read. It must start with sqlite3:, postgresql://, mysql2:// or trilogy://, with special characters percent-encoded.</source>
        <translation>データベース URL を読めません。sqlite3:、postgresql://、mysql2://、trilogy:// のいずれかで始め、特殊文字はパーセントエンコードしてください。</translation>
    </message>
    <message>
        <source>The adapter &quot;%1&quot; is none of sqlite3, postgresql, mysql2 and trilogy.</source>
        <translation>アダプター「%1」は sqlite3、postgresql、mysql2、trilogy のいずれでもありません。</translation>
    </message>
    <message>
        <source>The connection names no database.</source>
        <translation>接続にデータベース名がありません。</translation>
    </message>
    <message>
        <source>The table %1 cannot be made: %2</source>
        <translation>テーブル %1 を作成できません: %2</translation>
    </message>
    <message>
        <source>%1 points at no row of %2.</source>
        <translation>%1 は %2 のどの行も指していません。</translation>
    </message>
    <message>
        <source>A row of %1 with %2 would point at no row of %3. Load that table too, or let such rows be deleted (%4).</source>
        <translation>%1 の %2 の行が %3 のどの行も指さなくなります。そのテーブルもロードするか、該当する行の削除を許可してください (%4)。</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>ファイルを書き込めません: %1。</translation>
    </message>
    <message>
        <source>%1 is a production database, so nothing was changed. To continue anyway, pass --allow-production %1</source>
        <translation>%1 は本番データベースのため、何も変更しませんでした。続行するには名前を指定してください: --allow-production %1</translation>
    </message>
    <message>
        <source>Rows of %1 that referred to removed rows were deleted or set to NULL.</source>
        <translation>削除された行を参照していた %1 の行は、削除されるか NULL に設定されました。</translation>
    </message>
    <message>
        <source>The storage engine of %1 cannot roll back, so there can be no dry run.</source>
        <translation>%1 のストレージエンジンはロールバックできないため、ドライランはできません。</translation>
    </message>
    <message>
        <source>Some tables may have changed anyway. Restore the database to bring their rows back.</source>
        <translation>一部のテーブルは変更された可能性があります。復元すると行が元に戻ります。</translation>
    </message>
    <message>
        <source>The load was cancelled.</source>
        <translation>ロードはキャンセルされました。</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) loses %n row(s) by a cascade from %3.</source>
        <translation>
            <numerusform>%1 (全 %2 行) は %3 からのカスケードで %n 行を失います。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) gets NULL in %n row(s) that referred to %3.</source>
        <translation>
            <numerusform>%1 (全 %2 行) のうち %3 を参照していた %n 行が NULL になります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%2 in all) has %n row(s) that would point at nothing in %3.</source>
        <translation>
            <numerusform>%1 (全 %2 行) のうち %n 行が %3 の参照先を失います。</numerusform>
        </translation>
    </message>
    <message>
        <source>Table</source>
        <translation>テーブル</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>変更なし</translation>
    </message>
    <message>
        <source>From</source>
        <translation>由来</translation>
    </message>
    <message>
        <source>Deleting would cascade into %1, which this role does not own. Load that table too, or connect as its owner.</source>
        <translation>削除が、このロールの所有していない %1 にカスケードします。そのテーブルもロードするか、所有者として接続してください。</translation>
    </message>
    <message>
        <source>The pasted cells reach past the last column, so nothing was pasted.</source>
        <translation>貼り付けるセルが最後の列を超えるため、何も貼り付けませんでした。</translation>
    </message>
    <message>
        <source>A CSV row needs at least one value.</source>
        <translation>CSV の行には少なくとも 1 つの値が必要です。</translation>
    </message>
    <message>
        <source>A CSV record is labelled by its position. Convert the file to YAML to choose labels.</source>
        <translation>CSV のレコードのラベルは位置で決まります。ラベルを選ぶには YAML に変換してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; already has a value for %2.</source>
        <translation>「%1」にはすでに %2 の値があります。</translation>
    </message>
    <message>
        <source>ERB makes this, so it can be changed only in the source.</source>
        <translation>ERB が生成しているため、ソースでのみ変更できます。</translation>
    </message>
    <message>
        <source>The set %1 exists already.</source>
        <translation>セット %1 はすでに存在します。</translation>
    </message>
    <message>
        <source>Unsaved work was found that this Fixtura cannot read.</source>
        <translation>この Fixtura では読めない未保存の作業が見つかりました。</translation>
    </message>
    <message>
        <source>This file has an error, so its references were not changed.</source>
        <translation>このファイルにはエラーがあるため、参照は変更されませんでした。</translation>
    </message>
    <message>
        <source>Another set has this label too, so this call was left as it is.</source>
        <translation>別のセットにも同じラベルがあるため、この呼び出しは変更しませんでした。</translation>
    </message>
    <message>
        <source>%1 already has a record labelled &quot;%2&quot;.</source>
        <translation>%1 にはすでにラベル「%2」のレコードがあります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a label.</source>
        <translation>「%1」はラベルにできません。</translation>
    </message>
    <message>
        <source>A new label is a word of letters, digits and underscores that YAML reads as text.</source>
        <translation>新しいラベルは、YAML がテキストとして読む、文字・数字・アンダースコアからなる語にしてください。</translation>
    </message>
    <message>
        <source>Two records are labelled &quot;%1&quot;. Drop or relabel one of them in the source first.</source>
        <translation>ラベル「%1」のレコードが 2 つあります。先にソースで一方を削除するか名前を変更してください。</translation>
    </message>
    <message>
        <source>The record&apos;s values with $LABEL change too.</source>
        <translation>$LABEL を含むレコードの値も変わります。</translation>
    </message>
    <message>
        <source>The record&apos;s generated id changes. Reload your database, and update any test that has the old id.</source>
        <translation>レコードの生成 ID が変わります。古い ID を持つテストやデータベースは更新が必要です。</translation>
    </message>
    <message>
        <source>The file exists already.</source>
        <translation>ファイルはすでに存在します。</translation>
    </message>
    <message>
        <source>These rows come from inline lists. Change the list in its own set.</source>
        <translation>これらの行はインラインリストに由来します。元のセットでリストを変更してください。</translation>
    </message>
    <message>
        <source>The file has an error. Fix it in the source first.</source>
        <translation>ファイルにエラーがあります。先にソースで修正してください。</translation>
    </message>
    <message>
        <source>A single-file record needs at least one value.</source>
        <translation>単一ファイルのレコードには少なくとも 1 つの値が必要です。</translation>
    </message>
    <message>
        <source>A single-file fixture holds one line of text for each name, and no NULL. Upgrade the set to YAML for more.</source>
        <translation>単一ファイルのフィクスチャは名前ごとに 1 行のテキストだけを持ち、NULL は持てません。必要ならセットを YAML にアップグレードしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a record&apos;s file.</source>
        <translation>「%1」はレコードのファイル名にできません。</translation>
    </message>
    <message>
        <source>This value comes from a merge. It can be set to NULL here, or removed where it is written.</source>
        <translation>この値はマージに由来します。ここで NULL にするか、書かれている場所で削除できます。</translation>
    </message>
    <message>
        <source>The file is one flow mapping, so records can be added only in the source.</source>
        <translation>ファイル全体が 1 つのフローマッピングのため、レコードはソースでのみ追加できます。</translation>
    </message>
    <message>
        <source>Other values use the anchor &amp;%1, so it cannot be removed.</source>
        <translation>他の値がアンカー &amp;%1 を使っているため、削除できません。</translation>
    </message>
    <message>
        <source>Today&apos;s Rails does not trim with &lt;%- or -%&gt; in fixtures, and may refuse this file.</source>
        <translation>現在の Rails はフィクスチャで &lt;%- や -%&gt; によるトリムを行わず、このファイルを拒否する可能性があります。</translation>
    </message>
    <message>
        <source>Today&apos;s Rails no longer knows %1.</source>
        <translation>現在の Rails には %1 はもうありません。</translation>
    </message>
    <message>
        <source>%1 fails: %2.</source>
        <translation>%1 は失敗します: %2。</translation>
    </message>
    <message>
        <source>The ERB prints too much text.</source>
        <translation>ERB の出力が多すぎます。</translation>
    </message>
    <message>
        <source>Ruby ran too long.</source>
        <translation>Ruby の実行時間が長すぎます。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be started: %2</source>
        <translation>「%1」を起動できません: %2</translation>
    </message>
    <message>
        <source>Ruby needed too much memory.</source>
        <translation>Ruby のメモリ使用量が多すぎます。</translation>
    </message>
    <message>
        <source>Ruby stopped unexpectedly. %1</source>
        <translation>Ruby が予期せず停止しました。%1</translation>
    </message>
    <message>
        <source>The sandbox reads only inside the project, and &quot;%1&quot; is outside</source>
        <translation>サンドボックスはプロジェクト内のみ読み取れますが、「%1」は外部にあります</translation>
    </message>
    <message>
        <source>The file is too large.</source>
        <translation>ファイルが大きすぎます。</translation>
    </message>
    <message>
        <source>This quote is not closed at the end of its cell. Write a quote inside a cell twice.</source>
        <translation>この引用符はセルの終わりで閉じられていません。セル内の引用符は 2 つ重ねて書きます。</translation>
    </message>
    <message>
        <source>Column %1 has values but no name in the header.</source>
        <translation>%1 列目には値がありますが、ヘッダーに名前がありません。</translation>
    </message>
    <message>
        <source>The header names &quot;%1&quot; twice.</source>
        <translation>ヘッダーに「%1」が 2 回あります。</translation>
    </message>
    <message>
        <source>This row has %1 cells, and the header only %2. Put a cell that holds the separator in quotes.</source>
        <translation>この行のセルは %1 個ですが、ヘッダーは %2 個です。区切り文字を含むセルは引用符で囲んでください。</translation>
    </message>
    <message>
        <source>This row repeats the header.</source>
        <translation>この行はヘッダーの繰り返しです。</translation>
    </message>
    <message>
        <source>This is taken for a title above the header, and skipped.</source>
        <translation>ヘッダーの上のタイトルとみなしてスキップします。</translation>
    </message>
    <message>
        <source>The file is in %1, and Rails reads only UTF-8.</source>
        <translation>ファイルは %1 ですが、Rails は UTF-8 しか読めません。</translation>
    </message>
    <message>
        <source>The file starts with a byte-order mark, which Rails may not be able to read.</source>
        <translation>ファイルの先頭に BOM があり、Rails で問題になることがあります。</translation>
    </message>
    <message>
        <source>Each line of this file must read &quot;name =&gt; value&quot;.</source>
        <translation>このファイルの各行は &quot;name =&gt; value&quot; の形式でなければなりません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already given at %2.</source>
        <translation>「%1」は %2 ですでに指定されています。</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>有効な YAML ではありません: %1。</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>この引用符は閉じられていません。</translation>
    </message>
    <message>
        <source>A key needs a colon and a space after it.</source>
        <translation>キーの後にはコロンと空白が必要です。</translation>
    </message>
    <message>
        <source>YAML is indented with spaces, and this is a tab.</source>
        <translation>YAML は空白でインデントしますが、これはタブです。</translation>
    </message>
    <message>
        <source>A colon is not allowed here. Check the indentation, or put the value in quotes.</source>
        <translation>ここにコロンは置けません。インデントを確認するか、値を引用符で囲んでください。</translation>
    </message>
    <message>
        <source>No anchor &amp;%1 is defined before this alias.</source>
        <translation>このエイリアスより前にアンカー &amp;%1 が定義されていません。</translation>
    </message>
    <message>
        <source>The aliases stand for too many values.</source>
        <translation>エイリアスが表す値が多すぎます。</translation>
    </message>
    <message>
        <source>Values are nested too deeply.</source>
        <translation>値のネストが深すぎます。</translation>
    </message>
    <message>
        <source>Only mappings can be merged with &lt;&lt;.</source>
        <translation>&lt;&lt; でマージできるのはマッピングだけです。</translation>
    </message>
    <message>
        <source>The merge at %1 overwrites &quot;%2&quot;. Move the key below the merge.</source>
        <translation>%1 のマージが「%2」を上書きします。キーをマージの下に移動してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already given at %2. Rails keeps only the last.</source>
        <translation>「%1」は %2 ですでに指定されています。Rails は最後のものだけを残します。</translation>
    </message>
    <message>
        <source>Rails reads only the first YAML document, so all from here on is ignored.</source>
        <translation>Rails は最初の YAML ドキュメントだけを読むため、これ以降は無視されます。</translation>
    </message>
    <message>
        <source>The _fixture section takes only model_class and ignore, not &quot;%1&quot;.</source>
        <translation>_fixture セクションに指定できるのは model_class と ignore だけで、「%1」は使えません。</translation>
    </message>
    <message>
        <source>Today&apos;s Rails no longer reads documents with name and data. Convert the file to upgrade it.</source>
        <translation>現在の Rails は name と data のドキュメントを読みません。ファイルを変換してアップグレードしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no columns. Indent them below the label, or write {} for a record with none.</source>
        <translation>「%1」には列がありません。ラベルの下にインデントして書くか、列のないレコードなら {} と書いてください。</translation>
    </message>
    <message>
        <source>Make it an empty record</source>
        <translation>空のレコードにする</translation>
    </message>
    <message>
        <source>A fixture file maps labels to records, and this is no mapping.</source>
        <translation>フィクスチャファイルはラベルからレコードへのマッピングですが、これはマッピングではありません。</translation>
    </message>
    <message>
        <source>Call load() or attach() before reading rows.</source>
        <translation>行を読む前に load() か attach() を呼び出してください。</translation>
    </message>
    <message>
        <source>Fixtures cannot be loaded inside a Transaction.</source>
        <translation>Transaction の中ではフィクスチャをロードできません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 has no primary key to find its row by.</source>
        <translation>%2 の「%1」には行を探すための主キーがありません。</translation>
    </message>
    <message>
        <source>The database has no row for &quot;%1&quot; in %2.</source>
        <translation>データベースに %2 の「%1」の行がありません。</translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate the ERB here.</source>
        <translation>サンドボックスはここの ERB を評価できません。</translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate the ERB for &quot;%1&quot;. Give the database by its URL instead.</source>
        <translation>サンドボックスは「%1」の ERB を評価できません。代わりにデータベースを URL で指定してください。</translation>
    </message>
    <message>
        <source>There is no database for the environment &quot;%1&quot;. Give one with %2.</source>
        <translation>環境「%1」のデータベースがありません。%2 で指定してください。</translation>
    </message>
    <message>
        <source>The app cannot be read. %1</source>
        <translation>アプリを読み込めません。%1</translation>
    </message>
    <message>
        <source>The schema cannot be read: %1</source>
        <translation>スキーマを読み込めません: %1</translation>
    </message>
    <message>
        <source>The app changes how labels become ids. Without its own Rails (%1) the ids are Rails&apos; usual ones.</source>
        <translation>アプリはラベルから ID を作る方法を変更しています。アプリ自身の Rails (%1) を使わない場合、ID は Rails 標準のものになります。</translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation>そのようなファイルやフォルダーはありません。</translation>
    </message>
    <message>
        <source>The blob&apos;s file and its Disk service must both be inside the project.</source>
        <translation>Blob のファイルと Disk サービスはどちらもプロジェクト内になければなりません。</translation>
    </message>
    <message>
        <source>There are no fixtures in %1.</source>
        <translation>%1 にフィクスチャはありません。</translation>
    </message>
    <message numerus="yes">
        <source>(And %n more error(s).)</source>
        <translation>
            <numerusform>(ほかに %n 件のエラー)</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no schema file to make the tables from.</source>
        <translation>テーブルを作成するためのスキーマファイルがありません。</translation>
    </message>
    <message>
        <source>Dry run: %1 would go into %2 of %3. Nothing was changed.</source>
        <translation>ドライラン: %3 の %2 に %1 が入ります。何も変更されていません。</translation>
    </message>
    <message>
        <source>Restored %1 in %2 of %3.</source>
        <translation>%3 の %2 に %1 を復元しました。</translation>
    </message>
    <message>
        <source>Loaded %1 into %2 of %3.</source>
        <translation>%3 の %2 に %1 をロードしました。</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n 行</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n table(s)</source>
        <translation>
            <numerusform>%n 個のテーブル</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no schema file, so columns and types are checked only against a database.</source>
        <translation>スキーマファイルがないため、列と型はデータベースに対してのみ検査されます。</translation>
    </message>
    <message>
        <source>The settings must be a mapping.</source>
        <translation>設定はマッピングでなければなりません。</translation>
    </message>
    <message>
        <source>These settings are for a newer Fixtura.</source>
        <translation>この設定は新しいバージョンの Fixtura 用です。</translation>
    </message>
    <message>
        <source>%1 must be a whole number from 1 to %2.</source>
        <translation>%1 は 1 から %2 までの整数でなければなりません。</translation>
    </message>
    <message>
        <source>There is no setting &quot;%1&quot;.</source>
        <translation>設定「%1」はありません。</translation>
    </message>
    <message>
        <source>Rows of the table %1, implied by inline lists.</source>
        <translation>インラインリストから導かれるテーブル %1 の行。</translation>
    </message>
    <message>
        <source>Model %1, by the set&apos;s name. Table %2.</source>
        <translation>モデル %1 (セット名による)。テーブル %2。</translation>
    </message>
    <message>
        <source>Model %1, by model_class in the file. Table %2.</source>
        <translation>モデル %1 (ファイルの model_class による)。テーブル %2。</translation>
    </message>
    <message>
        <source>Model %1, by set_fixture_class. Table %2.</source>
        <translation>モデル %1 (set_fixture_class による)。テーブル %2。</translation>
    </message>
    <message>
        <source>Model %1, by .fixtura.yml. Table %2.</source>
        <translation>モデル %1 (.fixtura.yml による)。テーブル %2。</translation>
    </message>
    <message>
        <source>Model %1, inferred since the project has no models. Table %2.</source>
        <translation>モデル %1 (プロジェクトにモデルがないため推定)。テーブル %2。</translation>
    </message>
    <message>
        <source>No model %1. Table %2, by the set&apos;s name.</source>
        <translation>モデル %1 なし。テーブル %2 (セット名による)。</translation>
    </message>
    <message>
        <source>Not given; the database fills it in</source>
        <translation>未指定。データベースが補います</translation>
    </message>
    <message>
        <source>Not given, so NULL</source>
        <translation>未指定のため NULL</translation>
    </message>
    <message>
        <source>Not given; the column&apos;s default</source>
        <translation>未指定。列の既定値</translation>
    </message>
    <message>
        <source>Typed at %1</source>
        <translation>%1 で入力</translation>
    </message>
    <message>
        <source>Merged from %1</source>
        <translation>%1 からマージ</translation>
    </message>
    <message>
        <source>From %1 at %2</source>
        <translation>%2 の %1 から</translation>
    </message>
    <message>
        <source>Generated from the label</source>
        <translation>ラベルから生成</translation>
    </message>
    <message>
        <source>The time of the load</source>
        <translation>ロードの時刻</translation>
    </message>
    <message>
        <source>From the label at %1</source>
        <translation>%1 のラベルから</translation>
    </message>
    <message>
        <source>Unknown, since the ERB at %1 failed</source>
        <translation>%1 の ERB が失敗したため不明</translation>
    </message>
    <message>
        <source>There is no set &quot;%1&quot;.</source>
        <translation>セット「%1」はありません。</translation>
    </message>
    <message>
        <source>The encoding &quot;%1&quot; is unknown.</source>
        <translation>エンコーディング「%1」は不明です。</translation>
    </message>
    <message>
        <source>The file&apos;s encoding, %1, has no &quot;%2&quot;. Remove the character, or convert the file to UTF-8.</source>
        <translation>ファイルのエンコーディング %1 には「%2」がありません。文字を削除するか、ファイルを UTF-8 に変換してください。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>ファイルを読み込めません: %1。</translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation>ファイルは読み取り専用です。</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>フォルダーを作成できません。</translation>
    </message>
    <message>
        <source>The limit is %1: %2; raise it under &quot;limits&quot; in .fixtura.yml.</source>
        <translation>上限は %1: %2 です。.fixtura.yml の &quot;limits&quot; で引き上げられます。</translation>
    </message>
    <message>
        <source>The file has no header.</source>
        <translation>ファイルにヘッダーがありません。</translation>
    </message>
    <message>
        <source>This is kept as text. To keep it as ERB, convert the file as a fixture (%1).</source>
        <translation>テキストとして残します。ERB として残すには、フィクスチャとして変換してください (%1)。</translation>
    </message>
    <message>
        <source>Such columns can be numbered or dropped (%1).</source>
        <translation>このような列は番号を付けるか除外できます (%1)。</translation>
    </message>
    <message>
        <source>Extra cells can be cut off or joined to the last (%1).</source>
        <translation>余分なセルは切り捨てるか最後のセルに連結できます (%1)。</translation>
    </message>
    <message>
        <source>ERB makes the header, so the columns are not known.</source>
        <translation>ヘッダーを ERB が生成しているため、列がわかりません。</translation>
    </message>
    <message>
        <source>The header has no column &quot;%1&quot; to take labels from.</source>
        <translation>ヘッダーにラベル用の列「%1」がありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written as %2, though Rails stores the CSV&apos;s cell as %3.</source>
        <translation>「%1」は %2 と書かれますが、Rails は CSV のこのセルを %3 として保存します。</translation>
    </message>
    <message>
        <source>The sandbox cannot run this file&apos;s ERB, so the YAML could not be compared with it.</source>
        <translation>サンドボックスはこのファイルの ERB を実行できないため、YAML と比較できませんでした。</translation>
    </message>
    <message>
        <source>This ERB prints parts of the CSV itself, so it cannot be kept. Export the set&apos;s rows as YAML instead.</source>
        <translation>この ERB は CSV の構造自体を出力するため、残せません。代わりにセットの行を YAML としてエクスポートしてください。</translation>
    </message>
    <message>
        <source>None of the tables has a column &quot;%1&quot;.</source>
        <translation>どのテーブルにも列「%1」はありません。</translation>
    </message>
    <message>
        <source>No row of %1 has the key %2.</source>
        <translation>%1 にキー %2 の行はありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither true nor false.</source>
        <translation>「%1」は真でも偽でもありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be %2 or %3. Say which mark is the decimal one (%4).</source>
        <translation>「%1」は %2 とも %3 とも読めます。小数点の記号を指定してください (%4)。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>「%1」は整数ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>「%1」は数値ではありません。</translation>
    </message>
    <message>
        <source>The order of day and month in &quot;%1&quot; is not clear. Say which comes first (%2).</source>
        <translation>「%1」の日と月の順序が不明です。どちらが先か指定してください (%2)。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date or a time.</source>
        <translation>「%1」は日付でも時刻でもありません。</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>データベース(&amp;D)</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>ロード</translation>
    </message>
    <message>
        <source>&amp;Plan…</source>
        <translation>計画(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Append, and Delete Nothing</source>
        <translation>追加のみで削除しない(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Undo Last Load…</source>
        <translation>直前のロードを元に戻す(&amp;U)…</translation>
    </message>
    <message>
        <source>&amp;Browse Tables</source>
        <translation>テーブルを閲覧(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Connect…</source>
        <translation>接続(&amp;C)…</translation>
    </message>
    <message numerus="yes">
        <source>Append %n set(s)</source>
        <translation>
            <numerusform>%n 個のセットを追加</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Load %n set(s)</source>
        <translation>
            <numerusform>%n 個のセットをロード</numerusform>
        </translation>
    </message>
    <message>
        <source>Progress of the load</source>
        <translation>ロードの進行状況</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Undo an &amp;Earlier Load…</source>
        <translation>以前のロードを元に戻す(&amp;E)…</translation>
    </message>
    <message>
        <source>Undo an earlier load</source>
        <translation>以前のロードを元に戻す</translation>
    </message>
    <message>
        <source>Bring back the rows from before this load:</source>
        <translation>このロードの前の行を復元します:</translation>
    </message>
    <message>
        <source>Browse</source>
        <translation>閲覧</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy with &amp;Headers</source>
        <translation>ヘッダー付きでコピー(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>Paste as &amp;New Records</source>
        <translation>新しいレコードとして貼り付け(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Leave Value Out</source>
        <translation>値を省略(&amp;L)</translation>
    </message>
    <message>
        <source>Set to N&amp;ULL</source>
        <translation>NULL に設定(&amp;U)</translation>
    </message>
    <message>
        <source>Set to &amp;Empty Text</source>
        <translation>空のテキストに設定(&amp;E)</translation>
    </message>
    <message>
        <source>Edit in a &amp;Window…</source>
        <translation>ウィンドウで編集(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation>クイック修正(&amp;Q)…</translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation>補完(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>検索(&amp;F)…</translation>
    </message>
    <message>
        <source>Repl&amp;ace…</source>
        <translation>置換(&amp;A)…</translation>
    </message>
    <message>
        <source>Find next</source>
        <translation>次を検索</translation>
    </message>
    <message>
        <source>Find previous</source>
        <translation>前を検索</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>元に戻す(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>やり直す(&amp;R): %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>No fix is known here</source>
        <translation>ここで使える修正はありません</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>プロジェクトを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Evaluate Again</source>
        <translation>再評価(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;New Set…</source>
        <translation>新しいセット(&amp;N)…</translation>
    </message>
    <message>
        <source>Export &amp;CSV to YAML…</source>
        <translation>CSV を YAML にエクスポート(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Upgrade This Set to YAML…</source>
        <translation>このセットを YAML にアップグレード(&amp;U)…</translation>
    </message>
    <message>
        <source>Upgrade &amp;All Sets to YAML…</source>
        <translation>すべてのセットを YAML にアップグレード(&amp;A)…</translation>
    </message>
    <message>
        <source>E&amp;xport Rows…</source>
        <translation>行をエクスポート(&amp;X)…</translation>
    </message>
    <message>
        <source>Export Ticked Sets as SQL</source>
        <translation>チェックしたセットを SQL としてエクスポート</translation>
    </message>
    <message>
        <source>SQL for %1…</source>
        <translation>%1 用の SQL…</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>環境設定(&amp;P)…</translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation>タブを閉じる(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使った項目(&amp;R)</translation>
    </message>
    <message>
        <source>Use the App&apos;s Own Rails</source>
        <translation>アプリ自身の Rails を使う</translation>
    </message>
    <message>
        <source>Rails Command…</source>
        <translation>Rails コマンド…</translation>
    </message>
    <message>
        <source>New set</source>
        <translation>新しいセット</translation>
    </message>
    <message>
        <source>The table to make fixtures for:</source>
        <translation>フィクスチャを作成するテーブル:</translation>
    </message>
    <message>
        <source>Export CSV to YAML</source>
        <translation>CSV を YAML にエクスポート</translation>
    </message>
    <message>
        <source>Save your edits first, since an upgrade replaces files.</source>
        <translation>アップグレードはファイルを置き換えるため、先に編集内容を保存してください。</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>アップグレード</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 を書き込みました。</translation>
    </message>
    <message>
        <source>Export the rows of %1</source>
        <translation>%1 の行をエクスポート</translation>
    </message>
    <message>
        <source>No set is ticked.</source>
        <translation>チェックされたセットがありません。</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>移動(&amp;G)</translation>
    </message>
    <message>
        <source>Find &amp;Anything…</source>
        <translation>すべてを検索(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>戻る(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>進む(&amp;F)</translation>
    </message>
    <message>
        <source>Follow &amp;Reference</source>
        <translation>参照をたどる(&amp;R)</translation>
    </message>
    <message>
        <source>Find &amp;Usages</source>
        <translation>使用箇所を検索(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>次の問題(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation>前の問題(&amp;P)</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>次のタブ</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>前のタブ</translation>
    </message>
    <message>
        <source>Usages of %1 (%2)</source>
        <translation>%1 の使用箇所 (%2)</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>レコード(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Add Record…</source>
        <translation>レコードを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>D&amp;uplicate Record</source>
        <translation>レコードを複製(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete Records…</source>
        <translation>レコードを削除(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Rename Label…</source>
        <translation>ラベル名を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>Add &amp;Column…</source>
        <translation>列を追加(&amp;C)…</translation>
    </message>
    <message>
        <source>Re&amp;name Column…</source>
        <translation>列名を変更(&amp;N)…</translation>
    </message>
    <message>
        <source>Re&amp;move Column</source>
        <translation>列を削除(&amp;M)</translation>
    </message>
    <message>
        <source>Add &quot;%1&quot;</source>
        <translation>「%1」を追加</translation>
    </message>
    <message>
        <source>Add a record</source>
        <translation>レコードを追加</translation>
    </message>
    <message>
        <source>Its label:</source>
        <translation>ラベル:</translation>
    </message>
    <message>
        <source>Duplicate &quot;%1&quot;</source>
        <translation>「%1」を複製</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n record(s)</source>
        <translation>
            <numerusform>%n 件のレコードを削除</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>レコード</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>References</source>
        <translation>参照</translation>
    </message>
    <message numerus="yes">
        <source>Deleting %1 leaves %n reference(s) pointing at nothing.</source>
        <translation>
            <numerusform>%1 を削除すると、%n 件の参照が参照先を失います。</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>列を追加</translation>
    </message>
    <message>
        <source>The column to give every record that lacks it:</source>
        <translation>持っていないすべてのレコードに追加する列:</translation>
    </message>
    <message>
        <source>Add the column %1</source>
        <translation>列 %1 を追加</translation>
    </message>
    <message>
        <source>Rename the column %1</source>
        <translation>列 %1 の名前を変更</translation>
    </message>
    <message>
        <source>Its new name, in every record:</source>
        <translation>すべてのレコードでの新しい名前:</translation>
    </message>
    <message>
        <source>Remove the column %1</source>
        <translation>列 %1 を削除</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>ソース</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>両方</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>次のペイン(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Filter Row</source>
        <translation>フィルター行(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Sort by This Column</source>
        <translation>この列で並べ替え(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Hide This Column</source>
        <translation>この列を隠す(&amp;H)</translation>
    </message>
    <message>
        <source>Show &amp;All Columns</source>
        <translation>すべての列を表示(&amp;A)</translation>
    </message>
    <message>
        <source>Diagram Around This &amp;Record</source>
        <translation>このレコード周辺の関連図(&amp;R)</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>関連図</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>ほか %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Diagrams need Graphviz. Install the package graphviz.</source>
        <translation>関連図には Graphviz が必要です。パッケージ graphviz をインストールしてください。</translation>
    </message>
    <message>
        <source>Graphviz could not lay out the diagram.</source>
        <translation>Graphviz は関連図をレイアウトできませんでした。</translation>
    </message>
    <message>
        <source>Connect to a database</source>
        <translation>データベースに接続</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>既定</translation>
    </message>
    <message>
        <source>Kept only while this window is open</source>
        <translation>このウィンドウを開いている間だけ保持されます</translation>
    </message>
    <message>
        <source>&amp;Engine:</source>
        <translation>エンジン(&amp;E):</translation>
    </message>
    <message>
        <source>&amp;Database:</source>
        <translation>データベース(&amp;D):</translation>
    </message>
    <message>
        <source>&amp;Host or socket:</source>
        <translation>ホストまたはソケット(&amp;H):</translation>
    </message>
    <message>
        <source>P&amp;ort:</source>
        <translation>ポート(&amp;O):</translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>ユーザー(&amp;U):</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>パスワード(&amp;P):</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>テスト(&amp;T)</translation>
    </message>
    <message>
        <source>Its name</source>
        <translation>データベース名</translation>
    </message>
    <message>
        <source>The path of its file</source>
        <translation>ファイルのパス</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>接続中…</translation>
    </message>
    <message numerus="yes">
        <source>Connected. The database has %n table(s).</source>
        <translation>
            <numerusform>接続しました。データベースには %n 個のテーブルがあります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>カンマ</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>セミコロン</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>縦線</translation>
    </message>
    <message>
        <source>Export %1 to YAML</source>
        <translation>%1 を YAML にエクスポート</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書き込む</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Write &amp;to:</source>
        <translation>書き込み先(&amp;T):</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自動判別</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>エンコーディング(&amp;E):</translation>
    </message>
    <message>
        <source>&amp;Separator:</source>
        <translation>区切り文字(&amp;S):</translation>
    </message>
    <message>
        <source>&amp;Header line:</source>
        <translation>ヘッダー行(&amp;H):</translation>
    </message>
    <message>
        <source>&amp;Keep &lt;% %&gt; as ERB</source>
        <translation>&lt;% %&gt; を ERB として残す(&amp;K)</translation>
    </message>
    <message>
        <source>Se&amp;t:</source>
        <translation>セット(&amp;I):</translation>
    </message>
    <message>
        <source>&amp;Labels:</source>
        <translation>ラベル(&amp;L):</translation>
    </message>
    <message>
        <source>Numbered</source>
        <translation>連番</translation>
    </message>
    <message>
        <source>&amp;Dates:</source>
        <translation>日付(&amp;D):</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日が先</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月が先</translation>
    </message>
    <message>
        <source>Write &amp;foreign keys as labels</source>
        <translation>外部キーをラベルで書く(&amp;F)</translation>
    </message>
    <message>
        <source>Decimal &amp;mark:</source>
        <translation>小数点(&amp;M):</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>ピリオド</translation>
    </message>
    <message>
        <source>&amp;Repeated header:</source>
        <translation>重複するヘッダー(&amp;R):</translation>
    </message>
    <message>
        <source>Refuse</source>
        <translation>拒否</translation>
    </message>
    <message>
        <source>Number it</source>
        <translation>番号を付ける</translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation>最初のものを残す</translation>
    </message>
    <message>
        <source>L&amp;ong rows:</source>
        <translation>長すぎる行(&amp;O):</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>切り捨てる</translation>
    </message>
    <message>
        <source>Join to the last cell</source>
        <translation>最後のセルに連結</translation>
    </message>
    <message>
        <source>Detected: %1</source>
        <translation>判別結果: %1</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>Remove %1, now that its records are in YAML?</source>
        <translation>レコードは YAML になりました。%1 を削除しますか?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Make fixtures</source>
        <translation>フィクスチャを作成</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>&amp;Keep ids</source>
        <translation>ID を残す(&amp;K)</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>&amp;Folder:</source>
        <translation>フォルダー(&amp;F):</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>上書き</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>テーブル</translation>
    </message>
    <message>
        <source>&amp;Delete the rows that would point at nothing</source>
        <translation>参照先がなくなる行を削除する(&amp;D)</translation>
    </message>
    <message>
        <source>Dry &amp;Run</source>
        <translation>ドライラン(&amp;R)</translation>
    </message>
    <message>
        <source>(will be created)</source>
        <translation>(新規作成)</translation>
    </message>
    <message>
        <source>The name of the production database</source>
        <translation>本番データベースの名前</translation>
    </message>
    <message>
        <source>The ticked sets refer to %1.</source>
        <translation>チェックしたセットは %1 を参照しています。</translation>
    </message>
    <message numerus="yes">
        <source>Tick %n needed set(s)</source>
        <translation>
            <numerusform>必要な %n 個のセットをチェック</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a production database. To continue anyway, type its name.</source>
        <translation>%1 は本番データベースです。続行するには名前を入力してください。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>すべてを検索</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Rename &quot;%1&quot;</source>
        <translation>「%1」の名前を変更</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>変更後</translation>
    </message>
    <message>
        <source>New label</source>
        <translation>新しいラベル</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>環境設定</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>&amp;Appearance:</source>
        <translation>外観(&amp;A):</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>言語(&amp;L):</translation>
    </message>
    <message>
        <source>A new language applies from the next start. German and Japanese are model-translated.</source>
        <translation>言語の変更は次回の起動から有効になります。ドイツ語と日本語はモデルによる翻訳です。</translation>
    </message>
    <message>
        <source>Use the app&apos;s own Rails</source>
        <translation>アプリ自身の Rails を使う</translation>
    </message>
    <message>
        <source>Trust and Run</source>
        <translation>信頼して実行</translation>
    </message>
    <message>
        <source>&amp;Command:</source>
        <translation>コマンド(&amp;C):</translation>
    </message>
    <message>
        <source>This starts %1 in its test environment, now and whenever the project is opened. Its code then runs with all your rights, outside the sandbox. Go on only if you trust the project.</source>
        <translation>今すぐ、またプロジェクトを開くたびに、%1 をテスト環境で起動します。そのコードはサンドボックスの外で、あなたのすべての権限で実行されます。プロジェクトを信頼できる場合のみ続行してください。</translation>
    </message>
    <message>
        <source>About Fixtura</source>
        <translatorcomment>This whole catalogue is model-translated.</translatorcomment>
        <translation>Fixtura について</translation>
    </message>
    <message>
        <source>highlighter: %1</source>
        <translation>ハイライター: %1</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>大文字と小文字を区別</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>置換後の文字列</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message numerus="yes">
        <source>%n replaced</source>
        <translation>
            <numerusform>%n 件を置換しました</numerusform>
        </translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>Source of %1</source>
        <translation>%1 のソース</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Replace all</source>
        <translation>すべて置換</translation>
    </message>
    <message>
        <source>Indent</source>
        <translation>インデント</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Filter by %1</source>
        <translation>%1 で絞り込む</translation>
    </message>
    <message>
        <source>Rows of %1</source>
        <translation>%1 の行</translation>
    </message>
    <message>
        <source>label</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Edit %1 of %2</source>
        <translation>%2 の %1 を編集</translation>
    </message>
    <message>
        <source>No record matches the filter.</source>
        <translation>フィルターに一致するレコードはありません。</translation>
    </message>
    <message>
        <source>No records yet.</source>
        <translation>レコードはまだありません。</translation>
    </message>
    <message>
        <source>The project has no schema file, so it needs a database that has its tables. %1</source>
        <translation>プロジェクトにスキーマファイルがないため、テーブルのあるデータベースが必要です。%1</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>データベース</translation>
    </message>
    <message>
        <source>The database to load</source>
        <translation>ロード先のデータベース</translation>
    </message>
    <message>
        <source>Scratch SQLite</source>
        <translation>お試し用 SQLite</translation>
    </message>
    <message>
        <source>Usages</source>
        <translation>使用箇所</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>セット</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>検査中…</translation>
    </message>
    <message>
        <source>Ruby: sandbox</source>
        <translation>Ruby: サンドボックス</translation>
    </message>
    <message>
        <source>Ruby: the app&apos;s own Rails</source>
        <translation>Ruby: アプリ自身の Rails</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>&amp;Take from Disk</source>
        <translation>ディスクから取り込む(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Keep My Edits</source>
        <translation>編集内容を残す(&amp;K)</translation>
    </message>
    <message>
        <source>Save your edits to %1?</source>
        <translation>%1 への編集を保存しますか?</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未指定</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>An inline list, for the table %1</source>
        <translation>テーブル %1 用のインラインリスト</translation>
    </message>
    <message>
        <source>Not a column of the table</source>
        <translation>テーブルの列ではありません</translation>
    </message>
    <message numerus="yes">
        <source>Edit %n cell(s)</source>
        <translation>
            <numerusform>%n 個のセルを編集</numerusform>
        </translation>
    </message>
    <message>
        <source>Set</source>
        <translation>セット</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Make Fixtures…</source>
        <translation>フィクスチャを作成…</translation>
    </message>
    <message>
        <source>Export as SVG or PNG…</source>
        <translation>SVG または PNG としてエクスポート…</translation>
    </message>
    <message>
        <source>Export the diagram</source>
        <translation>関連図をエクスポート</translation>
    </message>
    <message>
        <source>Around %1</source>
        <translation>%1 の周辺</translation>
    </message>
    <message>
        <source>Open sets</source>
        <translation>開いているセット</translation>
    </message>
    <message>
        <source>Reading the project…</source>
        <translation>プロジェクトを読み込み中…</translation>
    </message>
    <message>
        <source>Pick a set on the left.</source>
        <translation>左側でセットを選んでください。</translation>
    </message>
    <message>
        <source>Filter rows</source>
        <translation>行を絞り込む</translation>
    </message>
    <message>
        <source>The file has an error, so there are no rows to show.</source>
        <translation>ファイルにエラーがあるため、表示できる行がありません。</translation>
    </message>
    <message>
        <source>Stale: these are the rows from before the error in the source.</source>
        <translation>古い内容: ソースにエラーが生じる前の行です。</translation>
    </message>
    <message>
        <source>Rendered</source>
        <translation>展開結果</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Show the text that the ERB gives</source>
        <translation>ERB の出力を表示</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>問題 (%1)</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>注記 (%1)</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Refers to (%1)</source>
        <translation>参照先 (%1)</translation>
    </message>
    <message>
        <source>Used by (%1)</source>
        <translation>参照元 (%1)</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>すべてチェック</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>すべて解除</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>注記</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Try the &amp;Demo</source>
        <translation>デモを試す(&amp;D)</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近のプロジェクト</translation>
    </message>
    <message>
        <source>Or drop a folder here.</source>
        <translation>またはフォルダーをここにドロップしてください。</translation>
    </message>
    <message>
        <source>Open a Rails app or a folder of fixtures</source>
        <translation>Rails アプリまたはフィクスチャのフォルダーを開く</translation>
    </message>
    <message>
        <source>The file has changed meanwhile. Please try again.</source>
        <translation>その間にファイルが変更されました。もう一度お試しください。</translation>
    </message>
    <message>
        <source>The file has changed on disk, so it was not saved.</source>
        <translation>ファイルがディスク上で変更されたため、保存しませんでした。</translation>
    </message>
    <message>
        <source>Reload %1</source>
        <translation>%1 を再読み込み</translation>
    </message>
    <message>
        <source>Your edits are kept.</source>
        <translation>編集内容は保持されています。</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash. %1</source>
        <translation>クラッシュすると未保存の作業が失われます。%1</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>未保存の作業を復元</translation>
    </message>
    <message numerus="yes">
        <source>Unsaved work in %n file(s) was recovered. Undo goes back to what is on disk.</source>
        <translation>
            <numerusform>%n 個のファイルの未保存の作業を復元しました。「元に戻す」でディスク上の内容に戻ります。</numerusform>
        </translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>問題はありません。</translation>
    </message>
    <message>
        <source>%1 is not replaced, so its records will be loaded along with the dumped ones.</source>
        <translation>%1 はそのまま残り、そのレコードはダンプしたものに加わります。</translation>
    </message>
    <message>
        <source>Leave out the tables and columns that the database no longer has.</source>
        <translation>データベースにもう存在しないテーブルと列を除外します。</translation>
    </message>
    <message>
        <source>Left out: %1. %2</source>
        <translation>除外: %1。%2</translation>
    </message>
    <message>
        <source>With --partial the other records are loaded.</source>
        <translation>--partial を付けると、残りのレコードをロードします。</translation>
    </message>
    <message>
        <source>Load every record that can be loaded, and name the others.</source>
        <translation>ロードできるレコードをすべてロードし、残りの名前を示します。</translation>
    </message>
    <message>
        <source>The model %1 and its table %2 are inferred from the schema.</source>
        <translation>モデル %1 とそのテーブル %2 はスキーマから推定したものです。</translation>
    </message>
    <message>
        <source>The table of %1 is unknown.</source>
        <translation>%1 のテーブルが不明です。</translation>
    </message>
    <message>
        <source>%1 is an enum whose values are unknown.</source>
        <translation>%1 は値が不明な enum です。</translation>
    </message>
    <message>
        <source>%1 may be an enum, and then Rails stores something else here.</source>
        <translation>%1 は enum の可能性があり、その場合 Rails は別の値を保存します。</translation>
    </message>
    <message>
        <source>%1 is taken for an association, since the schema has %2.</source>
        <translation>スキーマに %2 があるため、%1 を関連付けとみなします。</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;, which may be an association.</source>
        <translation>%1 に列「%2」はありません。関連付けの可能性があります。</translation>
    </message>
    <message numerus="yes">
        <source>(And %n more like it.)</source>
        <translation>
            <numerusform>(同様のものが他に %n 件あります。)</numerusform>
        </translation>
    </message>
    <message>
        <source>The model %1 is unknown.</source>
        <translation>モデル %1 が不明です。</translation>
    </message>
    <message>
        <source>Before 7.2.3 and 8.0.3, Rails cannot fill a list whose join table has a composite key.</source>
        <translation>7.2.3 と 8.0.3 より前の Rails は、結合テーブルが複合キーを持つリストを埋められません。</translation>
    </message>
    <message>
        <source>%1 has no fixtures, so this reference works only if the database already has that row.</source>
        <translation>%1 にはフィクスチャがないため、この参照はデータベースにその行がある場合にのみ有効です。</translation>
    </message>
    <message>
        <source>PostgreSQL lets only a superuser store such a key without a change to its constraint.</source>
        <translation>PostgreSQL では、制約を変更せずにこのようなキーを保存できるのはスーパーユーザーだけです。</translation>
    </message>
    <message>
        <source>The app patches Rails&apos; fixture classes here. Fixtura ignores the patch, so its rows may differ.</source>
        <translation>アプリはここで Rails のフィクスチャクラスを変更しています。それによる行への影響は Fixtura では再現されません。</translation>
    </message>
    <message>
        <source>The sandbox has left this file out. %1</source>
        <translation>サンドボックスはこのファイルを除外しました。%1</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>%1 が必要です。</translation>
    </message>
    <message>
        <source>No record can be loaded. %1</source>
        <translation>ロードできるレコードがありません。%1</translation>
    </message>
    <message>
        <source>The app&apos;s tests do not load this file as a set, so it is left out.</source>
        <translation>アプリのテストはこのファイルをセットとしてロードしないため、除外します。</translation>
    </message>
    <message>
        <source>The sets of this plugin are left out. To load them, list the folder under &quot;fixtures&quot; in .fixtura.yml.</source>
        <translation>このプラグインのセットは除外されます。ロードするには、.fixtura.yml の「fixtures」にフォルダーを追加してください。</translation>
    </message>
    <message>
        <source>made up in the place of Faker&apos;s value</source>
        <translation>Faker の値の代わりに作った値</translation>
    </message>
    <message>
        <source>a quick hash, which a load replaces with one of the full cost</source>
        <translation>簡易ハッシュ (ロード時に本来のコストのものに置き換わります)</translation>
    </message>
    <message>
        <source>inferred from the schema</source>
        <translation>スキーマから推定</translation>
    </message>
    <message>
        <source>the app&apos;s own Rails may store something else</source>
        <translation>アプリ自身の Rails は別の値を保存する可能性があります</translation>
    </message>
    <message>
        <source>Model %1. Table %2, inferred from the schema.</source>
        <translation>モデル %1。テーブル %2 (スキーマから推定)。</translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate %1: %2.</source>
        <translation>サンドボックスは %1 を評価できません: %2。</translation>
    </message>
    <message>
        <source>The sandbox cannot evaluate %1 at %2: %3.</source>
        <translation>サンドボックスは %2 の %1 を評価できません: %3。</translation>
    </message>
    <message>
        <source>it is not defined in the project</source>
        <translation>プロジェクト内で定義されていません</translation>
    </message>
    <message>
        <source>The app&apos;s own Rails may be able to evaluate it (%1).</source>
        <translation>アプリ自身の Rails なら評価できる可能性があります (%1)。</translation>
    </message>
    <message>
        <source>These cannot be loaded, and will be left out:</source>
        <translation>次のものはロードできないため、除外されます:</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>&amp;Load the Rest</source>
        <translation>残りをロード(&amp;L)</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>除外: %1。</translation>
    </message>
    <message>
        <source>The environment of config/database.yml (default: RAILS_ENV, or development).</source>
        <translation>config/database.yml の環境 (既定: RAILS_ENV、なければ development)。</translation>
    </message>
    <message>
        <source>Give either --merge or --output.</source>
        <translation>--merge と --output のどちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>Add and update records, and leave the others and all comments alone.</source>
        <translation>レコードを追加・更新し、他のレコードとコメントはそのままにします。</translation>
    </message>
    <message>
        <source>Write to %1?</source>
        <translation>%1 に書き込みますか?</translation>
    </message>
    <message>
        <source>This deletes the rows that these tables hold now.</source>
        <translation>これらのテーブルの現在の行は削除されます。</translation>
    </message>
    <message>
        <source>Also load the sets and records that the named ones refer to.</source>
        <translation>指定したものが参照するセットとレコードもロードします。</translation>
    </message>
    <message>
        <source>%1 has no value, so MySQL makes one up.</source>
        <translation>%1 に値がないため、MySQL が値を補います。</translation>
    </message>
    <message>
        <source>The connection to %1 cannot provide what %2 requires.</source>
        <translation>%1 への接続では %2 の要求を満たせません。</translation>
    </message>
    <message>
        <source>Fixtura cannot follow the connection&apos;s setting &quot;%1&quot;. Give the database by a URL without it.</source>
        <translation>Fixtura は接続設定「%1」に従えません。この設定を含まない URL でデータベースを指定してください。</translation>
    </message>
    <message>
        <source>A value is larger than the server&apos;s max_allowed_packet.</source>
        <translation>サーバーの max_allowed_packet を超える値があります。</translation>
    </message>
    <message>
        <source>A virtual table was left out: %1</source>
        <translation>仮想テーブルを除外しました: %1</translation>
    </message>
    <message>
        <source>SQLite cannot run %1, so only its tables and indexes were made: %2</source>
        <translation>SQLite は %1 を実行できないため、テーブルとインデックスのみ作成しました: %2</translation>
    </message>
    <message>
        <source>All else has been restored.</source>
        <translation>それ以外はすべて復元しました。</translation>
    </message>
    <message>
        <source>This is the first load into this database on %1, which may be another machine.</source>
        <translation>%1 上のこのデータベースへの初めてのロードです。別のマシンの可能性があります。</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n hand-made row(s) that a trigger or a conflict clause may change or remove.</source>
        <translation>
            <numerusform>%1 には、トリガーや競合句が変更または削除する可能性のある手動作成の行が %n 行あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 on this machine, file %2</source>
        <translation>このマシンの %1、ファイル %2</translation>
    </message>
    <message>
        <source>%1 on %2, database %3</source>
        <translation>%2 の %1、データベース %3</translation>
    </message>
    <message>
        <source>%1 on %2, database %3, schema %4</source>
        <translation>%2 の %1、データベース %3、スキーマ %4</translation>
    </message>
    <message>
        <source>Two databases have a table %1. Name the sets of one of them.</source>
        <translation>2 つのデータベースにテーブル %1 があります。どちらか一方のセットを指定してください。</translation>
    </message>
    <message>
        <source>Row security hides rows of %1 from this role, so the plan cannot show what would be lost. Connect as a role that sees them all.</source>
        <translation>行セキュリティにより %1 の行がこのロールから隠されているため、失われるものをプランに表示できません。すべての行が見えるロールで接続してください。</translation>
    </message>
    <message>
        <source>The next id of %1 cannot be set back: %2</source>
        <translation>%1 の次の ID を元に戻せません: %2</translation>
    </message>
    <message>
        <source>Fixtura cannot tell what the trigger %1 on %2 writes, so Undo will not restore that.</source>
        <translation>%2 のトリガー %1 は Fixtura が追跡できない場所に書き込みます。その変更は元に戻せません。</translation>
    </message>
    <message>
        <source>%1 connects to a database (%2) that is not among those of %3. Load its set separately, with the URL of its database.</source>
        <translation>%1 は %3 にないデータベース (%2) に接続します。そのセットはデータベースの URL を指定して別にロードしてください。</translation>
    </message>
    <message>
        <source>There is no selection &quot;%1&quot;.</source>
        <translation>セレクション「%1」はありません。</translation>
    </message>
    <message>
        <source>A selection is a name with a list of sets and records, as in checkout: [products, &quot;orders:unpaid&quot;].</source>
        <translation>セレクションは名前とセット・レコードのリストです。例: checkout: [products, &quot;orders:unpaid&quot;]</translation>
    </message>
    <message>
        <source>%1 added, %2 updated</source>
        <translation>追加 %1、更新 %2</translation>
    </message>
    <message>
        <source>%1 of &quot;%2&quot; would not come back as it is: %3 becomes %4.</source>
        <translation>「%2」の %1 は元の値に戻りません: %3 が %4 になります。</translation>
    </message>
    <message>
        <source>Row security may hide rows of %1 from this role.</source>
        <translation>行セキュリティにより %1 の行がこのロールから隠されている可能性があります。</translation>
    </message>
    <message>
        <source>%1 holds ciphertext, which only this environment&apos;s keys can read and which encrypt_fixtures would encrypt again. Mask it, or leave it out.</source>
        <translation>%1 には暗号文が入っています。この環境の鍵でしか読めず、encrypt_fixtures は再度暗号化します。マスクするか除外してください。</translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) of %1 would not come back.</source>
        <translation>
            <numerusform>%1 の値がほかに %n 件、元に戻りません。</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; differs from its row, and stays as it is. %2</source>
        <translation>「%1」は対応する行と異なりますが、そのままにします。%2</translation>
    </message>
    <message>
        <source>These values of %1 differ from the database&apos;s, and stay because ERB makes them: %2</source>
        <translation>%1 の次の値はデータベースと異なりますが、ERB が生成するためそのままにします: %2</translation>
    </message>
    <message>
        <source>Load a &amp;Selection</source>
        <translation>セレクションをロード(&amp;S)</translation>
    </message>
    <message>
        <source>Load Selected &amp;Records</source>
        <translation>選択したレコードをロード(&amp;R)</translation>
    </message>
    <message>
        <source>Add Selected Records to a Selection…</source>
        <translation>選択したレコードをセレクションに追加…</translation>
    </message>
    <message>
        <source>Add Ticked Sets to a Selection…</source>
        <translation>チェックしたセットをセレクションに追加…</translation>
    </message>
    <message>
        <source>None is saved yet</source>
        <translation>まだ保存されていません</translation>
    </message>
    <message>
        <source>The selection &quot;%1&quot; is saved in %2.</source>
        <translation>セレクション「%1」を %2 に保存しました。</translation>
    </message>
    <message>
        <source>Add to a selection</source>
        <translation>セレクションに追加</translation>
    </message>
    <message>
        <source>A new name, or that of a selection to add to:</source>
        <translation>新しい名前、または追加先のセレクションの名前:</translation>
    </message>
    <message>
        <source>&amp;Add to the sets, and leave their other records alone</source>
        <translation>セットに追加し、他のレコードはそのままにする(&amp;A)</translation>
    </message>
    <message>
        <source>File › Use the App&apos;s Own Rails</source>
        <translation>ファイル › アプリ自身の Rails を使う</translation>
    </message>
    <message>
        <source>A load</source>
        <translation>ロード</translation>
    </message>
    <message>
        <source>Database › Plan</source>
        <translation>データベース › 計画</translation>
    </message>
    <message>
        <source>Database › Connect</source>
        <translation>データベース › 接続</translation>
    </message>
    <message>
        <source>see &quot;Keep &lt;% %&gt; as ERB&quot;</source>
        <translation>「&lt;% %&gt; を ERB として残す」を参照</translation>
    </message>
    <message>
        <source>see &quot;Repeated header&quot;</source>
        <translation>「重複するヘッダー」を参照</translation>
    </message>
    <message>
        <source>see &quot;Long rows&quot;</source>
        <translation>「長すぎる行」を参照</translation>
    </message>
    <message>
        <source>see &quot;Encoding&quot;</source>
        <translation>「エンコーディング」を参照</translation>
    </message>
    <message>
        <source>see &quot;Decimal mark&quot;</source>
        <translation>「小数点」を参照</translation>
    </message>
    <message>
        <source>see &quot;Dates&quot;</source>
        <translation>「日付」を参照</translation>
    </message>
    <message>
        <source>The file is not a plain mapping of records, so none can be added to its end.</source>
        <translation>ファイルがレコードの単純なマッピングではないため、末尾に追加できません。</translation>
    </message>
    <message>
        <source>The first pasted row names columns, but %1 has no column &quot;%2&quot;. Nothing was pasted.</source>
        <translation>貼り付けた最初の行は列名ですが、%1 に列「%2」はありません。何も貼り付けていません。</translation>
    </message>
    <message>
        <source>%1 takes true, false or NULL, and not &quot;%2&quot;.</source>
        <translation>%1 に指定できるのは true、false、NULL で、「%2」は使えません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is among the records to delete.</source>
        <translation>「%1」は削除するレコードに含まれています。</translation>
    </message>
    <message>
        <source>Add &quot;model_class: %1&quot; here first.</source>
        <translation>先にここへ「model_class: %1」を追加してください。</translation>
    </message>
    <message>
        <source>A set&apos;s name is made of letters, digits, underscores and slashes.</source>
        <translation>セット名に使えるのは英数字、アンダースコア、スラッシュです。</translation>
    </message>
    <message>
        <source>Only a set of one YAML file can be renamed here.</source>
        <translation>ここで名前を変更できるのは、1 つの YAML ファイルからなるセットだけです。</translation>
    </message>
    <message>
        <source>Rows of tables that are not loaded will be changed or removed.</source>
        <translation>ロードしないテーブルの行が変更または削除されます。</translation>
    </message>
    <message>
        <source>You can give the database by its URL instead (%1).</source>
        <translation>代わりにデータベースを URL で指定できます (%1)。</translation>
    </message>
    <message>
        <source>Other records take these values by an anchor.</source>
        <translation>他のレコードがアンカーでこれらの値を使っています。</translation>
    </message>
    <message>
        <source>Co&amp;mment Lines In or Out</source>
        <translation>行コメントの切り替え(&amp;M)</translation>
    </message>
    <message>
        <source>That has changed %1.</source>
        <translation>%1 を変更しました。</translation>
    </message>
    <message>
        <source>Rena&amp;me Set…</source>
        <translation>セットの名前を変更(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Delete Set…</source>
        <translation>セットを削除(&amp;D)…</translation>
    </message>
    <message>
        <source>Show in &amp;File Manager</source>
        <translation>ファイルマネージャーで表示(&amp;F)</translation>
    </message>
    <message>
        <source>Rename the set %1</source>
        <translation>セット %1 の名前を変更</translation>
    </message>
    <message>
        <source>Its new name, in its file&apos;s name and in the tests:</source>
        <translation>ファイル名とテストで使う新しい名前:</translation>
    </message>
    <message>
        <source>These sets refer to it: %1.</source>
        <translation>次のセットが参照しています: %1。</translation>
    </message>
    <message>
        <source>Delete the set %1? Undo brings it back.</source>
        <translation>セット %1 を削除しますか? 「元に戻す」で復元できます。</translation>
    </message>
    <message>
        <source>Delete the set %1</source>
        <translation>セット %1 を削除</translation>
    </message>
    <message>
        <source>No file manager could be started.</source>
        <translation>ファイルマネージャーを起動できませんでした。</translation>
    </message>
    <message>
        <source>&amp;Diagram Around This Set</source>
        <translation>このセットの周辺図(&amp;D)</translation>
    </message>
    <message>
        <source>Columns That &amp;No Record Gives</source>
        <translation>どのレコードも指定していない列(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Ids Beside Labels</source>
        <translation>ラベルの横に ID を表示(&amp;I)</translation>
    </message>
    <message>
        <source>Ids</source>
        <translation>ID</translation>
    </message>
    <message numerus="yes">
        <source>%n unused column(s)</source>
        <translation>
            <numerusform>未使用の列 %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Click to open it</source>
        <translation>クリックで開く</translation>
    </message>
    <message>
        <source>Changed on disk</source>
        <translation>ディスク上で変更されました</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>%1 has changed on disk (+) in the same lines as your unsaved edits (-). All other changes of both are kept. If you take these lines from disk, Undo brings yours back.</source>
        <translation>%1 は、未保存の編集 (-) と同じ行がディスク上 (+) で変更されました。それ以外の変更は両方とも残ります。ディスクの行を採用しても、「元に戻す」で自分の行に戻せます。</translation>
    </message>
    <message>
        <source>U&amp;RL:</source>
        <translation>URL(&amp;R):</translation>
    </message>
    <message>
        <source>&amp;Add to the records that the file has</source>
        <translation>ファイルの既存のレコードに追加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Point them at:</source>
        <translation>参照先を変更(&amp;P):</translation>
    </message>
    <message>
        <source>Delete them &amp;too, and take it out of lists</source>
        <translation>それらも削除し、リストから外す(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Leave them as they are</source>
        <translation>そのままにする(&amp;L)</translation>
    </message>
    <message>
        <source>Test code stays as it is.</source>
        <translation>テストコードは変更されません。</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>%1 を書き込み</translation>
    </message>
    <message>
        <source>A set, a label, an id, a value or a command</source>
        <translation>セット、ラベル、ID、値、コマンド</translation>
    </message>
    <message>
        <source>Discard what you have typed?</source>
        <translation>入力した内容を破棄しますか?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>正規表現</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message numerus="yes">
        <source>%n match(es)</source>
        <translation>
            <numerusform>%n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>コメント</translation>
    </message>
    <message numerus="yes">
        <source>%n place(s)</source>
        <translation>
            <numerusform>%n か所</numerusform>
        </translation>
    </message>
    <message>
        <source>All sets</source>
        <translation>すべてのセット</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体を表示</translation>
    </message>
    <message>
        <source>Show the error</source>
        <translation>エラーを表示</translation>
    </message>
    <message>
        <source>Show or hide the problems</source>
        <translation>問題の表示を切り替え</translation>
    </message>
    <message>
        <source>Filter problems</source>
        <translation>問題を絞り込む</translation>
    </message>
    <message>
        <source>This set only</source>
        <translation>このセットのみ</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>フィルターに一致する問題はありません。</translation>
    </message>
    <message>
        <source>Fix all of these (%1)</source>
        <translation>これらをすべて修正 (%1)</translation>
    </message>
    <message>
        <source>Record: %1</source>
        <translation>レコード: %1</translation>
    </message>
    <message>
        <source>Filter sets</source>
        <translation>セットを絞り込む</translation>
    </message>
    <message>
        <source>Your edits to %1</source>
        <translation>%1 への編集</translation>
    </message>
    <message>
        <source>%1 has changed on disk. Your unsaved edits were merged into it.</source>
        <translation>%1 がディスク上で変更されました。未保存の編集をマージしました。</translation>
    </message>
    <message numerus="yes">
        <source>Fixed %n finding(s).</source>
        <translation>
            <numerusform>%n 件の指摘を修正しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>First apply the fixes that need no judgement.</source>
        <translation>判断の要らない修正を先に適用します。</translation>
    </message>
    <message>
        <source>Run the models&apos; validations in the test database. Implies --use-app.</source>
        <translation>テスト用データベースでモデルのバリデーションを実行します。--use-app を含みます。</translation>
    </message>
    <message>
        <source>Pass over the findings that this file lists.</source>
        <translation>このファイルに載っている指摘を無視します。</translation>
    </message>
    <message>
        <source>List the present findings in this file.</source>
        <translation>現在の指摘をこのファイルに書き出します。</translation>
    </message>
    <message>
        <source>Boot Rails even if its earlier answers are remembered. Implies --use-app.</source>
        <translation>記憶した情報があっても Rails を起動します。--use-app を含みます。</translation>
    </message>
    <message>
        <source>This is no baseline of findings.</source>
        <translation>これは指摘のベースラインではありません。</translation>
    </message>
    <message>
        <source>This baseline is for a newer Fixtura.</source>
        <translation>このベースラインは新しい Fixtura 用です。</translation>
    </message>
    <message>
        <source>YAML reads %1 as a number, which Rails refuses for a time of day.</source>
        <translation>YAML は %1 を数値として読み、Rails は時刻として受け付けません。</translation>
    </message>
    <message>
        <source>YAML reads the key %1 as %2. Put it in quotes.</source>
        <translation>YAML はキー %1 を %2 として読みます。引用符で囲んでください。</translation>
    </message>
    <message>
        <source>%1 has renamed &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>%1 で「%2」は「%3」に変更されました。</translation>
    </message>
    <message>
        <source>Rename it to &quot;%1&quot; in all records</source>
        <translation>すべてのレコードで「%1」に変更</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a has_many or has_one, which Rails does not fill from this side. Make those records refer to &quot;%2&quot; instead.</source>
        <translation>「%1」は has_many または has_one で、Rails はここからは設定しません。相手のレコードで「%2」を指定してください。</translation>
    </message>
    <message>
        <source>Give %1 a value in all records that lack one</source>
        <translation>値のないすべてのレコードで %1 に値を設定</translation>
    </message>
    <message>
        <source>%1 is %2, but the number of matching records is %3. Rails does not update counters when it loads fixtures.</source>
        <translation>%1 は %2 ですが、フィクスチャで数えると %3 です。ロード時には数えられません。</translation>
    </message>
    <message>
        <source>If %1 is meant, name it with model_class.</source>
        <translation>%1 のつもりなら model_class で指定してください。</translation>
    </message>
    <message>
        <source>If the file is not a fixture, move it into files/, where Rails leaves it alone.</source>
        <translation>フィクスチャでなければ、Rails が読まない files/ に移動してください。</translation>
    </message>
    <message numerus="yes">
        <source>%1 does not fit %2, which has %n byte(s).</source>
        <translation>
            <numerusform>%1 は %n バイトの %2 に収まりません。</numerusform>
        </translation>
    </message>
    <message>
        <source>An id from a label needs four bytes, so give this id as a number.</source>
        <translation>ラベルから作る ID には 4 バイト必要なので、数値で指定してください。</translation>
    </message>
    <message>
        <source>To YAML, nil is a word, so %1 gets the text &quot;nil&quot; and not NULL.</source>
        <translation>YAML では nil は単語なので、%1 には NULL ではなくテキスト「nil」が入ります。</translation>
    </message>
    <message>
        <source>%1 decrypts %2, and fails on plain text. Set %3 in the test environment.</source>
        <translation>%1 は %2 を復号するため、平文では失敗します。テスト環境で %3 を設定してください。</translation>
    </message>
    <message>
        <source>%1 reads %2 as JSON, and this is none.</source>
        <translation>%1 は %2 を JSON として読みますが、これは JSON ではありません。</translation>
    </message>
    <message>
        <source>%1 reads %2 as JSON, but Rails stores a structure as YAML. Write JSON in quotes.</source>
        <translation>%1 は %2 を JSON として読みますが、Rails は構造を YAML で保存します。JSON を引用符で囲んで書いてください。</translation>
    </message>
    <message>
        <source>Write it as JSON in quotes</source>
        <translation>引用符付きの JSON にする</translation>
    </message>
    <message>
        <source>%1 looks for &quot;%2&quot; here, so its &quot;%3&quot; will miss this record.</source>
        <translation>%1 はここで「%2」を探すため、「%3」にこのレコードは含まれません。</translation>
    </message>
    <message>
        <source>YAML reads %1 as false, so this refers to nothing. Put it in quotes, here and as a label.</source>
        <translation>YAML は %1 を false として読むため、何も参照しません。ここでもラベルでも引用符で囲んでください。</translation>
    </message>
    <message>
        <source>YAML reads the label %1 in %2 as a boolean. Put it in quotes there too.</source>
        <translation>YAML は %2 のラベル %1 を真偽値として読みます。そちらも引用符で囲んでください。</translation>
    </message>
    <message>
        <source>Rails also reads this file as a part of %1, since its folder has that name.</source>
        <translation>フォルダー名が同じため、Rails はこのファイルを %1 の一部としても読みます。</translation>
    </message>
    <message>
        <source>It loads these records into %1 too, and Fixtura does not.</source>
        <translation>Rails はこれらのレコードを %1 にもロードしますが、Fixtura はしません。</translation>
    </message>
    <message>
        <source>Move the file, and name its model with model_class.</source>
        <translation>ファイルを移動し、model_class でモデルを指定してください。</translation>
    </message>
    <message>
        <source>This cannot be added without harm to the file. Add it there by hand.</source>
        <translation>ファイルを損なわずに追加できません。手で追加してください。</translation>
    </message>
    <message>
        <source>The app&apos;s own Rails does not start, so these are the sandbox&apos;s rows. %1</source>
        <translation>アプリ自身の Rails が起動しないため、これはサンドボックスの行です。%1</translation>
    </message>
    <message>
        <source>There is no rule &quot;%1&quot;.</source>
        <translation>ルール「%1」はありません。</translation>
    </message>
    <message>
        <source>Validating &quot;%1&quot; fails with %2</source>
        <translation>「%1」のバリデーションが失敗します: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not valid: %2</source>
        <translation>「%1」は無効です: %2</translation>
    </message>
    <message>
        <source>The records were not validated. %1</source>
        <translation>レコードは検証されませんでした。%1</translation>
    </message>
    <message>
        <source>Some have errors, so they cannot be loaded.</source>
        <translation>エラーのあるレコードがあり、ロードできません。</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>チェック(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Fix What Needs No Judgement</source>
        <translation>判断の要らないものを修正(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Accept the Present Problems</source>
        <translation>現在の問題を受け入れる(&amp;A)</translation>
    </message>
    <message>
        <source>Run the Models&apos; &amp;Validations</source>
        <translation>モデルのバリデーションを実行(&amp;V)</translation>
    </message>
    <message>
        <source>%1 now lists the present problems, so only new ones are shown.</source>
        <translation>現在の問題を %1 に記録しました。今後は新しい問題だけを表示します。</translation>
    </message>
    <message>
        <source>No validation fails.</source>
        <translation>失敗するバリデーションはありません。</translation>
    </message>
    <message>
        <source>Ruby: sandbox, while Rails starts…</source>
        <translation>Ruby: サンドボックス (Rails を起動中…)</translation>
    </message>
    <message>
        <source>Select the rows to take, or clear the filter to take the whole table.</source>
        <translation>行を選択するか、フィルターを消してテーブル全体を対象にしてください。</translation>
    </message>
    <message>
        <source>Ignore it in this record</source>
        <translation>このレコードでは無視する</translation>
    </message>
    <message>
        <source>Make %1 a note in this project</source>
        <translation>このプロジェクトでは %1 を注記にする</translation>
    </message>
    <message>
        <source>Turn %1 off in this project</source>
        <translation>このプロジェクトでは %1 を無効にする</translation>
    </message>
    <message>
        <source>Changes nothing; some editors pass it.</source>
        <translation>何も変えません。一部のエディターが渡します。</translation>
    </message>
    <message>
        <source>Serve an editor on standard input and output.</source>
        <translation>標準入出力でエディターに応答します。</translation>
    </message>
    <message>
        <source>Every record is used.</source>
        <translation>すべてのレコードが使われています。</translation>
    </message>
    <message>
        <source>No test names these records, and no used record refers to them. A test may still count or query them.</source>
        <translation>これらのレコードを名指しするテストも、参照する使用中のレコードもありません。ただし、テストが数えたり検索したりしている可能性はあります。</translation>
    </message>
    <message>
        <source>List the records that no test names.</source>
        <translation>どのテストも名指ししていないレコードを一覧します。</translation>
    </message>
    <message>
        <source>This may be the label &quot;%1&quot;, and was left as it is.</source>
        <translation>ラベル「%1」かもしれませんが、変更していません。</translation>
    </message>
    <message>
        <source>Only &amp;Unused Records</source>
        <translation>未使用のレコードのみ(&amp;U)</translation>
    </message>
    <message>
        <source>Tests (%1)</source>
        <translation>テスト (%1)</translation>
    </message>
    <message>
        <source>This database has no load that can be undone.</source>
        <translation>このデータベースには元に戻せるロードがありません。</translation>
    </message>
    <message>
        <source>The output could not be written: %1</source>
        <translation>出力を書き込めませんでした: %1</translation>
    </message>
    <message>
        <source>YAML cannot read this line. Put the value in quotes.</source>
        <translation>YAML はこの行を読めません。値を引用符で囲んでください。</translation>
    </message>
    <message>
        <source>A spreadsheet may have rounded %1. Format its column as text, and save it again.</source>
        <translation>表計算ソフトが %1 を丸めた可能性があります。列の書式を文字列にして、保存し直してください。</translation>
    </message>
    <message>
        <source>%1 lies outside the project&apos;s repository.</source>
        <translation>%1 はプロジェクトのリポジトリの外にあります。</translation>
    </message>
    <message numerus="yes">
        <source>Change %n file(s) outside the repository?</source>
        <translation>
            <numerusform>リポジトリ外の %n 個のファイルを変更しますか?</numerusform>
        </translation>
    </message>
    <message>
        <source>Spaces around a text are kept, here and below.</source>
        <translation>テキストの前後の空白は、ここでも以降でもそのまま残ります。</translation>
    </message>
    <message>
        <source>A number with an exponent stays text where the column&apos;s type is not known.</source>
        <translation>列の型が不明な場合、指数表記の数値はテキストのままになります。</translation>
    </message>
    <message>
        <source>An empty cell in quotes becomes empty text, and not NULL, here and below.</source>
        <translation>引用符付きの空のセルは、ここでも以降でも NULL ではなく空のテキストになります。</translation>
    </message>
    <message>
        <source>This is a no-break space, and a key needs a plain one after its colon.</source>
        <translation>これはノーブレークスペースです。キーのコロンの後には通常の空白が必要です。</translation>
    </message>
    <message>
        <source>This is a Markdown code fence, and not YAML. Remove it and the matching one.</source>
        <translation>これは Markdown のコードフェンスで、YAML ではありません。対になるものと一緒に削除してください。</translation>
    </message>
    <message>
        <source>The database has ended the transaction, as it does when the disk is full.</source>
        <translation>データベースがトランザクションを終了しました。ディスクが満杯の場合などに起こります。</translation>
    </message>
    <message>
        <source>This system does not know the time zone &quot;%1&quot;, so ERB uses UTC. Is tzdata installed?</source>
        <translation>このシステムはタイムゾーン「%1」を認識できないため、ERB は UTC を使います。tzdata はインストールされていますか?</translation>
    </message>
    <message>
        <source>Click to show its neighbours, %1click to open it</source>
        <translation>クリックで隣接するセットを表示、%1クリックで開く</translation>
    </message>
    <message>
        <source>open it again to be asked</source>
        <translation>開き直すと確認が表示されます</translation>
    </message>
    <message>
        <source>This ERB tag is never closed, so Rails takes its code for text. Write &lt;%% for a literal &lt;%.</source>
        <translation>この ERB タグは閉じられていないため、Rails はそのコードをテキストとして扱います。&lt;% をそのまま書くには &lt;%% とします。</translation>
    </message>
    <message>
        <source>This file takes random values from Faker. Fixtura seeds it, so they stay the same here, while Rails gets others.</source>
        <translation>このファイルは Faker の乱数値を使っています。Fixtura はシードを固定するのでここでは毎回同じですが、Rails では別の値になります。</translation>
    </message>
    <message>
        <source>the app&apos;s own ids</source>
        <translation>アプリ独自の ID</translation>
    </message>
    <message>
        <source>Ruby cannot parse line %1</source>
        <translation>Ruby は %1 行目を解析できません</translation>
    </message>
    <message>
        <source>This system cannot confine the sandbox, so the project&apos;s code would run with all your rights. It runs only if you trust the project (%1).</source>
        <translation>このシステムではサンドボックスを隔離できないため、プロジェクトのコードはあなたのすべての権限で実行されます。プロジェクトを信頼した場合にのみ実行します（%1）。</translation>
    </message>
    <message>
        <source>There is no file %1</source>
        <translation>ファイル %1 はありません</translation>
    </message>
    <message>
        <source>a report gets no secrets, and so not %1</source>
        <translation>レポートには秘密情報を渡さないため、%1 は読めません</translation>
    </message>
    <message>
        <source>Trust this project?</source>
        <translation>このプロジェクトを信頼しますか？</translation>
    </message>
    <message>
        <source>This system cannot confine the sandbox. To show the rows of %1, Fixtura must run its models and ERB with all your rights, now and whenever the project is opened.</source>
        <translation>このシステムではサンドボックスを隔離できません。%1 の行を表示するには、今回とプロジェクトを開くたびに、そのモデルと ERB をあなたのすべての権限で実行する必要があります。</translation>
    </message>
    <message>
        <source>The sandbox reads Ruby only in UTF-8, and %1 is in another encoding</source>
        <translation>サンドボックスは UTF-8 の Ruby だけを読み込みますが、%1 は別のエンコーディングです</translation>
    </message>
    <message>
        <source>No set goes here.</source>
        <translation>ここに入るセットはありません。</translation>
    </message>
    <message>
        <source>Tell where each set would go, without connecting.</source>
        <translation>接続せずに、各セットのロード先を表示します。</translation>
    </message>
    <message>
        <source>Each tenant has a database of its own. Give one of them by its URL.</source>
        <translation>テナントごとにデータベースが分かれています。そのいずれかを URL で指定してください。</translation>
    </message>
    <message>
        <source>The database has no tables yet. Run bin/rails db:prepare first.</source>
        <translation>データベースにはまだテーブルがありません。先に bin/rails db:prepare を実行してください。</translation>
    </message>
    <message>
        <source>A row of %1 with %2 would point at no row of %3. Load that table too.</source>
        <translation>%1 の %2 の行が %3 のどの行も指さなくなります。そのテーブルもロードしてください。</translation>
    </message>
    <message>
        <source>Some tables had changed already, and have been restored.</source>
        <translation>一部のテーブルはすでに変更されていたため、復元しました。</translation>
    </message>
    <message>
        <source>The storage engine of %1 cannot roll back, so a failed load restores it from the backup.</source>
        <translation>%1 のストレージエンジンはロールバックできないため、ロードに失敗した場合はバックアップから復元します。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>%1 への接続が切れました。</translation>
    </message>
    <message>
        <source>%1 is the database of %2. The library saves nothing for undo, so it loads only a test&apos;s own.</source>
        <translation>%1 は %2 のデータベースです。ライブラリは元に戻すための保存をしないため、テスト専用のデータベースにだけロードします。</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>FIXTURES_PATH and FIXTURES_DIR lead to no folder.</source>
        <translation>FIXTURES_PATH と FIXTURES_DIR が指すフォルダーがありません。</translation>
    </message>
    <message>
        <source>The database %1 has triggers, which Fixtura follows only in the database that it connects to. Load its sets separately, with its URL.</source>
        <translation>データベース %1 にはトリガーがあります。Fixtura がトリガーを追跡できるのは接続先のデータベースだけです。そのセットは、そのデータベースの URL を指定して別にロードしてください。</translation>
    </message>
    <message>
        <source>The sandbox cannot tell what the app sets %1 to.</source>
        <translation>アプリが %1 に設定する値をサンドボックスでは判定できません。</translation>
    </message>
    <message>
        <source>&amp;Keep as Fixtures…</source>
        <translation>フィクスチャとして残す(&amp;K)…</translation>
    </message>
    <message>
        <source>Add the rows that were made or edited by hand to their sets</source>
        <translation>手動で作成または編集された行をセットに追加します</translation>
    </message>
    <message>
        <source>all sets</source>
        <translation>すべてのセット</translation>
    </message>
    <message>
        <source>all other sets</source>
        <translation>その他すべてのセット</translation>
    </message>
    <message>
        <source>Print what would change, and write nothing.</source>
        <translation>変更内容を表示し、何も書き込みません。</translation>
    </message>
    <message>
        <source>Open it to have it changed too.</source>
        <translation>このファイルも変更するには、ファイルを開いてください。</translation>
    </message>
    <message>
        <source>in the field above</source>
        <translation>上の欄</translation>
    </message>
    <message>
        <source>The file could no longer be read. %1</source>
        <translation>ファイルを読み取れなくなります。%1</translation>
    </message>
    <message>
        <source>The records of %1 would go into the table %2.</source>
        <translation>%1 のレコードがテーブル %2 に入ることになります。</translation>
    </message>
    <message>
        <source>%1 would be lost.</source>
        <translation>%1 が失われます。</translation>
    </message>
    <message>
        <source>%1 would refer to other records.</source>
        <translation>%1 が別のレコードを参照することになります。</translation>
    </message>
    <message>
        <source>%1 would no longer refer to %2.</source>
        <translation>%1 が %2 を参照しなくなります。</translation>
    </message>
    <message>
        <source>In %1, %2 would change from %3 to %4.</source>
        <translation>%1 の %2 が %3 から %4 に変わります。</translation>
    </message>
    <message>
        <source>The new record %1 would not be read from this file.</source>
        <translation>新しいレコード %1 はこのファイルから読み取られません。</translation>
    </message>
    <message>
        <source>%1 would be added.</source>
        <translation>%1 が追加されます。</translation>
    </message>
    <message>
        <source>There would be a new error: %1</source>
        <translation>新しいエラーが発生します: %1</translation>
    </message>
    <message>
        <source>That is an unintended effect, so nothing was changed.</source>
        <translation>意図した変更ではないため、何も変更していません。</translation>
    </message>
    <message>
        <source>The file lies outside the repository, so its values are not shown here. Open the project in the window to see them.</source>
        <translation>このファイルはリポジトリの外にあるため、値はここには表示しません。確認するにはウィンドウでプロジェクトを開いてください。</translation>
    </message>
    <message>
        <source>Its labels were not changed.</source>
        <translation>このファイルのラベルは変更していません。</translation>
    </message>
    <message>
        <source>The folder holds another app. Give the demo a folder of its own.</source>
        <translation>このフォルダーには別のアプリがあります。デモには専用のフォルダーを指定してください。</translation>
    </message>
    <message>
        <source>The code is nested too deeply to be read.</source>
        <translation>コードのネストが深すぎて読み取れません。</translation>
    </message>
    <message>
        <source>The journal of an interrupted change cannot be read.</source>
        <translation>中断された変更のジャーナルを読み取れません。</translation>
    </message>
    <message>
        <source>A link leads to this file, and the two would be changed differently.</source>
        <translation>このファイルへのリンクがあり、両者に異なる変更が加えられることになります。</translation>
    </message>
    <message numerus="yes">
        <source>A change to %n file(s) was interrupted, and has been taken back: %1</source>
        <translation>
            <numerusform>%n 個のファイルへの変更が中断されたため、元に戻しました: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The file has changed since, and stays as it is.</source>
        <translation>このファイルはその後変更されているため、そのままにします。</translation>
    </message>
    <message>
        <source>Its earlier text is in %1.</source>
        <translation>以前の内容は %1 にあります。</translation>
    </message>
    <message>
        <source>%1 is a production database, whose rows may hold secrets. To dump it anyway, name it (%2).</source>
        <translation>%1 は本番データベースで、行に機密情報が含まれる可能性があります。それでもダンプするには名前を指定してください (%2)。</translation>
    </message>
    <message>
        <source>%1 refers to %2, whose made-up values would all be alike. Take its mask off, or leave both columns out.</source>
        <translation>%1 は %2 を参照していますが、その代替値はすべて同じになります。マスクを外すか、両方の列を除外してください。</translation>
    </message>
    <message>
        <source>With --placeholders the cells that cannot be evaluated are filled in.</source>
        <translation>--placeholders を付けると、評価できないセルが埋められます。</translation>
    </message>
    <message>
        <source>Placeholder: %1 gets %2.</source>
        <translation>プレースホルダー: %1 には %2 が入ります。</translation>
    </message>
    <message>
        <source>Fill the cells that cannot be evaluated, and name them.</source>
        <translation>評価できないセルを埋め、その名前を表示します。</translation>
    </message>
    <message>
        <source>&quot;fixtures :all&quot; skips %1, since its path starts with %2. Name it in the test helper too.</source>
        <translation>パスが %2 で始まるため、「fixtures :all」は %1 を読み飛ばします。テストヘルパーでも名前を指定してください。</translation>
    </message>
    <message>
        <source>The test has a method &quot;%1&quot; of its own, so this call does not reach the set %2.</source>
        <translation>テストには独自のメソッド「%1」があるため、この呼び出しはセット %2 に届きません。</translation>
    </message>
    <message>
        <source>Neither this file nor a helper declares the set %1. Add it to &quot;fixtures&quot;.</source>
        <translation>このファイルもヘルパーもセット %1 を宣言していません。「fixtures」に追加してください。</translation>
    </message>
    <message>
        <source>This text has %1 characters, and %2 takes at most %3.</source>
        <translation>このテキストは %1 文字ですが、%2 に入るのは最大 %3 文字です。</translation>
    </message>
    <message numerus="yes">
        <source>%1 does not fit %2, which has %n digit(s) before the point.</source>
        <translation>
            <numerusform>%1 は、整数部が %n 桁の %2 に収まりません。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes a range in PostgreSQL&apos;s notation, such as &quot;[1,5)&quot;.</source>
        <translation>%1 には &quot;[1,5)&quot; のような PostgreSQL 表記の範囲を指定します。</translation>
    </message>
    <message>
        <source>Without quotes this is a list, and %1 takes a range.</source>
        <translation>引用符がないとリストになりますが、%1 には範囲を指定します。</translation>
    </message>
    <message>
        <source>%1 does not have %2 yet, which the pending migration %3 adds. Run bin/rails db:migrate.</source>
        <translation>%1 にはまだ %2 がありません。未実行のマイグレーション %3 が追加します。bin/rails db:migrate を実行してください。</translation>
    </message>
    <message>
        <source>%1 and %2 cannot be loaded together.</source>
        <translation>%1 と %2 は同時にロードできません。</translation>
    </message>
    <message>
        <source>%1 cannot be encrypted: %2.</source>
        <translation>%1 を暗号化できません: %2。</translation>
    </message>
    <message>
        <source>%1 normalizes this %2 to &quot;%3&quot;. Rails stores it as it is written, so find_by will not find it.</source>
        <translation>%1 はこの %2 を「%3」に正規化します。Rails は書かれたまま保存するため、find_by では見つかりません。</translation>
    </message>
    <message>
        <source>%1 cannot read %2, since it holds a %3, which %4 does not list.</source>
        <translation>%2 には %4 にない %3 が含まれるため、%1 は読み取れません。</translation>
    </message>
    <message>
        <source>%1 expects a password hash in %2, and this is not one, so nobody can sign in with it.</source>
        <translation>%1 は %2 をパスワードのハッシュとして扱いますが、これはハッシュではないため、誰もサインインできません。</translation>
    </message>
    <message>
        <source>Hash it</source>
        <translation>ハッシュ化する</translation>
    </message>
    <message>
        <source>To YAML, nil is a word, so Rails takes it for a label and not for NULL.</source>
        <translation>YAML では nil は単語なので、Rails は NULL ではなくラベルとして扱います。</translation>
    </message>
    <message>
        <source>The key of %1 is a number, but %2 holds a UUID, so this label points at nothing.</source>
        <translation>%1 のキーは数値ですが %2 は UUID を保持するため、このラベルは何も指しません。</translation>
    </message>
    <message>
        <source>The key of %1 is a UUID, but %2 is not a uuid column, so this label points at nothing.</source>
        <translation>%1 のキーは UUID ですが %2 は uuid 列ではないため、このラベルは何も指しません。</translation>
    </message>
    <message>
        <source>YAML takes %1 for a comment, so %2 gets %3.</source>
        <translation>YAML は %1 をコメントとして扱うため、%2 には %3 が入ります。</translation>
    </message>
    <message>
        <source>Rails skips only DEFAULTS, in capitals, so &quot;%1&quot; becomes a row.</source>
        <translation>Rails が読み飛ばすのは大文字の DEFAULTS だけなので、「%1」は行になります。</translation>
    </message>
    <message>
        <source>This is no regular file.</source>
        <translation>これは通常のファイルではありません。</translation>
    </message>
    <message>
        <source>These cells cannot be evaluated, and will get placeholders:</source>
        <translation>次のセルは評価できないため、プレースホルダーが入ります:</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>セル</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Placeholders</source>
        <translation>プレースホルダー</translation>
    </message>
    <message>
        <source>Use &amp;Placeholders</source>
        <translation>プレースホルダーを使う(&amp;P)</translation>
    </message>
    <message>
        <source>Load these records too, and fill only the cells that cannot be evaluated</source>
        <translation>これらのレコードもロードし、評価できないセルだけを埋めます</translation>
    </message>
    <message>
        <source>%1 decrypts %2, but Rails encrypts only what the set&apos;s own model does. Move the record into a set of %1.</source>
        <translation>%1 は %2 を復号しますが、Rails が暗号化するのはセット自身のモデルが暗号化する属性だけです。レコードを %1 のセットに移してください。</translation>
    </message>
    <message>
        <source>Add a record, with the parents that it requires.</source>
        <translation>必要な親とともにレコードを追加します。</translation>
    </message>
    <message>
        <source>(removed) %1</source>
        <translation>(削除) %1</translation>
    </message>
    <message>
        <source>Placeholder: %1 of %2 was made up.</source>
        <translation>プレースホルダー: %2 の %1 は仮の値です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form NAME=VALUE.</source>
        <translation>「%1」は NAME=VALUE の形式ではありません。</translation>
    </message>
    <message>
        <source>Turn CSV, a workbook or an old fixture format into YAML.</source>
        <translation>CSV、ブック、古いフィクスチャ形式を YAML に変換します。</translation>
    </message>
    <message>
        <source>Replace explicit ids, and the numbers that refer to them, by labels.</source>
        <translation>明示的な ID とそれを参照する数値をラベルに置き換えます。</translation>
    </message>
    <message>
        <source>No record of %1 uses one that was copied.</source>
        <translation>%1 には、コピーしたレコードを使うものがありません。</translation>
    </message>
    <message>
        <source>Also copy the records of these sets that use it, at any depth.</source>
        <translation>これらのセットでそれを使うレコードも、深さを問わずコピーします。</translation>
    </message>
    <message>
        <source>The same for every set.</source>
        <translation>すべてのセットについて同じことをします。</translation>
    </message>
    <message>
        <source>Copy a record, and those that use it.</source>
        <translation>レコードとそれを使うレコードをコピーします。</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>何もインポートしていません。</translation>
    </message>
    <message>
        <source>Put the sheet&apos;s column into this one.</source>
        <translation>シートの列をこの列に入れます。</translation>
    </message>
    <message>
        <source>Leave the sheet&apos;s column out.</source>
        <translation>シートの列を除外します。</translation>
    </message>
    <message>
        <source>Find the records of a reference by this column of theirs.</source>
        <translation>参照先のレコードをこの列で探します。</translation>
    </message>
    <message>
        <source>Update the record that has the row&apos;s value in this column.</source>
        <translation>この列に行と同じ値を持つレコードを更新します。</translation>
    </message>
    <message>
        <source>Add and update records from CSV, .xlsx or .ods.</source>
        <translation>CSV、.xlsx、.ods からレコードを追加、更新します。</translation>
    </message>
    <message>
        <source>Which sheet of a workbook.</source>
        <translation>ブックのどのシートを読むか。</translation>
    </message>
    <message>
        <source>Such as windows-1252 (default: UTF-8).</source>
        <translation>windows-1252 など (既定: UTF-8)。</translation>
    </message>
    <message>
        <source>Keep rows of totals and of units.</source>
        <translation>合計行と単位の行を残します。</translation>
    </message>
    <message>
        <source>see &quot;Sheet&quot;</source>
        <translation>「シート」を参照</translation>
    </message>
    <message>
        <source>see &quot;Keep totals and units&quot;</source>
        <translation>「合計と単位を残す」を参照</translation>
    </message>
    <message>
        <source>see &quot;Goes into&quot;</source>
        <translation>「取り込み先」を参照</translation>
    </message>
    <message>
        <source>see &quot;Matched by&quot;</source>
        <translation>「照合する列」を参照</translation>
    </message>
    <message>
        <source>see &quot;Key&quot;</source>
        <translation>「キー」を参照</translation>
    </message>
    <message>
        <source>%1 has no model, so Rails makes no ids of its labels.</source>
        <translation>%1 にはモデルがないため、Rails はラベルから ID を作りません。</translation>
    </message>
    <message>
        <source>The primary key of %1 is not a plain id, so it cannot be dropped.</source>
        <translation>%1 の主キーは単なる ID ではないため、取り除けません。</translation>
    </message>
    <message>
        <source>A loop computes this id. Make it a label by hand, and then drop the ids.</source>
        <translation>この ID はループで計算されています。手でラベルに直してから ID を取り除いてください。</translation>
    </message>
    <message>
        <source>Its ids were not changed.</source>
        <translation>その ID は変更していません。</translation>
    </message>
    <message>
        <source>There are no explicit ids to drop.</source>
        <translation>取り除く明示的な ID はありません。</translation>
    </message>
    <message>
        <source>The ids change, and with them the order of the rows. Update any test that relies on either.</source>
        <translation>ID が変わり、行の順序も変わります。それらに頼るテストは修正が必要です。</translation>
    </message>
    <message>
        <source>Another record of %1 has the label &quot;%2&quot;, or its id.</source>
        <translation>%1 の別のレコードがラベル「%2」またはその ID を持っています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like a number, and stays text, which Rails may misread.</source>
        <translation>「%1」は数値に見えますが文字列のままです。Rails が読み違えるおそれがあります。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like a date, and stays text, which Rails may misread.</source>
        <translation>「%1」は日付に見えますが文字列のままです。Rails が読み違えるおそれがあります。</translation>
    </message>
    <message>
        <source>Its column holds other things too.</source>
        <translation>この列には別の種類の値もあります。</translation>
    </message>
    <message>
        <source>Say how it is spelt (%1).</source>
        <translation>書式を指定してください (%1)。</translation>
    </message>
    <message>
        <source>%1 is read as NULL, here and below.</source>
        <translation>ここから下の %1 は NULL として読みます。</translation>
    </message>
    <message>
        <source>%1 stays text, here and below.</source>
        <translation>ここから下の %1 は文字列のままです。</translation>
    </message>
    <message>
        <source>The cell holds no value (%1). Fix it in the spreadsheet.</source>
        <translation>セルに値がありません (%1)。表計算ソフトで直してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as %2.</source>
        <translation>「%1」は %2 として読みます。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the values of %2, which are %3.</source>
        <translation>「%1」は %2 の値ではありません。値は %3 です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a UUID.</source>
        <translation>「%1」は UUID ではありません。</translation>
    </message>
    <message>
        <source>The sign %1 is dropped, here and below.</source>
        <translation>ここから下の記号 %1 は取り除きます。</translation>
    </message>
    <message>
        <source>This amount is in %1, and others of its column in %2.</source>
        <translation>この金額は %1 ですが、同じ列のほかの金額は %2 です。</translation>
    </message>
    <message>
        <source>The column holds dates, so the time of day is dropped, here and below.</source>
        <translation>この列は日付の列なので、ここから下の時刻は取り除きます。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives the labels, and is not stored.</source>
        <translation>「%1」はラベルになり、保存されません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; only gives the labels. It is not stored, since %2 has no such column.</source>
        <translation>「%1」はラベルになるだけです。%2 にその列がないため保存されません。</translation>
    </message>
    <message>
        <source>Line %1 has this key too.</source>
        <translation>%1 行目にも同じキーがあります。</translation>
    </message>
    <message>
        <source>Both %1 and %2 have this key. Choose another (%3).</source>
        <translation>%1 と %2 の両方がこのキーを持ちます。別のキーを選んでください (%3)。</translation>
    </message>
    <message>
        <source>Only a set in YAML can hold this value. Upgrade the set first.</source>
        <translation>この値は YAML のセットにしか書けません。先にセットをアップグレードしてください。</translation>
    </message>
    <message>
        <source>The sheet has no %1, which new records need. They get a placeholder.</source>
        <translation>新しいレコードに必要な %1 がシートにありません。プレースホルダーを入れます。</translation>
    </message>
    <message>
        <source>Where ERB or Rails makes %1, it stays as it is, although the sheet differs.</source>
        <translation>ERB や Rails が作る %1 は、シートと違っていてもそのままにします。</translation>
    </message>
    <message>
        <source>This takes the place of the ERB in %1 of %2.</source>
        <translation>これは %2 の %1 にある ERB を置き換えます。</translation>
    </message>
    <message>
        <source>%1 added, %2 changed, %3 unchanged</source>
        <translation>追加 %1、変更 %2、変更なし %3</translation>
    </message>
    <message>
        <source>The sheet has no column &quot;%1&quot;.</source>
        <translation>シートに列「%1」はありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is skipped, since %2 has no such column.</source>
        <translation>%2 にその列がないため、「%1」は除外します。</translation>
    </message>
    <message>
        <source>Map or skip it (%1).</source>
        <translation>割り当てるか除外してください (%1)。</translation>
    </message>
    <message>
        <source>Both &quot;%1&quot; and &quot;%2&quot; would go into %3. Skip one of them (%4).</source>
        <translation>「%1」と「%2」の両方が %3 に入ります。どちらかを除外してください (%4)。</translation>
    </message>
    <message>
        <source>The database computes %1, so it is skipped.</source>
        <translation>%1 はデータベースが計算するため除外します。</translation>
    </message>
    <message>
        <source>No column of the sheet goes into &quot;%1&quot;.</source>
        <translation>「%1」に入るシートの列はありません。</translation>
    </message>
    <message>
        <source>%1 is not a reference, so there is nothing to match.</source>
        <translation>%1 は参照ではないため、照合するものがありません。</translation>
    </message>
    <message>
        <source>The records of %1 have no column &quot;%2&quot;.</source>
        <translation>%1 のレコードに列「%2」はありません。</translation>
    </message>
    <message>
        <source>Some rows have the %1 of a record. To update those records, make it the key (%2).</source>
        <translation>既存のレコードと同じ %1 を持つ行があります。それらを更新するにはキーに指定してください (%2)。</translation>
    </message>
    <message>
        <source>A cell lies outside the sheet.</source>
        <translation>シートの外にセルがあります。</translation>
    </message>
    <message>
        <source>an .xls workbook, or one with a password</source>
        <translation>.xls ブックかパスワード付きのブック</translation>
    </message>
    <message>
        <source>an SQLite database</source>
        <translation>SQLite データベース</translation>
    </message>
    <message>
        <source>%1 is looked up by the column &quot;%2&quot;.</source>
        <translation>%1 は参照先の列 %2 で照合します。</translation>
    </message>
    <message>
        <source>Both %1 and %2 have the %3 &quot;%4&quot;. Match by another column (%5).</source>
        <translation>%1 と %2 の両方で %3 が「%4」です。別の列で照合してください (%5)。</translation>
    </message>
    <message>
        <source>%1 refers to no record, since none has the %2 &quot;%3&quot;.</source>
        <translation>%2 が「%3」のレコードがないため、%1 の参照先がありません。</translation>
    </message>
    <message>
        <source>%1 has an id of its own, so no list can name it.</source>
        <translation>%1 は独自の ID を持つため、リストでは指定できません。</translation>
    </message>
    <message>
        <source>This is %1, and not CSV. Save the table as CSV, .xlsx or .ods.</source>
        <translation>これは CSV ではなく %1 です。表を CSV、.xlsx、.ods で保存してください。</translation>
    </message>
    <message>
        <source>The file is not a workbook, so it has no sheet &quot;%1&quot;.</source>
        <translation>このファイルはブックではないため、シート「%1」はありません。</translation>
    </message>
    <message>
        <source>Name the file&apos;s encoding (%1).</source>
        <translation>ファイルの文字コードを指定してください (%1)。</translation>
    </message>
    <message>
        <source>The workbook has the sheets %1. Say which one to read (%2).</source>
        <translation>ブックにはシート %1 があります。どれを読むか指定してください (%2)。</translation>
    </message>
    <message>
        <source>The workbook is empty.</source>
        <translation>ブックは空です。</translation>
    </message>
    <message>
        <source>Only the sheet &quot;%1&quot; is read.</source>
        <translation>シート「%1」だけを読みます。</translation>
    </message>
    <message>
        <source>This looks like a row of totals, and is left out. It can be kept (%1).</source>
        <translation>合計行のようなので除外します。残すこともできます (%1)。</translation>
    </message>
    <message>
        <source>This looks like a row of units, and is left out. It can be kept (%1).</source>
        <translation>単位の行のようなので除外します。残すこともできます (%1)。</translation>
    </message>
    <message>
        <source>This looks like a spreadsheet&apos;s error, and is kept as text.</source>
        <translation>表計算のエラーのようですが、文字列として残します。</translation>
    </message>
    <message>
        <source>This looks like a spreadsheet&apos;s number for a date, and stays a number. Format its column as dates, and save it again.</source>
        <translation>表計算の日付のシリアル値のようですが、数値のままです。列を日付の書式にして保存し直してください。</translation>
    </message>
    <message>
        <source>This is a ZIP archive, but not a valid .xlsx or .ods workbook.</source>
        <translation>これは ZIP アーカイブですが、正常な .xlsx や .ods のブックではありません。</translation>
    </message>
    <message>
        <source>a formula without its result</source>
        <translation>結果のない数式</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 cannot be read.</source>
        <translation>ブックが壊れています。%1 の部分を読めません。</translation>
    </message>
    <message>
        <source>The sheet has too many cells.</source>
        <translation>シートのセルが多すぎます。</translation>
    </message>
    <message>
        <source>A cell&apos;s text is missing.</source>
        <translation>セルの文字列がありません。</translation>
    </message>
    <message>
        <source>Or name its encoding in .fixtura.yml, as in &quot;encoding: windows-1252&quot;.</source>
        <translation>または .fixtura.yml に「encoding: windows-1252」のように文字コードを書いてください。</translation>
    </message>
    <message>
        <source>This line is not valid %1.</source>
        <translation>この行は正しい %1 ではありません。</translation>
    </message>
    <message>
        <source>The file holds NUL bytes, so it is not text in %1.</source>
        <translation>ファイルに NUL バイトがあるため、%1 のテキストではありません。</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>ファイルを UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>Accept Placehol&amp;ders</source>
        <translation>プレースホルダーを確定(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>インポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Tables (%1)</source>
        <translation>表 (%1)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>キー操作(&amp;K)</translation>
    </message>
    <message>
        <source>Add &amp;Here…</source>
        <translation>ここに追加(&amp;H)…</translation>
    </message>
    <message>
        <source>Duplicate with De&amp;pendents…</source>
        <translation>依存レコードごと複製(&amp;P)…</translation>
    </message>
    <message>
        <source>No table refers to this one</source>
        <translation>このテーブルを参照するテーブルはありません</translation>
    </message>
    <message>
        <source>Drop Explicit Ids…</source>
        <translation>明示的な ID を取り除く…</translation>
    </message>
    <message>
        <source>(the label)</source>
        <translation>(ラベル)</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>例</translation>
    </message>
    <message>
        <source>Goes into</source>
        <translation>取り込み先</translation>
    </message>
    <message>
        <source>Matched by</source>
        <translation>照合する列</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>The column of the other records by which the sheet names them</source>
        <translation>シートが参照先のレコードを指すのに使う列</translation>
    </message>
    <message>
        <source>A row updates the record that has its values in these columns</source>
        <translation>これらの列の値が同じレコードを更新します</translation>
    </message>
    <message>
        <source>(skip)</source>
        <translation>(除外)</translation>
    </message>
    <message>
        <source>Drop the ids of %1</source>
        <translation>%1 の ID を取り除く</translation>
    </message>
    <message>
        <source>&amp;Drop Ids</source>
        <translation>ID を取り除く(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>複製(&amp;D)</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>経由</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>レコード</translation>
    </message>
    <message>
        <source>&amp;Label of the copy:</source>
        <translation>コピーのラベル(&amp;L):</translation>
    </message>
    <message>
        <source>Double-click a record to give its copy another label</source>
        <translation>レコードをダブルクリックすると、コピーのラベルを変えられます</translation>
    </message>
    <message numerus="yes">
        <source>%n record(s) will be copied.</source>
        <translation>
            <numerusform>%n 件のレコードをコピーします。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copied %n record(s).</source>
        <translation>
            <numerusform>%n 件のレコードをコピーしました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The encoding of %1</source>
        <translation>%1 の文字コード</translation>
    </message>
    <message>
        <source>&amp;Use It</source>
        <translation>使用する(&amp;U)</translation>
    </message>
    <message>
        <source>Pick the encoding in which these lines read right. It will hold for every fixture file of the project that is not UTF-8.</source>
        <translation>これらの行が正しく読める文字コードを選んでください。プロジェクト内の UTF-8 でないフィクスチャファイルすべてに適用されます。</translation>
    </message>
    <message>
        <source>Set the encoding</source>
        <translation>文字コードを設定</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Edit the cell; what you type goes into all selected cells</source>
        <translation>セルを編集 (入力は選択したすべてのセルに入ります)</translation>
    </message>
    <message>
        <source>Open the picker or the calendar</source>
        <translation>選択リストやカレンダーを開く</translation>
    </message>
    <message>
        <source>Switch between true and false</source>
        <translation>true と false を切り替える</translation>
    </message>
    <message>
        <source>Select the row</source>
        <translation>行を選択</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー操作</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>グリッド</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 をインポート</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>インポート(&amp;I)</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Into se&amp;t:</source>
        <translation>取り込むセット(&amp;T):</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>シート</translation>
    </message>
    <message>
        <source>Nothing can be imported yet.</source>
        <translation>まだインポートできません。</translation>
    </message>
    <message>
        <source>Sh&amp;eet:</source>
        <translation>シート(&amp;E):</translation>
    </message>
    <message>
        <source>Keep totals and &amp;units</source>
        <translation>合計と単位を残す(&amp;U)</translation>
    </message>
    <message>
        <source>Re&amp;store</source>
        <translation>復元(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>ロード(&amp;L)</translation>
    </message>
    <message>
        <source>Choose the Encoding…</source>
        <translation>文字コードを選ぶ…</translation>
    </message>
    <message>
        <source>Add here…</source>
        <translation>ここに追加…</translation>
    </message>
    <message>
        <source>%1 of %2 is a placeholder.</source>
        <translation>%2 の %1 はプレースホルダーです。</translation>
    </message>
    <message>
        <source>Accept the value</source>
        <translation>この値で確定</translation>
    </message>
    <message>
        <source>So %1 is not compared.</source>
        <translation>そのため %1 は比較されません。</translation>
    </message>
    <message>
        <source>The earlier revision (default: HEAD).</source>
        <translation>前のリビジョン (既定: HEAD)。</translation>
    </message>
    <message>
        <source>The later revision (default: the working tree).</source>
        <translation>後のリビジョン (既定: 作業ツリー)。</translation>
    </message>
    <message>
        <source>Compare the rows of two revisions in git.</source>
        <translation>git の 2 つのリビジョンの行を比較します。</translation>
    </message>
    <message>
        <source>This folder is in no app with fixtures. Name the app&apos;s folder.</source>
        <translation>このフォルダーはフィクスチャのあるアプリの中にありません。アプリのフォルダーを指定してください。</translation>
    </message>
    <message>
        <source>Name the app&apos;s folder, as in &quot;%1&quot;. These have fixtures: %2.</source>
        <translation>「%1」のようにアプリのフォルダーを指定してください。フィクスチャがあるのは %2 です。</translation>
    </message>
    <message>
        <source>Only one side has changed the file&apos;s encoding, so it must be merged by hand.</source>
        <translation>片方だけがファイルの文字コードを変更したため、手作業でマージする必要があります。</translation>
    </message>
    <message>
        <source>Merge a fixture file by record into OURS, as git&apos;s merge driver.</source>
        <translation>git のマージドライバーとして、フィクスチャファイルをレコード単位で OURS にマージします。</translation>
    </message>
    <message>
        <source>Run a SELECT over the fixtures&apos; rows, without a database.</source>
        <translation>データベースなしで、フィクスチャの行に SELECT を実行します。</translation>
    </message>
    <message>
        <source>added</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>%1 added, %2 changed, %3 removed</source>
        <translation>追加 %1、変更 %2、削除 %3</translation>
    </message>
    <message>
        <source>Changes to fixtures</source>
        <translation>フィクスチャの変更</translation>
    </message>
    <message>
        <source>No row differs.</source>
        <translation>異なる行はありません。</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s)</source>
        <translation>
            <numerusform>%n 件の変更</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is no room for %n more change(s).</source>
        <translation>
            <numerusform>残り %n 件の変更は表示しきれません。</numerusform>
        </translation>
    </message>
    <message>
        <source>git cannot be started. Install it, or put it on the PATH.</source>
        <translation>git を起動できません。インストールするか、PATH に追加してください。</translation>
    </message>
    <message>
        <source>The repository has no commit &quot;%1&quot;. In a shallow clone, fetch it first.</source>
        <translation>リポジトリにコミット「%1」がありません。浅いクローンでは先にフェッチしてください。</translation>
    </message>
    <message>
        <source>The repository lacks this file&apos;s contents.</source>
        <translation>リポジトリにこのファイルの内容がありません。</translation>
    </message>
    <message>
        <source>It cannot be copied.</source>
        <translation>コピーできません。</translation>
    </message>
    <message>
        <source>(no column)</source>
        <translation>(列なし)</translation>
    </message>
    <message>
        <source>the time of the load</source>
        <translation>読み込み時の時刻</translation>
    </message>
    <message>
        <source>A query can only read. Give one SELECT statement.</source>
        <translation>クエリは読み取り専用です。SELECT 文を 1 つ指定してください。</translation>
    </message>
    <message>
        <source>%1.%2 has no belongs_to, and was assumed to refer to %3.</source>
        <translation>belongs_to はありませんが、%1.%2 は %3 を参照するものとみなしました。</translation>
    </message>
    <message>
        <source>%1 gives way to the record that it leads to now.</source>
        <translation>%1 は、現在それが指すレコードに置き換わります。</translation>
    </message>
    <message>
        <source>This may be an id of %1, and was left as it is.</source>
        <translation>これは %1 の ID かもしれませんが、そのままにしました。</translation>
    </message>
    <message>
        <source>A label in CSV comes from its line, so a removed record cannot get it back.</source>
        <translation>CSV のラベルは行の位置で決まるため、削除したレコードに元のラベルを戻せません。</translation>
    </message>
    <message>
        <source>This value comes from a loop and is not known, so it cannot be copied.</source>
        <translation>この値はループで作られていて不明なため、コピーできません。</translation>
    </message>
    <message>
        <source>The system cannot watch more files, so changes on disk show only after some seconds. On Linux, raise fs.inotify.max_user_watches.</source>
        <translation>これ以上ファイルを監視できないため、ディスク上の変更は数秒後に反映されます。Linux では fs.inotify.max_user_watches を増やしてください。</translation>
    </message>
    <message>
        <source>This is encrypted, and Rails would encrypt it again. Give the plain text, or skip the column.</source>
        <translation>これは暗号化済みで、Rails が再び暗号化してしまいます。平文を指定するか、この列をスキップしてください。</translation>
    </message>
    <message>
        <source>The row ends before %1. Give the value, or an empty cell to clear it.</source>
        <translation>行が %1 の前で終わっています。値を指定するか、消すには空のセルを置いてください。</translation>
    </message>
    <message>
        <source>A merge has left a conflict here. Keep our lines, theirs or both.</source>
        <translation>マージの競合がここに残っています。自分の行、相手の行、または両方を残してください。</translation>
    </message>
    <message>
        <source>Keep ours</source>
        <translation>自分の行を残す</translation>
    </message>
    <message>
        <source>Keep theirs</source>
        <translation>相手の行を残す</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>両方を残す</translation>
    </message>
    <message>
        <source>Revert &amp;Values to HEAD</source>
        <translation>値を HEAD に戻す(&amp;V)</translation>
    </message>
    <message>
        <source>Rever&amp;t Records to HEAD</source>
        <translation>レコードを HEAD に戻す(&amp;T)</translation>
    </message>
    <message>
        <source>Nothing that is selected can be reverted. To revert an added record, choose Revert Records to HEAD.</source>
        <translation>選択範囲に戻せるものはありません。追加したレコードを戻すには「レコードを HEAD に戻す」を選んでください。</translation>
    </message>
    <message>
        <source>Revert to HEAD</source>
        <translation>HEAD に戻す</translation>
    </message>
    <message>
        <source>&amp;Query the Fixtures</source>
        <translation>フィクスチャにクエリ(&amp;Q)</translation>
    </message>
    <message>
        <source>Only &amp;Changed Records</source>
        <translation>変更されたレコードのみ(&amp;C)</translation>
    </message>
    <message>
        <source>These records differ from git&apos;s HEAD. The Changes panel lists the removed ones too.</source>
        <translation>これらのレコードは git の HEAD と異なります。削除されたものは「変更」パネルに表示されます。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>At HEAD: %1</source>
        <translation>HEAD では: %1</translation>
    </message>
    <message>
        <source>Added since HEAD</source>
        <translation>HEAD 以降に追加</translation>
    </message>
    <message>
        <source>Changed since HEAD</source>
        <translation>HEAD 以降に変更</translation>
    </message>
    <message>
        <source>Only the first %1 rows are shown.</source>
        <translation>最初の %1 行のみ表示しています。</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>クエリ</translation>
    </message>
    <message>
        <source>Show the Fixture Record</source>
        <translation>フィクスチャのレコードを表示</translation>
    </message>
    <message>
        <source>At HEAD</source>
        <translation>HEAD</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Changes (%1)</source>
        <translation>変更 (%1)</translation>
    </message>
    <message>
        <source>There is no git commit to compare with yet.</source>
        <translation>比較できる git のコミットがまだありません。</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Row: %1</source>
        <translation>行: %1</translation>
    </message>
    <message>
        <source>%1 %2 s (Ctrl+C cancels)</source>
        <translation>%1 %2 秒 (Ctrl+C で中止)</translation>
    </message>
    <message>
        <source>Trying out the edit…</source>
        <translation>編集を試しています…</translation>
    </message>
    <message>
        <source>Reading the fixtures…</source>
        <translation>フィクスチャを読み込んでいます…</translation>
    </message>
    <message>
        <source>Reading the app…</source>
        <translation>アプリを読み込んでいます…</translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation>変換しています…</translation>
    </message>
    <message>
        <source>Reading the revisions…</source>
        <translation>リビジョンを読み込んでいます…</translation>
    </message>
    <message>
        <source>Comparing the rows…</source>
        <translation>行を比較しています…</translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation>データベースを読み込んでいます…</translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation>シートを読み込んでいます…</translation>
    </message>
    <message>
        <source>Running the query…</source>
        <translation>クエリを実行しています…</translation>
    </message>
    <message>
        <source>Work is under way</source>
        <translation>処理中です</translation>
    </message>
    <message>
        <source>The edit was cancelled, and nothing was changed.</source>
        <translation>編集は中止され、何も変更されていません。</translation>
    </message>
    <message numerus="yes">
        <source>%n finding(s) in the baseline</source>
        <translation>
            <numerusform>ベースラインに %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>The records of %1 that use the original were not copied. Pass --with or --with-all to copy them too.</source>
        <translation>元のレコードを使用している %1 のレコードはコピーされていません。それらもコピーするには --with または --with-all を指定してください。</translation>
    </message>
    <message>
        <source>Restore the backup to %1?</source>
        <translation>バックアップを %1 に復元しますか?</translation>
    </message>
    <message>
        <source>Each line is a backup from before a load: its number for --back, the time, the rows and their tables.</source>
        <translation>各行はロード前のバックアップです。--back に指定する番号、時刻、行数、テーブルを示します。</translation>
    </message>
    <message>
        <source>The present rows cannot be backed up, so nothing was loaded. %1</source>
        <translation>現在の行をバックアップできないため、何もロードしませんでした。%1</translation>
    </message>
    <message>
        <source>The backup is damaged.</source>
        <translation>バックアップが破損しています。</translation>
    </message>
    <message>
        <source>This backup was made by a newer Fixtura.</source>
        <translation>このバックアップは新しいバージョンの Fixtura で作成されました。</translation>
    </message>
    <message>
        <source>Database › Undo Last Load</source>
        <translation>データベース › 直前のロードを元に戻す</translation>
    </message>
    <message>
        <source>There is no backup of such a load of %1.</source>
        <translation>%1 のそのようなロードのバックアップはありません。</translation>
    </message>
    <message>
        <source>The rows of %1 differ from the backup. A trigger or a changed column may be the cause.</source>
        <translation>%1 の行がバックアップと一致しません。トリガーまたは列の変更が原因の可能性があります。</translation>
    </message>
    <message>
        <source>Rows backed up: %1</source>
        <translation>バックアップ済みの行: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) made or edited by hand will be changed or removed. You can bring them back (%1).</source>
        <translation>
            <numerusform>手動で作成または編集された %n 行が変更または削除されます。これらは復元できます (%1)。</numerusform>
        </translation>
    </message>
    <message>
        <source>(made or edited by hand)</source>
        <translation>(手動で作成または編集)</translation>
    </message>
    <message>
        <source>There is no record &quot;%2&quot; for %1 to refer to.</source>
        <translation>%1 が参照できるレコード「%2」はありません。</translation>
    </message>
    <message>
        <source>Only one of the revisions has this error, so their rows cannot be compared.</source>
        <translation>このエラーは片方のリビジョンにしかないため、行を比較できません。</translation>
    </message>
</context>
</TS>
