#include "app/lsp/features.h"

#include "app/lsp/protocol.h"
#include "core/check/folding.h"
#include "core/check/silencing.h"
#include "core/export/row_export.h"
#include "core/ide/queries.h"
#include "core/ide/search.h"
#include "core/records/fixes.h"
#include "core/records/records.h"

namespace fixtura::lsp
{
namespace
{

// The protocol's numbers.
constexpr int objectSymbol = 19;
constexpr int valueCompletion = 12;
constexpr int incrementalSync = 2;

Mention mentionOf(const FileRequest& request)
{
    return mentionAt(request.snapshot, *request.source, offsetAt(*request.source, request.params[u"position"]));
}

Value locationOf(const ServedProject& project, const SourceFile& source, Span span)
{
    return Value::Map{{u"uri"_s, project.uriOf(source.path())}, {u"range"_s, rangeOf(source, span)}};
}

Value locationOf(const ServedProject& project, RowRef record)
{
    return locationOf(project, *record.set->fileOf(record.row).source, record.set->recordOf(record.row).labelSpan);
}

/// The editor makes the changes, all or none, and has them in its own history.
Value workspaceEdit(const ServedProject& project, const ChangeSet& changes)
{
    Value::Map editsByUri;
    Value::List steps;
    bool needsSteps = false;
    for (const FileEdits& file : changes.files()) {
        const QString uri = project.uriOf(file.source->path());
        Value::List edits;
        for (const TextEdit& edit : file.sorted())
            edits.emplace_back(Value::Map{{u"range"_s, rangeOf(*file.source, edit.span)}, {u"newText"_s, edit.text}});
        editsByUri.emplace_back(uri, edits);

        const Value document = Value::Map{{u"uri"_s, uri}, {u"version"_s, Value()}};
        if (!file.source->exists())
            steps.emplace_back(Value::Map{{u"kind"_s, u"create"_s}, {u"uri"_s, uri}});
        if (file.removes())
            steps.emplace_back(Value::Map{{u"kind"_s, u"delete"_s}, {u"uri"_s, uri}});
        else
            steps.emplace_back(Value::Map{{u"textDocument"_s, document}, {u"edits"_s, edits}});
        if (!file.source->exists() || file.removes())
            needsSteps = true;
    }
    // Every editor takes the first form, but only the second can create and delete files.
    if (!needsSteps)
        return Value::Map{{u"changes"_s, editsByUri}};
    return Value::Map{{u"documentChanges"_s, steps}};
}

Result<Value> completion(const FileRequest& request)
{
    const int offset = offsetAt(*request.source, request.params[u"position"]);
    const Completions completions = completionsAt(request.snapshot, *request.source, offset);
    const Value range = rangeOf(*request.source, Span::between(offset - completions.typed, offset));
    Value::List items;
    for (const QString& word : completions.words) {
        const Value edit = Value::Map{{u"range"_s, range}, {u"newText"_s, word}};
        items.emplace_back(Value::Map{{u"label"_s, word.endsWith(u": ") ? word.chopped(2) : word},
                                      {u"kind"_s, valueCompletion},
                                      {u"textEdit"_s, edit}});
    }
    return Value(items);
}

Result<Value> hover(const FileRequest& request)
{
    const Mention mention = mentionOf(request);
    if (!mention)
        return Value();
    const RowRef record = mention.record;
    const QString row = u"# "_s + record.set->name + u'\n' + exportRows(*record.set, RowFormat::Yaml, {record.row});
    // The fence is longer than any run of backticks in the row, so that no value can end the block.
    const QString fence(std::max<qsizetype>(longestRunOf(row, u'`') + 1, 3), u'`');
    const Value contents = Value::Map{{u"kind"_s, u"markdown"_s},
                                      {u"value"_s, QString(fence + u"yaml\n"_s + row.trimmed() + u'\n' + fence)}};
    return Value(Value::Map{{u"contents"_s, contents}, {u"range"_s, rangeOf(*request.source, mention.span)}});
}

Result<Value> definition(const FileRequest& request)
{
    const Mention mention = mentionOf(request);
    if (!mention)
        return Value();
    return locationOf(request.project, mention.record);
}

Result<Value> references(const FileRequest& request)
{
    const Mention mention = mentionOf(request);
    if (!mention)
        return Value();
    Value::List places;
    if (request.params[u"context"][u"includeDeclaration"].isTruthy())
        places.push_back(locationOf(request.project, mention.record));
    // The records of a loop, and those that merge a value, share their place.
    QSet<std::pair<const SourceFile*, int>> seen;
    for (const Reference& reference : referencesTo(request.snapshot, mention.record, request.project.openTexts())) {
        if (!seen.contains({reference.source.get(), reference.span.begin}))
            places.push_back(locationOf(request.project, *reference.source, reference.span));
        seen.insert({reference.source.get(), reference.span.begin});
    }
    return Value(places);
}

Result<Value> prepareRename(const FileRequest& request)
{
    const Mention mention = mentionOf(request);
    if (!mention)
        return Value();
    return Value(
        Value::Map{{u"range"_s, rangeOf(*request.source, mention.span)}, {u"placeholder"_s, mention.record.label()}});
}

Result<Value> renameRecord(const FileRequest& request)
{
    const RowRef record = mentionOf(request).record;
    if (!record)
        return Value();
    const auto renaming = renameLabel(request.snapshot, record.set->name, record.label(),
                                      request.params[u"newName"].toString(), request.project.openTexts());
    FIXTURA_TRY(renaming);
    FIXTURA_TRY(request.project.approve(renaming->edits));
    if (!renaming->warnings.isEmpty())
        showWarning(renaming->warnings.join(u'\n'));
    return workspaceEdit(request.project, renaming->edits);
}

Result<Value> codeActions(const FileRequest& request)
{
    const SourceFile& source = *request.source;
    const Span asked = spanAt(source, request.params[u"range"]);
    Value::List actions;
    for (const Finding& finding : withoutRepeats(request.snapshot.allFindings)) {
        if (finding.file() != source.path())
            continue;
        if (finding.span.end < source.lineStart(asked.begin) || finding.span.begin > source.lineEnd(asked.end))
            continue;
        const auto offer = [&](const QString& title, const Result<ChangeSet>& edits) {
            if (edits && !edits->isEmpty() && request.project.approve(*edits))
                actions.emplace_back(Value::Map{{u"title"_s, title},
                                                {u"kind"_s, u"quickfix"_s},
                                                {u"diagnostics"_s, Value::List{diagnosticOf(finding)}},
                                                {u"edit"_s, workspaceEdit(request.project, *edits)}});
        };
        for (const Fix& fix : finding.fixes)
            offer(fix.title, applyFix(request.snapshot, finding, fix));
        if (finding.severity != Severity::Error)
            offer(Tr::tr("Ignore it in this record"), ignoreInRecord(request.snapshot, finding));
    }
    return Value(actions);
}

Value symbolOf(const ServedProject& project, RowRef record)
{
    return Value::Map{{u"name"_s, record.label()},
                      {u"kind"_s, objectSymbol},
                      {u"containerName"_s, record.set->name},
                      {u"location"_s, locationOf(project, record)}};
}

Result<Value> documentSymbols(const FileRequest& request)
{
    const SetPtr set = setOfPath(request.snapshot, request.source->path());
    if (!set || set->isStale())
        return Value();
    Value::List symbols;
    for (int row = 0; row < set->rowCount(); ++row) {
        if (set->fileOf(row).source->path() == request.source->path())
            symbols.push_back(symbolOf(request.project, {set.get(), row}));
    }
    return Value(symbols);
}

} // namespace

Feature featureFor(const QString& method)
{
    static const QHash<QString, Feature> features{
        {u"textDocument/completion"_s, completion},       {u"textDocument/hover"_s, hover},
        {u"textDocument/definition"_s, definition},       {u"textDocument/references"_s, references},
        {u"textDocument/prepareRename"_s, prepareRename}, {u"textDocument/rename"_s, renameRecord},
        {u"textDocument/codeAction"_s, codeActions},      {u"textDocument/documentSymbol"_s, documentSymbols}};
    return features.value(method);
}

Value capabilities()
{
    const Value folders = Value::Map{{u"supported"_s, true}, {u"changeNotifications"_s, true}};
    return Value::Map{
        {u"textDocumentSync"_s, Value::Map{{u"openClose"_s, true}, {u"change"_s, incrementalSync}, {u"save"_s, true}}},
        {u"completionProvider"_s, Value::Map{{u"triggerCharacters"_s, Value::fromStrings({u":"_s, u" "_s})}}},
        {u"hoverProvider"_s, true},
        {u"definitionProvider"_s, true},
        {u"referencesProvider"_s, true},
        {u"renameProvider"_s, Value::Map{{u"prepareProvider"_s, true}}},
        {u"codeActionProvider"_s, true},
        {u"documentSymbolProvider"_s, true},
        {u"workspaceSymbolProvider"_s, true},
        {u"workspace"_s, Value::Map{{u"workspaceFolders"_s, folders}}}};
}

Value::List workspaceSymbols(ServedProject& project, const QString& query)
{
    constexpr qsizetype mostSymbols = 200;
    Value::List symbols;
    for (const RowRef record : findRecords(project.snapshot(), query, mostSymbols))
        symbols.push_back(symbolOf(project, record));
    return symbols;
}

} // namespace fixtura::lsp
