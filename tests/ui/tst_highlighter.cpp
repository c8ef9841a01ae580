#include "tests/support/test_project.h"
#include "ui/editor/highlighter.h"

#include <QPalette>

using namespace fixtura;

class Highlighting : public QObject
{
    Q_OBJECT

    static QTextCharFormat formatAt(const ui::LineFormats& formats, int column)
    {
        QTextCharFormat merged;
        for (const QTextLayout::FormatRange& range : formats) {
            if (column >= range.start && column < range.start + range.length)
                merged.merge(range.format);
        }
        return merged;
    }

private slots:
    void usesTheEngineThatTheSystemHas()
    {
        const QString expected =
            qEnvironmentVariable("FIXTURA_EXPECTED_HIGHLIGHTER", u"built-in|KSyntaxHighlighting"_s);
        QVERIFY2(expected.split(u'|').contains(ui::Highlighter::engineName()),
                 qPrintable(ui::Highlighter::engineName()));
    }

    void coloursYamlInLightAndDark()
    {
        QList<int> lightness;
        for (const QColor window : {Qt::white, Qt::black}) {
            const auto lines = ui::TemplateHighlighter(u"a.yml"_s, QPalette(window, window))
                                   .highlight({u"# note"_s, u"name: \"text\""_s});
            const QColor key = formatAt(lines[1], 1).foreground().color();
            QVERIFY(key != formatAt(lines[0], 3).foreground().color());
            QVERIFY(key != formatAt(lines[1], 8).foreground().color());
            lightness.append(formatAt(lines[1], 8).foreground().color().lightness());
        }
        QVERIFY(lightness[0] < lightness[1]);
    }

    void laysErbOverYamlAndCsv()
    {
        for (const QString& name : {u"a.yml"_s, u"a.csv"_s}) {
            const auto lines =
                ui::TemplateHighlighter(name, QPalette(Qt::white)).highlight({u"a: <% if true"_s, u"end %> b"_s});
            QVERIFY(formatAt(lines[1], 1).hasProperty(QTextFormat::BackgroundBrush));
            QVERIFY(!formatAt(lines[1], 7).hasProperty(QTextFormat::BackgroundBrush));
        }
    }
};

QTEST_MAIN(Highlighting)
#if __has_include("tst_highlighter.moc")
#include "tst_highlighter.moc"
#endif
