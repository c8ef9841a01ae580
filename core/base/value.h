#pragma once

#include "core/base/text.h"

#include <QAtomicInt>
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
    /// Ruby writes a time in UTC with a Z, and any other with its offset, even where that is +00:00.
    bool isUtc = true;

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

/// An immutable Ruby value, cheap to copy. Unlike QVariant it tells NULL from empty text.
/// A large project has millions of them, so it takes 16 bytes, and its text may be a part of a file's.
class Value
{
public:
    /// The ledger's hashes depend on this order.
    enum class Kind : quint8 { Null, Bool, Integer, Float, Decimal, Text, Symbol, Binary, Date, Time, List, Map };
    using List = std::vector<Value>;
    using Map = std::vector<std::pair<Value, Value>>;

    Value() = default;
    Value(bool value) : m_data{.integer = qint64(value), .kind = Kind::Bool} {}
    Value(int value) : Value(qint64(value)) {}
    Value(qint64 value) : m_data{.integer = value, .kind = Kind::Integer} {}
    Value(double value) : m_data{.real = value, .kind = Kind::Float} {}
    Value(Decimal value) : Value(Kind::Decimal, std::move(value.digits)) {}
    Value(QString value) : Value(Kind::Text, std::move(value)) {}
    Value(Symbol value) : Value(Kind::Symbol, std::move(value.name)) {}
    Value(QByteArray value);
    Value(QDate value) : m_data{.integer = value.toJulianDay(), .kind = Kind::Date} {}
    Value(Timestamp value);
    Value(List items);
    /// The YAML tag names the Ruby class of a map that is no plain Hash.
    Value(Map entries, QString tag = {});
    Value(const void*) = delete;

    Value(const Value& other) noexcept : m_data(other.m_data)
    {
        if (isShared())
            m_data.shared->references.ref();
    }
    Value(Value&& other) noexcept : m_data(std::exchange(other.m_data, {})) {}
    Value& operator=(Value other) noexcept
    {
        std::swap(m_data, other.m_data);
        return *this;
    }
    ~Value()
    {
        if (isShared())
            release();
    }

    [[nodiscard]] static Value fromStrings(const QStringList& strings);
    /// A Ruby object that YAML writes as text under a tag, such as a regular expression. It is a map with no key.
    [[nodiscard]] static Value taggedText(const QString& text, const QString& tag) { return {Map{{{}, text}}, tag}; }
    /// Text if the bytes are UTF-8, else binary.
    [[nodiscard]] static Value fromBytes(const QByteArray& bytes);
    /// A part of this text. It copies nothing, and so keeps all of the text in memory.
    [[nodiscard]] Value sliced(qsizetype begin, qsizetype length) const;

    [[nodiscard]] Kind kind() const { return m_data.kind; }
    [[nodiscard]] bool is(Kind wanted) const { return kind() == wanted; }
    [[nodiscard]] bool isNull() const { return is(Kind::Null); }
    [[nodiscard]] bool isText() const { return is(Kind::Text); }
    [[nodiscard]] bool isCollection() const { return is(Kind::List) || is(Kind::Map); }
    /// Text or a symbol, which Rails treats alike as a key or as the name of an enum's value.
    [[nodiscard]] bool isTextOrSymbol() const { return isText() || is(Kind::Symbol); }
    [[nodiscard]] bool isInfinite() const { return is(Kind::Float) && qIsInf(real()); }
    [[nodiscard]] bool isTaggedText() const
    {
        return !tag().isEmpty() && entries().size() == 1 && entries()[0].first.isNull();
    }
    /// Ruby's truth: all but nil and false.
    [[nodiscard]] bool isTruthy() const { return is(Kind::Bool) ? m_data.integer != 0 : !isNull(); }

    /// The typed accessors give `fallback`, or an empty value, for another kind.
    [[nodiscard]] qint64 integer(qint64 fallback = 0) const { return is(Kind::Integer) ? m_data.integer : fallback; }
    [[nodiscard]] int smallInteger(int fallback = 0) const { return static_cast<int>(integer(fallback)); }
    [[nodiscard]] double real() const { return is(Kind::Float) ? m_data.real : static_cast<double>(integer()); }
    /// Unlike toString() it copies nothing, and so is for work on every cell.
    [[nodiscard]] QStringView text() const { return isText() ? characters() : QStringView(); }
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
    /// What does not fit into a value, and is shared by its copies. The kind tells which subclass it is.
    struct Shared {
        mutable QAtomicInt references = 1;
    };
    struct SharedText : Shared {
        QString text;
    };
    struct SharedBytes;
    struct Collection;

    static constexpr int extentBits = 24;

    struct Data {
        union {
            /// Also a truth, a Julian day, or the seconds of a time.
            qint64 integer = 0;
            double real;
            const Shared* shared;
        };
        /// Where a part of a text begins, or the nanoseconds of a time.
        qint32 start = 0;
        /// The length of a part of a text, and 0 for all of it; or twice the offset of a time, plus 1 in UTC.
        qint32 extent : extentBits = 0;
        Kind kind = Kind::Null;
    };

    Value(Kind kind, QString text) : m_data{.shared = new SharedText{{}, std::move(text)}, .kind = kind} {}

    [[nodiscard]] bool isShared() const
    {
        return (kind() >= Kind::Decimal && kind() <= Kind::Binary) || isCollection();
    }
    void release() const;
    /// These two are for text, symbols and decimals.
    [[nodiscard]] const QString& wholeText() const { return static_cast<const SharedText*>(m_data.shared)->text; }
    [[nodiscard]] QStringView characters() const
    {
        const QStringView whole = wholeText();
        if (m_data.extent == 0)
            return whole;
        return whole.sliced(m_data.start, m_data.extent);
    }
    /// An empty one for a scalar.
    [[nodiscard]] const Collection& collection() const;
    [[nodiscard]] size_t hash(size_t seed) const;

    Data m_data{};
};

} // namespace fixtura

Q_DECLARE_TYPEINFO(fixtura::Value, Q_RELOCATABLE_TYPE);
