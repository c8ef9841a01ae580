#pragma once

#include "core/base/limits.h"
#include "core/base/value.h"
#include "core/ruby/file_broker.h"
#include "core/ruby/recording.h"
#include "core/source/finding.h"

#include <functional>

class QProcess;

namespace fixtura
{

struct WorkerFiles;

/// Why a request got no answer at all.
struct RubyFailure {
    Rule rule = Rule::Erb;
    QString message;
};

/// A long-lived Ruby in a child process: the sandbox, or the app's own Rails. docs/architecture.md has the protocol.
/// It belongs to the thread that first uses it.
class RubyProcess
{
public:
    struct Options {
        QString root;
        Limits limits;
        /// Starts the app's own Rails in place of the sandbox, if it is not empty.
        QString appCommand;
        /// Answers the sandbox's questions about the world outside.
        Recording::Host host;
        /// Decides which files the sandbox gets.
        std::shared_ptr<SandboxAccess> access;
        /// The project's code may run even where the system gives the sandbox no wall.
        bool isTrusted = false;
        /// RAILS_ENV for the app's own Rails.
        QString environment = u"test"_s;
        /// Gives the replies in the sandbox's place while it replays, and otherwise records them. It may be null.
        std::shared_ptr<Recording> recording;
    };

    explicit RubyProcess(Options options);
    ~RubyProcess();
    Q_DISABLE_COPY_MOVE(RubyProcess)

    /// Starts the process without waiting for it, unless a recording may do without one.
    void start();
    /// A process that crashed or ran too long is gone afterwards, and the next call starts a new one.
    Result<Value, RubyFailure> call(const Value& request);
    /// For a request that may take as long as a boot.
    Result<Value, RubyFailure> callPatiently(const Value& request);
    /// Like call(), and repeats the request to each later process before any other.
    Result<Value, RubyFailure> setUp(const Value& request);

    [[nodiscard]] const Options& options() const { return m_options; }
    [[nodiscard]] bool isSandbox() const { return m_options.appCommand.isEmpty(); }
    /// Some of the project's code was kept from the sandbox, because that has no wall and the project is not trusted.
    [[nodiscard]] bool needsTrust() const { return m_needsTrust; }
    /// The file of the app that the sandbox was in when it last spoke, which is the one to blame if it has stopped.
    [[nodiscard]] const QString& fileBeingRead() const { return m_fileBeingRead; }

private:
    class TimeLimit;

    void startSandbox(const WorkerFiles& files);
    void startOwnRails();
    [[nodiscard]] std::optional<RubyFailure> refusalOfCode();
    Result<Value, RubyFailure> callWithin(const Value& request, qint64 seconds);
    Result<Value, RubyFailure> awaitGreeting();
    Result<std::monostate, RubyFailure> catchUp();
    Result<Value, RubyFailure> exchange(const Value& request, qint64 seconds);
    Result<Value, RubyFailure> receive(TimeLimit& limit);
    void send(const Value& message);
    [[nodiscard]] RubyFailure describeEnd();
    [[nodiscard]] qint64 setUpSeconds() const;
    void stop();

    Options m_options;
    std::unique_ptr<FileBroker> m_broker;
    std::unique_ptr<QProcess> m_process;
    Value::List m_setUp;
    size_t m_setUpDone = 0;
    QString m_fileBeingRead;
    /// The last message, as it came.
    QByteArray m_lastMessage;
    /// The end of what the process has written to standard error.
    QByteArray m_errors;
    /// Empty until the sandbox has told.
    std::optional<bool> m_hasWall;
    /// The sandbox did not get as far as its greeting, and would not the next time either.
    std::optional<RubyFailure> m_failedStart;
    bool m_needsTrust = false;
};

/// What the app's own Rails is given to run.
[[nodiscard]] QByteArray bridgeScript();

/// Starts each line of the protocol, since an app may print anything while it boots.
constexpr char protocolMark = '\x1e';

} // namespace fixtura
