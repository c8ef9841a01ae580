#include "core/rails_app/bundle.h"

#include "core/base/ranges.h"
#include "core/ruby/syntax_tree.h"
#include "core/source/files.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

void addGem(const QString& name, const QString& version, Bundle& bundle)
{
    bundle.gems.append(name);
    if (version.isEmpty())
        return;
    if (name == u"activerecord" || (name == u"rails" && bundle.railsVersion.isEmpty()))
        bundle.railsVersion = version;
}

void readLock(const QByteArray& text, Bundle& bundle)
{
    static const QRegularExpression spec(uR"((?m)^    ([\w.-]+) \(([^)]+)\))"_s);
    for (const auto& match : spec.globalMatch(QString::fromUtf8(text)))
        addGem(match.captured(1), match.captured(2), bundle);
}

void readDependencies(const QByteArray& code, Bundle& bundle)
{
    static const QRegularExpression version(uR"(^(?:[~>]?[>=] *)?(\d[\w.]*)$)"_s);
    const ruby::SyntaxTree tree(code);
    for (const ruby::Node call : ruby::findAll(tree.root(), {"call"})) {
        if (!isOneOf(ruby::calledName(call), "gem", "add_dependency", "add_runtime_dependency"))
            continue;
        QStringList arguments;
        for (const ruby::Node argument : call.field("arguments").children())
            arguments.append(QString::fromStdString(std::string(ruby::literalName(argument))));
        if (!arguments.value(0).isEmpty())
            addGem(arguments[0], version.match(arguments.value(1)).captured(1), bundle);
    }
}

QString readRubyVersion(const QString& root)
{
    // "3.4.1" or "ruby-3.4.1" alone, `ruby "3.4.1"` in a Gemfile, or "ruby 3.4.1p0" in its lock file.
    static const QRegularExpression version(uR"((?m)^(?:\s*ruby[- =("'~>]+)?(\d\.\d+(?:\.\d+)?))"_s);
    for (const QString& name : Bundle::rubyVersionFiles()) {
        const auto bytes = readFile(QDir(root).filePath(name));
        if (!bytes)
            continue;
        if (const auto match = version.match(QString::fromUtf8(*bytes)); match.hasMatch())
            return match.captured(1);
    }
    return {};
}

} // namespace

QStringList Bundle::rubyVersionFiles()
{
    return {u".ruby-version"_s, u".tool-versions"_s, u"mise.toml"_s, u"Gemfile.lock"_s, u"Gemfile"_s};
}

Bundle Bundle::read(const QString& root, const QStringList& paths)
{
    const QStringList locks = paths.filter(u"Gemfile.lock"_s);
    Bundle bundle{.rubyVersion = readRubyVersion(root)};
    if (!locks.isEmpty()) {
        if (const auto bytes = readFile(QDir(root).filePath(locks.first())))
            readLock(*bytes, bundle);
        return bundle;
    }
    for (const QString& path : paths) {
        if (const auto bytes = readFile(QDir(root).filePath(path)))
            readDependencies(*bytes, bundle);
    }
    return bundle;
}

QStringList Bundle::namespaces() const
{
    static const QRegularExpression affix(u"^ruby-|[-_](?:rails|ruby|rb)$"_s);
    QStringList names;
    for (const QString& gem : gems) {
        // By convention a hyphen parts a namespace, though not all gems keep to it.
        const QString name = gem.toLower().remove(affix).remove(u'_');
        names << name.section(u'-', 0, 0) << QString(name).remove(u'-');
    }
    names.removeDuplicates();
    return names;
}

} // namespace fixtura
