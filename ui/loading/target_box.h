#pragma once

#include "core/database/connection_spec.h"

#include <QComboBox>

namespace fixtura::ui
{

class Workspace;

/// A choice of where to load. Working it out can run ERB, so resolve() belongs on another thread.
struct Target {
    [[nodiscard]] Result<QList<ConnectionSpec>> resolve() const;

    [[nodiscard]] bool isScratch() const { return environment.isEmpty() && !connection; }

    QString root;
    /// An environment of database.yml; or else a connection of the user's; or with neither, the scratch database.
    QString environment;
    std::optional<ConnectionSpec> connection;
};

/// The project's environments and the user's own connections. Those are remembered without their passwords.
class TargetBox : public QComboBox
{
    Q_OBJECT

public:
    explicit TargetBox(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] Target target() const { return m_targets.value(currentIndex(), {m_root}); }
    /// The environments have been read.
    [[nodiscard]] bool isReady() const { return m_isReady; }
    /// Opens the connection dialog, filled in from the present choice.
    void editConnection();
    /// Under each choice, the list tells where the sets would go.
    void showPopup() override;

signals:
    void ready();
    void failed(const fixtura::Error& error);

private:
    void fill(const QStringList& environments);
    void add(const Target& target);
    void use(const ConnectionSpec& spec);
    void remember();
    void showDestinations(int index, const QString& text);

    Workspace& m_workspace;
    QString m_root;
    QList<Target> m_targets;
    bool m_isReady = false;
};

} // namespace fixtura::ui
