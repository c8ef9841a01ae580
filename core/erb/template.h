#pragma once

#include "core/base/text.h"
#include "core/source/span.h"

#include <QString>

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

    Program(QStringView text, const std::vector<Segment>& segments, OnError onError);

    /// The source offset for a line of the program. mruby counts lines in 16 bits, so of the lines that could be
    /// meant this takes the one closest to the segment that ran last.
    [[nodiscard]] int offsetOfLine(int line, int nearOffset) const;

    QString ruby;
    std::vector<int> lineOffsets;

private:
    void writeInOrder(QStringView text, const std::vector<Segment>& segments, OnError onError);
    [[nodiscard]] bool writeRepeatedTagsOnce(QStringView text, const std::vector<Segment>& segments);
    void noteLines(QStringView text, const Segment& tag);
};

} // namespace fixtura
