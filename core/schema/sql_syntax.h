#pragma once

namespace fixtura
{

/// Where the engines differ on the end of a quote or a comment. The defaults are standard SQL's.
struct SqlSyntax {
    bool backslashEscapes = false;
    bool bracketsQuoteNames = false;
    bool commentsNest = false;
};

} // namespace fixtura
