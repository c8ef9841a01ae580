#pragma once

#include "core/plan/plan.h"

/// When a load is refused and when it is asked about, for the window, the command line and the library alike.
namespace fixtura
{

[[nodiscard]] bool isProductionName(const QString& environment);
/// Whether the database is production, by the environment's name or by its own ar_internal_metadata.
Result<bool> isProduction(Connection& connection, const Schema& catalog, const QStringList& protectedEnvironments);

/// Fails for a production database that the options do not name.
Result<> refuseProduction(const ConnectionSpec& spec, bool isProduction, const LoadOptions& options);
/// The same for what can be told without connecting.
Result<> refuseProduction(const QList<LoadJob>& jobs, const LoadOptions& options);

/// Whether the options hold all the consent that the plan needs.
[[nodiscard]] bool permits(const LoadOptions& options, const Plan& plan);

/// When someone has to agree first.
enum class Caution : quint8 {
    /// Whenever something could be lost that the fixtures cannot bring back.
    BeforeLoss,
    /// Also when rows that a load put there are deleted.
    BeforeDeleting,
};

/// Why the plan must not go ahead unless someone has seen it and agreed, a sentence each.
[[nodiscard]] QStringList reasonsToAsk(const Plan& plan, Caution caution);
/// Whether there is such a reason, or the options lack some consent.
[[nodiscard]] bool needsReview(const Plan& plan, const LoadOptions& options, Caution caution);

/// The engine, the host, the database and the schema.
[[nodiscard]] QString describeTarget(const Plan& plan);

} // namespace fixtura
