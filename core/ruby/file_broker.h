#pragma once

#include "core/ruby/sandbox_access.h"
#include "core/ruby/worker_protocol.h"

#include <functional>
#include <thread>

namespace fixtura
{

/// Opens and examines files for one worker, which cannot do that itself. It has a thread of its own.
class FileBroker
{
public:
    /// Is told of each call, on the broker's thread. `digest` computes what digestOfCall() gives for it.
    using Observer = std::function<void(const FileRequest& call, const std::function<QByteArray()>& digest)>;

    FileBroker(std::shared_ptr<SandboxAccess> access, Observer observer);
    ~FileBroker();
    Q_DISABLE_COPY_MOVE(FileBroker)

    /// The end of the socket that the worker is to inherit, or -1 if the system gave no socket.
    [[nodiscard]] int workerSocket() const { return m_workerSocket; }

private:
    void serve();

    std::shared_ptr<SandboxAccess> m_access;
    Observer m_observer;
    int m_socket = -1;
    int m_workerSocket = -1;
    std::thread m_thread;
};

/// Makes the call as it would for a worker, and gives a hash of all that the worker would learn from it.
[[nodiscard]] QByteArray digestOfCall(const FileRequest& call, SandboxAccess& access);

} // namespace fixtura
