#pragma once

#include "core/base/text.h"

#include <QStringList>

#include <memory>

namespace fixtura
{

/// How far a fact about a model, or a cell, can be trusted.
enum class Certainty : quint8 {
    /// Code that ran says so.
    Known,
    /// The schema suggests it, in the place of code that could not run.
    Inferred,
    /// Code that could not run might make it otherwise.
    Unknown,
};

/// Something that lost code plainly says of a model.
struct Declaration {
    enum class Kind : quint8 {
        Enum,
        Association,
        EncryptedAttribute,
        /// The table's name, or a part of it.
        Table,
        /// Another setting that shapes rows, such as the primary key.
        Setting,
    };

    Kind kind = Kind::Setting;
    /// Of the enum, the association, the attribute or the setting; empty if the code computes it.
    QString name;
};

/// A statement of the app that the sandbox could not run.
struct Loss {
    QString file;
    int line = 0;
    /// Its first line.
    QString code;
    QString reason;
    QList<Declaration> declarations;
    /// If it is a call: its name, the symbols and strings in its arguments, and those of them that are keys.
    QString macro;
    QStringList words;
    QStringList keys;
    /// It is a call of a macro, a module or a superclass, which may declare anything.
    bool isOpaque = false;

    [[nodiscard]] bool declares(Declaration::Kind kind) const;
    [[nodiscard]] bool declares(Declaration::Kind kind, const QString& name) const;
    /// A sentence that names the code, its line and the reason.
    [[nodiscard]] QString describe() const;
};

using LossPtr = std::shared_ptr<const Loss>;

/// For a class that the app has from elsewhere.
[[nodiscard]] LossPtr missingConstant(const QString& name);

/// The sentence that ends a `needs-app` finding.
[[nodiscard]] QString hintAtOwnRails();

/// The reason of a loss that only a report has, since it is denied this variable or file.
[[nodiscard]] QString reasonOfWithholding(const QString& secret);
/// Whether the message gives that reason. A reason travels as text through the app's code, from loss to loss.
[[nodiscard]] bool tellsOfWithholding(const QString& message);

} // namespace fixtura
