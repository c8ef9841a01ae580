require "fileutils"
require "open3"
require "tmpdir"

# A fresh copy of the demo app in a git repository, with a home folder of its own.
class DemoApp
  # What the manual prints in place of the real folder.
  SHOWN_ROOT = "/srv/apiary".freeze

  def self.open(cli)
    Dir.mktmpdir("fixtura-manual") { yield new(cli, File.realpath(_1)) }
  end

  def initialize(cli, folder)
    @root = "#{folder}/apiary"
    @environment = {"PATH" => "#{File.dirname(cli)}:#{ENV.fetch("PATH")}", "HOME" => folder, "LC_ALL" => "C.UTF-8"}
    %w[XDG_DATA_HOME XDG_CONFIG_HOME XDG_CACHE_HOME DATABASE_URL RAILS_ENV].each { @environment[_1] = nil }
    FileUtils.mkdir(@root)
    run!("fixtura-cli demo . && git init -q && git config user.name Test && git config user.email test@example.com &&
          git add . && git commit -qm Start")
  end

  # Gives all that the command prints.
  def run(command) = capture(command).first.gsub(@root, SHOWN_ROOT)

  def run!(commands)
    output, status = capture("set -e\n#{commands}")
    raise "#{commands} fails: #{output}" unless status.success?
  end

  def write(path, text) = File.write("#{@root}/#{path}", text)

  def append(path, text)
    gap = File.exist?("#{@root}/#{path}") ? "\n" : ""
    File.write("#{@root}/#{path}", gap + text, mode: "a")
  end

  private

  def capture(command) = Open3.capture2e(@environment, "bash", "-c", command, chdir: @root, stdin_data: "")
end
