#include "core/schema/migrations.h"

#include "core/source/files.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// Without what runs only in a rollback, which ends where the indentation does.
QStringList forwardLines(const QString& code)
{
    static const QRegularExpression reversal(uR"(^\s*(?:def (?:self\.)?down|\w+\.down|revert)\b)"_s);
    static const QRegularExpression firstWord(uR"(\S)"_s);
    QStringList lines;
    qsizetype reversalDepth = -1;
    for (const QString& line : code.split(u'\n')) {
        const qsizetype depth = line.indexOf(firstWord);
        if (depth < 0 || (reversalDepth >= 0 && depth > reversalDepth))
            continue;
        reversalDepth = line.contains(reversal) ? depth : -1;
        lines.append(line);
    }
    return lines;
}

} // namespace

Renamings Renamings::read(const QString& root)
{
    // Older migrations are skipped, since fixtures that far behind would have been failing for long.
    constexpr qsizetype newest = 20;
    const QStringList paths = filesBelow(root, u"db/migrate"_s, {u"*.rb"_s});
    Renamings renamings;
    for (const QString& path : paths.mid(std::max<qsizetype>(paths.size() - newest, 0))) {
        if (const auto code = readFile(QDir(root).filePath(path)))
            renamings.readMigration(path.section(u'/', -1), QString::fromUtf8(*code));
    }
    return renamings;
}

void Renamings::readMigration(const QString& name, const QString& code)
{
    static const QString methods = u"rename_table|change_table|rename(?:_column)?|remove(?:_columns?)?"_s;
    static const QRegularExpression call(uR"(^\s*(?:\w+\.)?(%1)[ (](.*))"_s.arg(methods));
    static const QRegularExpression argument(uR"([:"'](\w+))"_s);
    QString changedTable;
    for (const QString& line : forwardLines(code)) {
        const auto match = call.match(line);
        if (!match.hasMatch())
            continue;
        QStringList names;
        for (const auto& one : argument.globalMatch(match.captured(2).section(u'#', 0, 0)))
            names.append(one.captured(1));
        const QStringView verb = match.capturedView(1);
        if (verb == u"change_table")
            changedTable = names.value(0);
        else if (verb == u"rename_table" && names.size() == 2)
            renameTable(names[0], {names[1], name});
        else if (verb == u"rename_column" && names.size() == 3)
            renameColumn(names[0], names[1], {names[2], name});
        else if (verb == u"rename" && names.size() == 2)
            renameColumn(changedTable, names[0], {names[1], name});
        else if (verb == u"remove_column")
            removeColumns(names.value(0), names.mid(1, 1));
        else if (verb == u"remove_columns")
            removeColumns(names.value(0), names.mid(1));
        else if (verb == u"remove")
            removeColumns(changedTable, names);
    }
}

void Renamings::renameTable(const QString& table, const Change& change)
{
    for (Change& earlier : m_tables) {
        if (earlier.newName == table)
            earlier = change;
    }
    m_tables.insert(table, change);
    for (const auto& place : m_columns.keys()) {
        if (place.first == table)
            m_columns.insert({change.newName, place.second}, m_columns.take(place));
    }
}

void Renamings::renameColumn(const QString& table, const QString& column, const Change& change)
{
    for (auto earlier = m_columns.begin(); earlier != m_columns.end(); ++earlier) {
        if (earlier.key().first == table && earlier->newName == column)
            *earlier = change;
    }
    m_columns.insert({table, column}, change);
}

void Renamings::removeColumns(const QString& table, const QStringList& columns)
{
    m_columns.removeIf(
        [&](const auto& earlier) { return earlier.key().first == table && columns.contains(earlier->newName); });
}

} // namespace fixtura
