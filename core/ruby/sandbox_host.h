#pragma once

#include "core/base/limits.h"
#include "core/base/result.h"
#include "core/base/value.h"

#include <QSet>

namespace fixtura
{

/// The sandbox's only window on the world: it reads files inside the project, time zones and the environment.
class SandboxHost
{
public:
    SandboxHost(QString root, Limits limits);

    Result<Value> answer(const Value& question);

    /// The project files that Ruby has read, relative to the root. A change to one of them outdates its answers.
    [[nodiscard]] const QSet<QString>& filesRead() const { return m_filesRead; }

private:
    Result<Value> read(const QString& path);

    QString m_root;
    Limits m_limits;
    QSet<QString> m_filesRead;
};

} // namespace fixtura
