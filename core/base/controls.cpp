#include "core/base/controls.h"

#include <atomic>

namespace fixtura
{
namespace
{

std::atomic<FrontEnd> presentFrontEnd = FrontEnd::CommandLine;

struct ControlNames {
    QString flag;
    QString inWindow;
};

ControlNames namesOf(Control control)
{
    switch (control) {
    case Control::UseApp: return {u"--use-app"_s, Tr::tr("File › Use the App's Own Rails")};
    case Control::Trust: return {u"FIXTURA_TRUST=1"_s, Tr::tr("open it again to be asked")};
    case Control::Create: return {u"--create"_s, Tr::tr("A load")};
    case Control::DeleteOrphans: return {u"--delete-orphans"_s, Tr::tr("Database › Plan")};
    case Control::Restore: return {u"fixtura-cli restore"_s, Tr::tr("Database › Undo Last Load")};
    case Control::Database: return {u"--database URL"_s, Tr::tr("Database › Connect")};
    case Control::AllowProduction: return {u"--allow-production NAME"_s, Tr::tr("in the field above")};
    case Control::KeepErb: return {u"--fixture"_s, Tr::tr("see \"Keep <% %> as ERB\"")};
    case Control::RepeatedHeader: return {u"--repeated-header"_s, Tr::tr("see \"Repeated header\"")};
    case Control::LongRows: return {u"--long-rows"_s, Tr::tr("see \"Long rows\"")};
    case Control::Encoding: return {u"--encoding windows-1252"_s, Tr::tr("see \"Encoding\"")};
    case Control::DecimalMark: return {u"--decimal"_s, Tr::tr("see \"Decimal mark\"")};
    case Control::DateOrder: return {u"--date-order"_s, Tr::tr("see \"Dates\"")};
    case Control::Sheet: return {u"--sheet"_s, Tr::tr("see \"Sheet\"")};
    case Control::AllRows: return {u"--all-rows"_s, Tr::tr("see \"Keep totals and units\"")};
    case Control::Mapping: return {u"--map HEADER=COLUMN, --skip HEADER"_s, Tr::tr("see \"Goes into\"")};
    case Control::Match: return {u"--match ASSOCIATION=COLUMN"_s, Tr::tr("see \"Matched by\"")};
    case Control::Key: return {u"--key COLUMN"_s, Tr::tr("see \"Key\"")};
    }
    Q_UNREACHABLE();
}

} // namespace

void wordMessagesFor(FrontEnd frontEnd)
{
    presentFrontEnd = frontEnd;
}

QString nameOf(Control control)
{
    const ControlNames names = namesOf(control);
    if (presentFrontEnd == FrontEnd::Window)
        return names.inWindow;
    return names.flag;
}

} // namespace fixtura
