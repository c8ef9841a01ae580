# tidy.rb [FOLDER...]: runs clang-tidy over every C++ file.
#
# Parsing Qt's headers takes far longer than checking one of our files, so the files of a folder go through together.
require "etc"
require "fileutils"
require "json"
require "open3"
require "shellwords"

commands = JSON.parse(File.read("build/compile_commands.json")).map { _1["command"].shellsplit }
flags = commands.flat_map { |words| words.each_cons(2).select { _1[0] == "-isystem" } + words.grep(/\A-[DI]/).zip }
# Without the folders of moc's output, which is not ours to check.
flags = flags.uniq.flatten.grep_v(/\A-DFixtura_EXPORTS|\A-I.*_autogen/) + %w[-std=c++20 -fPIC -xc++]
# At full depth the analyzer alone would take a quarter of an hour.
flags += %w[-Xclang -analyzer-config -Xclang mode=shallow,max-nodes=20000]

sources = `git ls-files --cached --others --exclude-standard '*.cpp'`.split("\n")
# It is checked where its headers exist.
sources.delete("ui/editor/engines/kde_highlighter.cpp") unless flags.any?(/KSyntaxHighlighting/)
sources.select! { |path| ARGV.any? { path.start_with?(_1) } } if ARGV.any?

FileUtils.mkdir_p("build/tidy")
# These files define the same functions as their neighbours for Linux.
apart = %w[core/base/platform_posix.cpp app/worker/wall_none.cpp]
units = sources.group_by { apart.include?(_1) ? _1 : File.dirname(_1) }.map do |folder, paths|
  # By this name the analyzer knows to treat the included files as the main one.
  unit = "build/tidy/UnifiedSource-#{folder.tr("/", "-")}.cpp"
  lines = paths.each_with_index.map { |path, index| %(#define main main#{index}\n#include "#{path}"\n#undef main\n) }
  File.write(unit, lines.join)
  [unit, paths.sum { File.size(_1) }]
end

queue = Queue.new(units.sort_by { -_1[1] }.map(&:first)).close
results = Array.new(Etc.nprocessors) do
  Thread.new do
    clean = true
    while (unit = queue.pop)
      output, status = Open3.capture2e("clang-tidy", "--quiet", unit, "--", *flags)
      puts output unless status.success?
      clean &&= status.success?
    end
    clean
  end
end
exit results.map(&:value).all?
