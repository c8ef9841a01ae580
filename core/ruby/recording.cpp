#include "core/ruby/recording.h"

#include "core/base/json.h"
#include "core/base/logging.h"
#include "core/base/ranges.h"
#include "core/ruby/file_broker.h"
#include "core/ruby/worker_files.h"
#include "core/source/cache.h"
#include "core/source/files.h"

#include <QSysInfo>

#include <algorithm>
#include <span>

namespace fixtura
{
namespace
{

constexpr qint64 secondsOfAQuarterHour = qint64(15) * 60;

/// What decides whether a worker can raise its wall: the kernel, and any filter that it would inherit.
QStringList describeKernel()
{
    QStringList lines;
    if (const auto status = readFile(u"/proc/self/status"_s))
        lines = QString::fromUtf8(*status).split(u'\n').filter(u"Seccomp"_s);
    lines.append(QSysInfo::kernelVersion());
    return lines;
}

/// What the worker reads before it has a wall, and so without asking.
QStringList describeWorker()
{
    QStringList parts = describeKernel() << qEnvironmentVariable("TZ", u"unset"_s);
    const auto& worker = WorkerFiles::find();
    if (!worker)
        return parts;
    const QStringList paths{worker->program, worker->rubyFolder + u"/bytecode"_s, u"/etc/localtime"_s};
    for (const QString& path : paths + worker->readablePaths)
        parts.append(path + u' ' + describeStamp(stampOfFile(path)));
    return parts;
}

QByteArray digestOfAnswer(const Result<Value>& answer)
{
    if (!answer)
        return "error " + digestOf(answer.error().message);
    if (answer->isText())
        return "text " + digestOf(answer->text());
    return digestOf(toJson(*answer));
}

} // namespace

Recording::Recording(const Circumstances& circumstances, std::shared_ptr<SandboxAccess> access)
    : m_name(u"recording of "_s + circumstances.root),
      m_access(std::move(access)), m_stored{circumstances.settings + describeWorker(), circumstances.now.seconds,
                                            circumstances.now.nanoseconds}
{
    if (!circumstances.mayReplay)
        return;
    const std::optional<Stored> earlier = fromCacheBytes<Stored>(readCache(m_name));
    if (!earlier)
        return;
    const Timestamp then{.seconds = earlier->seconds, .nanoseconds = earlier->nanoseconds};
    bool hasSameClock = then == circumstances.now;
    if (!circumstances.isClockSet) {
        hasSameClock = then.seconds <= circumstances.now.seconds &&
                       then.seconds / secondsOfAQuarterHour == circumstances.now.seconds / secondsOfAQuarterHour;
    }
    if (!hasSameClock || earlier->settings != m_stored.settings) {
        qCDebug(cacheLog) << "The sandbox's recording is from another time, or was made with other settings";
        return;
    }
    m_state = State::Replaying;
    m_stored = *earlier;
}

std::optional<Value> Recording::replay(const Value& request, const Host& host)
{
    if (hasFailed())
        return std::nullopt;
    if (const Exchange* exchange = exchangeFor(request, host)) {
        if (const auto reply = parseJson(exchange->reply))
            return *reply;
    }
    qCDebug(cacheLog) << "The sandbox's recording has no reply to" << request[u"do"].toString();
    m_state = State::FailedToReplay;
    return std::nullopt;
}

const Recording::Exchange* Recording::exchangeFor(const Value& request, const Host& host)
{
    const QByteArray digest = digestOf(toJson(request));
    const std::span exchanges(m_stored.exchanges.constData(), size_t(m_stored.exchanges.size()));
    const size_t next = m_replayedCount;
    if (next < exchanges.size() && exchanges[next].requestDigest == digest) {
        const auto isSame = [&](const Input& input) { return readsTheSame(input, host); };
        if (!std::ranges::all_of(exchanges[next].inputs, isSame))
            return nullptr;
        ++m_replayedCount;
        return &exchanges[next];
    }
    // An edit outside a template's tags leaves its code as it was.
    const std::span replayed = exchanges.first(next);
    return findItem(replayed, digest, &Exchange::requestDigest);
}

bool Recording::readsTheSame(const Input& input, const Host& host) const
{
    QByteArray digest;
    if (input.isFileCall) {
        FileRequest call{FileRequest::Kind(input.question.front())};
        qstrncpy(call.path.data(), input.question.constData() + 1, call.path.size());
        digest = digestOfCall(call, *m_access);
    } else if (const auto question = parseJson(input.question)) {
        digest = digestOfAnswer(host(*question));
    }
    if (digest != input.answerDigest)
        qCDebug(cacheLog) << "The sandbox would get another answer to" << input.question;
    return digest == input.answerDigest;
}

void Recording::noteRequest(const Value& request)
{
    if (m_state != State::TakingNotes)
        return;
    const std::scoped_lock lock(m_guard);
    m_stored.exchanges.append({digestOf(toJson(request))});
    m_awaitsReply = true;
}

void Recording::noteAnswer(const Value& question, const Result<Value>& answer)
{
    // A password hash has another salt each time, and any of them will do.
    if (m_awaitsReply && question[u"ask"].text() != u"bcrypt")
        noteInput({.question = toJson(question).toUtf8(), .answerDigest = digestOfAnswer(answer)});
}

void Recording::noteFileCall(const FileRequest& call, const std::function<QByteArray()>& digest)
{
    if (!m_awaitsReply)
        return;
    const QByteArray path(call.path.data(), qsizetype(qstrnlen(call.path.data(), call.path.size())));
    noteInput({.question = char(call.kind) + path, .isFileCall = true, .answerDigest = digest()});
}

void Recording::noteInput(const Input& input)
{
    const std::scoped_lock lock(m_guard);
    if (m_awaitsReply)
        m_stored.exchanges.last().inputs.append(input);
}

void Recording::noteReply(const QByteArray& reply)
{
    const std::scoped_lock lock(m_guard);
    if (m_awaitsReply.exchange(false))
        m_stored.exchanges.last().reply = reply;
}

void Recording::save()
{
    if (m_state != State::TakingNotes)
        return;
    m_state = State::Finished;
    if (m_access->hasGivenSecret())
        qCDebug(cacheLog) << "The sandbox's replies are not kept, since they may hold a secret";
    else
        writeCache(m_name, toCacheBytes(m_stored));
}

void Recording::discard()
{
    const std::scoped_lock lock(m_guard);
    m_awaitsReply = false;
    if (m_state == State::TakingNotes)
        m_state = State::Finished;
}

} // namespace fixtura
