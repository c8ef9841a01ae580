#pragma once

#include "core/ruby/rewriter.h"

#include <QString>

#include <functional>
#include <optional>

/// Writes in other words the syntax that is newer than the sandbox's Ruby, and the expressions whose value there would
/// not be the app's. The calls that it uses are in sandbox/respelling.rb.
namespace fixtura::ruby
{

/// Whether the left side of an assignment is one that must stay as it is.
[[nodiscard]] bool isOnlyWritten(Node target);

/// Respells the node if it is one that needs it, and tells whether it did.
bool respell(Node node, Rewriter& rewriter);

/// Whether the child is the `b` of `a rescue b`.
[[nodiscard]] bool isInlineRescue(Node parent, Node child);
/// Keeps that handler from the errors that only the sandbox has, as respell() does for a clause of `rescue`.
void guardInlineRescue(Node handler, Rewriter& rewriter, const std::function<void()>& writeHandler);

/// Since Ruby 3.4, `it` is a block's argument, unless it is a variable.
class ItParameter
{
public:
    explicit ItParameter(Node program) : m_program(program) {}

    /// Gives a block or a lambda that uses `it` so a parameter of that name.
    void declareIn(Node block, Rewriter& rewriter);

private:
    Node m_program;
    /// Anywhere in the program. A block that does mean its argument then fails, and gives no wrong value.
    std::optional<bool> m_isVariable;
};

/// The Ruby of a template, respelt.
[[nodiscard]] QString respellProgram(const QString& code);

} // namespace fixtura::ruby
