module Fixtura
  # Notices where the app changes Rails' fixture classes, whose work Fixtura does without them.
  module FixturePatches
    IDS = %i[identify composite_identify].freeze
    # The other methods that a row passes through. The app may add any of its own.
    ROWS = %i[initialize create_fixtures read_and_insert insert table_rows read_fixture_files default_fixture_model_name
              default_fixture_table_name default_fixture_model_class model_class fixture fixtures to_hash each rows
              raw_rows build_table_rows_from fill_row_model_attributes fill_timestamps interpolate_label
              generate_primary_key generate_composite_primary_key resolve_enums resolve_sti_reflections
              add_join_records reflection_class primary_key_name column_type timestamp_column_names].freeze

    module Watch
      def method_added(name) = FixturePatches.notice([name])
      def singleton_method_added(name) = FixturePatches.notice([name])
      def prepend(*patches) = super(*FixturePatches.notice_all(patches))
      def include(*patches) = super(*FixturePatches.notice_all(patches))
    end

    @found = {}

    class << self
      def found = @found.values

      def watch
        sets = ActiveRecord::FixtureSet
        classes = [ActiveRecord::Fixture, sets, sets::File, sets::ModelMetadata, sets::TableRow, sets::TableRows]
        (classes + classes.map(&:singleton_class)).each { |patched| patched.extend(Watch) }
      end

      # A module that has lost something may have any method.
      def notice_all(patches)
        patches.each do |patch|
          is_whole = Guard.own_losses(patch).empty?
          notice(is_whole ? patch.instance_methods(false) : ROWS)
        end
      end

      def notice(names)
        return if !Loader.reading? || (names & (IDS + ROWS)).empty?

        file, line = caller.find { |frame| frame.start_with?("#{Rails.root}/") }.to_s.split(":")
        changes_ids = !(names & IDS).empty?
        @found[[file, changes_ids]] ||= {
          "file" => file, "line" => refine_line(file, line.to_i, names[0]), "changes_ids" => changes_ids
        }
      end

      # For a `def`, mruby 3.3 tells only the line of the class around it.
      def refine_line(file, line, name)
        return line unless file && line.positive? && File.exist?(file)

        definition = /\bdef (self\.)?#{Regexp.escape(name)}\b/
        lines_below = File.read(file).lines.drop(line - 1).index { |text| definition.match?(text) }
        line + (lines_below || 0)
      end

      # Overrides the app's own `identify`. Fixtura generates Rails' usual ids, and those in ERB must match them.
      def set_aside
        return unless found.any? { |patch| patch["changes_ids"] }

        usual = Module.new do
          def identify(label, type = :integer)
            Sandbox.output&.mark("doubtful")
            Native.identify(label.to_s, type == :uuid)
          end
        end
        ActiveRecord::FixtureSet.singleton_class.prepend(usual)
      end
    end
  end
end
