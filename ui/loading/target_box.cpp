#include "ui/loading/target_box.h"

#include "core/load/loading.h"
#include "core/plan/policy.h"
#include "core/settings/user_settings.h"
#include "core/target/database_config.h"
#include "ui/loading/connection_dialog.h"
#include "ui/loading/destinations_delegate.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QAbstractItemView>

namespace fixtura::ui
{
namespace
{

/// As the settings have it: an environment's name, a URL, or nothing for the scratch database.
QString keyOf(const Target& target)
{
    if (target.connection)
        return target.connection->toUrl();
    return target.environment;
}

/// The sets are named only for the other databases, since the first one takes all the rest.
QString describeDestinations(const Target& target, const Snapshot& snapshot)
{
    const auto databases = target.resolve();
    if (!databases)
        return databases.error().toString();
    const auto [sets, refusals] = destinationsOf(snapshot.sets, *databases);
    QStringList lines;
    for (qsizetype place = 0; place < databases->size(); ++place) {
        const ConnectionSpec& spec = databases->at(place);
        QString names = sets[place].join(u", "_s);
        if (place == 0 && sets[place].size() == snapshot.sets.size())
            names = Tr::tr("all sets");
        else if (place == 0)
            names = Tr::tr("all other sets");
        if (!names.isEmpty())
            lines.append(spec.toUrl() + u"  ←  "_s + names);
    }
    return (lines + refusals).join(u'\n');
}

} // namespace

Result<QList<ConnectionSpec>> Target::resolve() const
{
    if (!environment.isEmpty())
        return databasesOf(root, environment);
    if (connection)
        return QList{recognizeProduction(root, *connection)};
    const auto spec = scratchDatabase(root);
    FIXTURA_TRY(spec);
    return QList{*spec};
}

TargetBox::TargetBox(Workspace& workspace, QWidget* parent)
    : QComboBox(parent), m_workspace(workspace), m_root(workspace.root())
{
    setItemDelegate(new DestinationsDelegate(this));
    view()->setTextElideMode(Qt::ElideNone);
    setAccessibleName(Tr::tr("Database"));
    setToolTip(Tr::tr("The database to load"));
    setSizeAdjustPolicy(AdjustToContents);
    connect(this, &QComboBox::activated, this, &TargetBox::remember);
    inBackground(
        this, [root = m_root] { return databaseEnvironments(root); },
        [this](const Result<QStringList>& environments) {
            fill(environments.valueOr({}));
            if (!environments)
                emit failed(environments.error());
        });
}

void TargetBox::add(const Target& target)
{
    m_targets.append(target);
    QString title = target.environment;
    if (target.connection)
        title = target.connection->shortName();
    else if (target.isScratch())
        title = Tr::tr("Scratch SQLite");
    addItem(icon(u"database"_s), title);
    if (target.connection)
        setItemData(count() - 1, plainToolTip(keyOf(target)), Qt::ToolTipRole);
}

void TargetBox::fill(const QStringList& environments)
{
    const UserSettings settings(m_root);
    for (const QString& environment : environments)
        add({m_root, environment});
    for (const QString& url : settings.value(u"connections"_s).toStringList()) {
        if (const auto spec = ConnectionSpec::fromUrl(url, m_root))
            add({m_root, {}, *spec});
    }
    add({m_root});
    // Never another environment by mere position: that could be production.
    const auto chosen =
        std::ranges::find(m_targets, settings.value(u"target"_s, defaultEnvironment.toString()).toString(), keyOf);
    const int scratch = count() - 1;
    if (chosen == m_targets.end())
        setCurrentIndex(scratch);
    else
        setCurrentIndex(int(chosen - m_targets.begin()));
    m_isReady = true;
    emit ready();
}

void TargetBox::showPopup()
{
    // To work them out may take a sandbox for each environment, so it waits until someone looks.
    for (int index = 0; index < count(); ++index) {
        inBackground(
            this,
            [target = m_targets[index], snapshot = m_workspace.snapshot()] {
                return describeDestinations(target, *snapshot);
            },
            [this, index](const QString& text) { showDestinations(index, text); });
    }
    QComboBox::showPopup();
}

void TargetBox::showDestinations(int index, const QString& text)
{
    if (itemData(index, DestinationsDelegate::detailsRole) == text)
        return;
    setItemData(index, text, DestinationsDelegate::detailsRole);
    setItemData(index, text, Qt::AccessibleDescriptionRole);
    view()->doItemsLayout();
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 2 * view()->frameWidth());
    // This fits the open list to its items.
    if (view()->isVisible())
        QComboBox::showPopup();
}

void TargetBox::editConnection()
{
    inBackground(
        this, [present = target()] { return present.resolve(); },
        [this](const Result<QList<ConnectionSpec>>& specs) {
            const ConnectionSpec before = specs.valueOr({}).value(0);
            auto* dialog = new ConnectionDialog(before, m_root, window());
            connect(dialog, &QDialog::accepted, this, [this, dialog, before] {
                // The same database keeps its environment, so that production stays protected after a password is
                // typed.
                ConnectionSpec spec = dialog->spec();
                if (spec.identity() == before.identity())
                    spec.environment = before.environment;
                use(spec);
            });
            dialog->open();
        });
}

void TargetBox::use(const ConnectionSpec& spec)
{
    const auto known = std::ranges::find(m_targets, spec.toUrl(), keyOf);
    const auto index = int(known - m_targets.begin());
    if (known == m_targets.end())
        add({m_root, {}, spec});
    else
        known->connection = spec;
    setCurrentIndex(index);
    remember();
}

void TargetBox::remember()
{
    constexpr qsizetype mostConnections = 8;
    QStringList urls;
    for (const Target& one : std::as_const(m_targets)) {
        if (one.connection && !isProductionName(one.connection->environment))
            urls.append(keyOf(one));
    }
    UserSettings settings(m_root);
    settings.setValue(u"connections"_s, urls.mid(std::max<qsizetype>(urls.size() - mostConnections, 0)));
    settings.setValue(u"target"_s, keyOf(target()));
}

} // namespace fixtura::ui
