#pragma once

#include "core/base/value.h"

struct mrb_state;

namespace fixtura::worker
{

/// An mruby with the prelude and the native functions, and with no gem that reaches files, processes or sockets.
class Interpreter
{
public:
    Interpreter();
    ~Interpreter();
    Q_DISABLE_COPY_MOVE(Interpreter)

    [[nodiscard]] Value handle(const Value& request);

private:
    mrb_state* m_ruby;
};

} // namespace fixtura::worker
