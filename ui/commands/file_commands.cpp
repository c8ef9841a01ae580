#include "core/export/row_export.h"
#include "core/import/upgrade.h"
#include "core/load/loading.h"
#include "core/load/sql_script.h"
#include "core/source/files.h"
#include "ui/commands/commands.h"
#include "ui/dialogs/settings_dialogs.h"
#include "ui/grid/grid_view.h"
#include "ui/import/convert_dialog.h"
#include "ui/import/encoding_dialog.h"
#include "ui/import/import_dialog.h"
#include "ui/models/sets_model.h"
#include "ui/pages/page_tabs.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QDir>
#include <QMenu>

namespace fixtura::ui
{
namespace
{

constexpr QStringView tablePatterns = u"*.csv *.tsv *.txt *.xlsx *.ods";

class FileCommands final : public Commands
{
public:
    explicit FileCommands(const Parts& parts) : Commands(parts, Tr::tr("&File")), m_workspace(parts.workspace)
    {
        const auto hasSet = [this] { return currentSet() != nullptr; };
        add(
            Command::Open, Tr::tr("&Open Project…"), [this] { m_parts.projects.ask(&m_parts.window); }, u"open"_s);
        addRecentMenu();
        add(
            Command::Save, Tr::tr("&Save"),
            [this] { m_workspace.afterPendingEdits(this, [this] { m_workspace.save(); }); }, u"save"_s);
        add(Command::Reload, Tr::tr("&Evaluate Again"), [this] { m_workspace.reload(); });
        m_menu->addSeparator();
        m_setCommands = makeSetCommands(parts, m_menu);
        m_menu->addSeparator();
        add(Command::Import, Tr::tr("&Import…"), [this] {
            askForFile(&m_parts.window, Tr::tr("Import"), Tr::tr("Tables (%1)").arg(tablePatterns),
                       [this](const QString& path) { importFile(m_parts, path); });
        });
        connect(&m_workspace, &Workspace::encodingWanted, this,
                [this](const QString& path) { chooseEncoding(&m_parts.window, m_workspace, path); });
        add(Command::ConvertCsv, Tr::tr("Export &CSV to YAML…"), [this] { convertCsv(); });
        onlyIf(
            [this] { return currentSet() && needsUpgrade(*currentSet()); },
            add(Command::UpgradeSet, Tr::tr("&Upgrade This Set to YAML…"), [this] { upgrade({currentSet()->name}); }));
        add(Command::UpgradeAll, Tr::tr("Upgrade &All Sets to YAML…"), [this] { upgrade({}); });
        onlyIf(hasSet, add(Command::ExportRows, Tr::tr("E&xport Rows…"), [this] { exportSet(); }));
        QMenu* sql = m_menu->addMenu(Tr::tr("Export Ticked Sets as SQL"));
        for (const auto& [id, engine] : {std::pair(Command::ExportSQLite, Engine::Sqlite),
                                         {Command::ExportPostgreSQL, Engine::Postgresql},
                                         {Command::ExportMySQL, Engine::Mysql}})
            sql->addAction(
                make(id, Tr::tr("SQL for %1…").arg(nameOf(engine)), [this, chosen = engine] { exportSql(chosen); }));
        m_menu->addSeparator();
        addAppRails();
        add(Command::Preferences, Tr::tr("&Preferences…"), [this] { openPreferences(&m_parts.window); });
        m_menu->addSeparator();
        add(Command::CloseTab, Tr::tr("Close &Tab"), [this] { m_parts.tabs.closePage(m_parts.tabs.currentIndex()); });
        add(Command::Quit, Tr::tr("&Quit"), [] { QApplication::closeAllWindows(); });
    }

private:
    [[nodiscard]] SetPtr currentSet() const { return m_parts.tabs.currentSet(); }

    void addRecentMenu()
    {
        QMenu* recent = m_menu->addMenu(Tr::tr("Open &Recent"));
        connect(recent, &QMenu::aboutToShow, this, [this, recent] {
            recent->clear();
            for (const QString& root : m_parts.projects.recent())
                recent->addAction(plainTitle(root), this,
                                  [this, root] { m_parts.projects.open(&m_parts.window, root); });
        });
    }

    void addAppRails()
    {
        const auto show = [this] { m_usesApp->setChecked(!m_workspace.options().appCommand.isEmpty()); };
        m_usesApp = add(Command::UseApp, Tr::tr("Use the App's Own Rails"), [this, show] {
            const RailsChoice choice = m_usesApp->isChecked() ? RailsChoice::OwnRails : RailsChoice::Sandbox;
            chooseAppRails(&m_parts.window, m_workspace, choice, show);
        });
        m_usesApp->setCheckable(true);
        connect(&m_workspace, &Workspace::snapshotChanged, this, show);
        connect(&m_workspace, &Workspace::ownRailsWanted, m_usesApp, &QAction::trigger);
        add(Command::AppCommand, Tr::tr("Rails Command…"),
            [this, show] { chooseAppRails(&m_parts.window, m_workspace, RailsChoice::OtherCommand, show); });
        show();
    }

    void convertCsv()
    {
        FilePtr file;
        if (const SetPtr set = currentSet())
            file = QList(set->brokenFiles + set->files).value(0);
        if (file && file->format == Format::Csv)
            return convertCsvFile(m_parts, QDir(m_workspace.root()).filePath(file->source->path()));
        askForFile(&m_parts.window, Tr::tr("Export CSV to YAML"), Tr::tr("Tables (%1)").arg(tablePatterns),
                   [this](const QString& path) { convertCsvFile(m_parts, path); });
    }

