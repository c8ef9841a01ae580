#pragma once

#include "core/base/text.h"

#include <QStringList>

#include <utility>
#include <variant>

namespace fixtura
{

/// Why something failed, in words for the user, and where if a file is to blame.
struct Error {
    QString message;
    QString file;
    int line = 0;
    /// The records that a database or a trial has refused, if that is the trouble.
    QString set;
    QStringList labels;

    [[nodiscard]] QString toString() const
    {
        if (file.isEmpty())
            return message;
        if (line > 0)
            return u"%1:%2: %3"_s.arg(file, QString::number(line), message);
        return u"%1: %2"_s.arg(file, message);
    }
};

/// A value or the reason why there is none. `return {};` is the success of a Result<>.
template <typename T = std::monostate, typename E = Error>
class [[nodiscard]] Result
{
public:
    Result() = default;
    Result(T value) : m_state(std::in_place_index<0>, std::move(value)) {}
    Result(E error) : m_state(std::in_place_index<1>, std::move(error)) {}

    explicit operator bool() const { return m_state.index() == 0; }
    T& operator*() & { return std::get<0>(m_state); }
    const T& operator*() const& { return std::get<0>(m_state); }
    T operator*() && { return std::get<0>(std::move(m_state)); }
    T* operator->() { return &std::get<0>(m_state); }
    const T* operator->() const { return &std::get<0>(m_state); }
    [[nodiscard]] const E& error() const { return std::get<1>(m_state); }

    /// For a caller that has no use for the error, or reports it apart.
    [[nodiscard]] T valueOr(T fallback) const
    {
        if (!*this)
            return fallback;
        return **this;
    }

private:
    std::variant<T, E> m_state;
};

} // namespace fixtura

/// Returns the error of a failed Result to the caller.
#define FIXTURA_TRY(...)                                                                                               \
    do {                                                                                                               \
        if (const auto& tried = (__VA_ARGS__); !tried)                                                                 \
            return tried.error();                                                                                      \
    } while (false)
