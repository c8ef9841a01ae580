#pragma once

#include "core/base/result.h"
#include "core/base/value.h"
#include "core/erb/rendering.h"

#include <functional>

namespace fixtura
{

/// One of the app's YAML files under config/, with its ERB run in the sandbox.
class AppConfig
{
public:
    /// What a tag that fails has to print.
    static constexpr QStringView unknownValue = u"fixtura_unknown_value";

    [[nodiscard]] static bool isUnknown(QStringView text) { return text.contains(unknownValue); }

    /// A missing file gives an empty configuration. `render` is called only if the file has ERB.
    static Result<AppConfig> read(const QString& root, const QString& path,
                                  const std::function<Result<Rendering>(const SourcePtr&)>& render);

    [[nodiscard]] const Value& operator[](QStringView key) const { return m_document[key]; }
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const Value& document() const { return m_document; }
    /// A tag that only the app can evaluate, such as a credential, spoils just the entries that use it.
    Result<> requireKnown(const Value& entry, const QStringList& keys) const;

private:
    static Result<AppConfig> parse(Rendering rendering);

    QString m_path;
    Value m_document;
};

} // namespace fixtura
