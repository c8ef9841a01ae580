#pragma once

#include "core/ruby/sandbox_access.h"

#include <thread>

namespace fixtura
{

/// Opens and examines files for one worker, which cannot do that itself. It has a thread of its own.
class FileBroker
{
public:
    explicit FileBroker(std::shared_ptr<SandboxAccess> access);
    ~FileBroker();
    Q_DISABLE_COPY_MOVE(FileBroker)

    /// The end of the socket that the worker is to inherit, or -1 if the system gave no socket.
    [[nodiscard]] int workerSocket() const { return m_workerSocket; }

private:
    void serve();

    std::shared_ptr<SandboxAccess> m_access;
    int m_socket = -1;
    int m_workerSocket = -1;
    std::thread m_thread;
};

} // namespace fixtura
