#include "core/rails_app/configured_associations.h"

#include "core/rails_app/app_description.h"
#include "core/settings/settings.h"

namespace fixtura
{
namespace
{

/// Fills in what Rails would derive from an association's name.
Association configuredAssociation(const QString& name, const Value& description, const Model& owner,
                                  const Inflector& inflector)
{
    Association link = readAssociation(name, description);
    QString singular = name;
    QString target = inflector.camelize(name);
    if (link.kind == Association::Kind::List) {
        singular = inflector.singularize(name);
        target = classNameOf(name, inflector);
        if (link.ownerKey.isEmpty())
            link.ownerKey = {inflector.underscore(owner.name).section(u'/', -1) + u"_id"_s};
    }
    if (description[u"polymorphic"].isTruthy()) {
        link.kind = Association::Kind::Polymorphic;
        if (link.typeColumn.isEmpty())
            link.typeColumn = name + u"_type"_s;
    }
    if (link.target.isEmpty() && link.kind != Association::Kind::Polymorphic)
        link.target = target;
    if (link.foreignKey.isEmpty())
        link.foreignKey = {singular + u"_id"_s};
    return link;
}

} // namespace

void addConfiguredAssociations(const QString& root, const Value& associationsByClass, AppFacts& facts)
{
    for (const auto& [className, associations] : associationsByClass.entries()) {
        const auto model = facts.models.find(className.toString());
        if (model == facts.models.end()) {
            facts.findings.append(
                findingAtText(root, Settings::fileName.toString(), className.toString() + u':', Severity::Error,
                              Tr::tr("There is no model %1.").arg(className.toString()), Rule::Settings));
            continue;
        }
        for (const auto& [name, description] : associations.entries()) {
            const Association link = configuredAssociation(name.toString(), description, *model, facts.inflector);
            model->associations.removeIf([&](const Association& other) { return other.name == link.name; });
            model->inferredAssociations.removeIf([&](const Association& other) { return other.name == link.name; });
            if (description != Value(false))
                model->associations.append(link);
        }
    }
}

} // namespace fixtura
