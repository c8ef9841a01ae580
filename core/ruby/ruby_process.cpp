#include "core/ruby/ruby_process.h"

#include "core/base/assertion.h"
#include "core/base/json.h"
#include "core/base/logging.h"
#include "core/base/platform.h"
#include "core/ruby/ruby_finder.h"
#include "core/source/files.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QStandardPaths>
#include <QThread>

namespace fixtura
{
namespace
{

QString workerPath()
{
    const QString name = u"fixtura-worker"_s;
    QStringList candidates{qEnvironmentVariable("FIXTURA_WORKER")};
    for (const char* relative : {".", FIXTURA_WORKER_FROM_BIN, FIXTURA_WORKER_FROM_LIB})
        candidates.append(platform::moduleFolder() + u'/' + QString::fromUtf8(relative) + u'/' + name);
    const auto found =
        std::ranges::find_if(candidates, [](const QString& path) { return QFileInfo(path).isExecutable(); });
    return found == candidates.end() ? name : *found;
}

/// Without the warnings and the backtrace, which would crowd out the message.
QString lastWords(const QString& errors)
{
    QStringList lines = errors.split(u'\n', Qt::SkipEmptyParts);
    lines.removeIf(
        [](const QString& line) { return line.trimmed().startsWith(u"from ") || line.contains(u": warning: "); });
    return abridged(lines.join(u' ').trimmed(), 600);
}

} // namespace

QByteArray bridgeScript()
{
    QByteArray script;
    for (const QString& name : {u"describe"_s, u"output"_s, u"app_validation"_s, u"app_bridge"_s})
        script += *readFile(u":/ruby/%1.rb"_s.arg(name));
    return script;
}

/// The sandbox is given processor time, so that a busy machine cannot turn a pass into a refusal. The app's own Rails
/// may run behind a wrapper or wait for a database, so its time is the clock's.
class RubyProcess::TimeLimit
{
public:
    TimeLimit(const RubyProcess& ruby, std::chrono::seconds limit)
        : m_processId(ruby.m_process->processId()), m_limit(limit),
          m_before(ruby.isSandbox() ? platform::processorTimeOf(m_processId) : std::nullopt),
          m_deadline(m_before ? limit * patience : limit)
    {
    }

    [[nodiscard]] bool isReached() const
    {
        const auto now = m_before ? platform::processorTimeOf(m_processId) : std::nullopt;
        return m_deadline.hasExpired() || (now && *now - *m_before > m_limit);
    }

private:
    /// A loop that leaves its work to the parent must end too.
    static constexpr int patience = 60;

    qint64 m_processId;
    std::chrono::seconds m_limit;
    std::optional<std::chrono::nanoseconds> m_before;
    QDeadlineTimer m_deadline;
};

RubyProcess::RubyProcess(Options options) : m_options(std::move(options)) {}

RubyProcess::~RubyProcess()
{
    stop();
}

void RubyProcess::start()
{
    if (m_process)
        return;
    m_process = std::make_unique<QProcess>();
    m_setUpDone = 0;
    qCDebug(rubyLog) << (isSandbox() ? "The sandbox starts" : "The app's own Rails starts");
    if (isSandbox()) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        // What mimalloc reserves ahead would lie outside the worker's limit on memory.
        environment.insert(u"MIMALLOC_ARENA_RESERVE"_s, u"0"_s);
        m_process->setProcessEnvironment(environment);
        m_process->start(workerPath(), {QString::number(m_options.limits.erbMegabytes)});
        return;
    }
    // The script travels over standard input, so that it also reaches a Rails inside a container.
    QStringList arguments = QProcess::splitCommand(m_options.appCommand);
    arguments.append(u"eval(STDIN.read(Integer(STDIN.gets)), TOPLEVEL_BINDING)"_s);
    QString program = arguments.takeFirst();
    QProcessEnvironment environment = withProjectRuby(QProcessEnvironment::systemEnvironment(), m_options.root);
    if (program.contains(u'/'))
        program = QDir(m_options.root).absoluteFilePath(program);
    else if (const QString found = QStandardPaths::findExecutable(program, environment.value(u"PATH"_s).split(u':'));
             !found.isEmpty())
        program = found;
    environment.insert(u"RAILS_ENV"_s, m_options.environment);
    environment.insert(u"DISABLE_SPRING"_s, u"1"_s);
    // It names the database to load. The test helper would take it for the test database, and may purge that.
    environment.remove(u"DATABASE_URL"_s);
    m_process->setProcessEnvironment(environment);
    m_process->setWorkingDirectory(m_options.root);
    m_process->start(program, arguments);
    const QByteArray script = bridgeScript();
    m_process->write(QByteArray::number(script.size()) + '\n' + script);
}

