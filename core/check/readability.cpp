#include "core/base/json.h"
#include "core/base/ranges.h"
#include "core/check/rules.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_writer.h"

#include <algorithm>

#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// The first class of Ruby in the structure that is not among the permitted ones; empty if there is none.
QString forbiddenClassIn(const Value& value, const QStringList& permitted)
{
    static const QMap<Value::Kind, QString> classNames{
        {Value::Kind::Date, u"Date"_s}, {Value::Kind::Time, u"Time"_s}, {Value::Kind::Symbol, u"Symbol"_s}};
    const bool isObject = value.tag().startsWith(u"!ruby/object:") || value.tag().startsWith(u"!ruby/hash:");
    QString className = isObject ? value.tag().section(u':', 1) : classNames.value(value.kind());
    if (!className.isEmpty() && !permitted.contains(className))
        return className;
    Value::List parts = value.items();
    for (const auto& [key, item] : value.entries())
        parts.insert(parts.end(), {key, item});
    for (const Value& part : parts) {
        if (QString inner = forbiddenClassIn(part, permitted); !inner.isEmpty())
            return inner;
    }
    return {};
}

/// Finds the values that Rails stores as they are written, and that the model then misreads or fails on.
class ReadabilityChecker
{
public:
    ReadabilityChecker(const FixtureSet& set, Reporter& reporter) : m_set(set), m_reporter(reporter) {}

    void checkRow(int row)
    {
        m_row = row;
        for (int column = 0; column < m_set.columnCount(); ++column) {
            const Cell& cell = m_set.cell(row, column);
            if (cell.field >= 0 && cell.origin != Origin::Reference && cell.certainty == Certainty::Known)
                checkCell(m_set.columns[column], cell);
        }
        for (const Link& link : m_set.linksOf(row))
            checkClassOfLink(link);
        checkFalseReferences();
    }

private:
    [[nodiscard]] const Model* model() const { return m_set.row(m_row).model; }
    [[nodiscard]] QStringView typed(const Field& field) const
    {
        return m_set.fileOf(m_row).source->at(field.valueSpan);
    }

    Finding& warn(int field, const QString& message)
    {
        Finding& finding = m_reporter.atValue(m_row, field, Severity::Warning, Rule::UnreadableValue, message);
        finding.cause = message;
        return finding;
    }

    void checkCell(const Column& column, const Cell& cell)
    {
        const Field& field = *m_set.fieldAt(m_row, cell.field);
        if (field.value.text() == u"nil")
            checkNil(column, cell.field);
        else if (model() && !field.value.isNull() && model()->ciphertextColumns.contains(column.name))
            checkPlainText(column, cell);
        else if (model() && column.type == ColumnType::Text)
            checkText(column, cell);
    }

    void checkText(const Column& column, const Cell& cell)
    {
        if (model()->jsonColumns.contains(column.name) || model()->jsonAttributes.contains(column.name))
            checkJson(column, cell);
        else if (model()->yamlColumns.contains(column.name))
            checkYamlClasses(column, cell);
        else if (model()->bcryptColumns.contains(column.name))
            checkPasswordHash(column, cell);
    }

    void checkYamlClasses(const Column& column, const Cell& cell)
    {
        if (!m_set.app->permittedYamlClasses || m_set.app->lacksHostApp || !cell.value.isText())
            return;
        const auto stored = readYaml(cell.value.toString());
        if (!stored)
            return;
        const QString className = forbiddenClassIn(*stored, *m_set.app->permittedYamlClasses);
        if (!className.isEmpty())
            warn(cell.field, Tr::tr("%1 cannot read %2, since it holds a %3, which %4 does not list.")
                                 .arg(model()->name, column.name, className,
                                      u"config.active_record.yaml_column_permitted_classes"_s));
    }

    void checkPasswordHash(const Column& column, const Cell& cell)
    {
        // An app may also take the hashes of another scheme.
        static const QRegularExpression anyHash(uR"(\A\s*\z|\$|\A[\w+/=.-]{28,}\z)"_s);
        if (anyHash.match(cell.value.toString()).hasMatch())
            return;
        Finding& finding = warn(
            cell.field, Tr::tr("%1 expects a password hash in %2, and this is not one, so nobody can sign in with it.")
                            .arg(model()->name, column.name));
        static const QRegularExpression plainWords(uR"(\A[\w .!-]+\z)"_s);
        const Field& field = *m_set.fieldAt(m_row, cell.field);
        if (plainWords.match(typed(field).toString()).hasMatch() && m_set.fileOf(m_row).format == Format::Yaml &&
            column.name.endsWith(u"_digest"))
            finding.fixes.append({Fix::Kind::Replace, Tr::tr("Hash it"), finding.span,
                                  uR"(<%= BCrypt::Password.create("%1", cost: 4) %>)"_s.arg(typed(field))});
    }

    /// In other columns the cast changes the word, which has a finding of its own.
    void checkNil(const Column& column, int field)
    {
        const bool keepsText = column.type == ColumnType::Text || column.type == ColumnType::Json;
        const bool isEnumName = model() && model()->enums.contains(column.name);
        if (!keepsText || isEnumName)
            return;
        if (m_set.fileOf(m_row).format != Format::Yaml || typed(*m_set.fieldAt(m_row, field)) != u"nil")
            return;
        Finding& finding =
            warn(field, Tr::tr("To YAML, nil is a word, so %1 gets the text \"nil\" and not NULL.").arg(column.name));
        if (column.isNullable)
            m_reporter.offerSafeValue(finding, m_row, field, Tr::tr("Change to \"%1\"").arg(u"null"_s), {});
        finding.fixes.append({Fix::Kind::Replace, Tr::tr("Put it in quotes"), finding.span, u"\"nil\""_s});
    }

