#pragma once

#include <QStringView>

#include <tuple>

namespace fixtura
{

/// A stretch of a text, in UTF-16 code units. `end` is one past the last.
struct Span {
    int begin = 0;
    int end = 0;

    [[nodiscard]] static Span between(qsizetype begin, qsizetype end) { return {int(begin), int(end)}; }
    [[nodiscard]] int length() const { return end - begin; }
    [[nodiscard]] bool isEmpty() const { return end <= begin; }
    /// True at either edge too, as for a text cursor.
    [[nodiscard]] bool touches(int offset) const { return begin <= offset && offset <= end; }
    [[nodiscard]] bool contains(Span other) const { return begin <= other.begin && other.end <= end; }
    [[nodiscard]] QStringView in(QStringView text) const
    {
        if (isEmpty())
            return QStringView();
        return text.mid(begin, length());
    }

    static auto members(auto& self) { return std::tie(self.begin, self.end); }
    auto operator<=>(const Span&) const = default; // NOLINT(modernize-use-nullptr)
};

/// A place as editors count it, from 1.
struct Position {
    int line = 1;
    int column = 1;
};

} // namespace fixtura
