#pragma once

#include <QStringList>

namespace fixtura
{

/// The gems of an app: from Gemfile.lock, or without one as far as its Gemfile and gemspec name them.
struct Bundle {
    /// Takes those files, by their paths from the root.
    [[nodiscard]] static Bundle read(const QString& root, const QStringList& paths);

    /// The files that may tell the version of Ruby, in the order in which they count.
    [[nodiscard]] static QStringList rubyVersionFiles();

    /// The top-level constants that the gems' names suggest, in lower case and without underscores.
    [[nodiscard]] QStringList namespaces() const;

    QStringList gems;
    /// Of Active Record; empty if nothing tells it.
    QString railsVersion;
    /// Empty if nothing tells it.
    QString rubyVersion;
};

} // namespace fixtura
