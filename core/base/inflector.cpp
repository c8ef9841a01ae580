#include "core/base/inflector.h"

#include <span>

namespace fixtura
{
namespace
{

/// Words that end in one of `stems` followed by `from` get `to` in its place. A stem "^x" is a whole word's start,
/// and "!abc" is any letter but those.
struct Ending {
    QStringView stems;
    QStringView from;
    QStringView to;
};

// The first match wins. The irregular words come first and work in both directions.
constexpr Ending irregulars[] = {{u"z", u"ombie", u"ombies"}, {u"m", u"ove", u"oves"}, {u"s", u"ex", u"exes"},
                                 {u"c", u"hild", u"hildren"}, {u"m", u"an", u"en"},    {u"p", u"erson", u"eople"}};

constexpr Ending plurals[] = {{u"quiz", u"", u"zes"},
                              {u"^oxen ^mice ^lice", u"", u""},
                              {u"^ox", u"", u"en"},
                              {u"^m ^l", u"ouse", u"ice"},
                              {u"matr vert ind", u"ix", u"ices"},
                              {u"matr vert ind", u"ex", u"ices"},
                              {u"x ch ss sh", u"", u"es"},
                              {u"!aeiouy qu", u"y", u"ies"},
                              {u"!f", u"fe", u"ves"},
                              {u"l r", u"f", u"ves"},
                              {u"", u"sis", u"ses"},
                              {u"ta ia octopi viri", u"", u""},
                              {u"t i", u"um", u"a"},
                              {u"buffalo tomato bus alias status", u"", u"es"},
                              {u"octop vir", u"us", u"i"},
                              {u"^ax ^test", u"is", u"es"},
                              {u"s", u"", u""},
                              {u"", u"", u"s"}};

constexpr Ending singulars[] = {{u"database shoe movie", u"s", u""},
                                {u"quiz", u"zes", u""},
                                {u"matr", u"ices", u"ix"},
                                {u"vert ind", u"ices", u"ex"},
                                {u"^ox", u"en", u""},
                                {u"alias status bus o x ch ss sh", u"es", u""},
                                {u"octop vir", u"i", u"us"},
                                {u"alias status octopus virus ^axis crisis testis bus series news ss", u"", u""},
                                {u"^m ^l", u"ice", u"ouse"},
                                {u"!aeiouy qu", u"ies", u"y"},
                                {u"l r", u"ves", u"f"},
                                {u"tive hive", u"s", u""},
                                {u"!f", u"ves", u"fe"},
                                {u"analy ba diagno parenthe progno synop the", u"ses", u"sis"},
                                {u"analy ba diagno parenthe progno synop the", u"sis", u"sis"},
                                {u"t i", u"a", u"um"},
                                {u"", u"s", u""}};

// These end in "es" too, and so must be tried before the general rule for "xes".
constexpr Ending greekSingulars[] = {{u"^ax cris test", u"es", u"is"}};

constexpr QStringView uncountables = u"equipment information rice money species series fish sheep jeans police";

bool endsInStem(QStringView start, QStringView stem)
{
    if (stem.startsWith(u'^'))
        return start.compare(stem.mid(1), Qt::CaseInsensitive) == 0;
    if (stem.startsWith(u'!'))
        return !start.isEmpty() && !stem.mid(1).contains(start.back(), Qt::CaseInsensitive);
    return start.endsWith(stem, Qt::CaseInsensitive);
}

bool replaceEnding(QString& word, const Ending& ending)
{
    if (!word.endsWith(ending.from, Qt::CaseInsensitive))
        return false;
    for (const QStringView stem : ending.stems.tokenize(u' ')) {
        if (endsInStem(QStringView(word).chopped(ending.from.size()), stem)) {
            word.chop(ending.from.size());
            word += ending.to;
            return true;
        }
    }
    return false;
}

bool replaceFirstEnding(QString& word, std::span<const Ending> endings)
{
    return std::any_of(endings.begin(), endings.end(),
                       [&](const Ending& ending) { return replaceEnding(word, ending); });
}

bool endsInWord(QStringView text, QStringView word)
{
    if (!text.endsWith(word, Qt::CaseInsensitive))
        return false;
    const QStringView before = text.chopped(word.size());
    return before.isEmpty() || !(before.back().isLetterOrNumber() || before.back() == u'_');
}

QString capitalized(const QString& word)
{
    return word.left(1).toUpper() + word.mid(1).toLower();
}

} // namespace

void Inflector::addRule(const QStringList& rule)
{
    const QString kind = rule.value(0);
    const QString first = rule.value(1);
    const QString second = rule.value(2);
    if (kind == u"plural") {
        m_plurals.prepend({QRegularExpression(first), second});
    } else if (kind == u"singular") {
        m_singulars.prepend({QRegularExpression(first), second});
    } else if (kind == u"uncountable") {
        m_uncountables.append(first);
    } else if (kind == u"acronym") {
        m_acronyms.insert(first.toLower(), first);
        m_acronymsAsWords.append(
            {QRegularExpression(QRegularExpression::escape(first) + u"(?![a-z])"_s), capitalized(first)});
    } else if (kind == u"irregular") {
        // The first letter is kept as it was typed where both forms share it.
        const qsizetype shared = first.left(1).compare(second.left(1), Qt::CaseInsensitive) == 0 ? 1 : 0;
        const QRegularExpression either(u"(%1)(?:%2|%3)$"_s.arg(QRegularExpression::escape(first.left(shared)),
                                                                QRegularExpression::escape(first.mid(shared)),
                                                                QRegularExpression::escape(second.mid(shared))),
                                        QRegularExpression::CaseInsensitiveOption);
        m_singulars.prepend({either, u"\\1"_s + first.mid(shared)});
        m_plurals.prepend({either, u"\\1"_s + second.mid(shared)});
    }
}

QString Inflector::pluralize(const QString& word) const
{
    return inflect(word, Form::Plural);
}
QString Inflector::singularize(const QString& word) const
{
    return inflect(word, Form::Singular);
}

QString Inflector::inflect(const QString& word, Form form) const
{
    const auto isLastWord = [&](QStringView other) { return endsInWord(word, other); };
    if (word.isEmpty() || std::ranges::any_of(m_uncountables, isLastWord))
        return word;
    QString result = word;
    const auto& ownRules = form == Form::Plural ? m_plurals : m_singulars;
    for (const Rule& rule : ownRules) {
        if (rule.pattern.match(word).hasMatch())
            return result.replace(rule.pattern, rule.replacement);
    }
    if (std::ranges::any_of(uncountables.split(u' '), isLastWord))
        return word;
    for (const Ending& irregular : irregulars) {
        const QStringView to = form == Form::Plural ? irregular.to : irregular.from;
        if (replaceEnding(result, {irregular.stems, irregular.to, to}) ||
            replaceEnding(result, {irregular.stems, irregular.from, to}))
            return result;
    }
    if (form == Form::Plural)
        replaceFirstEnding(result, plurals);
    else if (!replaceFirstEnding(result, greekSingulars))
        replaceFirstEnding(result, singulars);
    return result;
}

QString Inflector::camelize(const QString& path) const
{
    QStringList names;
    for (const QString& segment : path.split(u'/')) {
        QString name;
        for (const QString& word : segment.split(u'_')) {
            // Only the very first word keeps the capitals within it.
            QString capitals = capitalized(word);
            if (names.isEmpty() && name.isEmpty())
                capitals = word.left(1).toUpper() + word.mid(1);
            name += m_acronyms.value(word, capitals);
        }
        names.append(name);
    }
    return names.join(u"::"_s);
}

QString Inflector::underscore(const QString& name) const
{
    QString source = name;
    for (const Rule& acronym : m_acronymsAsWords)
        source.replace(acronym.pattern, acronym.replacement);
    source.replace(u"::"_s, u"/"_s).replace(u'-', u'_');
    QString result;
    for (qsizetype index = 0; index < source.size(); ++index) {
        if (index > 0 && source[index].isUpper()) {
            const QChar before = source[index - 1];
            const bool startsWord = index + 1 < source.size() && source[index + 1].isLower();
            if (before.isLower() || before.isDigit() || (before.isUpper() && startsWord))
                result += u'_';
        }
        result += source[index].toLower();
    }
    return result;
}

QString withoutAccents(const QString& text)
{
    static const QHash<QChar, QString> spelled = {{u'ß', u"ss"_s}, {u'æ', u"ae"_s}, {u'Æ', u"AE"_s}, {u'œ', u"oe"_s},
                                                  {u'Œ', u"OE"_s}, {u'ø', u"o"_s},  {u'Ø', u"O"_s},  {u'ł', u"l"_s},
                                                  {u'Ł', u"L"_s},  {u'đ', u"d"_s},  {u'Đ', u"D"_s},  {u'ð', u"d"_s},
                                                  {u'Ð', u"D"_s},  {u'þ', u"th"_s}, {u'Þ', u"Th"_s}, {u'ı', u"i"_s}};
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; }))
        return text;
    QString result;
    for (const QChar c : text.normalized(QString::NormalizationForm_C)) {
        const QChar base = QString(c).normalized(QString::NormalizationForm_D).front();
        if (base.unicode() < 0x80)
            result += base;
        else
            result += spelled.value(c, c);
    }
    return result;
}

QString slugOf(const QString& text, QChar separator)
{
    QString slug;
    bool isAfterGap = false;
    for (const char32_t c : withoutAccents(text).toLower().toUcs4()) {
        if (!QChar::isLetterOrNumber(c) && !QChar::isMark(c)) {
            isAfterGap = !slug.isEmpty();
            continue;
        }
        if (std::exchange(isAfterGap, false))
            slug += separator;
        slug += QChar::fromUcs4(c);
    }
    return slug;
}

} // namespace fixtura
