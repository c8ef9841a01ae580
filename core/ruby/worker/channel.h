#pragma once

#include "core/base/result.h"
#include "core/base/value.h"

/// The worker's end of the protocol, on standard input and output.
namespace fixtura::worker
{

/// Fails once the parent has gone.
Result<Value> receive();
void send(const Value& message);

/// Puts a question to the parent, and waits for the answer.
Result<Value> ask(const Value& kind, const Value& subject);

} // namespace fixtura::worker
