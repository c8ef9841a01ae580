#pragma once

#include "core/base/text.h"
#include "core/source/span.h"

#include <QString>

#include <optional>
#include <vector>

namespace fixtura
{

/// A stretch of an ERB template: plain text, or one tag.
struct Segment {
    enum class Kind : quint8 { Text, Output, Code, Comment };

    Kind kind = Kind::Text;
    /// With the tag's brackets.
    Span span;
    /// The Ruby between the brackets.
    Span code;
    bool trims = false;
    bool isClosed = true;
};

[[nodiscard]] inline bool hasErb(QStringView text)
{
    return findRare(text, u"<%") >= 0;
}

/// Cuts a template into segments. White space that a tag trims belongs to none.
[[nodiscard]] std::vector<Segment> splitTemplate(QStringView text);

/// The Ruby program for a template. It reports text by its segment's index, so no text is ever quoted as Ruby.
struct Program {
    enum class OnError {
        Stop,
        /// An output tag that fails is reported and prints nothing, so that the records around it can still be shown.
        CarryOn,
    };

    /// Ruby 3.3 needs some 25 kB to compile a tag's guard, so a huge file gets them only around `failedSegment`.
    Program(QStringView text, const std::vector<Segment>& segments, OnError onError, qsizetype failedSegment = 0);

    /// The source offset for a line of the program, if that is a line at all.
    [[nodiscard]] std::optional<int> offsetOfLine(int line) const;

    QString ruby;
    std::vector<int> lineOffsets;

private:
    void writeInOrder(QStringView text, const std::vector<Segment>& segments, OnError onError, qsizetype failedSegment);
    [[nodiscard]] bool writeRepeatedTagsOnce(QStringView text, const std::vector<Segment>& segments);
    void noteLines(QStringView text, const Segment& tag);
};

} // namespace fixtura
