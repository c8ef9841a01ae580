#pragma once

#include "core/base/value.h"

#include <QHash>
#include <QRegularExpression>

namespace fixtura
{

/// English word forms as Active Support makes them, with an app's own rules on top.
class Inflector
{
public:
    /// Takes one declaration of an inflections initializer, such as ["irregular", "cactus", "cacti"].
    /// Patterns of "plural" and "singular" rules are regular expressions.
    void addRule(const QStringList& rule);

    [[nodiscard]] QString pluralize(const QString& word) const;
    [[nodiscard]] QString singularize(const QString& word) const;
    /// "farm/tea_blend" gives "Farm::TeaBlend".
    [[nodiscard]] QString camelize(const QString& path) const;
    [[nodiscard]] QString underscore(const QString& name) const;

private:
    struct Rule {
        QRegularExpression pattern;
        QString replacement;
    };
    enum class Form { Singular, Plural };

    [[nodiscard]] QString inflect(const QString& word, Form form) const;

    QList<Rule> m_plurals;
    QList<Rule> m_singulars;
    QStringList m_uncountables;
    QHash<QString, QString> m_acronyms;
    QList<Rule> m_acronymsAsWords;
};

/// Lower-case ASCII words joined by the separator, or the letters as they are where ASCII has none for them.
[[nodiscard]] QString slugOf(const QString& text, QChar separator = u'_');

/// The text with accents dropped. Other characters stay.
[[nodiscard]] QString withoutAccents(const QString& text);

} // namespace fixtura
