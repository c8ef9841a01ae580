// Before 3.4, mruby finds most names by comparing them with every symbol that it has, which was half the time of
// reading a large app. The linker sends its parser's calls here (--wrap), where each name is looked up only once.
#include <mruby.h>
#include <mruby/string.h>

#include <string>
#include <unordered_map>

namespace fixtura::worker
{

mrb_sym internInMruby(mrb_state* ruby, const char* name, size_t length) __asm__("__real_mrb_intern");
mrb_sym intern(mrb_state* ruby, const char* name, size_t length) __asm__("__wrap_mrb_intern");
mrb_sym internCString(mrb_state* ruby, const char* name) __asm__("__wrap_mrb_intern_cstr");
mrb_sym internString(mrb_state* ruby, mrb_value name) __asm__("__wrap_mrb_intern_str");

namespace
{

struct NameHash {
    using is_transparent = void; // NOLINT(readability-identifier-naming)
    size_t operator()(std::string_view name) const { return std::hash<std::string_view>()(name); }
};

} // namespace

/// A worker has one interpreter, and that never forgets a symbol.
mrb_sym intern(mrb_state* ruby, const char* name, size_t length)
{
    static std::unordered_map<std::string, mrb_sym, NameHash, std::equal_to<>> known;
    const std::string_view wanted(name, length);
    if (const auto found = known.find(wanted); found != known.end())
        return found->second;
    const mrb_sym symbol = internInMruby(ruby, name, length);
    known.emplace(wanted, symbol);
    return symbol;
}

mrb_sym internCString(mrb_state* ruby, const char* name)
{
    return intern(ruby, name, std::char_traits<char>::length(name));
}

mrb_sym internString(mrb_state* ruby, mrb_value name)
{
    return intern(ruby, RSTRING_PTR(name), size_t(RSTRING_LEN(name)));
}

} // namespace fixtura::worker
