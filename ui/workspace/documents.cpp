#include "ui/workspace/documents.h"

#include "core/base/logging.h"
#include "core/formats/fixture_file.h"
#include "core/source/commit.h"
#include "core/source/files.h"

namespace fixtura::ui
{
namespace
{

/// A single-file fixture without text has no record left, and its file goes.
SourcePtr asSaved(const SourcePtr& source)
{
    const bool isSingleRecord = formatOfPath(source->path()) == Format::SingleFile && !source->path().endsWith(u".rb");
    if (isSingleRecord && source->text().isEmpty())
        return SourceFile::missing(source->path(), source->encoding());
    return source;
}

} // namespace

Documents::Documents(QString root, QObject* parent)
    : QObject(parent), m_root(std::move(root)),
      m_history([this](const QString& path, const QList<TextEdit>& edits, bool exists) { change(path, edits, exists); })
{
}

Result<SourcePtr> Documents::readDisk(const QString& path) const
{
    Encoding encoding;
    if (const SourcePtr saved = m_entries.value(path).saved)
        encoding = saved->encoding();
    return SourceFile::missing(path, encoding)->readAgain(m_root);
}

Result<SourcePtr> Documents::diskVersion(const QString& path, const Sources& onDisk) const
{
    if (onDisk.contains(path))
        return onDisk.value(path);
    return readDisk(path);
}

Result<SourcePtr> Documents::open(const QString& path, const Sources& onDisk)
{
    if (!m_entries.contains(path)) {
        const auto source = diskVersion(path, onDisk);
        FIXTURA_TRY(source);
        m_entries.insert(path, {.saved = *source, .current = *source});
    }
    return m_entries[path].current;
}

Result<> Documents::apply(const QString& title, const ChangeSet& edits, Kind kind)
{
    for (const FileEdits& file : edits.files()) {
        const QString& path = file.source->path();
        // A new file must not take the place of one that exists, so for that the disk is asked.
        Sources seen;
        if (file.source->exists())
            seen.insert(path, file.source);
        const auto present = open(path, seen);
        FIXTURA_TRY(present);
        if ((*present)->exists() && !file.source->exists())
            return Error{Tr::tr("The file exists already."), path};
        if (*present != file.source && (*present)->text() != file.source->text())
            return changedMeanwhile(path);
    }
    m_history.push(title, edits, kind);
    return {};
}

Result<int> Documents::recover(const QList<RecoveredText>& texts, const Sources& onDisk)
{
    ChangeSet recovered;
    QMap<QString, QString> bases;
    for (const auto& [source, basis, base] : texts) {
        const auto present = open(source->path(), onDisk);
        FIXTURA_TRY(present);
        const QString disk = (*present)->text();
        if (disk == source->text())
            continue;
        recovered.rewrite(*present, source);
        if (fingerprint(disk) != basis)
            bases.insert(source->path(), base.value_or(commonLines(source->text(), disk)));
    }
    FIXTURA_TRY(apply(Tr::tr("Recover unsaved work"), recovered));
    // From here on it is as if the window had been open all along.
    for (auto base = bases.cbegin(); base != bases.cend(); ++base) {
        Entry& entry = m_entries[base.key()];
        const SourcePtr disk = std::exchange(entry.saved, SourceFile::make(base.key(), *base, entry.saved->encoding()));
        adoptDisk(base.key(), disk);
    }
    return int(recovered.files().size());
}

void Documents::change(const QString& path, const QList<TextEdit>& edits, bool exists)
{
    Entry& entry = m_entries[path];
    const FileEdits file{entry.current, edits};
    if (exists)
        entry.current = file.applied();
    else
        entry.current = SourceFile::missing(path, file.source->encoding());
    updateModified(entry);
    emit changed(file, SourcePtr(entry.current));
}

void Documents::updateModified(Entry& entry)
{
    const bool isModified = !entry.current->isSameAs(*entry.saved);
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

Result<> Documents::save(const QStringList& chosen)
{
    ChangeSet changes;
    for (const QString& path : paths()) {
        if (!chosen.contains(path) || !isModified(path))
            continue;
        const auto disk = readDisk(path);
        FIXTURA_TRY(disk);
        if (!(*disk)->isSameAs(*m_entries[path].saved))
            adoptDisk(path, *disk);
        const Entry& entry = m_entries[path];
        if (entry.conflicting)
            return Error{Tr::tr("The file has changed on disk, so it was not saved."), path};
        changes.rewrite(entry.saved, asSaved(entry.current));
    }
    FIXTURA_TRY(commit(m_root, changes));
    for (const FileEdits& file : changes.files()) {
        Entry& entry = m_entries[file.source->path()];
        entry.current = file.applied();
        entry.saved = entry.current;
        updateModified(entry);
    }
    // Typing after a save is a step of its own.
    undoStack()->setClean();
    return {};
}

void Documents::reconcile(const Sources& onDisk)
{
    for (const QString& path : paths()) {
        const auto disk = diskVersion(path, onDisk);
        const SourcePtr saved = m_entries[path].saved;
        if (!disk) {
            qCDebug(mishapLog) << "An open file cannot be read again:" << disk.error().toString();
            continue;
        }
        if (*disk == saved)
            continue;
        if (!(*disk)->isSameAs(*saved) || (*disk)->encoding() != saved->encoding())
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
    if (mine == disk->text())
        entry.current = disk;
    else if (entry.current->exists())
        entry.current = SourceFile::make(path, mine, disk->encoding());
    if (disk->text() != base && disk->text() != mine) {
        // The earlier steps would lead back to a text that the disk has left behind, such as another branch's.
        m_history.forget(path);
        change(path, {difference(mine, disk->text())}, disk->exists());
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
    ChangeSet edits;
    edits.replace(present, edit.span, edit.text);
    m_history.push(title, edits);
}

} // namespace fixtura::ui
