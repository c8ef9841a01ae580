#pragma once

#include "core/base/result.h"
#include "core/schema/schema.h"

namespace fixtura
{

enum class DateOrder : quint8 { Detect, DayFirst, MonthFirst };
enum class DecimalMark : quint8 { Detect, Point, Comma };

/// Why a cell gives no value.
struct Misspelling {
    QString message;
    /// It could be read in two ways, and an option settles which.
    bool isAmbiguous = false;
};

struct Amount {
    QString amount;
    /// Such as "$" or "CHF"; empty if there is none.
    QString currency;
};

/// Takes a currency's sign off either end of a number. Any other text is all `amount`.
[[nodiscard]] Amount splitCurrency(const QString& text);

/// Whether a date has a time other than midnight.
[[nodiscard]] bool hasTimeOfDay(const QString& text);

/// Reads numbers, dates and booleans as spreadsheets in different countries write them. What one cell leaves open,
/// such as the order in 03/04/2025, the other cells of the file can settle.
class LocalSpelling
{
public:
    LocalSpelling(DateOrder order, DecimalMark mark, QChar separator)
        : m_order(order), m_mark(mark), m_separator(separator)
    {
    }

    /// Call it for every cell before the first read().
    void learn(const QString& text, const Column& column);
    [[nodiscard]] Result<Value, Misspelling> read(const QString& text, const Column& column) const;
    [[nodiscard]] LocalSpelling withDecimalPoint() const { return {m_order, DecimalMark::Point, m_separator}; }

    struct Appearance {
        /// Decimal, Date or DateTime, or else Text.
        ColumnType type = ColumnType::Text;
        /// Rails may not read it as it is meant.
        bool isLocal = false;
    };
    /// What a text looks like, where its column's type is not known.
    [[nodiscard]] Appearance appearanceOf(const QString& text) const;

private:
    [[nodiscard]] Result<Value, Misspelling> readNumber(const QString& text, const Column& column) const;
    [[nodiscard]] Result<Value, Misspelling> readMoment(const QString& text, const Column& column) const;

    DateOrder m_order;
    DecimalMark m_mark;
    QChar m_separator;
    bool m_sawDayFirst = false;
    bool m_sawMonthFirst = false;
    bool m_sawPoint = false;
    bool m_sawComma = false;
};

} // namespace fixtura
