#include "core/import/cell_reader.h"

#include "core/base/controls.h"
#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/base/ranges.h"
#include "core/formats/psych_scalar.h"
#include "core/resolve/cast.h"
#include "core/sheets/headers.h"
#include "core/sheets/spreadsheet_leftovers.h"

#include <algorithm>

namespace fixtura
{
namespace
{

using Kind = Value::Kind;

bool holdsNoText(const Column& column)
{
    return column.isNumeric() || isOneOf(column.type, ColumnType::Date, ColumnType::DateTime, ColumnType::Time,
                                         ColumnType::Boolean, ColumnType::Uuid);
}

bool isNullWord(const CsvCell& cell)
{
    return cell.value.text().compare(u"NULL", Qt::CaseInsensitive) == 0;
}

/// The names and values of the database's own enum type, in the form of a model's enum.
Value enumOfType(const Column& column)
{
    if (column.allowedValues.isEmpty() || column.isArray)
        return {};
    Value::Map entries;
    for (const QString& name : column.allowedValues)
        entries.emplace_back(name, name);
    return entries;
}

} // namespace

CellReader::CellReader(Sheet& sheet, const FixtureSet& set, const QStringList& keys, const SheetOptions& options,
                       Dialect dialect)
    : m_sheet(sheet), m_set(set), m_dialect(dialect),
      m_spelling(options.dateOrder, options.decimalMark, sheet.table.layout.separator)
{
    QList<const Column*> types;
    for (const QString& key : keys) {
        const Slot slot = slotNamed(set, key);
        SheetColumn& column = m_columns.emplace_back(SheetColumn{.isRead = !key.isEmpty()});
        const Column* type = nullptr;
        if (set.table && slot.column >= 0 && key == slot.name)
            type = &set.columns[slot.column];
        types.append(type);
        if (type) {
            column.type = *type;
            column.enumValues = enumOf(set, -1, slot);
            if (column.enumValues.isNull())
                column.enumValues = enumOfType(*type);
        } else if (column.isRead && !slot.association && dialect == Dialect::Data) {
            inferType(m_columns.size() - 1, options);
        }
    }
    learnSpelling();
    if (dialect == Dialect::Data)
        sheet.findings += findLeftovers(sheet.table, sheet.source, types);
}

/// Without a schema, only the user can say that a column holds dates or amounts, by saying how they are spelt.
void CellReader::inferType(qsizetype column, const SheetOptions& options)
{
    std::optional<ColumnType> common;
    bool isMixed = false;
    CsvCell firstLocal;
    ColumnType localType = ColumnType::Other;
    for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
        if (isMixed && !firstLocal.value.isNull())
            break;
        const CsvCell cell = m_sheet.cell(row, column);
        if (cell.value.text().isEmpty() || cell.value.text() == u"\\N")
            continue;
        const auto [type, isLocal] = m_spelling.appearanceOf(cell.value.toString());
        if (isLocal && firstLocal.value.isNull()) {
            firstLocal = cell;
            localType = type;
        }
        const bool joinsTimes = common == ColumnType::DateTime && type == ColumnType::Date;
        if (!common || (common == ColumnType::Date && type == ColumnType::DateTime))
            common = type;
        else if (common != type && !joinsTimes)
            isMixed = true;
    }
    if (firstLocal.value.isNull())
        return;
    bool isAsked = options.dateOrder != DateOrder::Detect;
    Control control = Control::DateOrder;
    QString message = Tr::tr("\"%1\" looks like a date, and stays text, which Rails may misread.");
    if (localType == ColumnType::Decimal) {
        isAsked = options.decimalMark != DecimalMark::Detect;
        control = Control::DecimalMark;
        message = Tr::tr("\"%1\" looks like a number, and stays text, which Rails may misread.");
    }
    if (isAsked && !isMixed) {
        m_columns[column].type = Column{.name = m_sheet.headerOf(column), .type = common.value_or(localType)};
        return;
    }
    message = message.arg(abridged(firstLocal.value.text())) + u' ';
    if (isMixed)
        message += Tr::tr("Its column holds other things too.");
    else
        message += Tr::tr("Say how it is spelt (%1).").arg(nameOf(control));
    m_sheet.report(Severity::Warning, Rule::ValueChanged, firstLocal.span, message);
}

