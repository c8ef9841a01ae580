#include "core/ruby/password_hashes.h"

#include <QRandomGenerator>

#include <crypt.h>

#include <array>

namespace fixtura
{
namespace
{

/// A salt starts as in "$2a$12$".
constexpr qsizetype costOffset = 4;
constexpr qsizetype costLength = 2;
constexpr int lowestCost = 4;
/// Each step doubles the time, and this one takes some seconds.
constexpr int highestCost = 16;

Result<QByteArray> compute(const QByteArray& secret, const QByteArray& salt)
{
    constexpr qsizetype longestSecret = 72;
    if (salt.mid(costOffset, costLength).toInt() > highestCost)
        return Error{u"a BCrypt cost above %1 takes too long"_s.arg(highestCost)};
    const auto scratch = std::make_unique<crypt_data>();
    const char* hash = nullptr;
    if (salt.startsWith("$2"))
        hash = crypt_rn(secret.left(longestSecret).constData(), salt.constData(), scratch.get(), sizeof(crypt_data));
    if (!hash)
        return Error{u"invalid salt"_s};
    return QByteArray(hash);
}

Result<QByteArray> makeSalt(int cost)
{
    std::array<quint32, 4> seed{};
    QRandomGenerator::system()->generate(seed.begin(), seed.end());
    std::array<char, CRYPT_GENSALT_OUTPUT_SIZE> text{};
    if (!crypt_gensalt_rn("$2a$", ulong(cost), reinterpret_cast<const char*>(seed.data()), sizeof(seed), text.data(),
                          int(text.size())))
        return Error{u"invalid cost"_s};
    return QByteArray(text.data());
}

} // namespace

Result<PasswordHashes::Hash> PasswordHashes::withCost(const QByteArray& secret, int cost)
{
    if (!m_salts.contains({secret, cost})) {
        const auto fresh = makeSalt(cost);
        FIXTURA_TRY(fresh);
        m_salts.insert({secret, cost}, *fresh);
    }
    return withSalt(secret, m_salts.value({secret, cost}));
}

Result<PasswordHashes::Hash> PasswordHashes::withSalt(const QByteArray& secret, const QByteArray& salt)
{
    const bool isSlow = salt.mid(costOffset, costLength).toInt() > lowestCost && !m_hashes.contains({secret, salt});
    const bool isStandIn = allowsStandIns && isSlow;
    QByteArray usedSalt = salt;
    if (isStandIn)
        usedSalt.replace(costOffset, costLength, "04");
    const auto hash = computeOnce(secret, usedSalt);
    FIXTURA_TRY(hash);
    gaveStandIn |= isStandIn;
    return Hash{*hash, isStandIn};
}

Result<QByteArray> PasswordHashes::computeOnce(const QByteArray& secret, const QByteArray& salt)
{
    if (!m_hashes.contains({secret, salt})) {
        const auto hash = compute(secret, salt);
        FIXTURA_TRY(hash);
        m_hashes.insert({secret, salt}, *hash);
    }
    return m_hashes.value({secret, salt});
}

} // namespace fixtura
