#pragma once

#include "core/ruby/syntax_tree.h"

/// What a statement of an app is, as far as its syntax tells.
namespace fixtura::ruby
{

/// A scope, a validation or a callback, on which no fixture depends, and which defines no constant by the way.
[[nodiscard]] bool isInert(Node statement);

/// A `def` of an instance method, or a statement that aliases such methods, delegates them or sets their visibility.
[[nodiscard]] bool concernsInstanceMethods(Node statement);

/// The method evaluates its first argument as Ruby, and this is one that can be a string.
[[nodiscard]] bool evaluatesText(std::string_view method, Node argument);

/// Running it raises nothing, as with a literal or a `def`.
[[nodiscard]] bool cannotFail(Node statement);

/// A class that shows itself to be an Active Record model.
[[nodiscard]] bool looksLikeModel(Node definition);

/// A module that extends ActiveSupport::Concern.
[[nodiscard]] bool isConcern(Node definition);

/// A call such as `push` or `merge!`, which changes its receiver.
[[nodiscard]] bool changesReceiver(Node call);

} // namespace fixtura::ruby