void CellReader::learnSpelling()
{
    for (qsizetype column = 0; column < m_columns.size(); ++column) {
        const std::optional<Column>& type = m_columns[column].type;
        if (!type || !holdsNoText(*type))
            continue;
        for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
            const CsvCell cell = m_sheet.cell(row, column);
            if (cell.value.text() == u"NULL")
                m_spellsNull = true;
            if (cell.value.isText() && m_columns[column].enumValues.isNull())
                m_spelling.learn(splitCurrency(cell.value.toString()).amount, *type);
        }
    }
}

void CellReader::remark(qsizetype column, Severity severity, const CsvCell& cell, const QString& message)
{
    if (m_columns[column].remarks.contains(message))
        return;
    m_columns[column].remarks.insert(message);
    m_sheet.report(severity, Rule::ValueChanged, cell.span, message);
}

Value CellReader::refuse(const CsvCell& cell, const QString& message)
{
    m_sheet.report(Severity::Error, Rule::ValueChanged, cell.span, message);
    return cell.value.toString();
}

bool CellReader::isNull(qsizetype column, const CsvCell& cell)
{
    if (cell.value.isNull())
        return true;
    const bool isMarker = cell.value.text() == u"\\N";
    if (m_dialect != Dialect::Data)
        return false;
    if (!isMarker && !isNullWord(cell))
        return false;
    const std::optional<Column>& type = m_columns[column].type;
    if (type && holdsNoText(*type))
        return true;
    const bool isQuoted = m_sheet.source->at(cell.span).startsWith(u'"');
    if (!isQuoted && (isMarker || (m_spellsNull && cell.value.text() == u"NULL"))) {
        remark(column, Severity::Note, cell, Tr::tr("%1 is read as NULL, here and below.").arg(cell.value.text()));
        return true;
    }
    remark(column, Severity::Note, cell, Tr::tr("%1 stays text, here and below.").arg(cell.value.text()));
    return false;
}

Value CellReader::read(qsizetype column, const CsvCell& cell)
{
    if (isNull(column, cell))
        return {};
    if (cell.value.is(Kind::Symbol))
        return refuse(cell,
                      Tr::tr("The cell holds no value (%1). Fix it in the spreadsheet.").arg(cell.value.toString()));
    const SheetColumn& own = m_columns[column];
    const bool mayBeRounded = !own.type || own.type->type != ColumnType::Float;
    if (mayBeRounded && isRoundedNumber(cell.value)) {
        m_sheet.report(Severity::Warning, Rule::ValueChanged, cell.span,
                       Tr::tr("A spreadsheet may have rounded %1. Format its column as text, and save it again.")
                           .arg(cell.value.toString()));
    }
    Value value;
    if (!own.enumValues.isNull())
        value = readEnum(column, cell);
    else if (own.type)
        value = readTyped(column, cell);
    else
        value = readUntyped(cell);
    if (m_dialect == Dialect::Fixture)
        return value;
    return withoutLabelExpansion(value);
}

/// Without a type, only what reads back as the very same text can go without quotes.
Value CellReader::readUntyped(const CsvCell& cell) const
{
    if (m_sheet.isWorkbook())
        return cell.value;
    return plainIfFaithful(cell.value.toString(), {Kind::Integer, Kind::Float, Kind::Date});
}

Value CellReader::readEnum(qsizetype column, const CsvCell& cell)
{
    SheetColumn& own = m_columns[column];
    const QString word = cell.value.toString();
    if (word.trimmed().isEmpty())
        return {};
    if (m_dialect == Dialect::Fixture)
        return readUntyped(cell);
    if (const auto known = own.enumWords.constFind(word); known != own.enumWords.cend())
        return *known;
    QStringList names;
    QStringList stored;
    for (const auto& [name, value] : own.enumValues.entries()) {
        names.append(name.toString());
        stored.append(value.toString());
    }
    qsizetype place = names.indexOf(word);
    if (place < 0)
        place = stored.indexOf(word);
    if (place < 0 && !isNumber(word)) {
        place = findLoosely(names, word);
        if (place < 0)
            place = findLoosely(stored, word);
        if (place >= 0)
            remark(column, Severity::Note, cell, Tr::tr("\"%1\" is read as %2.").arg(word, names[place]));
    }
    if (place >= 0)
        return *own.enumWords.insert(word, names[place]);
    if (m_dialect == Dialect::Export)
        return readUntyped(cell);
    const QString message = Tr::tr("\"%1\" is not one of the values of %2, which are %3.")
                                .arg(abridged(word), m_sheet.headerOf(column), abridged(names.join(u", "_s), 200));
    return refuse(cell, message);
}

