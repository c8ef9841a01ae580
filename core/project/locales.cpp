#include "core/project/locales.h"

#include "core/formats/readers.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura
{
namespace
{

/// A key of a locale file may be a number or a boolean.
Value entryOf(const Value& map, const QString& name)
{
    for (const auto& [key, value] : map.entries()) {
        if (key.toString() == name)
            return value;
    }
    return {};
}

Value merged(const Value& older, const Value& newer)
{
    if (!older.is(Value::Kind::Map) || !newer.is(Value::Kind::Map))
        return newer.isNull() ? older : newer;
    Value::Map entries;
    for (const auto& [key, value] : older.entries())
        entries.emplace_back(key, merged(value, entryOf(newer, key.toString())));
    for (const auto& [key, value] : newer.entries()) {
        if (entryOf(older, key.toString()).isNull())
            entries.emplace_back(key, value);
    }
    return entries;
}

/// Tells without parsing it whether a file could be for the locale, which most are not.
bool mayHold(const QByteArray& text, const QString& locale)
{
    const QByteArray lines = '\n' + text;
    const QByteArray name = locale.toUtf8();
    return lines.contains('\n' + name + ':') || lines.contains("\n:" + name) || lines.contains("\n\"" + name) ||
           lines.contains("\n'" + name) || lines.contains("\xBF" + name + ':');
}

} // namespace

const Value& Locales::treeOf(const QString& path, const QString& locale)
{
    if (!m_texts.contains(path)) {
        const auto bytes = readFile(QDir(m_root).filePath(path));
        m_texts.insert(path, bytes && isInside(m_root, path) ? *bytes : QByteArray());
    }
    if (!m_trees.contains({path, locale})) {
        const QByteArray& text = m_texts[path];
        Value tree;
        if (mayHold(text, locale)) {
            if (const auto document = readYaml(QString::fromUtf8(text)))
                tree = entryOf(*document, locale);
        }
        m_trees.insert({path, locale}, tree);
    }
    return m_trees[{path, locale}];
}

Value Locales::translation(const QString& key, const QStringList& morePaths)
{
    if (m_paths.isEmpty())
        m_paths = filesBelow(m_root, u"config/locales"_s, {u"*.yml"_s});
    QStringList paths = m_paths;
    for (const QString& path : morePaths.filter(u".yml"_s))
        paths.append(QDir(m_root).relativeFilePath(path));

    const QStringList names = key.split(u'.', Qt::SkipEmptyParts);
    Value found;
    for (const QString& path : std::as_const(paths)) {
        Value entry = treeOf(path, names.value(0));
        for (const QString& name : names.mid(1))
            entry = entryOf(entry, name);
        found = merged(found, entry);
    }
    return found;
}

} // namespace fixtura