    void upgrade(const QStringList& names)
    {
        if (!m_workspace.documents().unsaved().isEmpty()) {
            m_workspace.fail({Tr::tr("Save your edits first, since an upgrade replaces files.")});
            return;
        }
        inBackground(
            this,
            [snapshot = m_workspace.snapshot(), names]() -> Result<QList<Upgrade>> {
                const auto sets = chooseSets(*snapshot, names);
                FIXTURA_TRY(sets);
                return planUpgrades(*snapshot, *sets);
            },
            [this](const Result<QList<Upgrade>>& upgrades) {
                if (!upgrades)
                    m_workspace.fail(upgrades.error());
                else if (upgrades->isEmpty())
                    m_workspace.announce(Tr::tr("All these sets are in today's YAML already."));
                else
                    confirmUpgrades(*upgrades);
            });
    }

    void confirmUpgrades(const QList<Upgrade>& upgrades)
    {
        QStringList lines;
        for (const Upgrade& upgrade : upgrades) {
            lines.append(upgrade.describe());
            for (const Finding& finding : upgrade.findings.mid(0, 3))
                lines.append(finding.toString());
        }
        askToConfirm(&m_parts.window, Tr::tr("Write these files and remove the old ones?"),
                     lines.mid(0, 30).join(u'\n'), Tr::tr("Upgrade"), [this, upgrades] {
                         m_workspace.write(Tr::tr("Upgrade"),
                                           [upgrades](const Snapshot& /*snapshot*/) { return changesOf(upgrades); });
                     });
    }

    /// The file dialog has asked about overwriting.
    void writeInBackground(const QString& path, const std::function<Result<QString>()>& make)
    {
        inBackground(
            this,
            [path, make]() -> Result<> {
                const auto text = make();
                FIXTURA_TRY(text);
                QByteArray bytes = text->toUtf8();
                // Without a byte-order mark, a spreadsheet takes UTF-8 for a legacy code page.
                if (path.endsWith(u".csv"))
                    bytes.prepend("\xEF\xBB\xBF");
                return writeFile(path, bytes);
            },
            [this, path](const Result<>& written) {
                if (written)
                    m_workspace.announce(Tr::tr("Wrote %1.").arg(path));
                else
                    m_workspace.fail(written.error());
            });
    }

    void exportSet()
    {
        const QString name = currentSet()->name;
        askWhereToSave(&m_parts.window, Tr::tr("Export the rows of %1").arg(name), slugOf(name),
                       {u"CSV (*.csv)"_s, u"JSON (*.json)"_s, u"YAML (*.yml)"_s}, [this, name](const QString& path) {
                           RowFormat format = RowFormat::Csv;
                           if (path.endsWith(u".json"))
                               format = RowFormat::Json;
                           else if (formatOfPath(path) == Format::Yaml)
                               format = RowFormat::Yaml;
                           exportTo(path, [name, format](const Snapshot& snapshot) -> Result<QString> {
                               const auto set = snapshot.requireSet(name);
                               FIXTURA_TRY(set);
                               return exportRows(**set, format);
                           });
                       });
    }

    void exportSql(Engine engine)
    {
        askWhereToSave(
            &m_parts.window, Tr::tr("Export Ticked Sets as SQL"), u"fixtures"_s, {u"SQL (*.sql)"_s},
            [this, engine](const QString& path) {
                exportTo(path, [names = m_parts.sets.ticked(), engine](const Snapshot& snapshot) -> Result<QString> {
                    if (names.isEmpty())
                        return Error{Tr::tr("No set is ticked.")};
                    const auto sets = chooseSets(snapshot, names);
                    FIXTURA_TRY(sets);
                    FIXTURA_TRY(requireLoadable(snapshot, *sets));
                    return sqlScript(*sets, engine);
                });
            });
    }

    void exportTo(const QString& path, const std::function<Result<QString>(const Snapshot&)>& makeText)
    {
        m_workspace.whenFinal(this, [this, path, makeText] {
            writeInBackground(path, [snapshot = m_workspace.snapshot(), makeText] { return makeText(*snapshot); });
        });
    }

    Workspace& m_workspace;
    std::unique_ptr<Commands> m_setCommands;
    QAction* m_usesApp = nullptr;
};

} // namespace

std::unique_ptr<Commands> makeFileCommands(const Parts& parts)
{
    return std::make_unique<FileCommands>(parts);
}

void importFile(const Parts& parts, const QString& path)
{
    const auto bytes = readFile(path, parts.workspace.snapshot()->app->limits.fileMegabytes);
    if (!bytes)
        return parts.workspace.fail(bytes.error());
    (new ImportDialog(parts.workspace, path, *bytes, parts.tabs.currentSetName(), &parts.window))->open();
}

void convertCsvFile(const Parts& parts, const QString& path)
{
    // What is shown is converted, saved or not.
    const SourcePtr edited =
        parts.workspace.documents().unsaved().value(QDir(parts.workspace.root()).relativeFilePath(path));
    const auto bytes = edited ? edited->text().toUtf8() : readFile(path);
    if (bytes)
        (new ConvertDialog(parts.workspace, path, *bytes, &parts.window))->open();
    else
        parts.workspace.fail(bytes.error());
}

} // namespace fixtura::ui
