require "fileutils"
require "tmpdir"
require_relative "measuring"

# Times each verb of the command line on a copy of one app. The verbs work on the first record of its largest file.
class Verbs
  include Measuring

  ROUNDS = 3

  def initialize(cli, app, work)
    @cli = cli
    @work = Dir.mktmpdir("verbs", work)
    @app = "#{@work}/app"
    FileUtils.cp_r(app, @app)
    @file = Dir["#{@app}/{test,spec}/fixtures/{,models/}*.yml"].max_by { File.size(_1) }
    @set = File.basename(@file, ".yml")
    @label = File.read(@file).scrub[/^(?!DEFAULTS)([a-z]\w*):/i, 1].to_s
  end

  # Seconds by the name of the work.
  def times = reading.merge(editing, loading, comparing).tap { FileUtils.rm_rf(@work) }

  # Of the verbs that people repeat. Any of them may refuse an app that has errors.
  def repeated_times
    first = time("check", @app, may_fail: true) { FileUtils.rm_rf(ENV.fetch("XDG_CACHE_HOME")) }
    verbs = {"check" => [], "unused" => [], "show" => [@set], "rename" => [@set, @label, "renamed", "--dry-run"]}
    times = verbs.to_h { |verb, arguments| [verb, time(verb, @app, *arguments, may_fail: true)] }
    FileUtils.rm_rf(@work)
    {"check, the first" => first, **times}
  end

  private

  # An app with errors makes a verb exit with 1, which is no failure where `may_fail` says so.
  def time(verb, *arguments, may_fail: false)
    median(Array.new(ROUNDS) do
      yield if block_given?
      quiet_seconds_of(@cli, verb, *arguments, may_fail: may_fail)
    end)
  end

  def reading
    {"check, the first" => time("check", @app, may_fail: true) { FileUtils.rm_rf(ENV.fetch("XDG_CACHE_HOME")) },
     "check" => time("check", @app, may_fail: true),
     "show" => time("show", @app, @set),
     "unused" => time("unused", @app),
     "query" => time("query", @app, "select count(*) from #{@set}"),
     "sql" => time("sql", @app),
     "databases" => time("databases", @app, "--database", "sqlite3:#{@work}/rows.sqlite3")}
  end

  def editing
    {"rename" => time("rename", @app, @set, @label, "renamed", "--dry-run"),
     "add" => time("add", @app, @set, "added", "--dry-run"),
     "duplicate" => time("duplicate", @app, @set, @label, "copied", "--dry-run")}
  end

  def loading
    path = "#{@work}/rows.sqlite3"
    database = ["--database", "sqlite3:#{path}", "--yes"]
    {"load" => time("load", @app, "--create", *database) { FileUtils.rm_f(path) },
     "load again" => time("load", @app, *database),
     "load --dry-run" => time("load", @app, "--dry-run", *database),
     "restore" => time("restore", @app, *database),
     "dump" => time("dump", @app, @set, "--output", "#{@work}/dumped", *database)}
  end

  def comparing
    git = ["git", "-C", @app, "-c", "user.name=Bench", "-c", "user.email=bench@example.com"]
    [%w[init -q], %w[add -A], %w[commit -qm Start --allow-empty]].each { run(*git, *_1) }
    original = File.read(@file)
    File.write(@file, original.sub(/^  \w+: [A-Z][\w ]*$/) { "#{_1} changed" })
    times = {"diff" => time("diff", @app), "merge-file" => time_merge(original)}
    File.write(@file, "<% require \"set\" %>\n", mode: "a")
    times.merge("diff, with changed ERB" => time("diff", @app))
  end

  def time_merge(original)
    base, ours, theirs = %w[base ours theirs].map { "#{@work}/#{_1}.yml" }
    File.write(base, original)
    File.write(theirs, "#{original}\ntheirs: {}\n")
    time("merge-file", base, ours, theirs) { FileUtils.cp(@file, ours) }
  end
end
