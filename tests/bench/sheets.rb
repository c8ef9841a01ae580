require "csv"
require "fileutils"
require "tmpdir"
require_relative "measuring"

# Times the verbs that read a sheet, and drop-ids, which need inputs of their own.
class Sheets
  include Measuring

  RUBY_CONVERSION = 'puts CSV.read(ARGV[0], headers: true).each_with_index
                            .to_h { |row, n| ["anvil_#{n}", row.to_h] }.to_yaml'.freeze

  # The app is one of make-app, with that many extra columns.
  def initialize(cli, app, work, rows:, columns: 0)
    @cli = cli
    @work = Dir.mktmpdir("sheets", work)
    @app = "#{@work}/app"
    @sheet = "#{@work}/anvils.csv"
    FileUtils.cp_r(app, @app)
    write_sheet(rows, columns)
  end

  def times
    times = {"convert" => time("convert", @sheet), "import" => time("import", @app, "anvils", @sheet, "--dry-run")}
    FileUtils.rm(Dir["#{@app}/test/fixtures/*"])
    FileUtils.cp(@sheet, "#{@app}/test/fixtures")
    times.merge("upgrade" => time("upgrade", @app, "--dry-run"))
  end

  def ruby_conversion = quiet_seconds_of("ruby", "-rcsv", "-ryaml", "-e", RUBY_CONVERSION, @sheet)

  private

  def time(*arguments) = median(Array.new(3) { quiet_seconds_of(@cli, *arguments) })

  def write_sheet(rows, columns)
    extras = Array.new(columns) { "extra_#{_1}" }
    CSV.open(@sheet, "w") do |csv|
      csv << (%w[title body state price listed seen_at] + extras)
      rows.times do |row|
        csv << ["Sheet row #{row}", "Forged in Görlitz, lot #{row}: \"as new\"", %w[draft live gone][row % 3],
                "#{row % 900}.5", row.odd?, "2024-05-#{10 + (row % 19)} 08:30:00", *extras.map { "Value #{row}" }]
      end
    end
  end
end
