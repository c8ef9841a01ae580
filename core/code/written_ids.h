#pragma once

#include "core/ruby/syntax_tree.h"

namespace fixtura
{

/// The literals that stand for ids of one model.
struct IdLiterals {
    /// The model whose finder gets them, or else the key that they are the value of.
    std::string_view className;
    std::string_view key;
    std::vector<ruby::Node> literals;
};

/// For a call such as `Kiln.find(8)` or `Kiln.where(id: [8, 9])`, and for a pair such as `kiln_id: 8`.
[[nodiscard]] IdLiterals idLiteralsOf(ruby::Node node);

} // namespace fixtura
