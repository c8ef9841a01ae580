#include "core/ruby/worker/natives.h"

#include <QHash>
#include <QRegularExpression>

// Not QRegularExpression for the matching itself: mruby's strings are UTF-8 bytes, and so must the offsets be.
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <span>

namespace fixtura::worker
{
namespace
{

enum RubyOption { IgnoreCase = 1, Extended = 2, DotMatchesNewline = 4 };

/// Respells what Ruby's engine and PCRE write differently.
QByteArray toPcre(const QString& source)
{
    static const QRegularExpression different(
        uR"(  \\u \{? ( [0-9a-fA-F]{4} | (?<=\{)[0-9a-fA-F]+ ) \}?   # 1: a code point
            | \\p\{\w+\}                                             # a property
            | \\.                                                    # any other escape
            | \[:\w+:\]                                              # a POSIX class
            | \(\? [mix]* -? [mix]* [:)]                             # options
            | \[ | \]                                                # either end of a class
        )"_s,
        QRegularExpression::ExtendedPatternSyntaxOption);
    static const QHash<QString, QString> classes = {{u"\\h"_s, u"0-9a-fA-F"_s},
                                                    {u"[:alpha:]"_s, u"\\p{L}\\p{M}"_s},
                                                    {u"[:alnum:]"_s, u"\\p{L}\\p{M}\\p{Nd}"_s},
                                                    {u"[:upper:]"_s, u"\\p{Lu}"_s},
                                                    {u"[:lower:]"_s, u"\\p{Ll}"_s},
                                                    {u"[:space:]"_s, u"\\s\\p{Z}"_s},
                                                    {u"[:word:]"_s, u"\\p{L}\\p{M}\\p{Nd}_"_s}};
    QString pattern;
    qsizetype done = 0;
    bool inClass = false;
    for (const auto& match : different.globalMatch(source)) {
        QString token = match.captured();
        const QString known =
            classes.value(token.startsWith(u"\\p") ? u"[:%1:]"_s.arg(token.mid(3).chopped(1).toLower()) : token);
        if (token == u"[" || token == u"]")
            inClass = token == u"[";
        else if (match.capturedStart(1) >= 0)
            token = u"\\x{%1}"_s.arg(match.captured(1));
        else if (token.startsWith(u"(?") && !inClass)
            token.replace(u'm', u's');
        // Compiled to machine code, these match no letter beyond ASCII in PCRE before 10.43.
        else if (!inClass && (token == u"\\W" || token == u"\\D" || token == u"\\S"))
            token = u"[^%1]"_s.arg(token.toLower());
        else if (!known.isEmpty())
            token = inClass ? known : u'[' + known + u']';
        pattern += source.mid(done, match.capturedStart() - done) + token;
        done = match.capturedEnd();
    }
    return (pattern + source.mid(done)).toUtf8();
}

std::vector<pcre2_code*>& patterns()
{
    static std::vector<pcre2_code*> compiled;
    return compiled;
}

Value groupNumbers(const pcre2_code* code)
{
    uint32_t count = 0;
    uint32_t entrySize = 0;
    const unsigned char* entry = nullptr;
    pcre2_pattern_info(code, PCRE2_INFO_NAMECOUNT, &count);
    pcre2_pattern_info(code, PCRE2_INFO_NAMEENTRYSIZE, &entrySize);
    pcre2_pattern_info(code, PCRE2_INFO_NAMETABLE, static_cast<void*>(&entry));
    Value::Map numbers;
    for (; count > 0; --count, entry += entrySize)
        numbers.emplace_back(QString::fromUtf8(reinterpret_cast<const char*>(entry) + 2), entry[0] * 256 + entry[1]);
    return numbers;
}

/// (source, options) gives [handle, group numbers by name].
Result<Value> compile(const Arguments& a)
{
    const QByteArray pattern = toPcre(a[0].toString());
    const qint64 options = a[1].integer();
    const uint32_t flags = PCRE2_UTF | PCRE2_MATCH_INVALID_UTF | PCRE2_MULTILINE | PCRE2_DUPNAMES |
                           ((options & IgnoreCase) ? PCRE2_CASELESS : 0) | ((options & Extended) ? PCRE2_EXTENDED : 0) |
                           ((options & DotMatchesNewline) ? PCRE2_DOTALL : 0);
    int problem = 0;
    size_t offset = 0;
    pcre2_code* code = pcre2_compile(reinterpret_cast<PCRE2_SPTR>(pattern.constData()), size_t(pattern.size()), flags,
                                     &problem, &offset, nullptr);
    if (!code)
        return Error{u"the regular expression /%1/ cannot be read"_s.arg(a[0].toString())};
    pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
    patterns().push_back(code);
    return Value(Value::List{qint64(patterns().size() - 1), groupNumbers(code)});
}

/// (handle, subject, byte offset) gives the start and end of each group, or NULL.
Result<Value> match(const Arguments& a)
{
    const QByteArray subject = a[1].toBytes();
    if (size_t(a[0].integer(-1)) >= patterns().size() || a[2].integer() > subject.size())
        return Value();
    const pcre2_code* code = patterns()[size_t(a[0].integer())];
    const std::unique_ptr<pcre2_match_data, void (*)(pcre2_match_data*)> data(
        pcre2_match_data_create_from_pattern(code, nullptr), pcre2_match_data_free);
    const auto run = [&](uint32_t flags) {
        return pcre2_match(code, reinterpret_cast<PCRE2_SPTR>(subject.constData()), size_t(subject.size()),
                           size_t(a[2].integer()), flags, data.get(), nullptr);
    };
    int found = run(0);
    if (found == PCRE2_ERROR_JIT_STACKLIMIT)
        found = run(PCRE2_NO_JIT);
    if (found == PCRE2_ERROR_NOMATCH)
        return Value();
    if (found < 0)
        return Error{u"the regular expression takes too many steps"_s};
    Value::List offsets;
    for (const size_t offset :
         std::span(pcre2_get_ovector_pointer(data.get()), size_t(pcre2_get_ovector_count(data.get())) * 2))
        offsets.push_back(offset == PCRE2_UNSET ? Value() : Value(qint64(offset)));
    return Value(offsets);
}

} // namespace

std::vector<Native> regexpNatives()
{
    return {{"regexp_compile", compile}, {"regexp_match", match, Strings::Bytes}};
}

} // namespace fixtura::worker
