#pragma once

#include "core/base/limits.h"
#include "core/base/value.h"
#include "core/source/finding.h"

#include <functional>

class QProcess;

namespace fixtura
{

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
        std::function<Result<Value>(const Value& question)> host;
        /// RAILS_ENV for the app's own Rails.
        QString environment = u"test"_s;
    };

    explicit RubyProcess(Options options);
    ~RubyProcess();
    Q_DISABLE_COPY_MOVE(RubyProcess)

    /// Starts the process without waiting for it.
    void start();
    /// A process that crashed or ran too long is gone afterwards, and the next call starts a new one.
    Result<Value, RubyFailure> call(const Value& request);
    /// For a request that may take as long as a boot.
    Result<Value, RubyFailure> callPatiently(const Value& request);
    /// Like call(), and repeats the request to each later process before any other.
    Result<Value, RubyFailure> setUp(const Value& request);

    [[nodiscard]] const Options& options() const { return m_options; }
    [[nodiscard]] bool isSandbox() const { return m_options.appCommand.isEmpty(); }
    /// The system has refused the sandbox its filter or its memory limit.
    [[nodiscard]] bool isUnconfined() const { return m_isUnconfined; }
    /// The file of the app that the sandbox was in when it last spoke, which is the one to blame if it has stopped.
    [[nodiscard]] const QString& fileBeingRead() const { return m_fileBeingRead; }

private:
    class TimeLimit;

    Result<Value, RubyFailure> callWithin(const Value& request, qint64 seconds);
    Result<Value, RubyFailure> exchange(const Value& request, qint64 seconds);
    Result<Value, RubyFailure> receive(const TimeLimit& limit);
    void send(const Value& message);
    [[nodiscard]] RubyFailure describeEnd();
    [[nodiscard]] qint64 setUpSeconds() const;
    void stop();

    Options m_options;
    std::unique_ptr<QProcess> m_process;
    Value::List m_setUp;
    size_t m_setUpDone = 0;
    QString m_fileBeingRead;
    bool m_isUnconfined = false;
};

/// What the app's own Rails is given to run.
[[nodiscard]] QByteArray bridgeScript();

/// The exit code by which the worker says that its memory ran out.
constexpr int workerOutOfMemory = 70;
/// Starts each line of the protocol, since an app may print anything while it boots.
constexpr char protocolMark = '\x1e';

} // namespace fixtura
