#pragma once

#include "core/base/value.h"

#include <QHash>

namespace fixtura
{

/// The app's translations, read when one is first asked for.
class Locales
{
public:
    explicit Locales(QString root) : m_root(std::move(root)) {}

    /// `key` starts with its locale, as in "en.kilns.first". `morePaths` are files beside those of config/locales.
    /// Gives NULL if no file has it.
    [[nodiscard]] Value translation(const QString& key, const QStringList& morePaths);

    /// Relative to the root.
    [[nodiscard]] QStringList filesRead() const { return m_texts.keys(); }

private:
    /// The part of a file that is under the locale.
    [[nodiscard]] const Value& treeOf(const QString& path, const QString& locale);

    QString m_root;
    QStringList m_paths;
    QHash<QString, QByteArray> m_texts;
    QHash<std::pair<QString, QString>, Value> m_trees;
};

} // namespace fixtura
