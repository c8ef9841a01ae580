#pragma once

#include <QString>

#include <set>

namespace fixtura
{

/// A class that fixtures name, and that is not among the models.
struct WantedClass {
    QString name;
    /// The set whose model it would be; empty if a record names it.
    QString set;
    /// That set has keys which only a model can give a meaning.
    bool isNeeded = false;

    bool operator<(const WantedClass& other) const
    {
        return std::tie(name, set, isNeeded) < std::tie(other.name, other.set, other.isNeeded);
    }
};

using WantedClasses = std::set<WantedClass>;

} // namespace fixtura
