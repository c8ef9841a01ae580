#include "core/renaming/set_renaming.h"

#include "core/code/code_references.h"
#include "core/edit/selections.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

void followInTests(const TestFile& file, const QString& name, const QString& newName, ChangeSet& edits)
{
    for (const RubyCall& call : file.calls) {
        if (call.name == accessorOf(name))
            edits.replace(file.source, call.nameSpan, accessorOf(newName));
        for (const CallArgument& argument : call.arguments) {
            const bool namesASet = call.name == u"fixtures" || (call.namesItsSet && argument.place.position == 0);
            for (const Literal& literal : argument.literals) {
                if (namesASet && literal.text == name)
                    edits.replace(file.source, literal.span, spellLabel(*file.source, literal.span, newName));
            }
        }
    }
}

Result<QString> withModelNamed(const SourceFile& source, const QString& model)
{
    static const QRegularExpression header(uR"(^_fixture:.*\R?)"_s, QRegularExpression::MultilineOption);
    static const QRegularExpression documentStart(uR"(^---.*\R)"_s, QRegularExpression::MultilineOption);
    if (const auto present = header.match(source.text()); present.hasMatch())
        return source.errorAt(int(present.capturedStart()), Tr::tr("Add \"model_class: %1\" here first.").arg(model));
    const qsizetype start = std::max<qsizetype>(documentStart.match(source.text()).capturedEnd(), 0);
    return QString(source.text()).insert(start, u"_fixture:%1  model_class: %2%1%1"_s.arg(source.lineBreak(), model));
}

} // namespace

Result<ChangeSet> renameSet(const Snapshot& snapshot, const QString& name, const QString& newName,
                            const Sources& unsaved)
{
    static const QRegularExpression words(uR"(^\w+(/\w+)*$)"_s);
    const auto found = snapshot.requireSet(name);
    FIXTURA_TRY(found);
    const FixtureSet& set = **found;
    FIXTURA_TRY(set.requireReadable());
    if (!words.match(newName).hasMatch())
        return Error{Tr::tr("A set's name is made of letters, digits, underscores and slashes.")};
    if (set.files.size() != 1 || !set.files.first()->source->path().endsWith(name + u".yml"_s))
        return Error{Tr::tr("Only a set of one YAML file can be renamed here.")};
    const SourceFile& source = *set.files.first()->source;
    const QString path = source.path().chopped(name.size() + 4) + newName + u".yml"_s;
    if (snapshot.set(newName) || QDir(snapshot.root).exists(path))
        return Error{Tr::tr("The set %1 exists already.").arg(newName)};

    const bool losesModel = set.model && set.modelSource != ModelSource::ModelClass &&
                            snapshot.app->conventionalModel(newName) != set.model;
    ChangeSet changes;
    changes.intent.newSetNames.insert(name, newName);
    const TestCodePtr tests = presentTestCode(snapshot, unsaved);
    for (const auto& test : tests->files())
        followInTests(*test, name, newName, changes);
    for (const SetPtr& other : snapshot.sets) {
        if (other->isStale())
            continue;
        for (const FilePtr& file : other->files) {
            for (const TestFile& tag : tagsThatMayNameLabels(file->source))
                followInTests(tag, name, newName, changes);
        }
    }
    renameSetInSelections(snapshot.root, name, newName, unsaved, changes);

    // What has been changed in the file so far moves with it.
    const FileEdits own = changes.take(source.path());
    Result<QString> text = source.text();
    if (own.source)
        text = own.applied()->text();
    if (losesModel)
        text = withModelNamed(SourceFile(source.path(), *text), set.model->name);
    FIXTURA_TRY(text);
    changes.remove(set.files.first()->source);
    changes.create(path, *text, source.encoding());
    return changes;
}

} // namespace fixtura
