#pragma once

#include "core/schema/app_facts.h"

namespace fixtura
{

class SandboxHost;

/// Turns what Ruby has told of an app into facts.
class AppDescription
{
public:
    AppDescription(QString root, Value description, SandboxHost& host);

    /// What concerns the whole app, with a finding for each such setting that is not known.
    void addSettings(AppFacts& facts);
    /// Adds the models that `facts` lacks, and the reason for each class that could not be read. Returns the names of
    /// both.
    QStringList addModels(AppFacts& facts);
    /// ActiveRecord::Base, with the lost code that may have chosen its connection.
    [[nodiscard]] Model baseClass();
    /// A finding for each loss, whatever it declares.
    void reportAllLosses(AppFacts& facts);

private:
    [[nodiscard]] LossPtr lossAt(const Value& number);
    [[nodiscard]] Model readWithLosses(const Value& entry);
    [[nodiscard]] LossPtr lossOfFact(const Value& entry, const QString& subject, const QString& reason) const;
    void reportPatches(AppFacts& facts) const;
    void reportLostSettings(AppFacts& facts);

    QString m_root;
    Value m_description;
    SandboxHost& m_host;
    QHash<qint64, LossPtr> m_losses;
};

/// A finding at the first place where the file has this text.
[[nodiscard]] Finding findingAtText(const QString& root, const QString& path, const QString& text, Severity severity,
                                    const QString& message, Rule rule);

} // namespace fixtura
