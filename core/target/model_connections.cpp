#include "core/target/model_connections.h"

#include "core/rails_app/database_entries.h"

namespace fixtura
{

QString lostConnectionOf(const Model& model)
{
    for (const LossPtr& loss : model.losses) {
        for (const QString& call : {u"establish_connection"_s, u"connects_to"_s}) {
            if (loss->declares(Declaration::Kind::Setting, call))
                return call;
        }
    }
    return {};
}

Error unknownDatabase(const Model& model, const QString& wanted, const QString& environment)
{
    return {
        Tr::tr(
            "%1 connects to a database (%2) that is not among those of %3. Load its set separately, with the URL of its database.")
            .arg(model.name, wanted, environment),
        databaseYmlPath};
}

} // namespace fixtura
