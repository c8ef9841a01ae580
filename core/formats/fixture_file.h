#pragma once

#include "core/base/value.h"
#include "core/erb/rendering.h"

#include <span>

namespace fixtura
{

enum class Format : quint8 { Yaml, NameDataStream, Csv, SingleFile };

/// The format that a file of this name is in. A name/data stream shows only once it is read.
[[nodiscard]] Format formatOfPath(QStringView path);

/// One key and value of a record, as Rails reads it from the file. Spans are in the source as typed.
struct Field {
    Value value;
    Span keySpan;
    Span valueSpan;
    /// An index into FixtureFile::keys.
    int key = 0;
    Traits traits;
};

struct Record {
    QString label;
    Span labelSpan;
    /// The fields, and all of the record.
    Span body;
    Span span;
    /// Where the first key stands, whose indentation new keys copy; -1 if there is none.
    int firstKey = -1;
    int firstField = 0;
    int fieldCount = 0;
    Traits traits;
    /// In a flow mapping, where the last value ends.
    int entriesEnd = 0;
};

/// The records of one file, in any format, before schema and models have any say.
struct FixtureFile {
    explicit FixtureFile(const Rendering& rendering, Format fileFormat);

    [[nodiscard]] std::span<const Field> fieldsOf(const Record& record) const
    {
        return std::span(fields).subspan(size_t(record.firstField), size_t(record.fieldCount));
    }
    [[nodiscard]] const Field* field(const Record& record, QStringView key) const;
    [[nodiscard]] int internKey(const QString& key);
    void report(Severity severity, Rule rule, Span span, const QString& message);

    SourcePtr source;
    Format format;
    QStringList keys;
    std::vector<Record> records;
    std::vector<Field> fields;

    /// From the `_fixture` section.
    QString modelClass;
    Span modelClassSpan;
    QStringList ignoredLabels;

    /// For YAML, whether the records stand between braces.
    bool isOneFlowMapping = false;

    /// For CSV.
    QChar separator;
    std::vector<Span> header;

    /// What the ERB gave; null for a file without any.
    QString renderedText;
    QList<Upload> uploads;
    Findings findings;
    /// The file could not be read to its end, so its records are unknown.
    bool isBroken = false;

private:
    QHash<QString, int> m_keyIndex;
};

using FilePtr = std::shared_ptr<const FixtureFile>;

} // namespace fixtura
