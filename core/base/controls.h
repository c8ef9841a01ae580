#pragma once

#include "core/base/text.h"

namespace fixtura
{

/// A choice that a message may point to. The command line has a flag for it, and the window a control.
enum class Control : quint8 {
    UseApp,
    Trust,
    Create,
    DeleteOrphans,
    Restore,
    Database,
    AllowProduction,
    KeepErb,
    RepeatedHeader,
    LongRows,
    Encoding,
    DecimalMark,
    DateOrder,
    Sheet,
    AllRows,
    Mapping,
    Match,
    Key,
};

enum class FrontEnd : quint8 { CommandLine, Window };

/// Like the language, this holds for the whole program.
void wordMessagesFor(FrontEnd frontEnd);

[[nodiscard]] QString nameOf(Control control);

} // namespace fixtura
