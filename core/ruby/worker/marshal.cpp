#include "core/ruby/worker/marshal.h"

#include "core/base/limits.h"

#include <mruby/array.h>
#include <mruby/hash.h>
#include <mruby/string.h>
#include <mruby/variable.h>

#include <cmath>

namespace fixtura::worker
{
namespace
{

/// Debian's mruby drops the last two bits of every float, which turns 19.99 into 19.989999999999997.
double restoreFloat(double number)
{
    if (!std::isfinite(number) || number == std::trunc(number))
        return number;
    const double short15 = QString::number(number, 'g', 15).toDouble();
    const bool isClose = std::abs(short15 - number) <= 4.5 * std::abs(number - std::nextafter(number, 0.0));
    return isClose ? short15 : QString::number(number, 'g', 16).toDouble();
}

Value fromString(mrb_value string, Strings strings)
{
    const auto bytes = QByteArray::fromRawData(RSTRING_PTR(string), RSTRING_LEN(string));
    if (strings == Strings::Bytes)
        return bytes;
    if (strings == Strings::Text)
        return QString::fromUtf8(bytes.constData(), bytes.size());
    return Value::fromBytes(bytes);
}

/// mruby looks a name up by going through most of its symbols, so each is looked up once. A worker has one interpreter.
struct Names {
    explicit Names(mrb_state* ruby)
        : day(mrb_intern_cstr(ruby, "@jd")), seconds(mrb_intern_cstr(ruby, "@epoch")),
          nanoseconds(mrb_intern_cstr(ruby, "@nsec")), offset(mrb_intern_cstr(ruby, "@utc_offset")),
          digits(mrb_intern_cstr(ruby, "@digits")), fromNative(mrb_intern_cstr(ruby, "from_native"))
    {
    }

    static const Names& of(mrb_state* ruby)
    {
        static const Names names(ruby);
        return names;
    }

    mrb_sym day;
    mrb_sym seconds;
    mrb_sym nanoseconds;
    mrb_sym offset;
    mrb_sym digits;
    mrb_sym fromNative;
};

/// The prelude's dates, times and decimals are known by their instance variables.
Value fromObject(mrb_state* ruby, mrb_value object)
{
    const Names& names = Names::of(ruby);
    const auto field = [&](mrb_sym name) {
        const mrb_value held = mrb_iv_get(ruby, object, name);
        return mrb_integer_p(held) || mrb_string_p(held) ? fromRuby(ruby, held) : Value();
    };
    if (const Value day = field(names.day); !day.isNull())
        return QDate::fromJulianDay(day.integer());
    if (const Value seconds = field(names.seconds); !seconds.isNull())
        return Timestamp{seconds.integer(), field(names.nanoseconds).smallInteger(),
                         field(names.offset).smallInteger()};
    const Value digits = field(names.digits);
    return digits.isText() ? Value(Decimal{digits.toString()}) : Value();
}

Value convert(mrb_state* ruby, mrb_value object, Strings strings, int depth)
{
    switch (depth > Limits::mostNesting / 2 ? MRB_TT_UNDEF : mrb_type(object)) {
    case MRB_TT_FALSE: return mrb_nil_p(object) ? Value() : Value(false);
    case MRB_TT_TRUE: return true;
    case MRB_TT_INTEGER: return qint64(mrb_integer(object));
    case MRB_TT_FLOAT: return restoreFloat(mrb_float(object));
    case MRB_TT_SYMBOL: return Symbol{fromString(mrb_sym_str(ruby, mrb_symbol(object)), Strings::Text).toString()};
    case MRB_TT_STRING: return fromString(object, strings);
    case MRB_TT_OBJECT: return fromObject(ruby, object);
    case MRB_TT_ARRAY: {
        Value::List items;
        for (mrb_int index = 0; index < RARRAY_LEN(object); ++index)
            items.push_back(convert(ruby, mrb_ary_entry(object, index), strings, depth + 1));
        return items;
    }
    case MRB_TT_HASH: {
        const mrb_value keys = mrb_hash_keys(ruby, object);
        const mrb_value values = mrb_hash_values(ruby, object);
        Value::Map entries;
        for (mrb_int index = 0; index < RARRAY_LEN(keys); ++index)
            entries.emplace_back(convert(ruby, mrb_ary_entry(keys, index), strings, depth + 1),
                                 convert(ruby, mrb_ary_entry(values, index), strings, depth + 1));
        return entries;
    }
    default: return {};
    }
}

mrb_value build(mrb_state* ruby, const char* className, const Value::List& arguments)
{
    const mrb_value list = toRuby(ruby, arguments);
    return mrb_funcall_argv(ruby, mrb_obj_value(mrb_class_get(ruby, className)), Names::of(ruby).fromNative, 1, &list);
}

} // namespace

Value fromRuby(mrb_state* ruby, mrb_value object, Strings strings)
{
    return convert(ruby, object, strings, 0);
}

mrb_value toRuby(mrb_state* ruby, const Value& value)
{
    const auto string = [&] {
        const QByteArray bytes = value.toBytes();
        return mrb_str_new(ruby, bytes.constData(), bytes.size());
    };
    switch (value.kind()) {
    case Value::Kind::Null: return mrb_nil_value();
    case Value::Kind::Bool: return mrb_bool_value(value.isTruthy());
    case Value::Kind::Integer: return mrb_int_value(ruby, value.integer());
    case Value::Kind::Float: return mrb_float_value(ruby, value.real());
    case Value::Kind::Symbol: return mrb_symbol_value(mrb_intern_str(ruby, string()));
    case Value::Kind::Decimal:
        return value.toString().contains(u'.') ? string() : build(ruby, "BigInteger", {value.toString()});
    case Value::Kind::Date: return build(ruby, "Date", {value.date().toJulianDay()});
    case Value::Kind::Time:
        return build(ruby, "Time", {value.time().seconds, value.time().nanoseconds, value.time().offset});
    case Value::Kind::List: {
        const mrb_value array = mrb_ary_new_capa(ruby, std::ssize(value.items()));
        for (const Value& item : value.items())
            mrb_ary_push(ruby, array, toRuby(ruby, item));
        return array;
    }
    case Value::Kind::Map: {
        const mrb_value hash = mrb_hash_new(ruby);
        for (const auto& [key, item] : value.entries())
            mrb_hash_set(ruby, hash, toRuby(ruby, key), toRuby(ruby, item));
        return hash;
    }
    default: return string();
    }
}

} // namespace fixtura::worker
