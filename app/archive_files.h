#pragma once

namespace fixtura
{

/// In a program from an archive, points MySQL's client at its ways to sign in, which it would look for on the system.
/// It comes before any thread starts, since it sets variables.
void useArchiveFiles();

} // namespace fixtura
