#include "core/ruby/ruby_process.h"

#include "core/base/assertion.h"
#include "core/base/controls.h"
#include "core/base/json.h"
#include "core/base/logging.h"
#include "core/base/platform.h"
#include "core/ruby/ruby_finder.h"
#include "core/ruby/worker_files.h"
#include "core/ruby/worker_protocol.h"
#include "core/source/files.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QStandardPaths>
#include <QThread>

namespace fixtura
{
namespace
{

RubyFailure memoryFailure(const Limits& limits)
{
    return {Rule::Limit, limitMessage(Tr::tr("Ruby needed too much memory."), u"erb_megabytes", limits.erbMegabytes)};
}

/// Without the warnings and the backtrace, which would crowd out the message.
QString lastWords(const QString& errors)
{
    QStringList lines = errors.split(u'\n', Qt::SkipEmptyParts);
    lines.removeIf(
        [](const QString& line) { return line.trimmed().startsWith(u"from ") || line.contains(u": warning: "); });
    return abridged(lines.join(u' ').trimmed(), 600);
}

/// Rails has booted before the bridge runs in it. This does not reach a Rails inside a container.
Result<> noteReadsFromTheStart(QProcessEnvironment& environment)
{
    const QByteArray script = *readFile(u":/ruby/noted_reads.rb"_s);
    const auto folder = privateFolder(u"ruby/"_s + fingerprint(QString::fromUtf8(script)));
    FIXTURA_TRY(folder);
    const QString path = *folder + u"/fixtura_noted_reads.rb"_s;
    if (!QFileInfo::exists(path))
        FIXTURA_TRY(writeFile(path, script));
    const QStringList loadPath = environment.value(u"RUBYLIB"_s).split(u':', Qt::SkipEmptyParts) << *folder;
    environment.insert(u"RUBYLIB"_s, loadPath.join(u':'));
    environment.insert(u"RUBYOPT"_s, u"-rfixtura_noted_reads "_s + environment.value(u"RUBYOPT"_s));
    return {};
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
        : m_processId(ruby.m_process->processId()), m_limit(limit), m_deadline(limit)
    {
        if (ruby.isSandbox())
            m_before = platform::processorTimeOf(m_processId);
        if (m_before)
            m_deadline.setRemainingTime(limit * patience);
    }

    [[nodiscard]] bool isReached()
    {
        if (!m_before)
            return m_deadline.hasExpired();
        const auto now = platform::processorTimeOf(m_processId);
        if (!now)
            return m_deadline.hasExpired();
        // Code that waits for something that never comes takes no processor time.
        if (now != m_latest)
            m_idleDeadline.setRemainingTime(m_limit);
        m_latest = now;
        return m_deadline.hasExpired() || m_idleDeadline.hasExpired() || *now - *m_before > m_limit;
    }

    /// The sandbox was only waiting for the parent.
    void excuseIdleness() { m_latest.reset(); }

private:
    /// A loop that leaves its work to the parent must end too.
    static constexpr int patience = 60;

    qint64 m_processId;
    std::chrono::seconds m_limit;
    std::optional<std::chrono::nanoseconds> m_before;
    std::optional<std::chrono::nanoseconds> m_latest;
    QDeadlineTimer m_deadline;
    QDeadlineTimer m_idleDeadline;
};

RubyProcess::RubyProcess(Options options) : m_options(std::move(options)) {}

RubyProcess::~RubyProcess()
{
    stop();
}

void RubyProcess::start()
{
    const bool isReplaying = m_options.recording && m_options.recording->isReplaying();
    if (m_process || isReplaying)
        return;
    // catchUp() reports that the worker is missing.
    if (isSandbox() && !WorkerFiles::find())
        return;
    m_process = std::make_unique<QProcess>();
    m_process->setWorkingDirectory(m_options.root);
    m_setUpDone = 0;
    m_errors.clear();
    if (isSandbox())
        startSandbox(*WorkerFiles::find());
    else
        startOwnRails();
}

void RubyProcess::startSandbox(const WorkerFiles& files)
{
    qCDebug(rubyLog) << "The sandbox starts";
    FIXTURA_ASSERT(m_options.access);
    FileBroker::Observer observer;
    if (m_options.recording)
        observer = std::bind_front(&Recording::noteFileCall, m_options.recording);
    m_broker = std::make_unique<FileBroker>(m_options.access, observer);
    const int socket = m_broker->workerSocket();
    m_process->setChildProcessModifier([socket] { platform::inheritOnly(socket); });

    // The project's code asks for each variable, and the user's RUBYOPT and GEM_HOME are not meant for this Ruby.
    QProcessEnvironment environment;
    environment.insert(u"LANG"_s, u"C.UTF-8"_s);
    // Ruby's own settings would have it collect garbage some twenty times while it reads an app, for a sixth of the
    // time.
    environment.insert(u"RUBY_GC_HEAP_INIT_SLOTS"_s, u"150000"_s);
    environment.insert(u"RUBY_GC_HEAP_0_INIT_SLOTS"_s, u"150000"_s);
    environment.insert(u"RUBY_GC_HEAP_GROWTH_FACTOR"_s, u"3"_s);
    environment.insert(u"RUBY_GC_HEAP_FREE_SLOTS_MIN_RATIO"_s, u"0.5"_s);
    environment.insert(u"RUBY_GC_HEAP_FREE_SLOTS_GOAL_RATIO"_s, u"0.7"_s);
    environment.insert(u"RUBY_GC_HEAP_FREE_SLOTS_MAX_RATIO"_s, u"0.9"_s);
    environment.insert(u"RUBY_GC_MALLOC_LIMIT"_s, QString::number(32 * Limits::megabyte));
    environment.insert(u"RUBY_GC_OLDMALLOC_LIMIT"_s, QString::number(64 * Limits::megabyte));
    if (qEnvironmentVariableIsSet("TZ"))
        environment.insert(u"TZ"_s, qEnvironmentVariable("TZ"));
    m_process->setProcessEnvironment(environment);

    QStringList arguments{u"--disable-all"_s, u"-Eutf-8"_s};
    for (const QString& folder : files.loadPath)
        arguments.append(u"-I"_s + folder);
    arguments << files.rubyFolder + u"/lib/fixtura/main.rb"_s << QString::number(socket)
              << QString::number(m_options.limits.erbMegabytes * Limits::megabyte) << files.loadPath;
    m_process->start(files.program, arguments);
}

void RubyProcess::startOwnRails()
{
    qCDebug(rubyLog) << "The app's own Rails starts";
    m_process->setChildProcessModifier([] { platform::inheritOnly(-1); });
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
    if (const auto noted = noteReadsFromTheStart(environment); !noted)
        qCDebug(factsLog).noquote() << noted.error().toString();
    m_process->setProcessEnvironment(environment);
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
    m_broker.reset();
    m_hasWall.reset();
}

qint64 RubyProcess::setUpSeconds() const
{
    constexpr qint64 railsBootSeconds = 120;
    if (isSandbox())
        return m_options.limits.erbSeconds;
    return m_options.limits.erbSeconds + railsBootSeconds;
}

Result<Value, RubyFailure> RubyProcess::call(const Value& request)
{
    if (m_setUp.empty())
        return callWithin(request, setUpSeconds());
    return callWithin(request, m_options.limits.erbSeconds);
}

Result<Value, RubyFailure> RubyProcess::callPatiently(const Value& request)
{
    return callWithin(request, setUpSeconds());
}

Result<Value, RubyFailure> RubyProcess::callWithin(const Value& request, qint64 seconds)
{
    Recording* recording = m_options.recording.get();
    if (recording && recording->isReplaying()) {
        if (std::optional<Value> reply = recording->replay(request, m_options.host))
            return std::move(*reply);
        // No one sees this, since the work starts again.
        return RubyFailure{Rule::Erb, u"not recorded"_s};
    }
    if (const auto caughtUp = catchUp(); !caughtUp) {
        if (recording)
            recording->discard();
        return caughtUp.error();
    }
    // Without a wall the sandbox opens its files itself, so what it has read is not known.
    if (recording && !m_hasWall.value_or(false))
        recording->discard();
    if (!recording)
        return exchange(request, seconds);
    recording->noteRequest(request);
    auto reply = exchange(request, seconds);
    if (reply)
        recording->noteReply(m_lastMessage);
    else
        recording->discard();
    return reply;
}

/// Starts a process if there is none, and repeats to it the requests that set it up.
Result<std::monostate, RubyFailure> RubyProcess::catchUp()
{
    if (m_failedStart)
        return *m_failedStart;
    start();
    if (!m_process)
        return RubyFailure{Rule::Erb, WorkerFiles::find().error().toString()};
    if (isSandbox() && !m_hasWall.has_value())
        FIXTURA_TRY(awaitGreeting());
    for (; m_setUpDone < m_setUp.size(); ++m_setUpDone)
        FIXTURA_TRY(exchange(m_setUp[m_setUpDone], setUpSeconds()));
    return {};
}

/// A new sandbox first tells whether it has a wall.
Result<Value, RubyFailure> RubyProcess::awaitGreeting()
{
    TimeLimit limit(*this, std::chrono::seconds(Limits().erbSeconds));
    auto greeting = receive(limit);
    if (greeting) {
        m_hasWall = (*greeting)[u"has_wall"].isTruthy();
    } else {
        m_failedStart = greeting.error();
        stop();
    }
    return greeting;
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
    TimeLimit limit(*this, std::chrono::seconds(seconds));
    m_fileBeingRead.clear();
    if (!request[u"code"].isNull()) {
        if (const auto refusal = refusalOfCode())
            return *refusal;
    }
    QElapsedTimer timer;
    timer.start();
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
        const QString question = (*message)[u"ask"].toString();
        if (question.isEmpty()) {
            qCDebug(rubyLog) << "Ruby has answered" << request[u"do"].toString() << "in" << timer.elapsed() << "ms";
            return message;
        }
        if (question == u"code") {
            if (const auto refusal = refusalOfCode()) {
                m_fileBeingRead.clear();
                stop();
                return *refusal;
            }
            m_fileBeingRead = (*message)[u"about"].toStrings().value(0);
        }
        const Result<Value> answer = m_options.host(*message);
        if (m_options.recording)
            m_options.recording->noteAnswer(*message, answer);
        limit.excuseIdleness();
        if (answer)
            send(Value::Map{{u"value"_s, *answer}});
        else
            send(Value::Map{{u"error"_s, answer.error().message}});
    }
}

std::optional<RubyFailure> RubyProcess::refusalOfCode()
{
    if (!isSandbox() || m_hasWall.value_or(false) || m_options.isTrusted)
        return std::nullopt;
    m_needsTrust = true;
    return RubyFailure{Rule::NeedsApp,
                       Tr::tr("This system cannot confine the sandbox, so the project's code would run with all your "
                              "rights. It runs only if you trust the project (%1).")
                           .arg(nameOf(Control::Trust))};
}

Result<Value, RubyFailure> RubyProcess::receive(TimeLimit& limit)
{
    constexpr int pollMilliseconds = 100;
    constexpr qsizetype mostErrorBytes = Limits::megabyte;
    for (;;) {
        if (limit.isReached() || QThread::currentThread()->isInterruptionRequested())
            return RubyFailure{Rule::Limit,
                               limitMessage(Tr::tr("Ruby ran too long."), u"erb_seconds", m_options.limits.erbSeconds)};
        m_errors += m_process->readAllStandardError();
        if (m_errors.size() > mostErrorBytes)
            m_errors.remove(0, m_errors.size() - mostErrorBytes);
        if (isSandbox() && m_process->bytesAvailable() > m_options.limits.erbMegabytes * Limits::megabyte)
            return memoryFailure(m_options.limits);
        if (m_process->canReadLine()) {
            QByteArray line = m_process->readLine();
            const qsizetype mark = line.indexOf(protocolMark);
            if (mark < 0)
                continue;
            m_lastMessage = line.remove(0, mark + 1);
            auto message = parseJson(m_lastMessage);
            if (!message)
                return RubyFailure{Rule::Erb, message.error().message};
            return *message;
        }
        if (m_process->waitForReadyRead(pollMilliseconds))
            continue;
        if (m_process->state() == QProcess::NotRunning && !m_process->canReadLine())
            return describeEnd();
    }
}

RubyFailure RubyProcess::describeEnd()
{
    const Rule rule = isSandbox() ? Rule::Erb : Rule::NeedsApp;
    if (m_process->error() == QProcess::FailedToStart)
        return {rule, Tr::tr("\"%1\" cannot be started: %2").arg(m_process->program(), m_process->errorString())};
    m_errors += m_process->readAllStandardError();
    // Ruby may have no memory left for the prelude's orderly exit, or even to raise NoMemoryError.
    const bool hasExited = m_process->exitStatus() == QProcess::NormalExit;
    const bool lacksMemory = (hasExited && m_process->exitCode() == workerOutOfMemory) ||
                             m_errors.contains("failed to allocate memory") || m_errors.contains("exception reentered");
    if (isSandbox() && lacksMemory)
        return memoryFailure(m_options.limits);
    // What follows the first line of Ruby's report of a crash is a dump of its memory.
    const QString said = lastWords(QString::fromUtf8(m_errors).section(u"\n-- Control frame"_s, 0, 0));
    return {rule, Tr::tr("Ruby stopped unexpectedly. %1").arg(said).trimmed()};
}

} // namespace fixtura
