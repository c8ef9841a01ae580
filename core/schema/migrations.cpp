#include "core/schema/migrations.h"

#include "core/source/files.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{

Renamings Renamings::read(const QString& root)
{
    // Fixtures that are further behind than this have been failing for long.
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
    static const QRegularExpression method(uR"(^\s*def (?:self\.)?(\w+))"_s);
    static const QRegularExpression call(
        uR"(^\s*(?:\w+\.)?(rename_column|rename_table|change_table|rename)[ (](.*))"_s);
    static const QRegularExpression argument(uR"([:"'](\w+))"_s);
    bool isReversal = false;
    QString changedTable;
    for (const QString& line : code.split(u'\n')) {
        if (const auto definition = method.match(line); definition.hasMatch())
            isReversal = definition.capturedView(1) == u"down";
        const auto match = call.match(line);
        if (isReversal || !match.hasMatch())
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

} // namespace fixtura
