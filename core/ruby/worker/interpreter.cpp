#include "core/ruby/worker/interpreter.h"

#include "core/ruby/ruby_process.h"
#include "core/ruby/worker/marshal.h"
#include "core/ruby/worker/natives.h"

#include "mruby_gems.h"

#include <mruby/class.h>
#include <mruby/compile.h>
#include <mruby/error.h>
#include <mruby/irep.h>
#include <mruby/proc.h>
#include <mruby/variable.h>

#include <cstdlib>

extern "C" const uint8_t fixtura_prelude[]; // NOLINT(readability-identifier-naming)

namespace fixtura::worker
{
namespace
{

void* allocate(mrb_state* /*ruby*/, void* memory, size_t size, void* /*context*/)
{
    if (size == 0) {
        std::free(memory);
        return nullptr;
    }
    void* moved = std::realloc(memory, size);
    if (!moved)
        std::_Exit(workerOutOfMemory);
    return moved;
}

/// [line, message] for the first error, or NULL.
Value findSyntaxError(mrb_state* ruby, QByteArrayView code)
{
    const int arena = mrb_gc_arena_save(ruby);
    mrbc_context* context = mrbc_context_new(ruby);
    context->capture_errors = true;
    mrb_parser_state* parser = mrb_parse_nstring(ruby, code.data(), size_t(code.size()), context);
    Value error;
    if (parser->nerr > 0)
        error = Value::List{int(parser->error_buffer[0].lineno), QString::fromUtf8(parser->error_buffer[0].message)};
    mrb_parser_free(parser);
    mrbc_context_free(ruby, context);
    mrb_gc_arena_restore(ruby, arena);
    return error;
}

mrb_value callNative(mrb_state* ruby, mrb_value /*self*/)
{
    const auto& native = natives()[size_t(mrb_integer(mrb_proc_cfunc_env_get(ruby, 0)))];
    const mrb_value* given = nullptr;
    mrb_int count = 0;
    mrb_get_args(ruby, "*!", &given, &count);
    mrb_value outcome;
    bool failed = false;
    // Raising is a longjmp, so it waits until every C++ object is gone.
    {
        Arguments arguments;
        for (mrb_int index = 0; index < std::min<mrb_int>(count, std::ssize(arguments)); ++index)
            arguments[size_t(index)] = fromRuby(ruby, given[index], native.strings);
        const Result<Value> result = native.call(arguments);
        failed = !result;
        outcome = toRuby(ruby, failed ? Value(result.error().message) : *result);
    }
    if (failed)
        mrb_exc_raise(ruby, mrb_exc_new_str(ruby, mrb_exc_get(ruby, "ArgumentError"), outcome));
    return outcome;
}

/// Ruby itself cannot assign $1 and its kin.
mrb_value setGlobal(mrb_state* ruby, mrb_value /*self*/)
{
    mrb_sym name = 0;
    mrb_value value;
    mrb_get_args(ruby, "no", &name, &value);
    mrb_gv_set(ruby, name, value);
    return value;
}

std::vector<Native> parserNatives(mrb_state* ruby)
{
    return {
        {"syntax_error", [ruby](const Arguments& a) { return findSyntaxError(ruby, a[0].toBytes()); }, Strings::Bytes}};
}

QString takeException(mrb_state* ruby)
{
    const mrb_value exception = mrb_obj_value(std::exchange(ruby->exc, nullptr));
    return fromRuby(ruby, mrb_inspect(ruby, exception)).toString();
}

} // namespace

Interpreter::Interpreter() : m_ruby(mrb_open_core(allocate, nullptr))
{
    for (const auto initialize : mrubyGems) {
        initialize(m_ruby);
        mrb_gc_arena_restore(m_ruby, 0);
    }
    for (const auto& group :
         {textNatives(), regexpNatives(), timeNatives(), numberNatives(), libraryNatives(), parserNatives(m_ruby)})
        natives().insert(natives().end(), group.begin(), group.end());

    RClass* module = mrb_define_module(m_ruby, "Native");
    RClass* singleton = mrb_class_ptr(mrb_singleton_class(m_ruby, mrb_obj_value(module)));
    for (size_t index = 0; index < natives().size(); ++index) {
        const mrb_value position = mrb_int_value(m_ruby, static_cast<mrb_int>(index));
        mrb_method_t method;
        MRB_METHOD_FROM_PROC(method, mrb_proc_new_cfunc_with_env(m_ruby, callNative, 1, &position));
        mrb_define_method_raw(m_ruby, singleton, mrb_intern_cstr(m_ruby, natives()[index].name), method);
    }
    mrb_define_class_method(m_ruby, module, "set_global", setGlobal, MRB_ARGS_REQ(2));
    mrb_load_irep(m_ruby, fixtura_prelude);
}

Interpreter::~Interpreter()
{
    mrb_close(m_ruby);
}

Value Interpreter::handle(const Value& request)
{
    const int arena = mrb_gc_arena_save(m_ruby);
    Value reply;
    if (!m_ruby->exc) {
        const mrb_value sandbox =
            mrb_obj_value(mrb_module_get_under(m_ruby, mrb_module_get(m_ruby, "Fixtura"), "Sandbox"));
        const mrb_value argument = toRuby(m_ruby, request);
        const mrb_value result = mrb_funcall_argv(m_ruby, sandbox, mrb_intern_cstr(m_ruby, "handle"), 1, &argument);
        if (!m_ruby->exc)
            reply = fromRuby(m_ruby, result, Strings::Text);
    }
    if (m_ruby->exc)
        reply = Value::Map{{u"fatal"_s, takeException(m_ruby)}};
    mrb_gc_arena_restore(m_ruby, arena);
    return reply;
}

} // namespace fixtura::worker
