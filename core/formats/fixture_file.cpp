#include "core/formats/fixture_file.h"

#include "core/erb/template.h"

namespace fixtura
{

Format formatOfPath(QStringView path)
{
    if (path.endsWith(u".yml") || path.endsWith(u".yaml"))
        return Format::Yaml;
    if (path.endsWith(u".csv", Qt::CaseInsensitive) || path.endsWith(u".tsv", Qt::CaseInsensitive))
        return Format::Csv;
    return Format::SingleFile;
}

FixtureFile::FixtureFile(const Rendering& rendering, Format fileFormat)
    : source(rendering.source()), format(fileFormat), uploads(rendering.uploads), findings(rendering.findings),
      isBroken(rendering.isBroken)
{
    if (!isBroken && format != Format::SingleFile && hasErb(source->text()))
        renderedText = rendering.text();
}

const Field* FixtureFile::field(const Record& record, QStringView key) const
{
    for (const Field& candidate : fieldsOf(record)) {
        if (keys[candidate.key] == key)
            return &candidate;
    }
    return nullptr;
}

int FixtureFile::internKey(const QString& key)
{
    const auto known = m_keyIndex.constFind(key);
    if (known != m_keyIndex.cend())
        return *known;
    keys.append(key);
    return *m_keyIndex.insert(key, int(keys.size() - 1));
}

void FixtureFile::report(Severity severity, Rule rule, Span span, const QString& message)
{
    findings.append({severity, rule, source, span, message});
}

} // namespace fixtura