    void checkPlainText(const Column& column, const Cell& cell)
    {
        if (m_set.model->encrypted.contains(column.name) || model()->plainTextColumns.contains(column.name))
            return;
        if (m_set.app->hasUnknownEncryption || cell.value == column.defaultValue || cell.origin == Origin::Erb)
            return;
        // Ciphertext is JSON with a payload, or bytes.
        const auto message = parseJson(cell.value.toBytes());
        if ((message && !(*message)[u"p"].isNull()) || m_set.fieldAt(m_row, cell.field)->value.is(Value::Kind::Binary))
            return;
        if (model()->encrypted.contains(column.name)) {
            warn(
                cell.field,
                Tr::tr(
                    "%1 decrypts %2, but Rails encrypts only what the set's own model does. Move the record into a set of %1.")
                    .arg(model()->name, column.name));
            return;
        }
        warn(cell.field,
             Tr::tr("%1 decrypts %2, and fails on plain text. Set %3 in the test environment.")
                 .arg(model()->name, column.name, u"config.active_record.encryption.encrypt_fixtures = true"_s));
    }

    void checkJson(const Column& column, const Cell& cell)
    {
        const Field& field = *m_set.fieldAt(m_row, cell.field);
        if (cell.value.toString().trimmed().isEmpty() || parseJson(cell.value.toBytes()))
            return;
        if (!field.value.isCollection()) {
            warn(cell.field, Tr::tr("%1 reads %2 as JSON, and this is none.").arg(model()->name, column.name));
            return;
        }
        Finding& finding =
            warn(cell.field, Tr::tr("%1 reads %2 as JSON, but Rails stores a structure as YAML. Write JSON in quotes.")
                                 .arg(model()->name, column.name));
        const Span afterKey{field.keySpan.end, field.valueSpan.end};
        const SourceFile& source = *m_set.fileOf(m_row).source;
        // JSON has no comments, anchors, tags or infinity.
        static const QRegularExpression yamlOnly(uR"([#&*!]|<%|\.(?i:inf|nan)\b)"_s);
        if (field.traits.testAnyFlags(Trait::Erb | Trait::Alias | Trait::Anchored) ||
            source.at(afterKey).contains(yamlOnly))
            return;
        // A branch of ERB that was not taken may go on with the structure.
        const bool isWhole = !QStringView(source.text()).sliced(afterKey.end).trimmed().startsWith(u"<%");
        const QString json = inlineYaml(toJson(field.value), YamlContext::Flow, u'\'');
        finding.fixes.append({.title = Tr::tr("Write it as JSON in quotes"),
                              .span = afterKey,
                              .text = u": "_s + escapeErb(json),
                              .isSafe = isWhole});
    }

    void checkClassOfLink(const Link& link)
    {
        const LinkTarget& target = m_set.targetOf(link);
        if (!target.association || target.association->kind != Association::Kind::Polymorphic || !target.model)
            return;
        const QString& wanted = target.model->polymorphicName;
        if (wanted.isEmpty() || wanted == target.className || target.model->tableCertainty != Certainty::Known)
            return;
        const Ownership* owner = findItem(target.model->ownerships, target.association->name, &Ownership::as);
        const int column = m_set.columnIndex(target.association->typeColumn);
        if (!owner || column < 0)
            return;
        const int field = m_set.cell(m_row, column).field;
        if (field < 0)
            return;
        Finding& finding = warn(field, Tr::tr("%1 looks for \"%2\" here, so its \"%3\" will miss this record.")
                                           .arg(target.model->name, wanted, owner->name));
        QString text = m_set.fieldAt(m_row, field)->value.toString();
        if (const qsizetype at = text.lastIndexOf(target.className); at >= 0)
            m_reporter.offerSafeValue(finding, m_row, field, Tr::tr("Change to \"%1\"").arg(wanted),
                                      text.replace(at, target.className.size(), wanted));
    }

    void checkFalseReferences()
    {
        if (!model())
            return;
        const Record& record = m_set.recordOf(m_row);
        for (int index = record.firstField; index < record.firstField + record.fieldCount; ++index) {
            const Field& field = *m_set.fieldAt(m_row, index);
            if (field.value != Value(false) || field.traits.testFlag(Trait::Erb) || typed(field) == u"false")
                continue;
            const QString key = m_set.keyOf(m_row, index);
            if (!model()->association(key) || m_set.columnIndex(key) >= 0)
                continue;
            Finding& finding =
                warn(index,
                     Tr::tr("YAML reads %1 as false, so this refers to nothing. Put it in quotes, here and as a label.")
                         .arg(typed(field)));
            m_reporter.offerValue(finding, m_row, index, Tr::tr("Put it in quotes"), typed(field).toString());
        }
    }

    const FixtureSet& m_set;
    Reporter& m_reporter;
    int m_row = 0;
};

} // namespace

void checkReadability(const FixtureSet& set, Reporter& reporter)
{
    if (!set.table)
        return;
    ReadabilityChecker checker(set, reporter);
    for (int row = 0; row < set.rowCount(); ++row)
        checker.checkRow(row);
}

} // namespace fixtura
