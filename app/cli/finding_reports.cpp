#include "app/cli/finding_reports.h"

#include "app/cli/terminal.h"
#include "core/base/json.h"

#include <QDir>
#include <QUrl>
#include <QXmlStreamWriter>

namespace fixtura::cli
{
namespace
{

QString asIndentedJson(const Value& value)
{
    return toJson(value, JsonStyle::Indented) + u'\n';
}

Value objectWith(const QString& key, const Value& value)
{
    return Value::Map{{key, value}};
}

class Reporter
{
public:
    Reporter(const OpenProject& project, const Findings& findings) : m_project(project), m_findings(findings)
    {
        // Without a repository, a job's own folder is the best guess at its checkout.
        const QString repository = repositoryOf(project.root);
        m_checkout.setPath(repository.isEmpty() ? QDir::currentPath() : repository);
    }

    [[nodiscard]] QString json() const
    {
        Value::List list;
        for (const Finding& finding : m_findings) {
            const Position place = finding.position();
            list.emplace_back(Value::Map{{u"severity"_s, nameOf(finding.severity)},
                                         {u"rule"_s, nameOf(finding.rule)},
                                         {u"file"_s, m_project.pathOf(finding)},
                                         {u"line"_s, place.line},
                                         {u"column"_s, place.column},
                                         {u"message"_s, finding.message}});
        }
        return asIndentedJson(list);
    }

    [[nodiscard]] QString github() const
    {
        const auto escaped = [](QString text) {
            return asOneSafeLine(text.replace(u'%', u"%25"_s).replace(u'\r', u"%0D"_s).replace(u'\n', u"%0A"_s));
        };
        QString commands;
        for (const Finding& finding : m_findings) {
            const QString path = escaped(pathOf(finding)).replace(u':', u"%3A"_s).replace(u',', u"%2C"_s);
            const QString line = QString::number(finding.position().line);
            // GitHub keeps ten annotations of a kind, and its log shows nothing but the message.
            const QString message = escaped(u"%1 (%2:%3)"_s.arg(finding.message, pathOf(finding), line));
            commands += u"::%1 file=%2,line=%3,col=%4,title=%5::%6\n"_s.arg(
                finding.severity == Severity::Note ? u"notice"_s : nameOf(finding.severity), path, line,
                QString::number(finding.position().column), nameOf(finding.rule), message);
        }
        return commands;
    }

    [[nodiscard]] QString sarif() const
    {
        Value::List rules;
        for (const QString& rule : ruleNames())
            rules.push_back(objectWith(u"id"_s, rule));
        Value::List results;
        for (const Finding& finding : m_findings) {
            const Position start = finding.position();
            const Position end = finding.source->positionOf(finding.span.end);
            const Value region = Value::Map{{u"startLine"_s, start.line},
                                            {u"startColumn"_s, start.column},
                                            {u"endLine"_s, end.line},
                                            {u"endColumn"_s, end.column}};
            const QString uri = QString::fromLatin1(QUrl::toPercentEncoding(pathOf(finding), "/"));
            const Value place = Value::Map{{u"artifactLocation"_s, objectWith(u"uri"_s, uri)}, {u"region"_s, region}};
            // Square brackets would make a link of a user's text.
            QString text = finding.message;
            text.replace(u"]("_s, u"\\]("_s);
            results.emplace_back(Value::Map{{u"ruleId"_s, nameOf(finding.rule)},
                                            {u"level"_s, nameOf(finding.severity)},
                                            {u"message"_s, objectWith(u"text"_s, text)},
                                            {u"locations"_s, Value::List{objectWith(u"physicalLocation"_s, place)}}});
        }
        const Value driver = Value::Map{
            {u"name"_s, u"Fixtura"_s}, {u"version"_s, QString::fromUtf8(FIXTURA_VERSION)}, {u"rules"_s, rules}};
        const Value run = Value::Map{{u"tool"_s, objectWith(u"driver"_s, driver)},
                                     {u"columnKind"_s, u"utf16CodeUnits"_s},
                                     {u"results"_s, results}};
        return asIndentedJson(Value::Map{{u"version"_s, u"2.1.0"_s}, {u"runs"_s, Value::List{run}}});
    }

