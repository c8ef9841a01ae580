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
    if (!platform::confineProcess(megabytes * Limits::megabyte)) {
        // mruby is built here without any gem that reaches the system, so this is the loss of a second wall only.
        std::fputs("fixtura-worker: the system call filter is not available\n", stderr);
    }
    while (const auto request = worker::receive())
        worker::send(interpreter.handle(*request));
    std::_Exit(0);
}
