#pragma once

#include "core/database/connection_spec.h"
#include "ui/support/background.h"
#include "ui/support/widgets.h"

class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace fixtura::ui
{

/// Asks how to reach a database, and can try it.
class ConnectionDialog : public Dialog
{
    Q_OBJECT

public:
    ConnectionDialog(ConnectionSpec initial, QString root, QWidget* parent);

    [[nodiscard]] ConnectionSpec spec() const;

private:
    void fillIn();
    void readUrl();
    void adaptToEngine();
    void test();

    ConnectionSpec m_initial;
    QString m_root;
    QFormLayout* m_form;
    QLineEdit* m_url;
    QComboBox* m_engine;
    QLineEdit* m_database;
    QLineEdit* m_host;
    QSpinBox* m_port;
    QLineEdit* m_user;
    QLineEdit* m_password;
    QLabel* m_result;
    LatestJob m_job;
    bool m_hasBadUrl = false;
};

} // namespace fixtura::ui
