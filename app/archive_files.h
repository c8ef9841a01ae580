#pragma once

namespace fixtura
{

/// In a program from an archive, points libraries at the files that they would look for on the system: the table of
/// content types, and MySQL's ways to sign in. It comes before any thread starts, since it sets variables.
void useArchiveFiles();

} // namespace fixtura
