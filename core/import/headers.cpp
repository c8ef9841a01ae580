#include "core/import/headers.h"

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
    return similar == names.end() ? -1 : similar - names.begin();
}

QString unknownColumnMessage(const FixtureSet& set, const QString& header)
{
    return withSuggestion(Tr::tr("The table %1 has no column \"%2\".").arg(set.tableName, header),
                          nearestWord(slugOf(header), knownKeysOf(set)));
}

qsizetype ownLabelColumn(const Sheet& sheet, const FixtureSet& set)
{
    const QStringList headers = sheet.headers();
    if (headers.contains(u"_label"))
        return headers.indexOf(u"_label");
    if (set.table)
        return findLoosely(knownKeysOf(set), u"label"_s) < 0 ? findLoosely(headers, u"label"_s) : -1;
    // Any other table has its id first.
    return headers.mid(0, 2) == QStringList{u"label"_s, u"id"_s} ? 0 : -1;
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
