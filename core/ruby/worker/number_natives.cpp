#include "core/base/numbers.h"
#include "core/ruby/worker/natives.h"

#include <gmpxx.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <random>

namespace fixtura::worker
{
namespace
{

Value valueOf(const mpz_class& number)
{
    if (number.fits_slong_p())
        return qint64(number.get_si());
    return Decimal{QString::fromStdString(number.get_str())};
}

Result<mpz_class> numberOf(const Value& text, int base = 10)
{
    mpz_class number;
    if (number.set_str(text.toBytes().toStdString(), base) != 0)
        return Error{u"invalid value for Integer(): \"%1\""_s.arg(text.toString())};
    return number;
}

Result<Value> scale(const QString& sign, const mpz_class& left, const mpz_class& right)
{
    constexpr long mostBits = 1 << 24;
    const auto bitsPerStep = long(sign == u"**" ? mpz_sizeinbase(left.get_mpz_t(), 2) : 1);
    if (right < 0 || right > mostBits / bitsPerStep)
        return Error{u"the number is too large"_s};
    mpz_class result;
    if (sign == u"**")
        mpz_pow_ui(result.get_mpz_t(), left.get_mpz_t(), right.get_ui());
    else if (sign == u"<<")
        result = left << right.get_ui();
    else
        result = left >> right.get_ui();
    return valueOf(result);
}

/// (sign, digits, digits), with division rounding down as Ruby's does.
Result<Value> compute(const Arguments& a)
{
    using Operation = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);
    static const QHash<QString, Operation> operations = {{u"+"_s, mpz_add},    {u"-"_s, mpz_sub},    {u"*"_s, mpz_mul},
                                                         {u"/"_s, mpz_fdiv_q}, {u"%"_s, mpz_fdiv_r}, {u"&"_s, mpz_and},
                                                         {u"|"_s, mpz_ior},    {u"^"_s, mpz_xor}};
    const QString sign = a[0].toString();
    const auto left = numberOf(a[1]);
    const auto right = numberOf(a[2]);
    FIXTURA_TRY(left);
    FIXTURA_TRY(right);
    if (sign == u"<=>")
        return Value(std::clamp(cmp(*left, *right), -1, 1));
    if (!operations.contains(sign))
        return scale(sign, *left, *right);
    if (*right == 0 && (sign == u"/" || sign == u"%"))
        return Error{u"divided by 0"_s};
    mpz_class result;
    operations[sign](result.get_mpz_t(), left->get_mpz_t(), right->get_mpz_t());
    return valueOf(result);
}

/// The Mersenne Twister's own way to seed by several words, which the standard library lacks.
struct WordSeed {
    using result_type = quint32; // NOLINT(readability-identifier-naming)

    void generate(auto state, auto end) const
    {
        const auto size = quint32(end - state);
        const auto spread = [&](quint32 index) { return quint32(state[index - 1] ^ (state[index - 1] >> 30)); };
        state[0] = 19'650'218;
        for (quint32 index = 1; index < size; ++index)
            state[index] = 1'812'433'253U * spread(index) + index;
        quint32 at = 1;
        const auto store = [&](quint32 word) {
            state[at] = word;
            ++at;
            if (at == size) {
                state[0] = word;
                at = 1;
            }
        };
        for (size_t step = 0; step < std::max<size_t>(size, words.size()); ++step) {
            const auto index = quint32(step % words.size());
            store((state[at] ^ (spread(at) * 1'664'525U)) + quint32(words[index].integer()) + index);
        }
        for (quint32 step = 1; step < size; ++step)
            store((state[at] ^ (spread(at) * 1'566'083'941U)) - at);
        state[0] = 0x8000'0000;
    }

    const Value::List& words;
};

std::vector<std::mt19937>& generators()
{
    static std::vector<std::mt19937> all(1);
    return all;
}

std::mt19937& generatorOf(const Value& handle)
{
    return generators()[size_t(handle.integer()) % generators().size()];
}

/// Takes the seed's words, the lowest first, and gives a handle.
Value makeGenerator(const Value::List& words)
{
    if (words.size() > 1) {
        WordSeed seed{words};
        generators().emplace_back(seed);
    } else {
        generators().emplace_back(words.empty() ? 0 : quint32(words.front().integer()));
    }
    return qint64(generators().size() - 1);
}

/// As Ruby does it: from the highest word down, and from the start again once the number is too large.
Value drawUpTo(std::mt19937& generator, const Value::List& most)
{
    Value::List words(most.size(), 0);
    bool isAtLimit = true;
    quint32 mask = 0;
    for (qsizetype index = std::ssize(most) - 1; index >= 0; --index) {
        const auto limit = quint32(most[size_t(index)].integer());
        mask = mask != 0 ? ~0U : quint32((quint64(1) << std::bit_width(limit)) - 1);
        const quint32 word = mask != 0 ? quint32(generator()) & mask : 0;
        words[size_t(index)] = qint64(word);
        if (isAtLimit && word > limit) {
            mask = 0;
            index = std::ssize(most);
        } else if (word < limit) {
            isAtLimit = false;
        }
    }
    return words;
}

double drawReal(std::mt19937& generator, bool includesOne)
{
    constexpr int precision = 53;
    const quint64 high = generator();
    const quint64 low = generator();
    if (!includesOne)
        return std::ldexp(double((high >> 5) << 26 | low >> 6), -precision);
    const mpz_class drawn = (mpz_class(quint32(high)) << 32) + quint32(low);
    const mpz_class scaled = ((drawn << precision) + drawn) >> 64;
    return std::ldexp(scaled.get_d(), -precision);
}

/// (number as text, places) gives what C's %f does.
Result<Value> writeFixed(const Arguments& a)
{
    std::array<char, 512> text{};
    const auto [end, problem] = std::to_chars(text.data(), text.data() + text.size(), a[0].toString().toDouble(),
                                              std::chars_format::fixed, a[1].smallInteger());
    if (problem != std::errc())
        return Error{u"precision too big"_s};
    return Value(QString::fromLatin1(text.data(), end - text.data()));
}

} // namespace

std::vector<Native> numberNatives()
{
    return {
        {"big_arithmetic", compute},
        {"fixed_text", writeFixed},
        {"big_from_text",
         [](const Arguments& a) -> Result<Value> {
             const auto number = numberOf(a[0], a[1].smallInteger());
             FIXTURA_TRY(number);
             return valueOf(*number);
         }},
        {"big_to_text",
         [](const Arguments& a) -> Result<Value> {
             const auto number = numberOf(a[0]);
             FIXTURA_TRY(number);
             return Value(QString::fromStdString(number->get_str(std::clamp(a[1].smallInteger(), 2, 36))));
         }},
        {"twister", [](const Arguments& a) { return makeGenerator(a[0].items()); }},
        {"twister_word", [](const Arguments& a) { return Value(qint64(generatorOf(a[0])())); }},
        {"twister_up_to", [](const Arguments& a) { return drawUpTo(generatorOf(a[0]), a[1].items()); }},
        // As text, since mruby would drop its last bits.
        {"twister_real",
         [](const Arguments& a) {
             return Value(formatFloat(drawReal(generatorOf(a[0]), a[3].isTruthy()) * a[2].real() + a[1].real()));
         }},
    };
}

} // namespace fixtura::worker
