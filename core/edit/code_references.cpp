#include "core/edit/code_references.h"

#include "core/erb/ruby_text.h"
#include "core/erb/template.h"
#include "core/source/files.h"

namespace fixtura
{
namespace
{

class CodeScanner
{
public:
    CodeScanner(const QString& set, const QSet<QString>& labels) : m_labels(labels)
    {
        const QString accessor = QRegularExpression::escape(QString(set).replace(u'/', u'_'));
        const QString literal = uR"((?::\w+|:?"[^"#\\\n]*"|:?'[^'\\\n]*'))"_s;
        const QString list = uR"(\*%[iw]\[[\w\s]*\]|)"_s + uR"(%1(?:\s*,\s*%1)*)"_s.arg(literal);
        m_call.setPattern(
            uR"((?:(?<![\w.:@$])(?:self\.)?%1(?:\(\s*| +)|\bfixture\(\s*:%1\s*,\s*)(%2)|\b(?:composite_)?identify(?:\(\s*| +)(%3))"_s
                .arg(accessor, list, literal));
        m_call.setPatternOptions(QRegularExpression::UseUnicodePropertiesOption);
    }

    void scan(const SourcePtr& source, Span code)
    {
        static const QRegularExpression label(uR"("([^"]*)\"|'([^']*)'|[:\[\s](\w+))"_s,
                                              QRegularExpression::UseUnicodePropertiesOption);
        const QString text = source->at(code).toString();
        for (const auto& call : m_call.globalMatch(text)) {
            const int group = call.lastCapturedIndex();
            if (!isCodeAt(text, call.capturedStart()))
                continue;
            for (const auto& argument : label.globalMatch(call.captured(group))) {
                const qsizetype begin =
                    code.begin + call.capturedStart(group) + argument.capturedStart(argument.lastCapturedIndex());
                const QString name = argument.captured(argument.lastCapturedIndex());
                if (m_labels.contains(name))
                    found.append({group == 1 ? CodeReference::Kind::Accessor : CodeReference::Kind::Identify, source,
                                  Span::between(begin, begin + name.size())});
            }
        }
    }

    QList<CodeReference> found;

private:
    const QSet<QString>& m_labels;
    QRegularExpression m_call;
};

} // namespace

QList<SourcePtr> testSources(const Snapshot& snapshot, const Sources& unsaved)
{
    QStringList folders{u"test"_s, u"spec"_s};
    for (const QString& folder : snapshot.folders) {
        if (folder.endsWith(u"/fixtures"))
            folders.append(folder.section(u'/', 0, -2));
    }
    folders.removeDuplicates();
    QList<SourcePtr> sources;
    for (const QString& folder : std::as_const(folders)) {
        for (const QString& path : filesBelow(snapshot.root, folder, {u"*.rb"_s})) {
            const auto source = unsaved.contains(path) ? unsaved.value(path) : SourceFile::read(snapshot.root, path);
            if (source)
                sources.append(*source);
        }
    }
    return sources;
}

QList<CodeReference> findCodeReferences(const Snapshot& snapshot, const QString& set, const QSet<QString>& labels,
                                        const Sources& unsaved)
{
    CodeScanner scanner(set, labels);
    for (const SetPtr& other : snapshot.sets) {
        for (const FilePtr& file : other->isStale() ? QList<FilePtr>() : other->files) {
            for (const Segment& segment : file->source->text().contains(u"identify")
                                              ? splitTemplate(file->source->text())
                                              : std::vector<Segment>()) {
                if (segment.kind == Segment::Kind::Output || segment.kind == Segment::Kind::Code)
                    scanner.scan(file->source, segment.code);
            }
        }
    }
    for (const SourcePtr& source : testSources(snapshot, unsaved))
        scanner.scan(source, {0, source->size()});
    return scanner.found;
}

} // namespace fixtura
