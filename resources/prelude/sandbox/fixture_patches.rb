module Fixtura
  # Notices where the app changes Rails' fixture classes. A patch of the ids is applied, since Fixtura can ask for them.
  # The rest of those classes' work it does without them.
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
      def ids_applied? = @ids_applied

      def watch
        sets = ActiveRecord::FixtureSet
        classes = [ActiveRecord::Fixture, sets, sets::File, sets::ModelMetadata, sets::TableRow, sets::TableRows]
        (classes + classes.map(&:singleton_class)).each { |patched| patched.extend(Watch) }
      end

      # A module that has lost something may have any method.
      def notice_all(patches)
        patches.each do |patch|
          names = patch.instance_methods(false) + patch.private_instance_methods(false)
          notice(Guard.own_losses(patch).empty? ? names : names + ROWS)
        end
      end

      def notice(names)
        return if !Loader.reading? || (names & (IDS + ROWS)).empty?

        frame = caller_locations.find { |one| Fixtura.project_code?(one.path) }
        names.intersection(IDS + ROWS).map { |name| IDS.include?(name) }.uniq.each do |changes_ids|
          place = {"file" => frame&.path || Loader.current_path, "line" => frame&.lineno}
          @found[[place["file"], changes_ids]] ||= place.merge("changes_ids" => changes_ids)
        end
      end

      # Once the app has booted, its own `identify` is used if the sandbox can run it.
      def choose_ids
        return unless found.any? { |patch| patch["changes_ids"] }

        @ids_applied = can_identify?
        restore_usual_ids unless @ids_applied
      end

      private

      def can_identify?
        ActiveRecord::FixtureSet.identify("label")
        ActiveRecord::FixtureSet.identify("label", :uuid)
        true
      rescue StandardError, ScriptError
        false
      end

      # Overrides the app's own `identify`. Fixtura generates Rails' usual ids, and those in ERB must match them.
      def restore_usual_ids
        usual = Module.new do
          def identify(label, type = :integer)
            Sandbox.output&.mark("doubtful")
            ActiveRecord::FixtureSet.usual_id(label, type)
          end
        end
        ActiveRecord::FixtureSet.singleton_class.prepend(usual)
      end
    end
  end
end
