#include "ui/workspace/documents.h"

#include "core/edit/saving.h"

#include <QDir>
#include <QElapsedTimer>

namespace fixtura::ui
{

class Documents::Step : public QUndoCommand
{
public:
    Step(Documents& documents, const QString& title, const EditSet& edits, Kind kind)
        : QUndoCommand(title), m_documents(documents), m_kind(kind)
    {
        for (const FileEdits& file : edits.files())
            m_parts.append({file.source->path(), file.sorted(), file.inverse()});
        m_age.start();
    }

    void redo() override
    {
        for (const Part& part : std::as_const(m_parts))
            m_documents.change(part.path, part.forward);
    }

    void undo() override
    {
        for (const Part& part : std::as_const(m_parts))
            m_documents.change(part.path, part.backward);
    }

    [[nodiscard]] int id() const override { return m_kind == Kind::Typing ? 1 : -1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        constexpr qint64 pauseMilliseconds = 2000;
        const Part& next = static_cast<const Step*>(other)->m_parts.first();
        TextEdit& forward = m_parts.first().forward.first();
        TextEdit& backward = m_parts.first().backward.first();
        const TextEdit& key = next.forward.first();
        if (next.path != m_parts.first().path || key.span.end != backward.span.end || key.text.size() > 1 ||
            key.text.contains(u'\n') || m_age.restart() > pauseMilliseconds)
            return false;
        // Backspace can reach past what this step has typed.
        const int beyond = std::max(backward.span.begin - key.span.begin, 0);
        forward.span.begin -= beyond;
        forward.text = forward.text.chopped(key.span.length() - beyond) + key.text;
        backward = {Span::between(forward.span.begin, forward.span.begin + forward.text.size()),
                    next.backward.first().text.left(beyond) + backward.text};
        return true;
    }

private:
    struct Part {
        QString path;
        QList<TextEdit> forward;
        QList<TextEdit> backward;
    };

    Documents& m_documents;
    Kind m_kind;
    QList<Part> m_parts;
    QElapsedTimer m_age;
};

Documents::Documents(QString root, QObject* parent) : QObject(parent), m_root(std::move(root)) {}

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
        m_entries.insert(path, {*source, *source});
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
        if (*present != file.source && (*present)->text() != file.source->text())
            return Error{file.source->text().isEmpty() ? Tr::tr("The file exists already.")
                                                       : Tr::tr("The file has changed meanwhile. Please try again."),
                         path};
    }
    if (!edits.isEmpty())
        m_undo.push(new Step(*this, title, edits, kind));
    return {};
}

void Documents::change(const QString& path, const QList<TextEdit>& edits)
{
    Entry& entry = m_entries[path];
    const FileEdits file{entry.current, edits};
    entry.current = file.applied();
    entry.hasHistory = true;
    updateModified(entry);
    emit changed(file, SourcePtr(entry.current));
}

void Documents::updateModified(Entry& entry)
{
    const bool isModified = entry.current->text() != entry.saved->text();
    if (std::exchange(entry.isModified, isModified) != isModified)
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

Result<> Documents::save()
{
    // Emptied files come last, so that a record which moves to another file is never in none.
    auto pending = versions();
    std::stable_partition(pending.begin(), pending.end(),
                          [](const auto& version) { return !version.second->text().isEmpty(); });
    Result<> outcome;
    for (const auto& [saved, current] : std::as_const(pending)) {
        const QString& path = current->path();
        const auto disk = readDisk(path);
        if (disk && (*disk)->text() != saved->text() && (*disk)->text() != current->text()) {
            adoptDisk(path, *disk);
            outcome = Error{Tr::tr("The file has changed on disk, so it was not saved."), path};
        } else if (!outcome && current->text().isEmpty()) {
            continue;
        } else if (const auto written = disk ? saveSource(m_root, *current) : disk.error(); !written) {
            outcome = written;
        } else {
            m_entries[path].saved = current;
            updateModified(m_entries[path]);
        }
    }
    // Typing after a save is a step of its own.
    m_undo.setClean();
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
    const bool isAsking = std::exchange(entry.conflicting, disk) != nullptr;
    if (!entry.isModified || disk->text() == entry.current->text() || disk->text() == entry.saved->text())
        settleConflict(path, !entry.isModified);
    else if (!isAsking)
        emit conflicted(path);
}

void Documents::settleConflict(const QString& path, bool takesDisk)
{
    Entry& entry = m_entries[path];
    if (!entry.conflicting)
        return;
    entry.saved = std::exchange(entry.conflicting, nullptr);
    entry.current = SourceFile::make(path, entry.current->text(), entry.saved->encoding());
    if (takesDisk && entry.saved->text() != entry.current->text()) {
        const TextEdit edit = difference(entry.current->text(), entry.saved->text());
        EditSet reload;
        reload.replace(entry.current, edit.span, edit.text);
        // Earlier steps refer to the text as it was, so the reload has to be a step between them and the next.
        if (entry.hasHistory) {
            m_undo.push(new Step(*this, Tr::tr("Reload %1").arg(path.section(u'/', -1)), reload, Kind::Command));
        } else {
            change(path, {edit});
            m_entries[path].hasHistory = false;
        }
    }
    updateModified(m_entries[path]);
}

} // namespace fixtura::ui
