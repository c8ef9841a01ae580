#include "ui/loading/connection_dialog.h"

#include "core/target/catalogs.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace fixtura::ui
{

ConnectionDialog::ConnectionDialog(ConnectionSpec initial, QString root, QWidget* parent)
    : Dialog(parent, Tr::tr("Connect to a database"), Tr::tr("Use")), m_initial(std::move(initial)),
      m_root(std::move(root)), m_form(new QFormLayout), m_url(new QLineEdit), m_engine(new QComboBox),
      m_database(new QLineEdit), m_host(new QLineEdit), m_port(new QSpinBox), m_user(new QLineEdit),
      m_password(new QLineEdit), m_result(plainLabel())
{
    m_engine->addItems({u"SQLite"_s, u"PostgreSQL"_s, u"MySQL / MariaDB"_s});
    m_port->setMaximum(65535);
    m_port->setSpecialValueText(Tr::tr("Default"));
    m_password->setEchoMode(QLineEdit::Password);
    m_password->setPlaceholderText(Tr::tr("Kept only while this window is open"));
    m_url->setObjectName(u"url"_s);
    m_url->setPlaceholderText(u"postgresql://user@localhost/app_development"_s);
    m_form->addRow(Tr::tr("U&RL:"), m_url);
    m_form->addRow(Tr::tr("&Engine:"), m_engine);
    m_form->addRow(Tr::tr("&Database:"), m_database);
    m_form->addRow(Tr::tr("&Host or socket:"), m_host);
    m_form->addRow(Tr::tr("P&ort:"), m_port);
    m_form->addRow(Tr::tr("&User:"), m_user);
    m_form->addRow(Tr::tr("&Password:"), m_password);
    content->addLayout(m_form);
    content->addWidget(m_result, 1);
    resize(560, 360);

    QPushButton* testButton = buttons->addButton(Tr::tr("&Test"), QDialogButtonBox::ActionRole);
    testButton->setObjectName(u"test"_s);
    connect(testButton, &QPushButton::clicked, this, &ConnectionDialog::test);
    connect(m_engine, &QComboBox::currentIndexChanged, this, &ConnectionDialog::adaptToEngine);
    connect(m_database, &QLineEdit::textChanged, this, &ConnectionDialog::adaptToEngine);
    connect(m_url, &QLineEdit::textEdited, this, &ConnectionDialog::readUrl);
    connect(m_url, &QLineEdit::editingFinished, this, [this] {
        // From here on the password shows only as dots.
        if (!m_hasBadUrl && !m_url->text().isEmpty())
            m_url->setText(m_initial.toUrl());
    });
    fillIn();
}

void ConnectionDialog::fillIn()
{
    m_engine->setCurrentIndex(int(m_initial.engine));
    m_database->setText(m_initial.database);
    m_host->setText(m_initial.options.value(u"socket"_s, m_initial.host));
    m_port->setValue(m_initial.port);
    m_user->setText(m_initial.user);
    m_password->setText(m_initial.password);
    adaptToEngine();
}

void ConnectionDialog::readUrl()
{
    const QString url = m_url->text().trimmed();
    const auto parsed = ConnectionSpec::fromUrl(url, m_root);
    m_hasBadUrl = !parsed && !url.isEmpty();
    m_result->clear();
    if (m_hasBadUrl)
        m_result->setText(parsed.error().toString());
    if (parsed && !url.isEmpty()) {
        m_initial = *parsed;
        fillIn();
    }
    adaptToEngine();
}

void ConnectionDialog::adaptToEngine()
{
    const bool isServer = !spec().isFile();
    for (int row = 3; row < m_form->rowCount(); ++row)
        m_form->setRowVisible(row, isServer);
    m_database->setPlaceholderText(isServer ? Tr::tr("Its name") : Tr::tr("The path of its file"));
    acceptButton()->setEnabled(!m_hasBadUrl && !m_database->text().trimmed().isEmpty());
}

ConnectionSpec ConnectionDialog::spec() const
{
    ConnectionSpec spec{.engine = Engine(m_engine->currentIndex()), .database = m_database->text().trimmed()};
    if (spec.isFile()) {
        spec.database = QDir::cleanPath(QDir(m_root).absoluteFilePath(spec.database));
        return spec;
    }
    spec.port = m_port->value();
    spec.user = m_user->text().trimmed();
    spec.password = m_password->text();
    spec.options = m_initial.options;
    spec.setServer(m_host->text().trimmed());
    return spec;
}

void ConnectionDialog::test()
{
    m_result->setText(Tr::tr("Connecting…"));
    m_job.start(
        this, [target = spec()] { return readCatalog(target); },
        [this](const Result<std::shared_ptr<const Schema>>& catalog) {
            if (catalog)
                m_result->setText(
                    Tr::tr("Connected. The database has %n table(s).", nullptr, int((*catalog)->tables.size())));
            else
                m_result->setText(catalog.error().toString());
        });
}

} // namespace fixtura::ui