    [[nodiscard]] QString gitlab() const
    {
        const QStringList severities{u"major"_s, u"minor"_s, u"info"_s};
        QHash<QString, int> counts;
        Value::List issues;
        for (const Finding& finding : m_findings) {
            // GitLab tells new findings from old ones by this, so it stays the same when lines move.
            const QString identity = QStringList{pathOf(finding), nameOf(finding.rule), finding.label, finding.key,
                                                 finding.source->at(finding.span).toString()}
                                         .join(u'\n');
            const Value place =
                Value::Map{{u"path"_s, pathOf(finding)}, {u"lines"_s, objectWith(u"begin"_s, finding.position().line)}};
            issues.emplace_back(
                Value::Map{{u"description"_s, finding.message},
                           {u"check_name"_s, nameOf(finding.rule)},
                           {u"fingerprint"_s, fingerprint(identity + u'\n' + QString::number(counts[identity]++))},
                           {u"severity"_s, severities[qsizetype(finding.severity)]},
                           {u"location"_s, place}});
        }
        return asIndentedJson(issues);
    }

    /// A test for each finding, which fails if that fails the check, and one that passes for each other fixture file.
    [[nodiscard]] QString junit(const Snapshot& snapshot, bool isStrict) const
    {
        const auto fails = [&](const Finding& finding) {
            return finding.severity <= (isStrict ? Severity::Warning : Severity::Error);
        };
        Sources clean = snapshot.onDisk;
        for (const Finding& finding : m_findings)
            clean.remove(finding.file());
        QStringList cleanFiles = clean.keys();
        cleanFiles.sort();

        QString text = uR"(<?xml version="1.0" encoding="UTF-8"?>)"_s;
        QXmlStreamWriter xml(&text);
        xml.setAutoFormatting(true);
        xml.writeStartElement(u"testsuites"_s);
        xml.writeStartElement(u"testsuite"_s);
        xml.writeAttribute(u"name"_s, u"fixtura"_s);
        xml.writeAttribute(u"tests"_s, QString::number(m_findings.size() + cleanFiles.size()));
        xml.writeAttribute(u"failures"_s, QString::number(std::ranges::count_if(m_findings, fails)));
        const auto startTest = [&](const QString& path, const QString& name) {
            xml.writeStartElement(u"testcase"_s);
            xml.writeAttribute(u"classname"_s, asOneSafeLine(path));
            xml.writeAttribute(u"name"_s, asOneSafeLine(name));
            xml.writeAttribute(u"file"_s, asOneSafeLine(path));
        };
        for (const Finding& finding : m_findings) {
            const Position place = finding.position();
            startTest(pathOf(finding), u"%1 %2:%3"_s.arg(nameOf(finding.rule)).arg(place.line).arg(place.column));
            if (fails(finding)) {
                xml.writeStartElement(u"failure"_s);
                xml.writeAttribute(u"type"_s, nameOf(finding.rule));
                xml.writeAttribute(u"message"_s, asOneSafeLine(finding.message));
            } else {
                xml.writeStartElement(u"system-out"_s);
            }
            xml.writeCharacters(asOneSafeLine(pathOf(finding) + finding.toString().mid(finding.file().size())));
            xml.writeEndElement();
            xml.writeEndElement();
        }
        for (const QString& file : std::as_const(cleanFiles)) {
            startTest(pathOf(file), u"check"_s);
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        return text;
    }

private:
    [[nodiscard]] QString pathOf(const QString& file) const
    {
        QString path = m_checkout.relativeFilePath(QDir(m_project.root).filePath(file));
        if (path.startsWith(u"../"))
            return file;
        return path;
    }

    [[nodiscard]] QString pathOf(const Finding& finding) const { return pathOf(finding.file()); }

    const OpenProject& m_project;
    const Findings& m_findings;
    QDir m_checkout;
};

} // namespace

QStringList reportFormats()
{
    return {u"json"_s, u"github"_s, u"sarif"_s, u"junit"_s, u"gitlab"_s};
}

QString reportOf(const OpenProject& project, const Snapshot& snapshot, const Findings& findings, const QString& format,
                 bool isStrict)
{
    const Reporter reporter(project, findings);
    if (format == u"github")
        return reporter.github();
    if (format == u"sarif")
        return reporter.sarif();
    if (format == u"junit")
        return reporter.junit(snapshot, isStrict);
    if (format == u"gitlab")
        return reporter.gitlab();
    return reporter.json();
}

} // namespace fixtura::cli
