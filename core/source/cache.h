#pragma once

#include <QDataStream>
#include <QHash>
#include <QIODevice>

#include <functional>
#include <mutex>
#include <optional>
#include <tuple>

/// Files in the user's cache folder. They only save time, so no failure to read or write one is an error.
namespace fixtura
{

/// Stands for the bytes, and differs for any others.
[[nodiscard]] QByteArray digestOf(QByteArrayView bytes);
[[nodiscard]] QByteArray digestOf(QStringView text);

/// Empty if there is no such cache, if it is damaged, or if another build of the program has written it.
[[nodiscard]] QByteArray readCache(const QString& name);
/// Removes the oldest caches where all of them would take too much room.
void writeCache(const QString& name, const QByteArray& bytes);

/// A struct that ties its members together in `members()` can be cached.
template <class T>
concept Cacheable = requires(T& value)
{
    T::members(value);
};

template <class T>
[[nodiscard]] QByteArray toCacheBytes(const T& value)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream << value;
    return bytes;
}

template <class T>
[[nodiscard]] std::optional<T> fromCacheBytes(const QByteArray& bytes)
{
    QDataStream stream(bytes);
    stream.setByteOrder(QDataStream::LittleEndian);
    T value;
    stream >> value;
    if (stream.status() != QDataStream::Ok)
        return std::nullopt;
    return value;
}

/// What a parser has made of a project's files, kept from one run to the next. It is thread-safe.
class ParseCache
{
public:
    /// Without a name it keeps nothing.
    explicit ParseCache(QString name = {}) : m_name(std::move(name)) {}

    /// Calls `parse`, which must depend on the text alone, unless this very text has been parsed before.
    template <class Parsed, class Text>
    [[nodiscard]] Parsed parsed(const QString& path, const Text& text, const std::function<Parsed()>& parse)
    {
        if (m_name.isEmpty())
            return parse();
        const QByteArray digest = digestOf(text);
        if (std::optional<Parsed> known = fromCacheBytes<Parsed>(find(path, digest)))
            return std::move(*known);
        Parsed fresh = parse();
        insert(path, {digest, toCacheBytes(fresh)});
        return fresh;
    }

    /// Does nothing unless something new has been parsed.
    void save();

private:
    /// The digest of a text, and what was made of it.
    using Entry = std::pair<QByteArray, QByteArray>;

    [[nodiscard]] QByteArray find(const QString& path, const QByteArray& digest);
    void insert(const QString& path, const Entry& entry);

    QString m_name;
    std::mutex m_guard;
    /// By path.
    QHash<QString, Entry> m_entries;
    bool m_isRead = false;
    bool m_hasChanged = false;
};

} // namespace fixtura

// Beside QDataStream, so that Qt's operators for containers find them.
template <fixtura::Cacheable T>
QDataStream& operator<<(QDataStream& stream, const T& value)
{
    std::apply([&](const auto&... member) { (stream << ... << member); }, T::members(value));
    return stream;
}

template <fixtura::Cacheable T>
QDataStream& operator>>(QDataStream& stream, T& value)
{
    std::apply([&](auto&... member) { (stream >> ... >> member); }, T::members(value));
    return stream;
}
