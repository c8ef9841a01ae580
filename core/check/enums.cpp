#include "core/check/rules.h"
#include "core/resolve/cast.h"

namespace fixtura
{
namespace
{

void reportChoice(Reporter& reporter, int row, int field, Severity severity, const QString& problem,
                  const QString& given, const QStringList& names)
{
    const QString meant = nearestWord(given, names);
    QString message = withSuggestion(problem, meant);
    if (meant.isEmpty())
        message = problem + u' ' + Tr::tr("The values are: %1.").arg(abridged(names.join(u", "_s), 160));
    Finding& finding = reporter.atValue(row, field, severity, Rule::BadEnum, message);
    finding.cause = message;
    if (!meant.isEmpty())
        reporter.offerValue(finding, row, field, Tr::tr("Change to \"%1\"").arg(meant), meant);
}

void checkEnum(const FixtureSet& set, int row, int column, const Value& values, Reporter& reporter)
{
    const Cell& cell = set.cell(row, column);
    const Column& definition = set.columns[column];
    const Value& given = set.fieldAt(row, cell.field)->value;
    for (const auto& [name, stored] : values.entries()) {
        if (stored == cell.value && !stored.isNull())
            return;
    }
    QStringList names;
    for (const auto& [name, stored] : values.entries()) {
        if (name.toString() == given.toString())
            return;
        if (!stored.isNull() && cast(stored, definition, set.app->casting) == cell.value)
            return;
        names.append(name.toString());
    }
    reportChoice(reporter, row, cell.field, Severity::Warning,
                 Tr::tr("\"%1\" is not a value of the enum %2, and is stored as %3.")
                     .arg(abridged(given.toString()), definition.name, describeStored(cell.value, definition)),
                 given.toString(), names);
}

} // namespace

void checkEnums(const FixtureSet& set, Reporter& reporter)
{
    for (int column = 0; column < set.columnCount(); ++column) {
        const Column& definition = set.columns[column];
        if (definition.isArray)
            continue;
        const Model* model = nullptr;
        Value values;
        for (int row = 0; row < set.rowCount(); ++row) {
            if (set.row(row).model != model) {
                model = set.row(row).model;
                if (model)
                    values = model->enums.value(definition.name);
            }
            if (values.isNull() && definition.allowedValues.isEmpty())
                continue;
            const Cell& cell = set.cell(row, column);
            if (cell.field < 0 || cell.certainty != Certainty::Known || set.fieldAt(row, cell.field)->value.isNull())
                continue;
            const QString text = cell.value.toString();
            if (!definition.allowedValues.isEmpty() && !definition.allowedValues.contains(text, Qt::CaseInsensitive)) {
                reportChoice(reporter, row, cell.field, Severity::Error,
                             Tr::tr("The database does not allow \"%1\" in %2.").arg(abridged(text), definition.name),
                             text, definition.allowedValues);
            } else if (!values.isNull()) {
                checkEnum(set, row, column, values, reporter);
            }
        }
    }
}

} // namespace fixtura
