#pragma once

#include "core/schema/app_facts.h"
#include "core/schema/wanted_class.h"

/// What the schema suggests where an app's code is missing or could not run.
namespace fixtura
{

/// For a project without models: one for each table, with the links that its names and foreign keys suggest.
[[nodiscard]] Models inferModels(const Schema& schema, const Inflector& inflector);

/// Gives the named models, as far as they have lost code, the table and the associations that it may have declared.
/// A class that is only perhaps a model, and has no table, becomes one of the unreadable ones.
void inferLostFacts(AppFacts& app, const QStringList& names);

/// Makes up the model of a set, if the class may exist in the app although the sandbox does not have it.
/// Tells whether the facts have changed.
bool inferModel(AppFacts& app, const WantedClass& wanted);

} // namespace fixtura