void RubyProcess::stop()
{
    if (!m_process)
        return;
    // Killing a wrapper such as `docker exec` would leave Rails running; the end of input stops both.
    m_process->closeWriteChannel();
    if (isSandbox() || !m_process->waitForFinished(1000))
        m_process->kill();
    m_process->waitForFinished();
    m_process.reset();
}

qint64 RubyProcess::setUpSeconds() const
{
    constexpr qint64 railsBootSeconds = 120;
    return m_options.limits.erbSeconds + (isSandbox() ? 0 : railsBootSeconds);
}

Result<Value, RubyFailure> RubyProcess::call(const Value& request)
{
    return callWithin(request, m_setUp.empty() ? setUpSeconds() : m_options.limits.erbSeconds);
}

Result<Value, RubyFailure> RubyProcess::callPatiently(const Value& request)
{
    return callWithin(request, setUpSeconds());
}

Result<Value, RubyFailure> RubyProcess::callWithin(const Value& request, qint64 seconds)
{
    start();
    for (; m_setUpDone < m_setUp.size(); ++m_setUpDone)
        FIXTURA_TRY(exchange(m_setUp[m_setUpDone], setUpSeconds()));
    return exchange(request, seconds);
}

Result<Value, RubyFailure> RubyProcess::setUp(const Value& request)
{
    auto reply = call(request);
    if (reply) {
        m_setUp.push_back(request);
        ++m_setUpDone;
    }
    return reply;
}

void RubyProcess::send(const Value& message)
{
    FIXTURA_ASSERT(m_process->thread() == QThread::currentThread());
    m_process->write(toJson(message).toUtf8() + '\n');
}

Result<Value, RubyFailure> RubyProcess::exchange(const Value& request, qint64 seconds)
{
    const TimeLimit limit(*this, std::chrono::seconds(seconds));
    m_fileBeingRead.clear();
    send(request);
    for (;;) {
        auto message = receive(limit);
        if (!message) {
            qCDebug(rubyLog) << "Ruby gave no answer to" << request[u"do"].toString() << "and is stopped";
            stop();
            return message;
        }
        if (const Value& fatal = (*message)[u"fatal"]; !fatal.isNull())
            return RubyFailure{Rule::Erb, fatal.toString()};
        if (const Value& reading = (*message)[u"reading"]; !reading.isNull()) {
            m_fileBeingRead = reading.toString();
            continue;
        }
        if ((*message)[u"unconfined"].isTruthy()) {
            m_isUnconfined = true;
            continue;
        }
        if ((*message)[u"ask"].isNull())
            return message;
        const Result<Value> answer = m_options.host(*message);
        if (answer)
            send(Value::Map{{u"value"_s, *answer}});
        else
            send(Value::Map{{u"error"_s, answer.error().message}});
    }
}

Result<Value, RubyFailure> RubyProcess::receive(const TimeLimit& limit)
{
    constexpr int pollMilliseconds = 100;
    for (;;) {
        if (limit.isReached() || QThread::currentThread()->isInterruptionRequested())
            return RubyFailure{Rule::Limit,
                               limitMessage(Tr::tr("Ruby ran too long."), u"erb_seconds", m_options.limits.erbSeconds)};
        if (m_process->canReadLine()) {
            const QByteArray line = m_process->readLine();
            const qsizetype mark = line.indexOf(protocolMark);
            if (mark < 0)
                continue;
            auto message = parseJson(QByteArrayView(line).sliced(mark + 1));
            if (!message)
                return RubyFailure{Rule::Erb, message.error().message};
            return *message;
        }
        if (!m_process->waitForReadyRead(pollMilliseconds) && m_process->state() == QProcess::NotRunning &&
            !m_process->canReadLine())
            return describeEnd();
    }
}

RubyFailure RubyProcess::describeEnd()
{
    const Rule rule = isSandbox() ? Rule::Erb : Rule::NeedsApp;
    if (m_process->error() == QProcess::FailedToStart)
        return {rule, Tr::tr("\"%1\" cannot be started: %2").arg(m_process->program(), m_process->errorString())};
    if (isSandbox() && m_process->exitStatus() == QProcess::NormalExit && m_process->exitCode() == workerOutOfMemory)
        return {Rule::Limit,
                limitMessage(Tr::tr("Ruby needed too much memory."), u"erb_megabytes", m_options.limits.erbMegabytes)};
    const QString said = lastWords(QString::fromUtf8(m_process->readAllStandardError()));
    return {rule, Tr::tr("Ruby stopped unexpectedly. %1").arg(said).trimmed()};
}

} // namespace fixtura
