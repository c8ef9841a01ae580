#pragma once

#include "ui/editor/source_editor.h"
#include "ui/pages/page.h"
#include "ui/pages/source_pane.h"
#include "ui/support/widgets.h"

#include <QVBoxLayout>

namespace fixtura::ui
{

/// A file that is no fixture, such as a test or the schema.
class FilePage final : public Page
{
    Q_OBJECT

public:
    FilePage(Workspace& workspace, const QString& path) : m_path(path), m_source(new SourcePane(workspace))
    {
        tightColumn(this)->addWidget(m_source);
        m_source->setPaths({path});
        setFocusProxy(m_source);
    }

    [[nodiscard]] QString title() const override { return m_path.section(u'/', -1); }
    [[nodiscard]] QStringList paths() const override { return {m_path}; }
    [[nodiscard]] Location location() const override
    {
        return {.path = m_path, .position = m_source->editor().cursorPosition()};
    }
    void goTo(const Location& location) override { m_source->showPlace(m_path, location.position); }
    [[nodiscard]] SourcePane* source() const override { return m_source; }

private:
    QString m_path;
    SourcePane* m_source;
};

} // namespace fixtura::ui