const Column& CellReader::typeOf(qsizetype column) const
{
    static const Column untyped;
    const std::optional<Column>& type = m_columns[column].type;
    if (type)
        return *type;
    return untyped;
}

Value CellReader::readTyped(qsizetype column, const CsvCell& cell)
{
    const Column& type = typeOf(column);
    const QString text = cell.value.toString();
    if (m_dialect != Dialect::Fixture && !type.isArray) {
        if (type.type == ColumnType::Json) {
            if (const auto parsed = parseJson(text.toUtf8()))
                return *parsed;
            return text;
        }
        if (isOneOf(type.type, ColumnType::Binary, ColumnType::Uuid) && text.startsWith(u"\\x"))
            return QByteArray::fromHex(text.mid(2).toLatin1());
    }
    if (QStringView(text).trimmed().isEmpty()) {
        if (cast(text, type, m_set.app->casting).isNull())
            return {};
        return text;
    }
    if (!holdsNoText(type) || type.isArray)
        return text;
    if (type.type == ColumnType::Uuid && m_dialect != Dialect::Fixture && cast(text, type, {}).isNull())
        return refuse(cell, Tr::tr("\"%1\" is not a UUID.").arg(abridged(text)));
    if (type.isNumeric() && cell.value.isText() && m_dialect == Dialect::Data)
        return readAmount(column, cell);
    return readSpelling(column, cell, text);
}

Value CellReader::readAmount(qsizetype column, const CsvCell& cell)
{
    const auto [amount, currency] = splitCurrency(cell.value.toString());
    QString& common = m_columns[column].currency;
    if (common.isEmpty() && !currency.isEmpty()) {
        common = currency;
        remark(column, Severity::Note, cell, Tr::tr("The sign %1 is dropped, here and below.").arg(currency));
    }
    if (!currency.isEmpty() && currency != common)
        return refuse(cell, Tr::tr("This amount is in %1, and others of its column in %2.").arg(currency, common));
    return readSpelling(column, cell, amount);
}

Value CellReader::readSpelling(qsizetype column, const CsvCell& cell, const QString& text)
{
    const Column& type = typeOf(column);
    const Casting& casting = m_set.app->casting;
    const bool wantsTime = !type.isNumeric() && type.type != ColumnType::Boolean;
    if (wantsTime && isOneOf(cell.value.kind(), Kind::Integer, Kind::Decimal))
        return refuse(cell, Tr::tr("\"%1\" is not a date or a time.").arg(text));
    // A workbook's own numbers, and an export's, are spelt in one way whatever the country.
    const bool isCanonical =
        !cell.value.isText() || (m_dialect == Dialect::Export && m_sheet.table.layout.separator == u',');
    const auto value = isCanonical ? m_spelling.withDecimalPoint().read(text, type) : m_spelling.read(text, type);
    if (!value) {
        const bool isFatal = value.error().isAmbiguous || m_dialect != Dialect::Fixture;
        m_sheet.report(isFatal ? Severity::Error : Severity::Warning, Rule::ValueChanged, cell.span,
                       value.error().message);
        return text;
    }
    if (type.type == ColumnType::Date && hasTimeOfDay(text))
        remark(column, Severity::Warning, cell,
               Tr::tr("The column holds dates, so the time of day is dropped, here and below."));
    // Rails applies the storage zone only to text.
    Value typed = *value;
    if (casting.storageZone.isValid() && typed.is(Kind::Time) && typed.time().offset == 0)
        typed = Value(typed.toString());
    if (m_dialect != Dialect::Fixture)
        return typed;
    if (const Value asRailsReads = cast(text, type, casting); cast(typed, type, casting) != asRailsReads) {
        m_sheet.report(Severity::Warning, Rule::ValueChanged, cell.span,
                       Tr::tr("\"%1\" is written as %2, though Rails stores the CSV's cell as %3.")
                           .arg(text, typed.toString(), asRailsReads.isNull() ? u"NULL"_s : asRailsReads.toString()));
    }
    return typed;
}

} // namespace fixtura
