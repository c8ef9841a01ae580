#pragma once

#include "core/base/text.h"

#include <functional>

namespace fixtura::worker
{

/// What the Ruby parser says of some code.
struct Syntax {
    QString problem;
    int line = 0;

    [[nodiscard]] bool isValid() const { return problem.isEmpty(); }
};

using SyntaxCheck = std::function<Syntax(QByteArrayView code)>;

/// Rewrites a Ruby file so that each statement of its classes stands or falls alone: one that mruby cannot parse or
/// run is passed to Loader.skipped, and the rest still happen. Every line keeps its number.
/// A model's instance methods, scopes, validations and callbacks are left out, since fixtures never run them.
[[nodiscard]] QByteArray guardStatements(const QByteArray& source, bool isModel, const SyntaxCheck& check);

} // namespace fixtura::worker
