#include "core/plan/written_tables.h"

#include "core/schema/sql_tokens.h"

#include <QSet>

#include <algorithm>

namespace fixtura
{
namespace
{

/// With the groups opened.
void addFlatTokens(QStringView sql, const SqlSyntax& syntax, std::vector<SqlToken>& flat)
{
    for (const SqlToken token : tokenizeSql(sql, syntax)) {
        if (token.startsWith(u'(')) {
            flat.push_back(token.first(1));
            addFlatTokens(insideOf(token), syntax, flat);
            flat.emplace_back(u")");
        } else {
            flat.push_back(token);
        }
    }
}

bool acceptOneOf(SqlCursor& sql, QStringView alternatives)
{
    const QList<QStringView> all = alternatives.split(u',');
    return std::ranges::any_of(all, [&](QStringView words) { return sql.accept(words); });
}

class WriteFinder
{
public:
    WriteFinder(const SqlSyntax& syntax, const StoredCode& code, const Schema& catalog)
        : m_syntax(syntax), m_code(code), m_catalog(catalog)
    {
    }

    void read(const QString& text)
    {
        if (endsOpen(text, m_syntax))
            found.hasUnknown = true;
        std::vector<SqlToken> tokens;
        addFlatTokens(text, m_syntax, tokens);
        QStringList lastInserted;
        for (SqlCursor sql(tokens); !sql.atEnd();) {
            if (acceptOneOf(sql, u"for update,for no key update,insert (,replace (,truncate ("))
                continue;
            if (acceptOneOf(sql, u"insert or replace,replace")) {
                add({takeTarget(sql)}, Write::Insert | Write::Delete);
            } else if (sql.accept(u"merge")) {
                add({takeTarget(sql)}, Write::Insert | Write::Update | Write::Delete);
                sql.takeUntil(u";");
            } else if (sql.accept(u"insert")) {
                lastInserted = {takeTarget(sql)};
                add(lastInserted, Write::Insert);
            } else if (acceptOneOf(sql, u"do update,key update")) {
                add(lastInserted, Write::Update);
            } else if (sql.accept(u"update")) {
                add(takeNames(sql, u"set,;"), Write::Update);
            } else if (acceptOneOf(sql, u"delete,truncate")) {
                add(takeNames(sql, u"where,returning,;"), Write::Delete);
            } else if (sql.accept(u"execute")) {
                found.hasUnknown = true;
            } else if (sql.accept(u"call")) {
                const QString routine = sql.takeName();
                if (!readRoutine(routine))
                    found.hasUnknown = true;
            } else {
                takeName(sql);
            }
        }
    }

    WrittenTables found;

private:
    static QString takeTarget(SqlCursor& sql)
    {
        if (sql.accept(u"or"))
            sql.take();
        while (acceptOneOf(sql, u"low_priority,high_priority,delayed,ignore,into")) {
        }
        return sql.takeName();
    }

    /// MySQL updates and deletes in several tables at once, so every name up to one of the words counts.
    QStringList takeNames(SqlCursor& sql, QStringView endWords)
    {
        QStringList names;
        while (!sql.atEnd() && !acceptOneOf(sql, endWords))
            names.append(takeName(sql));
        return names;
    }

    /// Any name may be that of a function.
    QString takeName(SqlCursor& sql)
    {
        QString name = sql.takeName();
        const bool isCalledElsewhere = sql.atGroup() && name.contains(u'.') && !name.startsWith(u"pg_catalog.");
        if (!readRoutine(name) && isCalledElsewhere)
            found.hasUnknown = true;
        return name;
    }

    /// Tells whether there is one of that name.
    bool readRoutine(const QString& spelling)
    {
        const QString name = spelling.toLower();
        if (!m_visited.contains(name)) {
            m_visited.insert(name);
            for (const QString& body : m_code.routines.values(name))
                read(body);
        }
        return m_code.routines.contains(name);
    }

    void add(const QStringList& spellings, Writes writes)
    {
        bool isKnown = false;
        for (const QString& spelling : spellings) {
            if (add(spelling, writes, 0))
                isKnown = true;
        }
        if (!isKnown)
            found.hasUnknown = true;
    }

    bool add(const QString& spelling, Writes writes, int depthOfViews)
    {
        constexpr int deepest = 8;
        const QString name = nameInCatalog(spelling, m_catalog);
        const auto isItsTrigger = [&](const Trigger& trigger) { return trigger.table == name; };
        if (m_catalog.table(name) || std::ranges::any_of(m_code.triggers, isItsTrigger)) {
            found.writes[name] |= writes;
            return true;
        }
        const QString view = m_code.views.value(name);
        if (view.isEmpty() || depthOfViews == deepest)
            return false;
        std::vector<SqlToken> tokens;
        addFlatTokens(view, m_syntax, tokens);
        SqlCursor query(tokens);
        query.seek(u"from");
        for (const QString& source : takeNames(query, u"where"))
            add(source, writes, depthOfViews + 1);
        return true;
    }

    SqlSyntax m_syntax;
    const StoredCode& m_code;
    const Schema& m_catalog;
    QSet<QString> m_visited;
};

} // namespace

TableWrites writesTo(const QStringList& tables, Writes writes)
{
    TableWrites all;
    for (const QString& table : tables)
        all.insert(table, writes);
    return all;
}

WrittenTables findWrittenTables(const QString& sql, const SqlSyntax& syntax, const StoredCode& code,
                                const Schema& catalog)
{
    WriteFinder finder(syntax, code, catalog);
    finder.read(sql);
    return finder.found;
}

QString nameInCatalog(const QString& spelling, const Schema& catalog)
{
    if (const Table* table = catalog.table(spelling))
        return table->name;
    const auto isSpelt = [&](const QString& name) {
        return !name.isEmpty() && name.compare(spelling, Qt::CaseInsensitive) == 0;
    };
    for (const Table& table : catalog.tables) {
        if (isSpelt(table.name) || isSpelt(QString(table.qualifiedName).remove(u'"')) ||
            isSpelt(catalog.origin + u'.' + table.name))
            return table.name;
    }
    return withoutDefaultSchema(spelling.toLower());
}

} // namespace fixtura
