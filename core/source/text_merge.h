#pragma once

#include <QList>
#include <QString>

namespace fixtura
{

/// Lines that two versions of a text have both changed, in different ways.
struct TextConflict {
    /// In the merged text that prefers mine, counted from 1.
    int line = 0;
    QString mine;
    QString theirs;
};

/// Two versions of a text as one, line by line. The texts differ only where there are conflicts.
struct TextMerge {
    [[nodiscard]] static TextMerge of(const QString& base, const QString& mine, const QString& theirs);

    QString preferringMine;
    QString preferringTheirs;
    QList<TextConflict> conflicts;
};

/// The lines that both texts have. Taken for their base where that is not known, it makes a merge lose no line.
[[nodiscard]] QString commonLines(const QString& one, const QString& other);

} // namespace fixtura
