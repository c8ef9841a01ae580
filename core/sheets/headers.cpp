#include "core/sheets/headers.h"

#include <algorithm>

namespace fixtura
{

QStringList knownKeysOf(const FixtureSet& set)
{
    QStringList keys;
    for (const Column& column : set.columns)
        keys.append(column.name);
    if (set.model) {
        for (const Association& association : set.model->associations)
            keys.append(association.name);
    }
    keys.removeDuplicates();
    return keys;
}

qsizetype findLoosely(const QStringList& names, const QString& text)
{
    const auto squeezed = [](const QString& name) { return slugOf(name).remove(u'_'); };
    if (names.contains(text) || squeezed(text).isEmpty())
        return names.indexOf(text);
    const auto similar = std::ranges::find(names, squeezed(text), squeezed);
    if (similar == names.end())
        return -1;
    return similar - names.begin();
}

QString likelyKeyOf(const FixtureSet& set, const QString& header, const QStringList& headers)
{
    QStringList keys = knownKeysOf(set);
    keys.removeIf([&](const QString& key) {
        return findLoosely({key.section(u'_', 0, 0)}, header) < 0 || findLoosely(headers, key) >= 0;
    });
    if (keys.size() != 1)
        return {};
    return keys.first();
}

QString unknownColumnMessage(const FixtureSet& set, const QString& header)
{
    QString suggestion = nearestWord(slugOf(header), knownKeysOf(set));
    if (suggestion.isEmpty())
        suggestion = likelyKeyOf(set, header);
    return withSuggestion(Tr::tr("The table %1 has no column \"%2\".").arg(set.tableName, header), suggestion);
}

qsizetype ownLabelColumn(const Sheet& sheet, const FixtureSet& set)
{
    const QStringList headers = sheet.headers();
    if (headers.contains(u"_label"))
        return headers.indexOf(u"_label");
    if (set.table) {
        if (findLoosely(knownKeysOf(set), u"label"_s) >= 0)
            return -1;
        return findLoosely(headers, u"label"_s);
    }
    // Any other table has its id first.
    if (headers.mid(0, 2) != QStringList{u"label"_s, u"id"_s})
        return -1;
    return 0;
}

bool isOwnExport(const Sheet& sheet, const FixtureSet& set)
{
    const QStringList headers = sheet.headers();
    const auto isListed = [&](const Column& column) { return headers.contains(column.name); };
    return ownLabelColumn(sheet, set) == 0 && (!set.table || std::ranges::all_of(set.columns, isListed));
}

void restoreExportedTexts(Sheet& sheet)
{
    const bool keepsReturns = !sheet.isWorkbook() && sheet.source->lineBreak() == u"\n";
    for (CsvRow& row : sheet.table.rows) {
        for (CsvCell& cell : row) {
            const QStringView written = sheet.source->at(cell.span);
            if (keepsReturns && written.contains(u'\r'))
                cell.value = written.mid(1).chopped(1).toString().replace(u"\"\""_s, u"\""_s);
            if (cell.value.text().startsWith(u'\''))
                cell.value = withoutFormulaGuard(cell.value.toString());
        }
    }
}

} // namespace fixtura
