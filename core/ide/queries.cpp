#include "core/ide/queries.h"

#include "core/code/label_uses.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

Mention mentionInTest(const Snapshot& snapshot, const TestFile& file, int offset)
{
    for (const LabelUse& use : Accessors(snapshot, *snapshot.tests).usesIn(file)) {
        const Span span = use.label.span;
        if (!Span{span.begin - 1, span.end}.touches(offset))
            continue;
        for (const SetPtr& set : snapshot.sets) {
            if (use.set && use.set != set.get())
                continue;
            if (const int row = set->findLabel(use.label.text); row >= 0)
                return {{set.get(), row}, span};
        }
    }
    return {};
}

Mention mentionInFixture(const Snapshot& snapshot, const FixtureSet& set, const SourceFile& source, int offset)
{
    if (const RowRef target = definitionAt(snapshot, set, source.path(), offset)) {
        const qsizetype begin = source.text().lastIndexOf(target.label(), offset);
        const Span span = Span::between(begin, begin + target.label().size());
        if (begin >= 0 && span.touches(offset))
            return {target, span};
        return {target, {offset, offset}};
    }
    const RowRef own = targetAt(set, source.path(), offset).row;
    if (own && set.recordOf(own.row).labelSpan.touches(offset))
        return {own, set.recordOf(own.row).labelSpan};
    return {};
}

/// A label as Ruby needs it after a symbol's colon, or after a quote.
QString spellAfter(QChar opening, QString label)
{
    static const QRegularExpression plainSymbol(uR"(\A(?!\d)\w+\z)"_s, QRegularExpression::UseUnicodePropertiesOption);
    if (label.contains(plainSymbol))
        return label;
    label.replace(u'\\', u"\\\\"_s);
    if (opening == u'\'')
        return label.replace(u'\'', u"\\'"_s);
    label.replace(u'"', u"\\\""_s).replace(u'#', u"\\#"_s);
    if (opening == u':')
        return u'"' + label + u'"';
    return label;
}

/// A call that is still being typed is no call to the parser, so the line's text has to do.
Completions completionsInTest(const Snapshot& snapshot, const TestFile& file, const QString& line)
{
    static const QRegularExpression call(uR"((?<![\w.:@])(\w+)(?:\( *| +)((?:[^(),\s]+, *)*)[:"'](\w*)$)"_s,
                                         QRegularExpression::UseUnicodePropertiesOption);
    const auto match = call.match(line);
    if (!match.hasMatch())
        return {};
    const auto position = int(match.capturedView(2).count(u','));
    const FixtureSet* set = Accessors(snapshot, *snapshot.tests).setOf(&file, match.captured(1), {position});
    if (match.capturedView(1) == u"fixture" && position > 0)
        set = snapshot.set(match.captured(2).section(u',', 0, 0).mid(1)).get();
    Completions completions{match.capturedLength(3)};
    if (!set)
        return completions;
    const QChar opening = line[match.capturedStart(3) - 1];
    for (int row = 0; row < set->rowCount(); ++row)
        completions.words.append(spellAfter(opening, set->labelOf(row)));
    return completions;
}

const TestFile* testFileOf(const Snapshot& snapshot, const SourceFile& source)
{
    if (!snapshot.tests)
        return nullptr;
    return snapshot.tests->file(source.path());
}

} // namespace

Mention mentionAt(const Snapshot& snapshot, const SourceFile& source, int offset)
{
    if (const TestFile* test = testFileOf(snapshot, source))
        return mentionInTest(snapshot, *test, offset);
    if (const SetPtr set = setOfPath(snapshot, source.path()))
        return mentionInFixture(snapshot, *set, source, offset);
    return {};
}

Completions completionsAt(const Snapshot& snapshot, const SourceFile& source, int offset)
{
    const QString line = source.at({source.lineStart(offset), offset}).toString();
    if (const TestFile* test = testFileOf(snapshot, source))
        return completionsInTest(snapshot, *test, line);
    const SetPtr set = setOfPath(snapshot, source.path());
    if (!set || formatOfPath(source.path()) != Format::Yaml)
        return {};
    return completionsFor(snapshot, *set, line);
}

QList<Reference> referencesTo(const Snapshot& snapshot, RowRef record, const Sources& unsaved)
{
    return referencesInFixtures(snapshot, record) + referencesInCode(snapshot, record, unsaved);
}

} // namespace fixtura
