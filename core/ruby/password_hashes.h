#pragma once

#include "core/base/result.h"

#include <QHash>

namespace fixtura
{

/// BCrypt's slow part, for the sandbox. A hash takes a quarter of a second at the usual cost, so each is computed once,
/// outlives the sandbox, and does not count against its time limit.
class PasswordHashes
{
public:
    struct Hash {
        QByteArray text;
        /// It verifies, but has the lowest cost and not the one that was asked for.
        bool isStandIn = false;
    };

    /// `salt` starts as in "$2a$12$".
    Result<Hash> withSalt(const QByteArray& secret, const QByteArray& salt);
    /// Every call with this secret and cost gives the same hash.
    Result<Hash> withCost(const QByteArray& secret, int cost);

    /// Allows hashes of the lowest cost, so that a preview does not have to wait.
    bool allowsStandIns = false;
    /// Set whenever a stand-in is returned. The caller resets it before the work that it wants to watch.
    bool gaveStandIn = false;

private:
    Result<QByteArray> computeOnce(const QByteArray& secret, const QByteArray& salt);

    QHash<std::pair<QByteArray, int>, QByteArray> m_salts;
    QHash<std::pair<QByteArray, QByteArray>, QByteArray> m_hashes;
};

} // namespace fixtura
