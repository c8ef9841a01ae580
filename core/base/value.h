#pragma once

#include "core/base/text.h"

#include <QDate>

#include <memory>
#include <utility>
#include <variant>
#include <vector>

namespace fixtura
{

/// An instant, with the offset from UTC in which it is written.
struct Timestamp {
    qint64 seconds = 0;
    qint32 nanoseconds = 0;
    qint32 offset = 0;

    bool operator==(const Timestamp& other) const
    {
        return seconds == other.seconds && nanoseconds == other.nanoseconds;
    }
};

struct Symbol {
    QString name;
    bool operator==(const Symbol&) const = default;
};

/// An exact number as plain digits. Without a point it is an integer too wide for 64 bits.
struct Decimal {
    QString digits;
    bool operator==(const Decimal&) const = default;
};

// GCC 12 takes the alternatives that a variant does not hold for uninitialized ones.
QT_WARNING_PUSH
QT_WARNING_DISABLE_GCC("-Wmaybe-uninitialized")

/// An immutable Ruby value, cheap to copy. Unlike QVariant it tells NULL from empty text.
class Value
{
public:
    enum class Kind : quint8 { Null, Bool, Integer, Float, Decimal, Text, Symbol, Binary, Date, Time, List, Map };
    using List = std::vector<Value>;
    using Map = std::vector<std::pair<Value, Value>>;

    Value() = default;
    Value(bool value) : m_data(value) {}
    Value(int value) : m_data(qint64(value)) {}
    Value(qint64 value) : m_data(value) {}
    Value(double value) : m_data(value) {}
    Value(Decimal value) : m_data(std::move(value)) {}
    Value(QString value) : m_data(std::move(value)) {}
    Value(Symbol value) : m_data(std::move(value)) {}
    Value(QByteArray value) : m_data(std::move(value)) {}
    Value(QDate value) : m_data(value) {}
    Value(Timestamp value) : m_data(value) {}
    Value(List items);
    /// The YAML tag names the Ruby class of a map that is no plain Hash.
    Value(Map entries, QString tag = {});
    Value(const void*) = delete;

    [[nodiscard]] static Value fromStrings(const QStringList& strings);
    /// A Ruby object that YAML writes as text under a tag, such as a regular expression. It is a map with no key.
    [[nodiscard]] static Value taggedText(const QString& text, const QString& tag) { return {Map{{{}, text}}, tag}; }
    /// Text if the bytes are UTF-8, else binary.
    [[nodiscard]] static Value fromBytes(const QByteArray& bytes);

    [[nodiscard]] Kind kind() const { return isCollection() ? collection().kind : static_cast<Kind>(m_data.index()); }
    [[nodiscard]] bool is(Kind wanted) const
    {
        return wanted < Kind::List ? m_data.index() == size_t(wanted) : kind() == wanted;
    }
    [[nodiscard]] bool isNull() const { return is(Kind::Null); }
    [[nodiscard]] bool isText() const { return is(Kind::Text); }
    [[nodiscard]] bool isCollection() const { return m_data.index() == size_t(Kind::List); }
    [[nodiscard]] bool isTaggedText() const
    {
        return !tag().isEmpty() && entries().size() == 1 && entries()[0].first.isNull();
    }
    /// Ruby's truth: all but nil and false.
    [[nodiscard]] bool isTruthy() const;

    /// The typed accessors give `fallback`, or an empty value, for another kind.
    [[nodiscard]] qint64 integer(qint64 fallback = 0) const;
    [[nodiscard]] int smallInteger(int fallback = 0) const { return static_cast<int>(integer(fallback)); }
    [[nodiscard]] double real() const;
    /// Unlike toString() it copies nothing, and so is for work on every cell.
    [[nodiscard]] QStringView text() const
    {
        const QString* held = std::get_if<QString>(&m_data);
        return held ? QStringView(*held) : QStringView();
    }
    [[nodiscard]] QDate date() const;
    [[nodiscard]] Timestamp time() const;
    [[nodiscard]] const List& items() const;
    [[nodiscard]] const Map& entries() const;
    [[nodiscard]] const QString& tag() const;
    /// The entry of a map under a text or symbol key; NULL if there is none.
    const Value& operator[](QStringView key) const;

    /// The value as a database or a person would write it. NULL is empty, a collection is JSON.
    [[nodiscard]] QString toString() const;
    [[nodiscard]] QByteArray toBytes() const;
    /// The items of a list, a lone scalar as a list of one, or nothing for NULL.
    [[nodiscard]] QStringList toStrings() const;

    bool operator==(const Value& other) const;
    friend size_t qHash(const Value& value, size_t seed = 0) { return value.hash(seed); }

private:
    struct Collection {
        Kind kind = Kind::List;
        List items;
        Map entries;
        QString tag;
    };

    /// An empty one for a scalar.
    [[nodiscard]] const Collection& collection() const;

    [[nodiscard]] size_t hash(size_t seed) const;

    // In the order of Kind. With one more type, GCC's library would copy and destroy through a table of functions.
    std::variant<std::monostate, bool, qint64, double, Decimal, QString, Symbol, QByteArray, QDate, Timestamp,
                 std::shared_ptr<const Collection>>
        m_data;
};

QT_WARNING_POP

} // namespace fixtura

Q_DECLARE_TYPEINFO(fixtura::Value, Q_RELOCATABLE_TYPE);
