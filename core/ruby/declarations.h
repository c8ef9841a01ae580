#pragma once

#include "core/schema/loss.h"

namespace fixtura::ruby
{

/// Fills in what lost code might have declared, from its syntax.
void readDeclarations(const QByteArray& code, Loss& loss);

} // namespace fixtura::ruby
