// One libFuzzer program for every reader. FIXTURA_FUZZ_TARGET chooses among them.
#include "core/changes/record_merge.h"
#include "core/check/checks.h"
#include "core/code/test_file.h"
#include "core/erb/template.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_writer.h"
#include "core/import/csv_to_yaml.h"
#include "core/rails_app/migrations.h"
#include "core/resolve/cast.h"
#include "core/resolve/resolver.h"
#include "core/ruby/translation.h"
#include "core/schema/schema_readers.h"
#include "core/sheets/workbook.h"
#include "core/source/cache.h"
#include "core/source/conflict_markers.h"
#include "core/source/files.h"

#include <QTemporaryDir>

#include <zip.h>

using namespace fixtura;

namespace
{

void require(bool holds)
{
    if (!holds)
        std::abort();
}

void readAndCheck(const QString& path, const QByteArray& bytes)
{
    const SourcePtr source = SourceFile::make(path, QString::fromUtf8(bytes));
    const auto file =
        std::make_shared<const FixtureFile>(readFixtureFile(Rendering(source), u"item"_s, {.aliasValues = 10'000}));
    for (const Field& field : file->fields)
        require(field.valueSpan.begin >= 0 && field.valueSpan.end <= source->text().size());
    if (!file->isBroken)
        std::ignore = checkSet(*resolveSet({u"items"_s, {file}}, std::make_shared<const AppFacts>()));
}

void fuzzCsv(const QByteArray& bytes)
{
    readAndCheck(u"items.csv"_s, bytes);
    std::ignore = convertCsv(u"items.csv"_s, bytes, {}, nullptr);
}

void fuzzErb(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(bytes);
    const Program program(text, splitTemplate(text), Program::OnError::CarryOn);
    require(program.offsetOfLine(1).value_or(0) <= text.size());
}

void fuzzSql(const QByteArray& bytes)
{
    Schema schema;
    readStructureSql(QString::fromUtf8(bytes), {.backslashEscapes = bytes.size() % 2 == 0}, schema);
}

void fuzzStatements(const QByteArray& bytes)
{
    require(ruby::translate(bytes).code.count('\n') == bytes.count('\n'));
}

void fuzzScalars(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(bytes.left(64));
    for (const ColumnType type : {ColumnType::Integer, ColumnType::Decimal, ColumnType::Float, ColumnType::Boolean,
                                  ColumnType::Date, ColumnType::DateTime, ColumnType::Time, ColumnType::Json}) {
        std::ignore = cast(readPlainScalar(text), {.type = type}, {});
        std::ignore = cast(text, {.type = type}, {});
    }
}

void fuzzEncoding(const QByteArray& bytes)
{
    // Saving a file that was only opened must not change it.
    if (const auto decoded = decode(bytes)) {
        const auto again = encode(decoded->text, decoded->encoding);
        require(!again || *again == bytes);
    }
}

/// The input holds these files, with a NUL after each. A fuzzer could not get past the checksums of a whole archive.
void fuzzWorkbook(const QByteArray& bytes, const QByteArrayList& names)
{
    static const QTemporaryDir folder;
    const QString path = folder.filePath(u"workbook"_s);
    const QByteArrayList parts = bytes.split('\0');
    zip_t* archive = zip_open(qPrintable(path), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (qsizetype index = 0; index < std::min(names.size(), parts.size()); ++index) {
        zip_source_t* source = zip_source_buffer(archive, parts[index].constData(), size_t(parts[index].size()), 0);
        require(zip_file_add(archive, names[index].constData(), source, 0) >= 0);
    }
    require(zip_close(archive) == 0);
    std::ignore = convertCsv(u"items.xlsx"_s, *readFile(path), {}, nullptr);
}

void fuzzXlsx(const QByteArray& bytes)
{
    fuzzWorkbook(bytes, {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet1.xml", "xl/styles.xml",
                         "xl/sharedStrings.xml"});
}

/// The input holds the base, ours and theirs, with a NUL between them.
void fuzzMerge(const QByteArray& bytes)
{
    const QStringList texts = QString::fromUtf8(bytes).split(u'\0');
    const QString& base = texts.first();
    const QString ours = texts.value(1);
    std::ignore = findConflicts(SourceFile::make(u"items.yml"_s, mergeFixtureFile(base, ours, texts.value(2)).text));
    require(mergeFixtureFile(base, ours, base).text == ours);
}

void fuzzTestCode(const QByteArray& bytes)
{
    const SourcePtr source = SourceFile::make(u"test/item_test.rb"_s, QString::fromUtf8(bytes));
    const QByteArray cached = toCacheBytes(TestFile::read(source, {0, source->size()}).calls);
    const auto calls = fromCacheBytes<QList<RubyCall>>(cached);
    require(calls && toCacheBytes(*calls) == cached);
}

void fuzzMigration(const QByteArray& bytes)
{
    static const QTemporaryDir root;
    require(bool(writeFile(root.filePath(u"db/migrate/1_change.rb"_s), bytes)));
    std::ignore = readRenamings(root.path());
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) // NOLINT(readability-identifier-naming)
{
    static const auto target =
        QHash<QByteArray, void (*)(const QByteArray&)>{
            {"yaml", [](const QByteArray& bytes) { readAndCheck(u"items.yml"_s, bytes); }},
            {"single_file", [](const QByteArray& bytes) { readAndCheck(u"items/one"_s, bytes); }},
            {"csv", fuzzCsv},
            {"erb", fuzzErb},
            {"sql", fuzzSql},
            {"statements", fuzzStatements},
            {"scalars", fuzzScalars},
            {"encoding", fuzzEncoding},
            {"xlsx", fuzzXlsx},
            {"ods", [](const QByteArray& bytes) { fuzzWorkbook(bytes, {"content.xml"}); }},
            {"merge", fuzzMerge},
            {"test_code", fuzzTestCode},
            {"migration", fuzzMigration},
        }
            .value(qgetenv("FIXTURA_FUZZ_TARGET"));
    require(target != nullptr);
    target(QByteArray(data, qsizetype(size)));
    return 0;
}
