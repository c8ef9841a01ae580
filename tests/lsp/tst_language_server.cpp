#include "core/settings/user_settings.h"
#include "tests/support/lsp_client.h"
#include "tests/support/rails_app.h"

using namespace fixtura;
using namespace fixtura::test;

class LanguageServer : public QObject
{
    Q_OBJECT

    static QByteArray change(const QString& path, const char* from, const char* to, const char* text)
    {
        return "{'textDocument': {'uri': '" + LspClient::uriOf(path) +
               "'}, 'contentChanges': [{'range': {'start': " + from + ", 'end': " + to + "}, 'text': '" + text + "'}]}";
    }

private slots:
    void init() { isolateUser(); }

    void changesAreCountedInUtf16AndFixed()
    {
        TestProject project;
        LspClient client(project.addDemo().root());
        const QString bees = project.path("bees.yml");
        client.open(bees, "regina: {name: 🐝é, hive: north}\r\n");
        client.tell("textDocument/didChange",
                    change(bees, "{'line': 0, 'character': 27}", "{'line': 0, 'character': 29}", "ro"));
        const Value::List found = client.nextDiagnosticsOf(bees);
        EXPECT_TEXT(toJson(found.at(0)[u"range"]),
                    "{\"start\":{\"line\":0,\"character\":26},\"end\":{\"line\":0,\"character\":31}}");
        const Value fix = client.askAt("codeAction", bees, 0, 27).items().at(0);
        EXPECT_TEXT(fix[u"edit"][u"changes"].entries().at(0).second.items().at(0)[u"newText"].toString(), "north");
        client.tell("textDocument/didClose", "{'textDocument': {'uri': '" + LspClient::uriOf(bees) + "'}}");
        QVERIFY(client.nextDiagnosticsOf(bees).empty());
    }

    void aRecordIsShownFoundAndListed()
    {
        TestProject project;
        project.addDemo().write("test/bee_test.rb", "hives(:skylight).name\n");
        LspClient client(project.root());
        const QString test = project.path("test/bee_test.rb");
        const QString hover = client.askAt("hover", project.path("bees.yml"), 3, 9)[u"contents"][u"value"].toString();
        EXPECT_CONTAINS(hover, "id: 472527045\n  name: North hive");
        QCOMPARE(client.askAt("references", test, 0, 9, ", 'context': {'includeDeclaration': true}").items().size(),
                 4U);
        QVERIFY2(client.askAt("hover", test, 0, 19).isNull(), "What is no label is left to other servers");
        QCOMPARE(client.askAt("documentSymbol", project.path("hives.yml"), 0, 0).items().size(), 3U);
        EXPECT_TEXT(
            client.ask("workspace/symbol", "{'query': 'lavend'}")[u"result"].items().at(0)[u"containerName"].toString(),
            "flowers");
    }

    void projectsAreKeptApartAndFollowTheDisk()
    {
        TestProject first;
        TestProject second;
        LspClient client(first.addDemo().root());
        const QString test = second.addDemo().path("test/bee_test.rb");
        second.write("test/bee_test.rb", "");
        client.open(test, "bees(:zoe)\n");
        QCOMPARE(client.nextDiagnosticsOf(test).size(), 1U);
        second.write("bees.yml", second.read("bees.yml") + "zoe: {name: Zoe, hive: north}\n");
        QVERIFY(client.nextDiagnosticsOf(test).empty());
        first.write("test/bee_test.rb", "");
        client.open(first.path("test/bee_test.rb"), "bees(:zoe)\n");
        QCOMPARE(client.nextDiagnosticsOf(first.path("test/bee_test.rb")).size(), 1U);
    }

    void badMessagesAreAnsweredAndSurvived()
    {
        TestProject project;
        LspClient client(project.addDemo().root());
        const auto nextError = [&] {
            return client.await([](const Value& message) { return !message[u"error"].isNull(); })[u"error"][u"code"]
                .integer();
        };
        client.server.write("no header\r\n\r\n" + LspClient::framed("{broken"));
        QCOMPARE(nextError(), -32700);
        client.server.write(LspClient::framed("[1]"));
        QCOMPARE(nextError(), -32600);
        QCOMPARE(client.ask("textDocument/dance", "{}")[u"error"][u"code"].integer(), -32601);
        QVERIFY(client.ask("textDocument/hover", "7")[u"error"].isNull());
        QVERIFY(client.askAt("hover", project.path("bees.yml"), 9999, -5).isNull());
        client.ask("shutdown", "null");
        client.tell("exit", "null");
        QVERIFY(client.server.waitForFinished());
        QCOMPARE(client.server.exitCode(), 0);
    }

    void ownRailsNeedsTrustAndACancelledRequestIsDropped()
    {
        const TestProject project;
        copyRailsApp(project);
        const QString people = project.path("people.yml");
        QVERIFY(!LspClient(project.root()).askAt("hover", people, 1, 1).isNull());
        QVERIFY(!QFile::exists(project.path("./boots.log")));

        project.write("config/environment.rb",
                      "sleep 0.05 until File.exist?('go')\n" + project.read("config/environment.rb"));
        UserSettings(project.root()).setValue(u"usesApp"_s, true);
        LspClient client(project.root());
        // The first request keeps the server busy until Rails may boot.
        client.server.write(LspClient::framed("{'id': 2, 'method': 'workspace/symbol', 'params': {}}") +
                            LspClient::framed("{'id': 3, 'method': 'workspace/symbol', 'params': {}}"));
        client.tell("$/cancelRequest", "{'id': 3}");
        QVERIFY(client.server.waitForBytesWritten());
        project.write("./go", "");
        QCOMPARE(
            client.await([](const Value& message) { return message[u"id"] == Value(3); })[u"error"][u"code"].integer(),
            -32800);
        EXPECT_CONTAINS(client.askAt("hover", people, 1, 1)[u"contents"][u"value"].toString(), "id: 1003");
    }
};

QTEST_GUILESS_MAIN(LanguageServer)
#if __has_include("tst_language_server.moc")
#include "tst_language_server.moc"
#endif
