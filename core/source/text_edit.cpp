#include "core/source/text_edit.h"

#include <algorithm>

namespace fixtura
{

QList<TextEdit> FileEdits::sorted() const
{
    QList<TextEdit> ordered = edits;
    std::stable_sort(ordered.begin(), ordered.end(),
                     [](const TextEdit& a, const TextEdit& b) { return a.span < b.span; });
    QList<TextEdit> distinct;
    for (TextEdit& edit : ordered) {
        const int done = distinct.isEmpty() ? 0 : distinct.last().span.end;
        if (edit.span.begin < done && edit.span.end <= done)
            continue;
        edit.span.begin = std::max(edit.span.begin, done);
        distinct.append(edit);
    }
    return distinct;
}

SourcePtr FileEdits::applied() const
{
    if (replacement)
        return replacement;
    QString text;
    text.reserve(source->size() + 256);
    int done = 0;
    for (const TextEdit& edit : sorted()) {
        text.append(source->at({done, edit.span.begin})).append(edit.text);
        done = edit.span.end;
    }
    text.append(source->at({done, source->size()}));
    return SourceFile::make(source->path(), std::move(text), source->encoding());
}

QList<TextEdit> FileEdits::inverse() const
{
    QList<TextEdit> undo;
    qsizetype shift = 0;
    for (const TextEdit& edit : sorted()) {
        const qsizetype begin = edit.span.begin + shift;
        undo.append({Span::between(begin, begin + edit.text.size()), source->at(edit.span).toString()});
        shift += edit.text.size() - edit.span.length();
    }
    return undo;
}

TextEdit difference(QStringView before, QStringView after)
{
    qsizetype head = std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    qsizetype tail = std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head).first -
                     before.rbegin();
    // Neither a CRLF nor a surrogate pair is cut in two.
    if (head > 0 && (before[head - 1] == u'\r' || before[head - 1].isHighSurrogate()))
        --head;
    if (tail > 0 && (before[before.size() - tail] == u'\n' || before[before.size() - tail].isLowSurrogate()))
        --tail;
    return {Span::between(head, before.size() - tail), after.mid(head, after.size() - head - tail).toString()};
}

} // namespace fixtura
