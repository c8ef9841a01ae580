#pragma once

#include "core/rails_app/app_config.h"
#include "core/rails_app/layout.h"
#include "core/schema/models.h"

#include <QProcessEnvironment>

namespace fixtura
{

class AppReader;

/// An app as it is in one environment, as far as that decides where a load goes. One sandbox gives all the answers,
/// and it starts only when one of them needs the app's code.
class AppEnvironment
{
public:
    struct Connections {
        /// Stands for ActiveRecord::Base and the app's primary class, which share a connection.
        Model baseClass;
        Models models;
    };

    AppEnvironment(QString root, QString name);
    ~AppEnvironment();
    Q_DISABLE_COPY_MOVE(AppEnvironment)

    [[nodiscard]] const QString& root() const { return m_root; }

    /// A missing file gives an empty configuration.
    Result<AppConfig> config(const QString& path);
    /// DATABASE_URL and its kin and libpq's variables, as the shell, dotenv and the app's configuration leave them.
    /// One that cannot be evaluated holds AppConfig::unknownValue.
    Result<QProcessEnvironment> databaseVariables();
    /// Empty if the text of the app's files shows that it chooses no connection.
    Result<Connections> connections();
    /// One of the prelude's LoadedEnvironment, in the form that a sandbox of another environment asks for.
    Result<Value> setting(const Value& name);

private:
    const AppLayout& layout();
    AppReader& reader();
    const Result<Models>& models();
    [[nodiscard]] bool choosesConnections();

    QString m_root;
    QString m_name;
    std::optional<AppLayout> m_layout;
    std::unique_ptr<AppReader> m_reader;
    std::optional<Result<Models>> m_models;
};

} // namespace fixtura
