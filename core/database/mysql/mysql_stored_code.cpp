#include "core/database/mysql/mysql_stored_code.h"

#include "core/database/dialect.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// MySQL has rules of its own for comments and for escapes. Without either, any SQL tokenizer reads its code.
QString withoutCommentsAndTexts(const QString& sql)
{
    static const QRegularExpression special(uR"(  `[^`]*`                       # a name
            | '(?:[^'\\]|\\.)*+'            # a text
            | \#[^\n]* | --(?=\s)[^\n]*     # a comment to the end of the line
            | --                            # two minus signs, which other engines take for a comment
            | /\*M?!\d*                     # the start of a comment whose code runs
            | /\*.*?\*/                     # any other comment
            | "(?:[^"\\]|\\.)*+"            # a text or a name
        )"_s,
                                            QRegularExpression::ExtendedPatternSyntaxOption |
                                                QRegularExpression::DotMatchesEverythingOption);
    QString plain;
    qsizetype done = 0;
    for (const auto& match : special.globalMatch(sql)) {
        const QString part = match.captured();
        // Double quotes may hold a name.
        const bool isName = part.startsWith(u'`') || (part.startsWith(u'"') && !part.contains(u'\\'));
        plain += sql.mid(done, match.capturedStart() - done);
        if (isName)
            plain += part;
        else
            plain += u' ';
        done = match.capturedEnd();
    }
    return plain + sql.mid(done);
}

/// The code of a trigger or a routine, after the first match of `endOfHead` outside a quoted name.
/// information_schema has it too, but with the escapes in its texts undone, so that no one can tell where they end.
QString readCode(Connection& connection, const QString& kind, const QString& name, const QString& endOfHead)
{
    const auto shown = connection.select(u"SHOW CREATE %1 %2"_s.arg(kind, connection.dialect().quoteName(name)));
    // Code that is hidden from this user may do anything, as SQL that is put together may.
    if (!shown || shown->empty() || shown->front()[2].isNull())
        return u"EXECUTE"_s;
    QString sql = shown->front()[2].toString();
    const QString sqlMode = shown->front()[1].toString();
    if (sqlMode.contains(u"NO_BACKSLASH_ESCAPES"))
        sql.replace(u'\\', uR"(\\)"_s);
    const QRegularExpression head(uR"(\A(?:`[^`]*`|[^`])*?)"_s + endOfHead, QRegularExpression::CaseInsensitiveOption);
    return withoutCommentsAndTexts(sql).remove(head);
}

Result<> readRoutines(Connection& connection, StoredCode& code)
{
    auto routines = connection.select(uR"(SELECT routine_name, routine_type, 0, routine_schema
        FROM information_schema.routines WHERE routine_schema = DATABASE())"_s);
    FIXTURA_TRY(routines);
    for (Value::List& row : *routines)
        row[1] = readCode(connection, row[1].toString(), row[0].toString(), uR"((?=\())"_s);
    addRoutines(*routines, code);
    return {};
}

Result<> readViews(Connection& connection, StoredCode& code)
{
    auto views = connection.select(uR"(SELECT table_name, view_definition, 1, table_schema
        FROM information_schema.views WHERE table_schema = DATABASE())"_s);
    FIXTURA_TRY(views);
    for (Value::List& row : *views)
        row[1] = withoutCommentsAndTexts(row[1].toString());
    addRoutines(*views, code);
    return {};
}

} // namespace

Result<StoredCode> readMysqlStoredCode(Connection& connection)
{
    const auto triggers = connection.select(uR"(SELECT trigger_name, event_object_table, event_manipulation
        FROM information_schema.triggers WHERE trigger_schema = DATABASE())"_s);
    FIXTURA_TRY(triggers);
    StoredCode code;
    for (const Value::List& row : *triggers) {
        const QString name = row[0].toString();
        const QString body = readCode(connection, u"TRIGGER"_s, name, uR"(\bFOR\s+EACH\s+ROW\b)"_s);
        code.triggers.append({name, row[1].toString(), writesNamed(row[2].toString()), body});
    }
    if (code.triggers.isEmpty())
        return code;
    FIXTURA_TRY(readRoutines(connection, code));
    FIXTURA_TRY(readViews(connection, code));
    return code;
}

} // namespace fixtura
