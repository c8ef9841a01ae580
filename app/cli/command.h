#pragma once

#include "core/project/project.h"

#include <QCommandLineParser>

namespace fixtura
{
struct ConnectionSpec;
}

namespace fixtura::cli
{

enum class Exit { Done = 0, Failed = 1, WrongUsage = 2 };

/// What ends a verb early.
struct Stop {
    Stop(const Error& error, Exit exit = Exit::Failed) : message(error.toString()), code(exit) {}

    QString message;
    /// Lines of the program's own that follow the message.
    QString help;
    Exit code;
};

/// A verb's exit code, or the message that it stops with.
class Outcome : public Result<Exit, Stop>
{
public:
    using Result::Result;
    Outcome(const Error& error) : Result(Stop(error)) {}
};

[[nodiscard]] Stop wrongUsage(const QString& message, const QString& help = {});

/// The parsed command line of one verb.
class Invocation : public QCommandLineParser
{
public:
    [[nodiscard]] QStringList arguments() const { return m_impliedFolder + positionalArguments(); }
    [[nodiscard]] QString argument(qsizetype index) const { return arguments().value(index); }
    [[nodiscard]] QStringList argumentsFrom(qsizetype index) const { return arguments().mid(index); }
    /// When run inside an app without a project argument, makes the current folder the first argument. An existing path
    /// counts as that argument, and so does any word unless the verb `takesMore` arguments.
    void implyFolder(bool takesMore);
    void implyFolder(const QString& folder) { m_impliedFolder = QStringList{folder}; }
    /// Each use of the option, and each item of a use with commas.
    [[nodiscard]] QStringList list(const QString& option) const;
    /// Which `=` of a text separates the name from the value.
    enum class Split : quint8 { AtFirst, AtLast };
    static Result<QList<std::pair<QString, QString>>, Stop> pairs(const QStringList& texts, Split split);
    /// The option's value, which must be one of the words.
    Result<QString, Stop> choice(const QString& option, const QStringList& words) const;

private:
    QStringList m_impliedFolder;
};

struct Verb {
    QString name;
    /// As in the usage line, where [ ] marks what is optional and ... what can be repeated. The arguments are
    /// checked against it. A first [DIR] is the project, which the current folder can stand for.
    QString arguments;
    QString summary;
    QList<QCommandLineOption> options;
    std::function<Outcome(const Invocation&)> run;
    /// Its [DIR] is a folder to write to, and not a project that the current folder can stand for.
    bool makesProject = false;
    /// It changes nothing, so outside any app it may take the only one in a subfolder.
    bool takesAppBelow = false;
};

[[nodiscard]] Verb checkVerb();
[[nodiscard]] Verb showVerb();
[[nodiscard]] Verb loadVerb();
[[nodiscard]] Verb restoreVerb();
[[nodiscard]] Verb databasesVerb();
[[nodiscard]] Verb renameVerb();
[[nodiscard]] Verb addVerb();
[[nodiscard]] Verb duplicateVerb();
[[nodiscard]] Verb dropIdsVerb();
[[nodiscard]] Verb importVerb();
[[nodiscard]] Verb convertVerb();
[[nodiscard]] Verb upgradeVerb();
[[nodiscard]] Verb dumpVerb();
[[nodiscard]] Verb sqlVerb();
[[nodiscard]] Verb identifyVerb();
[[nodiscard]] Verb demoVerb();
[[nodiscard]] Verb unusedVerb();
[[nodiscard]] Verb diffVerb();
[[nodiscard]] Verb mergeFileVerb();
[[nodiscard]] Verb queryVerb();
[[nodiscard]] Verb lspVerb();

[[nodiscard]] QCommandLineOption nowOption();
/// --now and the options for the app's own Rails, for every verb that reads fixtures.
[[nodiscard]] QList<QCommandLineOption> projectOptions();
/// --database and --env.
[[nodiscard]] QList<QCommandLineOption> databaseOptions();
[[nodiscard]] QCommandLineOption allowProductionOption();
[[nodiscard]] QCommandLineOption yesOption();

/// Nothing if --now is not given.
Result<std::optional<Timestamp>, Stop> nowOf(const Invocation& invocation);

/// The root of the project that the first argument names, or lies in.
Result<QString> rootOf(const Invocation& invocation);

/// The project that the first argument names.
struct OpenProject {
    static Result<OpenProject, Stop> open(const Invocation& invocation);

    /// Takes the fixtures from where FIXTURES_PATH and FIXTURES_DIR say, as `db:fixtures:load` does.
    Result<> followFixtureVariables();
    /// For rows that go into these databases or come out of them: with their keys, and with their own catalogs where
    /// they have no schema file.
    Result<SnapshotPtr> evaluateFor(const QList<ConnectionSpec>& databases);
    [[nodiscard]] SnapshotPtr evaluate(Project::Purpose purpose = Project::Purpose::Load);
    [[nodiscard]] SnapshotPtr evaluateToShow(const QString& set);
    /// The finding's file relative to the folder that was given.
    [[nodiscard]] QString pathOf(const Finding& finding) const;
    [[nodiscard]] QString describe(const Finding& finding) const;
    /// Prints the findings of these sets and of the whole project to standard error, down to severity `least`.
    void printFindings(const Snapshot& snapshot, const QList<SetPtr>& sets, Severity least = Severity::Warning) const;

    QString root;
    QString given;
    ProjectOptions options;
    /// What has made the last snapshot.
    std::shared_ptr<Project> reader;
};

Result<QList<ConnectionSpec>, Stop> databasesOf(const Invocation& invocation, const QString& root);

} // namespace fixtura::cli
