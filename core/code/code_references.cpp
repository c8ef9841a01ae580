#include "core/code/code_references.h"

#include "core/erb/template.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

using Kind = CodeReference::Kind;

class ReferenceFinder
{
public:
    ReferenceFinder(const Accessors& accessors, const FixtureSet& set, const QSet<QString>& labels)
        : m_accessors(accessors), m_set(set), m_labels(labels)
    {
    }

    /// Gives where the file's labels of any set begin.
    QSet<int> addUses(const TestFile& file)
    {
        QSet<int> starts;
        for (const LabelUse& use : m_accessors.usesIn(file)) {
            starts.insert(use.label.span.begin);
            if (use.set && use.set != &m_set)
                continue;
            Kind kind = use.set ? Kind::Accessor : Kind::Identify;
            if (!use.isSure)
                kind = Kind::Unsure;
            for (const QString& label : labelsMatching(use.label, m_labels))
                found.append({kind, file.source, use.label.span, label});
        }
        return starts;
    }

    /// A symbol may reach an accessor by any way. A string is worth a look only where labels are computed.
    void addLookalikes(const TestFile& file, const QSet<int>& known)
    {
        const bool computesLabels = m_accessors.setsWithComputedLabels(file).contains(&m_set);
        for (const Literal& word : file.words) {
            if (!m_labels.contains(word.text) || known.contains(word.span.begin))
                continue;
            if (word.isSymbol || computesLabels)
                found.append({Kind::Unsure, file.source, word.span, word.text});
        }
    }

    QList<CodeReference> found;

private:
    const Accessors& m_accessors;
    const FixtureSet& m_set;
    const QSet<QString>& m_labels;
};

} // namespace

QList<TestFile> tagsThatMayNameLabels(const SourcePtr& source)
{
    const auto mayNameLabel = [](QStringView code) {
        return code.contains(u"identify") || code.contains(u"FixtureSet");
    };
    if (!mayNameLabel(source->text()))
        return {};
    QList<TestFile> tags;
    for (const Segment& segment : splitTemplate(source->text())) {
        const bool isCode = segment.kind == Segment::Kind::Output || segment.kind == Segment::Kind::Code;
        if (isCode && mayNameLabel(source->at(segment.code)))
            tags.append(TestFile::read(source, segment.code));
    }
    return tags;
}

QStringList labelsMatching(const Literal& literal, const QSet<QString>& labels)
{
    if (!literal.isPattern) {
        if (!labels.contains(literal.text))
            return {};
        return QStringList{literal.text};
    }
    // One that is all interpolation is as good as computed.
    if (labels.isEmpty() || QString(literal.text).remove(u'*').isEmpty())
        return {};
    const QRegularExpression pattern(
        QRegularExpression::anchoredPattern(QRegularExpression::escape(literal.text).replace(u"\\*"_s, u".*"_s)));
    return QStringList(labels.values()).filter(pattern);
}

QList<CodeReference> findCodeReferences(const Snapshot& snapshot, const TestCode& code, const FixtureSet& set,
                                        const QSet<QString>& labels)
{
    const Accessors accessors(snapshot, code);
    ReferenceFinder finder(accessors, set, labels);
    for (const SetPtr& other : snapshot.sets) {
        for (const FilePtr& file : other->files) {
            if (other->isStale())
                continue;
            for (const TestFile& tag : tagsThatMayNameLabels(file->source))
                finder.addUses(tag);
        }
    }
    for (const auto& file : code.files())
        finder.addLookalikes(*file, finder.addUses(*file));
    return finder.found;
}

} // namespace fixtura
