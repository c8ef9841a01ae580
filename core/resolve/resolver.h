#pragma once

#include "core/resolve/fixture_set.h"

namespace fixtura
{

class AppAnswers;

struct SetSource {
    QString name;
    QList<FilePtr> files;
    /// Files whose present text cannot be read. Their last good versions, if any, are among `files`.
    QList<FilePtr> brokenFiles;

    bool operator==(const SetSource&) const = default;
};

/// Turns records into rows as Rails does: timestamps, $LABEL, the primary key, enums, associations, and then the cast.
/// Ids come from `answers` if it is given.
[[nodiscard]] SetPtr resolveSet(const SetSource& source, const std::shared_ptr<const AppFacts>& app,
                                AppAnswers* answers = nullptr);

/// The label and the class of a polymorphic reference, "elm (Tree)". The class is empty if none is named.
[[nodiscard]] std::pair<QString, QString> splitPolymorphic(const QString& reference);
[[nodiscard]] QString joinPolymorphic(const QString& label, const QString& className);

/// The labels of an inline list.
[[nodiscard]] QStringList labelsOfList(const Value& list);

/// The value of a link or a list, with `label` in place of the link's own.
[[nodiscard]] Value withOtherLabel(const Value& given, const Link& link, const QString& label);

} // namespace fixtura
