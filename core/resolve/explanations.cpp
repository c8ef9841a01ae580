#include "core/resolve/fixture_set.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QString explainSource(const FixtureSet& set, int row, int column)
{
    const Cell& cell = set.cell(row, column);
    const SourceFile& source = *set.fileOf(row).source;
    const Span span = set.spanOf(row, cell.field);
    const QString place = shortPlaceOf(source, span.begin);
    switch (cell.origin) {
    case Origin::Absent:
        if (set.columns[column].isFilledByDatabase())
            return Tr::tr("Not given; the database fills it in");
        if (cell.value.isNull())
            return Tr::tr("Not given, so NULL");
        return Tr::tr("Not given; the column's default");
    case Origin::Typed: return Tr::tr("Typed at %1").arg(place);
    case Origin::Merged: return Tr::tr("Merged from %1").arg(place);
    case Origin::Erb: return Tr::tr("From %1 at %2").arg(abridged(source.at(span)), place);
    case Origin::GeneratedId: return Tr::tr("Generated from the label");
    case Origin::Timestamp: return Tr::tr("The time of the load");
    case Origin::Reference: return Tr::tr("From the label at %1").arg(place);
    case Origin::Unknown: return Tr::tr("Unknown, since the ERB at %1 failed").arg(place);
    }
    return {};
}

/// Empty for a value that is known.
QString explainDoubt(const FixtureSet& set, int row, int column)
{
    const Cell& cell = set.cell(row, column);
    Traits traits;
    if (const Field* field = set.fieldAt(row, cell.field))
        traits = field->traits;
    if (traits.testFlag(Trait::MadeUp))
        return Tr::tr("made up in the place of Faker's value");
    if (traits.testFlag(Trait::StandIn))
        return Tr::tr("a quick hash, which a load replaces with one of the full cost");
    if (cell.certainty == Certainty::Inferred)
        return Tr::tr("inferred from the schema");
    if (cell.certainty == Certainty::Unknown && cell.origin != Origin::Unknown)
        return Tr::tr("the app's own Rails may store something else");
    return {};
}

} // namespace

QString explainModel(const FixtureSet& set)
{
    if (set.isJoin)
        return Tr::tr("Rows of the table %1, implied by inline lists.").arg(set.tableName);
    if (!set.model)
        return Tr::tr("No model %1. Table %2, by the set's name.").arg(set.wantedClass, set.tableName);
    const QString& model = set.model->name;
    if (set.model->tableCertainty == Certainty::Inferred)
        return Tr::tr("Model %1. Table %2, inferred from the schema.").arg(model, set.tableName);
    switch (set.modelSource) {
    case ModelSource::None: break;
    case ModelSource::SetName: return Tr::tr("Model %1, by the set's name. Table %2.").arg(model, set.tableName);
    case ModelSource::ModelClass:
        return Tr::tr("Model %1, by model_class in the file. Table %2.").arg(model, set.tableName);
    case ModelSource::SetFixtureClass:
        return Tr::tr("Model %1, by set_fixture_class. Table %2.").arg(model, set.tableName);
    case ModelSource::Settings: return Tr::tr("Model %1, by .fixtura.yml. Table %2.").arg(model, set.tableName);
    case ModelSource::Inferred:
        return Tr::tr("Model %1, inferred since the project has no models. Table %2.").arg(model, set.tableName);
    }
    return {};
}

QString explainOrigin(const FixtureSet& set, int row, int column)
{
    QString source = explainSource(set, row, column);
    const QString doubt = explainDoubt(set, row, column);
    if (doubt.isEmpty())
        return source;
    return source + u"; "_s + doubt;
}

} // namespace fixtura
