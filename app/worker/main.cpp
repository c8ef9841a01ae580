#include "core/base/platform.h"
#include "core/ruby/ruby_process.h"
#include "core/ruby/worker/channel.h"
#include "core/ruby/worker/interpreter.h"

#include <cstdlib>
#include <new>

using namespace fixtura;

/// The sandbox: mruby in a process that can do nothing but answer requests. Its one argument is its megabytes.
int main(int argc, char* argv[])
{
    std::set_new_handler([] { std::_Exit(workerOutOfMemory); });
    const qint64 megabytes = argc > 1 ? QByteArray(argv[1]).toLongLong() : Limits().erbMegabytes;
    worker::Interpreter interpreter;
    // mruby is built here without any gem that reaches the system, so this is the loss of a second wall only.
    if (!platform::confineProcess(megabytes * Limits::megabyte))
        worker::send(Value::Map{{u"unconfined"_s, true}});
    while (const auto request = worker::receive())
        worker::send(interpreter.handle(*request));
    std::_Exit(0);
}
