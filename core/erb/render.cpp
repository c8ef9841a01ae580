#include "core/erb/render.h"

#include "core/base/logging.h"
#include "core/base/ranges.h"
#include "core/erb/template.h"
#include "core/ruby/respelling.h"
#include "core/ruby/ruby_process.h"
#include "core/schema/loss.h"

#include <QSet>

#include <algorithm>

namespace fixtura
{
namespace
{

class Renderer
{
public:
    Renderer(const SourcePtr& source, RubyProcess& ruby, QString failureText)
        : m_source(*source), m_ruby(ruby), m_segments(splitTemplate(source->text())), m_rendering(source),
          m_failureText(std::move(failureText))
    {
    }

    Rendering run() &&
    {
        if (Segment& last = m_segments.back(); !last.isClosed) {
            report(
                Severity::Warning, Rule::Erb, {last.span.begin, last.code.begin},
                Tr::tr("This ERB tag is never closed, so Rails takes its code for text. Write <%% for a literal <%."));
            last = {.span = last.code};
        }
        if (!attempt(Program::OnError::Stop)) {
            qCDebug(fallbackLog) << m_source.path() << "is rendered again, with a guard around each tag";
            attempt(Program::OnError::CarryOn);
        }
        if (const auto trim = std::ranges::find(m_segments, true, &Segment::trims); trim != m_segments.end())
            report(Severity::Note, Rule::OldSpelling, trim->span,
                   Tr::tr("Today's Rails does not trim with <%- or -%> in fixtures, and may refuse this file."));
        return std::move(m_rendering);
    }

private:
    /// False if it is worth trying again past the tags that fail.
    bool attempt(Program::OnError onError)
    {
        const Program program(m_source.text(), m_segments, onError, m_failedSegment);
        const auto reply = m_ruby.call(Value::Map{{u"do"_s, u"render"_s},
                                                  {u"code"_s, codeOf(program)},
                                                  {u"file"_s, m_source.path()},
                                                  {u"most_bytes"_s, mostBytes()}});
        if (!reply) {
            const Segment* firstTag =
                findItemIf(m_segments, [](const Segment& segment) { return segment.kind != Segment::Kind::Text; });
            stopAt(firstTag ? firstTag->span : Span(), reply.error().rule, reply.error().message);
            return true;
        }
        const Value& error = (*reply)[u"error"];
        const QString kind = error[u"kind"].toString();
        if (kind == u"limit") {
            stopAtSizeLimit();
        } else if (!error.isNull()) {
            m_failedSegment = error[u"segment"].integer();
            if (onError == Program::OnError::Stop && kind != u"syntax")
                return false;
            const Segment* last = segmentAt(error[u"segment"]);
            const int afterOutput = last ? last->span.end : 0;
            reportError(error, program.offsetOfLine(error[u"line"].smallInteger()).value_or(afterOutput));
            m_rendering.isBroken = true;
        } else {
            assemble(*reply);
        }
        return true;
    }

    [[nodiscard]] QString codeOf(const Program& program) const
    {
        if (m_ruby.isSandbox())
            return ruby::respellProgram(program.ruby);
        return program.ruby;
    }

    /// For each segment, what the sandbox has said of the values that it printed.
    std::vector<Traits> readMarks(const Value& marks)
    {
        static const QHash<QString, Trait> traitsByName = {{u"made_up"_s, Trait::MadeUp},
                                                           {u"stand_in"_s, Trait::StandIn}};
        std::vector<Traits> traits(m_segments.size());
        for (const auto& [kind, indexes] : marks.entries()) {
            for (const Value& index : indexes.items()) {
                if (segmentAt(index))
                    traits[size_t(index.integer())] |= traitsByName.value(kind.toString(), Trait::Doubtful);
            }
        }
        const auto madeUp = std::ranges::find_if(traits, [](Traits own) { return own.testFlag(Trait::MadeUp); });
        if (madeUp != traits.end())
            report(
                Severity::Note, Rule::MadeUp, m_segments[size_t(madeUp - traits.begin())].span,
                Tr::tr(
                    "This file takes random values from Faker. Fixtura seeds it, so they stay the same here, while Rails gets others."));
        return traits;
    }

