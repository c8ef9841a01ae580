#include "core/rails_app/migrations.h"

#include "core/base/ranges.h"
#include "core/ruby/syntax_tree.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura
{
namespace
{

using ruby::Node;

bool runsOnlyInRollback(Node node)
{
    if (node.isAnyOf({"method", "singleton_method"}))
        return node.field("name").text() == "down";
    return node.is("call") && isOneOf(ruby::calledName(node), "down", "revert");
}

/// The leading arguments that are symbols or strings.
QStringList namesGivenTo(Node call)
{
    QStringList names;
    for (const Node argument : call.field("arguments").children()) {
        if (argument.is("comment"))
            continue;
        const std::string_view name = ruby::literalName(argument);
        if (name.empty())
            break;
        names.append(QString::fromUtf8(name));
    }
    return names;
}

class MigrationReader
{
public:
    MigrationReader(QString name, Renamings& renamings) : m_name(std::move(name)), m_renamings(renamings) {}

    /// `changedTable` is that of the `change_table` block around the node.
    void read(Node node, QString changedTable)
    {
        if (runsOnlyInRollback(node))
            return;
        if (node.is("call") && ruby::calledName(node) == "change_table")
            changedTable = namesGivenTo(node).value(0);
        else if (node.is("call"))
            readCall(ruby::calledName(node), namesGivenTo(node), changedTable);
        for (const Node child : node.children())
            read(child, changedTable);
    }

private:
    void readCall(std::string_view method, const QStringList& names, const QString& changedTable)
    {
        if (method == "rename_table" && names.size() == 2)
            m_renamings.renameTable(names[0], {names[1], m_name});
        else if (method == "rename_column" && names.size() == 3)
            m_renamings.renameColumn(names[0], names[1], {names[2], m_name});
        else if (method == "rename" && names.size() == 2)
            m_renamings.renameColumn(changedTable, names[0], {names[1], m_name});
        else if (method == "remove_column")
            m_renamings.removeColumns(names.value(0), names.mid(1, 1));
        else if (method == "remove_columns")
            m_renamings.removeColumns(names.value(0), names.mid(1));
        else if (method == "remove")
            m_renamings.removeColumns(changedTable, names);
        else if (method == "create_table")
            m_renamings.add(names.value(0), {}, m_name);
        else if (isOneOf(method, "add_column", "add_reference", "add_belongs_to"))
            addColumns(names.value(0), names.mid(1, 1));
        else if (!changedTable.isEmpty() && method == "column")
            addColumns(changedTable, names.mid(0, 1));
        else if (!changedTable.isEmpty())
            addColumns(changedTable, names);
    }

    /// A name may be that of a reference.
    void addColumns(const QString& table, const QStringList& names)
    {
        for (const QString& name : names) {
            m_renamings.add(table, name, m_name);
            m_renamings.add(table, name + u"_id"_s, m_name);
        }
    }

    QString m_name;
    Renamings& m_renamings;
};

} // namespace

Renamings readRenamings(const QString& root)
{
    // Older migrations are skipped, since fixtures that far behind would have been failing for long.
    constexpr qsizetype newest = 20;
    const QStringList paths = filesBelow(root, u"db/migrate"_s, {u"*.rb"_s});
    Renamings renamings;
    for (const QString& path : paths.mid(std::max<qsizetype>(paths.size() - newest, 0))) {
        if (const auto code = readFile(QDir(root).filePath(path))) {
            const ruby::SyntaxTree tree(*code);
            MigrationReader(path.section(u'/', -1), renamings).read(tree.root(), {});
        }
    }
    return renamings;
}

} // namespace fixtura
