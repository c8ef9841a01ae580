#pragma once

#include "core/source/source_file.h"

#include <optional>

class QLockFile;

namespace fixtura
{

/// An unsaved text, with the fingerprint of the text on disk that it grew from.
struct RecoveredText {
    SourcePtr source;
    QString basis;
    /// That text itself, which older files lack.
    std::optional<QString> base;
};

/// Keeps one window's unsaved texts in the user's data folder, so that they survive a crash.
class Recovery
{
public:
    static constexpr int formatVersion = 1;

    /// Takes over a file that a crashed window on this project has left, if there is one.
    explicit Recovery(const QString& root);
    ~Recovery();
    Q_DISABLE_COPY_MOVE(Recovery)

    /// What the crashed window had. A file that cannot be understood is left alone and reported.
    [[nodiscard]] const Result<QList<RecoveredText>>& leftBehind() const { return m_leftBehind; }
    /// Takes each text as it is on disk and as it is now. No texts remove the file.
    Result<> write(const QList<std::pair<SourcePtr, SourcePtr>>& versions) const;

private:
    QString m_root;
    QString m_path;
    std::unique_ptr<QLockFile> m_lock;
    Result<QList<RecoveredText>> m_leftBehind;
};

} // namespace fixtura
