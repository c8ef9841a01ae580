#pragma once

#include "core/formats/fixture_file.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// What a key of a record is to become.
struct FieldChange {
    enum class Kind : quint8 {
        Set,
        Remove,
        /// `value` is source text, such as an ERB tag, and is written as it is.
        Verbatim,
    };

    QString key;
    Value value;
    Kind kind = Kind::Set;

    [[nodiscard]] static FieldChange removal(const QString& key) { return {key, {}, Kind::Remove}; }

    bool operator==(const FieldChange&) const = default;
};

using FieldChanges = QList<FieldChange>;

struct NewRecord {
    QString label;
    FieldChanges fields;
    /// What a YAML record has after `<<:`, such as "*DEFAULTS".
    QString merge;
    /// The slots whose values were made up.
    QStringList placeholders;
};

/// Makes the smallest text edits for changes to one file. Each format has its own.
class FileEditor
{
public:
    /// `defaults` are the values that absent keys get, for a format that cannot leave a gap.
    [[nodiscard]] static std::unique_ptr<FileEditor> of(const FixtureFile& file, ChangeSet& edits,
                                                        QHash<QString, Value> defaults = {});

    FileEditor(const FixtureFile& file, ChangeSet& edits) : m_file(file), m_source(*file.source), m_edits(edits) {}
    virtual ~FileEditor() = default;
    Q_DISABLE_COPY_MOVE(FileEditor)

    /// One call for each record.
    virtual Result<> change(const Record& record, const FieldChanges& changes) = 0;
    virtual Result<> append(const QList<NewRecord>& records) = 0;
    /// Adds a copy with another label, and with these changes.
    virtual Result<> duplicate(const Record& record, const NewRecord& copy) = 0;
    virtual Result<> remove(const Record& record) = 0;
    virtual Result<> relabel(const Record& record, const QString& label) = 0;
    /// In every record, those of loops and anchors too.
    virtual Result<> removeKey(const QString& key) = 0;
    Result<> renameKey(const QString& key, const QString& newKey);

    /// Removes whatever stands at the span, with its lines if it has them to itself, or else with its comma.
    void removeEntry(Span span);

protected:
    [[nodiscard]] virtual QString spellKey(const QString& key) const = 0;

    void replace(Span span, const QString& text) { m_edits.replace(m_file.source, span, text); }
    void insert(int offset, const QString& text) { m_edits.insert(m_file.source, offset, text); }
    /// The whole lines that the span touches, with the last line break.
    [[nodiscard]] Span linesOf(Span span) const
    {
        return {m_source.lineStart(span.begin), m_source.nextLineStart(span.end)};
    }
    [[nodiscard]] bool isBlankAt(Span span) const { return m_source.at(span).trimmed().isEmpty(); }
    /// A line break if the text before the offset lacks its last one.
    [[nodiscard]] QString missingBreakAt(int offset) const;
    /// The lines of a record as they read after the edits, which must all lie within them.
    [[nodiscard]] QString editedLines(const Record& record, const ChangeSet& edits) const;
    [[nodiscard]] Error refusal(Span span, const QString& message) const
    {
        return m_source.errorAt(span.begin, message);
    }
    [[nodiscard]] Error refusalToChangeErb(Span span) const;
    /// Fails if the span holds Ruby code, which the rest of the file may depend on.
    Result<> requireNoCode(Span span) const;

    const FixtureFile& m_file;
    const SourceFile& m_source;
    ChangeSet& m_edits;
};

[[nodiscard]] std::unique_ptr<FileEditor> makeYamlEditor(const FixtureFile& file, ChangeSet& edits);
[[nodiscard]] std::unique_ptr<FileEditor> makeCsvEditor(const FixtureFile& file, ChangeSet& edits,
                                                        QHash<QString, Value> defaults);
[[nodiscard]] std::unique_ptr<FileEditor> makeSingleFileEditor(const FixtureFile& file, ChangeSet& edits);

} // namespace fixtura
