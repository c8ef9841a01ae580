#pragma once

#include <QByteArray>

/// What the translation calls the sandbox's guards, which stand in nearly every statement. mruby's parser takes a name
/// of up to five characters as it is, but looks a longer one up among all the symbols that it has.
/// resources/prelude/sandbox/short_names.rb defines them.
namespace fixtura::ruby::shortName
{

inline const QByteArray anyException = "::ERR__";
inline const QByteArray lost = "__ls";
inline const QByteArray spoil = "__sp";
inline const QByteArray whole = "__wh";
inline const QByteArray decided = "__dc";
inline const QByteArray numberOfLosses = "__nl";
inline const QByteArray opening = "__op";
inline const QByteArray openedClass = "__oc";
inline const QByteArray openedModel = "__om";
inline const QByteArray closed = "__cl";

} // namespace fixtura::ruby::shortName
