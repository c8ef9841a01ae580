require "fileutils"
require "tmpdir"
require_relative "measuring"

# Times the window, the language server and the library on a copy of one app.
class Actions
  include Measuring

  def initialize(bin, app, work)
    @bin = bin
    @work = Dir.mktmpdir("actions", work)
    @app = "#{@work}/app"
    FileUtils.cp_r(app, @app)
  end

  # Seconds by the name of the work. The window comes last, since it changes the files.
  def times
    database = "#{@work}/rows.sqlite3"
    run("#{@bin}/fixtura-cli", "load", @app, "--create", "--yes", "--database", "sqlite3:#{database}")
    times = figures_of("library", "#{@bin}/fixtura-bench-library", @app, database)
    times.update(figures_of("server", "#{__dir__}/language-server", "#{@bin}/fixtura-cli", @app))
    times["window: open"] = opening { FileUtils.rm_rf(ENV.fetch("XDG_CACHE_HOME")) }
    times["window: open again"] = opening
    times.update(figures_of("window", "#{@bin}/fixtura-bench", "actions", @app))
  end

  private

  # Each of these programs prints lines such as "undo: 12.5", in milliseconds.
  def figures_of(interface, *command)
    run(*command).scan(/^(.+): ([\d.e+-]+)$/).to_h { |work, figure| ["#{interface}: #{work}", figure.to_f / 1000] }
  end

  def opening
    command = ["bash", "-c", 'STARTED_AT=$EPOCHREALTIME exec "$@"', "open", "#{@bin}/fixtura-bench", "open", @app]
    median(Array.new(3) do
      yield if block_given?
      run(*command).lines.last.to_f / 1000
    end)
  end
end
