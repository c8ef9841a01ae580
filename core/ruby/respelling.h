#pragma once

#include "core/ruby/rewriter.h"

#include <QString>

/// Writes in other words what mruby lacks or does otherwise. The calls that it uses are in sandbox/respelling.rb.
namespace fixtura::ruby
{

/// Whether the left side of an assignment is one that must stay as it is.
[[nodiscard]] bool isOnlyWritten(Node target);

/// Respells the node if it is one that needs it, and tells whether it did.
bool respell(Node node, Rewriter& rewriter);

/// For `A::B` once its `A` is written. mruby would take a top-level B for it, where Ruby loads A's own.
void respellNestedConstant(Node path, Rewriter& rewriter);

/// Gives a block or a lambda that uses `it` for its argument a parameter of that name.
void declareIt(Node block, Rewriter& rewriter);

enum class Arithmetic {
    Native,
    /// Sums and products go through methods, which is slow, but gives big integers where mruby 3.1 overflows.
    Wide,
};

/// The Ruby of a template, respelt.
[[nodiscard]] QString respellProgram(const QString& code, Arithmetic arithmetic = Arithmetic::Native);

} // namespace fixtura::ruby
