// One libFuzzer program for every reader. FIXTURA_FUZZ_TARGET chooses among them.
#include "core/check/checks.h"
#include "core/erb/template.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_writer.h"
#include "core/import/csv_to_yaml.h"
#include "core/resolve/cast.h"
#include "core/resolve/resolver.h"
#include "core/ruby/translation.h"
#include "core/schema/schema_readers.h"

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
        }
            .value(qgetenv("FIXTURA_FUZZ_TARGET"));
    require(target != nullptr);
    target(QByteArray(data, qsizetype(size)));
    return 0;
}