    /// The output lists a segment's index, followed for a tag by its text or by the error that it raised.
    void assemble(const Value& reply)
    {
        const Value::List& output = reply[u"output"].items();
        std::vector<int> runs(m_segments.size());
        qint64 size = 0;
        for (const Value& item : output) {
            if (const Segment* segment = segmentAt(item)) {
                ++runs[size_t(item.integer())];
                size += segment->span.length();
            }
        }
        if (size > mostBytes())
            return stopAtSizeLimit();

        const std::vector<Traits> marks = readMarks(reply[u"marks"]);
        m_rendering.start();
        for (size_t at = 0; at < output.size(); ++at) {
            const Segment* segment = segmentAt(output[at]);
            if (!segment)
                continue;
            Traits traits = marks[size_t(output[at].integer())];
            if (runs[size_t(output[at].integer())] > 1)
                traits |= Trait::Repeated;
            if (segment->kind == Segment::Kind::Text) {
                m_rendering.append(m_source.at(segment->span), {segment->span, traits});
            } else if (at + 1 < output.size()) {
                const Value& printed = output[++at];
                if (printed.isText()) {
                    m_rendering.append(printed.text(), {segment->span, traits | Trait::Erb});
                } else {
                    reportError(printed, segment->span.begin);
                    m_rendering.append(m_failureText, {segment->span, traits | Trait::Erb | Trait::Failed});
                }
            }
        }
        for (const Value& upload : reply[u"uploads"].items())
            m_rendering.uploads.append(
                {upload[u"key"].toString(), upload[u"path"].toString(), upload[u"service"].toString()});
        for (const Value& spelling : reply[u"old_spellings"].items()) {
            if (const Segment* segment = segmentAt(spelling[u"segment"]))
                report(Severity::Note, Rule::OldSpelling, codeAt(segment->span.end),
                       Tr::tr("Today's Rails no longer knows %1.").arg(spelling[u"name"].toString()));
        }
    }

    /// The tag at the offset, or the one line of it if it has several.
    [[nodiscard]] Span codeAt(int offset) const
    {
        const auto tag =
            std::ranges::upper_bound(m_segments, offset, {}, [](const Segment& segment) { return segment.span.end; });
        if (tag == m_segments.end() || tag->kind == Segment::Kind::Text)
            return {offset, offset};
        if (tag->kind == Segment::Kind::Output)
            return tag->span;
        return {offset, std::min(tag->span.end, m_source.lineEnd(offset))};
    }

    void reportError(const Value& error, int offset)
    {
        if (m_reported.contains(offset))
            return;
        m_reported.insert(offset);
        const Span span = codeAt(offset);
        const QString code = abridged(m_source.at(span).trimmed(), 80);
        const QString cause = abridged(error[u"message"].toString(), 300);
        if (error[u"kind"].toString() == u"needs-app")
            report(Severity::Error, Rule::NeedsApp, span,
                   Loss{.code = code, .reason = cause}.describe() + u' ' + hintAtOwnRails());
        else
            report(Severity::Error, Rule::Erb, span, Tr::tr("%1 fails: %2.").arg(code, cause));
        m_rendering.findings.last().cause = cause;
    }

    [[nodiscard]] const Segment* segmentAt(const Value& index) const
    {
        const qint64 number = index.integer(-1);
        if (number < 0 || number >= std::ssize(m_segments))
            return nullptr;
        return &m_segments[size_t(number)];
    }

    [[nodiscard]] qint64 mostBytes() const { return m_ruby.options().limits.renderedMegabytes * Limits::megabyte; }

    void stopAtSizeLimit()
    {
        stopAt({}, Rule::Limit,
               limitMessage(Tr::tr("The ERB prints too much text."), u"rendered_megabytes",
                            m_ruby.options().limits.renderedMegabytes));
    }

    void stopAt(Span span, Rule rule, const QString& message)
    {
        report(Severity::Error, rule, span, message);
        m_rendering.isBroken = true;
    }

    void report(Severity severity, Rule rule, Span span, const QString& message)
    {
        m_rendering.findings.append({severity, rule, m_rendering.source(), span, message});
    }

    const SourceFile& m_source;
    RubyProcess& m_ruby;
    std::vector<Segment> m_segments;
    Rendering m_rendering;
    QString m_failureText;
    QSet<int> m_reported;
    qsizetype m_failedSegment = 0;
};

} // namespace

Rendering render(const SourcePtr& source, RubyProcess& ruby, const QString& failureText)
{
    if (!hasErb(source->text()))
        return Rendering(source);
    return Renderer(source, ruby, failureText).run();
}

} // namespace fixtura
