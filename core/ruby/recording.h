#pragma once

#include "core/base/value.h"
#include "core/ruby/sandbox_access.h"
#include "core/ruby/worker_protocol.h"

#include <atomic>
#include <functional>

namespace fixtura
{

/// What a sandbox has replied to each request, and all that it has read meanwhile. The next run takes those replies,
/// and needs no sandbox, for as long as it makes the same requests and everything still reads the same.
///
/// The clock is read too, so a recording holds only in the quarter of an hour in which it was made. No day or hour of
/// any time zone begins within one. Random values stay as they were recorded. So it serves previews, and never a load.
class Recording
{
public:
    /// Answers the sandbox's questions about the world outside.
    using Host = std::function<Result<Value>(const Value& question)>;

    struct Circumstances {
        QString root;
        /// All else that the sandbox is started with.
        QStringList settings;
        Timestamp now;
        /// The user has set the clock, so no other moment will do.
        bool isClockSet = false;
        bool mayReplay = true;
    };

    /// Takes in the stored one, if it was made in the same circumstances.
    Recording(const Circumstances& circumstances, std::shared_ptr<SandboxAccess> access);

    /// What the sandbox is to take for now.
    [[nodiscard]] Timestamp now() const { return {.seconds = m_stored.seconds, .nanoseconds = m_stored.nanoseconds}; }
    [[nodiscard]] bool isReplaying() const { return m_state == State::Replaying || hasFailed(); }
    /// A request has come for which no recorded reply holds. A sandbox that started now would draw other random values
    /// than those of the replies so far, so the work must start again without a replay.
    [[nodiscard]] bool hasFailed() const { return m_state == State::FailedToReplay; }

    /// The recorded reply. Without one, the replay has failed for good.
    [[nodiscard]] std::optional<Value> replay(const Value& request, const Host& host);

    void noteRequest(const Value& request);
    void noteAnswer(const Value& question, const Result<Value>& answer);
    /// May be called on any thread.
    void noteFileCall(const FileRequest& call, const std::function<QByteArray()>& digest);
    /// Takes the JSON as the sandbox has sent it.
    void noteReply(const QByteArray& reply);

    /// These two end the taking of notes. The recording is not stored if the sandbox was given a secret.
    void save();
    void discard();

private:
    enum class State : quint8 { Replaying, FailedToReplay, TakingNotes, Finished };

    struct Input {
        /// As JSON, or else the kind of a call for a file followed by its path.
        QByteArray question;
        bool isFileCall = false;
        QByteArray answerDigest;

        static auto members(auto& self) { return std::tie(self.question, self.isFileCall, self.answerDigest); }
    };

    struct Exchange {
        QByteArray requestDigest;
        QList<Input> inputs;
        /// As JSON.
        QByteArray reply;

        static auto members(auto& self) { return std::tie(self.requestDigest, self.inputs, self.reply); }
    };

    struct Stored {
        QStringList settings;
        qint64 seconds = 0;
        qint32 nanoseconds = 0;
        QList<Exchange> exchanges;

        static auto members(auto& self)
        {
            return std::tie(self.settings, self.seconds, self.nanoseconds, self.exchanges);
        }
    };

    [[nodiscard]] const Exchange* exchangeFor(const Value& request, const Host& host);
    [[nodiscard]] bool readsTheSame(const Input& input, const Host& host) const;
    void noteInput(const Input& input);

    QString m_name;
    std::shared_ptr<SandboxAccess> m_access;
    Stored m_stored;
    size_t m_replayedCount = 0;
    State m_state = State::TakingNotes;
    /// Guards the exchanges and m_awaitsReply against the thread that opens files.
    std::mutex m_guard;
    std::atomic<bool> m_awaitsReply = false;
};

} // namespace fixtura
