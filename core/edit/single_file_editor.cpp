#include "core/edit/file_editor.h"
#include "core/formats/readers.h"

#include <algorithm>

namespace fixtura
{
namespace
{

using Kind = FieldChange::Kind;

/// A record is a file here. It is made, renamed and deleted with its file.
class SingleFileEditor final : public FileEditor
{
public:
    using FileEditor::FileEditor;

    Result<> change(const Record& record, const FieldChanges& changes) override
    {
        int remaining = record.fieldCount;
        QString added;
        for (const FieldChange& change : changes) {
            const Field* field = m_file.field(record, change.key);
            if (change.kind == Kind::Remove) {
                if (field) {
                    --remaining;
                    replace(linesOf(field->keySpan), {});
                }
                continue;
            }
            const auto line = spellLine(change);
            FIXTURA_TRY(line);
            if (!field) {
                added += *line;
                continue;
            }
            QString text = change.value.toString();
            if (m_source.at({0, field->valueSpan.begin}).endsWith(u"=>"))
                text.prepend(u' ');
            replace(field->valueSpan, text);
        }
        if (remaining == 0 && added.isEmpty())
            return refusal({}, Tr::tr("A single-file record needs at least one value."));
        if (!added.isEmpty())
            insert(m_source.size(), missingBreakAt(m_source.size()) + added);
        return {};
    }

    Result<> append(const QList<NewRecord>& records) override
    {
        for (const NewRecord& record : records) {
            QString text;
            for (const FieldChange& field : record.fields) {
                if (field.kind == Kind::Remove)
                    continue;
                const auto line = spellLine(field);
                FIXTURA_TRY(line);
                text += *line;
            }
            if (text.isEmpty() && !m_file.keys.isEmpty())
                text = m_file.keys.last() + u" =>"_s + m_source.lineBreak();
            FIXTURA_TRY(create(record.label, text));
        }
        return {};
    }

    Result<> duplicate(const Record& record, const NewRecord& copy) override
    {
        ChangeSet inCopy;
        FIXTURA_TRY(SingleFileEditor(m_file, inCopy).change(record, copy.fields));
        if (inCopy.isEmpty())
            return create(copy.label, m_source.text());
        return create(copy.label, inCopy.files().first().applied()->text());
    }

    Result<> remove(const Record& /*record*/) override
    {
        m_edits.remove(m_file.source);
        return {};
    }

    Result<> relabel(const Record& record, const QString& label) override
    {
        // What has been changed in the file so far, such as a reference to itself, moves with it.
        const FileEdits pending = m_edits.take(m_source.path());
        QString text = m_source.text();
        if (pending.source)
            text = pending.applied()->text();
        FIXTURA_TRY(create(label, text));
        return remove(record);
    }

    Result<> removeKey(const QString& key) override
    {
        if (m_file.records.empty())
            return {};
        return change(m_file.records.front(), {FieldChange::removal(key)});
    }

private:
    [[nodiscard]] QString spellKey(const QString& key) const override { return key; }

    [[nodiscard]] Result<QString> spellLine(const FieldChange& change) const
    {
        const QString text = change.value.toString();
        const bool isOneLine = text == text.trimmed() && std::ranges::none_of(text, isLineBreak);
        if (change.value.isNull() || !isOneLine || !looksLikeSingleRecord(change.key + u" =>"_s))
            return refusal(
                {},
                Tr::tr(
                    "A single-file fixture holds one line of text for each name, and no NULL. Upgrade the set to YAML for more."));
        return QString(change.key + u" => "_s + text + m_source.lineBreak());
    }

    Result<> create(const QString& label, const QString& text)
    {
        if (label.contains(u'/') || label.startsWith(u'.') || text.isEmpty())
            return refusal({}, Tr::tr("\"%1\" cannot be the name of a record's file.").arg(label));
        QString path = m_source.path().section(u'/', 0, -2) + u'/' + label;
        if (m_source.path().endsWith(u".txt") || label.contains(u'.'))
            path += u".txt"_s;
        m_edits.create(path, text, m_source.encoding());
        return {};
    }
};

} // namespace

std::unique_ptr<FileEditor> makeSingleFileEditor(const FixtureFile& file, ChangeSet& edits)
{
    return std::make_unique<SingleFileEditor>(file, edits);
}

} // namespace fixtura
