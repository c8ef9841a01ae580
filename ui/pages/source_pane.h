#pragma once

#include "core/source/span.h"

#include <QWidget>

class QComboBox;
class QStackedWidget;

namespace fixtura::ui
{

class CodeView;
class FindBar;
class SourceEditor;
class Workspace;

/// The source of one of a few files, or what its ERB gives.
class SourcePane : public QWidget
{
    Q_OBJECT

public:
    explicit SourcePane(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] SourceEditor& editor() const { return *m_editor; }
    [[nodiscard]] FindBar& findBar() const { return *m_findBar; }

    void setPaths(const QStringList& paths);
    /// A hidden pane reads its file only once it is shown.
    void showPlace(const QString& path, Position position);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void openChosenFile();
    void updateRendering();

    Workspace& m_workspace;
    QComboBox* m_files;
    QAction* m_showsRendering;
    QStackedWidget* m_stack;
    SourceEditor* m_editor;
    CodeView* m_rendering;
    FindBar* m_findBar;
    QStringList m_paths;
    QString m_renderedText;
    std::optional<Position> m_wantedPosition;
};

} // namespace fixtura::ui
