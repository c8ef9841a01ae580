#include "app/worker/wall.h"
#include "core/ruby/worker_protocol.h"

#include <ruby.h>
#include <ruby/util.h>

using namespace fixtura;

namespace
{

VALUE takeRefusal(VALUE /*self*/)
{
    return worker::takeRefusal() ? Qtrue : Qfalse;
}

VALUE raiseWall(VALUE /*self*/, VALUE brokerSocket, VALUE moreBytes)
{
    return worker::raiseWall(NUM2INT(brokerSocket), NUM2LL(moreBytes)) ? Qtrue : Qfalse;
}

/// Tells `autoload` and native extensions that a file is loaded. Adding it to $LOADED_FEATURES instead would make Ruby
/// look every feature up on the disk again.
VALUE provide(VALUE /*self*/, VALUE feature)
{
    // Ruby takes the name for a literal, and keeps the pointer.
    rb_provide(ruby_strdup(StringValueCStr(feature)));
    return Qnil;
}

void defineNatives()
{
    const VALUE native = rb_define_module_under(rb_define_module("Fixtura"), "Native");
    rb_define_singleton_method(native, "raise_wall", raiseWall, 2);
    rb_define_singleton_method(native, "take_refusal", takeRefusal, 0);
    rb_define_singleton_method(native, "provide", provide, 1);
    rb_define_const(native, "OUT_OF_MEMORY", INT2NUM(workerOutOfMemory));
}

} // namespace

/// The sandbox: Ruby, with the few functions that resources/prelude/main.rb needs to confine itself.
/// It takes the arguments of the `ruby` command.
int main(int argc, char* argv[])
{
    ruby_sysinit(&argc, &argv);
    RUBY_INIT_STACK
    ruby_init();
    defineNatives();
    void* program = ruby_options(argc, argv);
    // The prelude leaves by exit!, so this comes back only if that could not start.
    return ruby_run_node(program);
}
