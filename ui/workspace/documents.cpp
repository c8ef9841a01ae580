#include "ui/workspace/documents.h"

#include "core/edit/saving.h"
#include "core/formats/fixture_file.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura::ui
{

Documents::Documents(QString root, QObject* parent)
    : QObject(parent), m_root(std::move(root)),
      m_history([this](const QString& path, const QList<TextEdit>& edits) { change(path, edits); })
{
}

Result<SourcePtr> Documents::readDisk(const QString& path) const
{
    const SourcePtr saved = m_entries.value(path).saved;
    const SourcePtr empty = SourceFile::make(path, {}, saved ? saved->encoding() : Encoding());
    return QDir(m_root).exists(path) ? empty->readAgain(m_root) : empty;
}

Result<SourcePtr> Documents::open(const QString& path, const Sources& onDisk)
{
    if (!m_entries.contains(path)) {
        const auto source = onDisk.contains(path) ? onDisk.value(path) : readDisk(path);
        FIXTURA_TRY(source);
        m_entries.insert(path, {.saved = *source, .current = *source, .isAbsentWhenEmpty = !QDir(m_root).exists(path)});
    }
    return m_entries[path].current;
}

Result<> Documents::apply(const QString& title, const EditSet& edits, Kind kind)
{
    for (const FileEdits& file : edits.files()) {
        const QString& path = file.source->path();
        // An empty source stands for a new file, which must not take the place of one that exists.
        const auto present = open(path, file.source->text().isEmpty() ? Sources() : Sources{{path, file.source}});
        FIXTURA_TRY(present);
        if (*present != file.source && (*present)->text() != file.source->text()) {
            if (file.source->text().isEmpty())
                return Error{Tr::tr("The file exists already."), path};
            return Error{Tr::tr("The file has changed meanwhile. Please try again."), path};
        }
    }
    m_history.push(title, edits, kind);
    return {};
}

Result<> Documents::replace(const QString& title, const QMap<QString, QString>& texts, const Sources& onDisk, Kind kind)
{
    EditSet edits;
    for (auto text = texts.cbegin(); text != texts.cend(); ++text) {
        const auto present = open(text.key(), onDisk);
        FIXTURA_TRY(present);
        const TextEdit edit = difference((*present)->text(), *text);
        edits.replace(*present, edit.span, edit.text);
        if (text->isEmpty())
            m_entries[text.key()].isAbsentWhenEmpty = true;
    }
    return apply(title, edits, kind);
}

Result<int> Documents::recover(const QList<RecoveredText>& texts, const Sources& onDisk)
{
    QMap<QString, QString> recovered;
    QMap<QString, QString> bases;
    for (const auto& [source, basis, base] : texts) {
        const auto present = open(source->path(), onDisk);
        FIXTURA_TRY(present);
        const QString disk = (*present)->text();
        if (disk != source->text())
            recovered.insert(source->path(), source->text());
        if (disk != source->text() && fingerprint(disk) != basis)
            bases.insert(source->path(), base.value_or(commonLines(source->text(), disk)));
    }
    FIXTURA_TRY(replace(Tr::tr("Recover unsaved work"), recovered, onDisk));
    // From here on it is as if the window had been open all along.
    for (auto base = bases.cbegin(); base != bases.cend(); ++base) {
        Entry& entry = m_entries[base.key()];
        const SourcePtr disk = std::exchange(entry.saved, SourceFile::make(base.key(), *base, entry.saved->encoding()));
        adoptDisk(base.key(), disk);
    }
    return int(recovered.size());
}

void Documents::change(const QString& path, const QList<TextEdit>& edits)
{
    Entry& entry = m_entries[path];
    const FileEdits file{entry.current, edits};
    entry.current = file.applied();
    updateModified(entry);
    emit changed(file, SourcePtr(entry.current));
}

void Documents::updateModified(Entry& entry)
{
    const bool isModified = entry.current->text() != entry.saved->text();
    if (entry.isModified == isModified)
        return;
    entry.isModified = isModified;
    emit modificationChanged();
}

bool Documents::isModified(const QString& path) const
{
    return m_entries.value(path).isModified;
}

Sources Documents::unsaved() const
{
    Sources sources;
    for (const auto& [saved, current] : versions())
        sources.insert(current->path(), current);
    return sources;
}

QList<std::pair<SourcePtr, SourcePtr>> Documents::versions() const
{
    QList<std::pair<SourcePtr, SourcePtr>> list;
    for (const Entry& entry : m_entries) {
        if (entry.isModified)
            list.append({entry.saved, entry.current});
    }
    return list;
}

Result<> Documents::write(const Entry& entry) const
{
    const QString& path = entry.current->path();
    if (!entry.isAbsentWhenEmpty || !entry.current->text().isEmpty())
        return saveSource(m_root, *entry.current);
    FIXTURA_TRY(removeFile(m_root, path));
    // This succeeds only once the folder of a single-file set is empty.
    if (formatOfPath(path) == Format::SingleFile)
        QDir(m_root).rmdir(path.section(u'/', 0, -2));
    return {};
}

Result<> Documents::save(const QStringList& chosen)
{
    // Emptied files come last, so that a record which moves to another file is never in none.
    auto pending = versions();
    pending.removeIf([&](const auto& version) { return !chosen.contains(version.second->path()); });
    std::stable_partition(pending.begin(), pending.end(),
                          [](const auto& version) { return !version.second->text().isEmpty(); });
    Result<> outcome;
    for (const auto& [saved, current] : std::as_const(pending)) {
        const QString& path = current->path();
        const auto disk = readDisk(path);
        if (disk && (*disk)->text() != saved->text() && (*disk)->text() != current->text())
            adoptDisk(path, *disk);
        Entry& entry = m_entries[path];
        if (entry.conflicting) {
            outcome = Error{Tr::tr("The file has changed on disk, so it was not saved."), path};
        } else if (!outcome && entry.current->text().isEmpty()) {
            continue;
        } else if (!disk) {
            outcome = disk.error();
        } else if (const auto written = write(entry); !written) {
            outcome = written;
        } else {
            entry.saved = entry.current;
            updateModified(entry);
        }
    }
    // Typing after a save is a step of its own.
    undoStack()->setClean();
    return outcome;
}

void Documents::reconcile(const Sources& onDisk)
{
    for (const QString& path : paths()) {
        const auto disk = onDisk.contains(path) ? onDisk.value(path) : readDisk(path);
        const SourcePtr saved = m_entries[path].saved;
        if (!disk || *disk == saved)
            continue;
        if ((*disk)->text() != saved->text() ||
            ((*disk)->encoding().name != saved->encoding().name ||
             (*disk)->encoding().hasByteOrderMark != saved->encoding().hasByteOrderMark))
            adoptDisk(path, *disk);
        else
            m_entries[path].saved = *disk;
    }
}

void Documents::adoptDisk(const QString& path, const SourcePtr& disk)
{
    Entry& entry = m_entries[path];
    const bool wasInConflict = entry.conflicting != nullptr;
    entry.conflicting = disk;
    if (wasInConflict)
        return;
    const bool hasOwnEdits =
        entry.isModified && disk->text() != entry.current->text() && disk->text() != entry.saved->text();
    if (!hasOwnEdits)
        return settleConflict(path, false);
    const TextMerge merge = TextMerge::of(entry.saved->text(), entry.current->text(), disk->text());
    if (!merge.conflicts.isEmpty()) {
        emit conflicted(path, merge.conflicts);
        return;
    }
    settleConflict(path, false);
    emit merged(path);
}

void Documents::settleConflict(const QString& path, bool takesDisk)
{
    Entry& entry = m_entries[path];
    if (!entry.conflicting)
        return;
    const SourcePtr disk = std::exchange(entry.conflicting, nullptr);
    const QString base = std::exchange(entry.saved, disk)->text();
    const QString mine = entry.current->text();
    entry.current = SourceFile::make(path, mine, disk->encoding());
    if (disk->text() != base && disk->text() != mine) {
        // The earlier steps would lead back to a text that the disk has left behind, such as another branch's.
        m_history.forget(path);
        change(path, {difference(mine, disk->text())});
        if (mine != base) {
            const TextMerge merge = TextMerge::of(base, mine, disk->text());
            const QString name = path.section(u'/', -1);
            pushText(Tr::tr("Your edits to %1").arg(name), path, merge.preferringMine);
            if (takesDisk)
                pushText(Tr::tr("Reload %1").arg(name), path, merge.preferringTheirs);
        }
    }
    updateModified(m_entries[path]);
}

void Documents::pushText(const QString& title, const QString& path, const QString& text)
{
    const SourcePtr present = m_entries[path].current;
    const TextEdit edit = difference(present->text(), text);
    EditSet edits;
    edits.replace(present, edit.span, edit.text);
    m_history.push(title, edits);
}

} // namespace fixtura::ui
