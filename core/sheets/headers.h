#pragma once

#include "core/resolve/fixture_set.h"
#include "core/sheets/sheet.h"

namespace fixtura
{

/// The names of the set's columns and associations.
[[nodiscard]] QStringList knownKeysOf(const FixtureSet& set);

/// The place of the name that the text means, whatever its case and spacing; -1 if there is none.
[[nodiscard]] qsizetype findLoosely(const QStringList& names, const QString& text);

/// The only key that starts with the header's word, as email_address does for "E-Mail". Empty if there is none, or if
/// another of the `headers` means it.
[[nodiscard]] QString likelyKeyOf(const FixtureSet& set, const QString& header, const QStringList& headers = {});

[[nodiscard]] QString unknownColumnMessage(const FixtureSet& set, const QString& header);

/// The column that is headed "label" or "_label" although the table has none of that name; -1 if there is none.
[[nodiscard]] qsizetype ownLabelColumn(const Sheet& sheet, const FixtureSet& set);

/// Whether Fixtura has written the sheet, as the rows of this set. Its cells then mean just what they say.
[[nodiscard]] bool isOwnExport(const Sheet& sheet, const FixtureSet& set);

/// Gives the cells of such a sheet the texts that they had before the export.
void restoreExportedTexts(Sheet& sheet);

} // namespace fixtura
