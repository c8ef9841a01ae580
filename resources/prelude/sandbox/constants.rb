module Fixtura
  # Finds the constants that `autoload` does not, and tells why one is missing.
  module Constants
    @forgotten = {}

    module Hooks
      def const_missing(name)
        frame = caller_locations(1, 1).first
        # Code that asks by name expects a NameError.
        is_by_name = frame.label.end_with?("const_get") || Library.owns?(frame.path)
        Constants.missing(self, name, is_by_name: is_by_name) { super }
      end

      def const_defined?(name, *)
        super || (Fixtura.called_by_project? && Gems.provide?(name.to_s))
      end
    end

    class << self
      def name_of(scope) = Module.instance_method(:name).bind_call(scope)

      def full_name(scope, name)
        return name.to_s if scope == Object

        "#{name_of(scope)}::#{name}"
      end

      # Whether the scope itself has the constant, without loading anything.
      def owns?(scope, name)
        name.match?(/\A[A-Z]\w*\z/) && scope.const_defined?(name, false) && !scope.autoload?(name, false)
      end

      # Tells whether the scope itself has the constant afterwards.
      def load_in(scope, name, folders: true)
        return true if owns?(scope, name)
        return false unless name.match?(/\A[A-Z]\w*\z/)

        pending = scope.autoload?(name, false)
        if pending&.start_with?(Autoload::FOLDER) && !folders
          Autoload.withdraw(pending)
        elsif pending
          trigger(scope, name)
        else
          make(scope, name, folders)
        end
        owns?(scope, name)
      end

      # Yields to let Ruby raise its NameError.
      def missing(scope, name, is_by_name:)
        scope = named_scope_for(scope) unless name_of(scope)
        scopes = [scope, *enclosing(scope), *scope.ancestors, Object].uniq
        # Ruby would have found one that is there, so the code must have named another scope.
        candidates = scopes.select { |one| name_of(one) && !one.const_defined?(name, false) }
        owner = search(candidates, name) || ActiveRecord.supply_base_class(name)
        return owner.const_get(name, false) if owner

        cause = scopes.filter_map { |one| @forgotten[full_name(one, name)] }.first
        raise NeedsApp, cause if cause
        return yield if is_by_name

        raise MissingConstant, "uninitialized constant #{name}"
      end

      # Makes a constant unknown, because a lost statement would have assigned or changed it.
      def forget(scope, path, cause)
        *outer, name = path.split("::")
        scope = outer.inject(scope) { |one, part| part.empty? ? Object : one.const_get(part) }
        holder = [scope, *enclosing(scope), Object].find { |one| owns?(one, name) } || scope
        if owns?(holder, name)
          is_projects = Fixtura.project_code?(holder.const_source_location(name, false).first)
          return if holder.const_get(name, false).is_a?(Module) || !is_projects

          holder.send(:remove_const, name)
        end
        @forgotten[full_name(holder, name)] = cause
      rescue StandardError, ScriptError
        nil
      end

      private

      # The modules that the scope's name goes through, the innermost first.
      def enclosing(scope)
        outer = name_of(scope).to_s.split("::")[0..-2].each_with_object([Object]) do |part, found|
          found << found.last.const_get(part, false) if owns?(found.last, part)
        end
        outer.drop(1).grep(Module).reverse
      end

      def trigger(scope, name)
        scope.const_get(name, false)
      rescue NameError
        nil
      end

      def make(scope, name, folders)
        full = full_name(scope, name)
        path = Autoload.file_of(full)
        maker = Autoload.maker_of(full)
        if path
          Loader.load(path)
        elsif maker
          scope.const_set(name, __whole($__losses, maker.call))
        elsif folders && Autoload.folder?(full) && names_folder?(name.to_s)
          Autoload.notice_namespace(scope.const_set(name, Module.new))
        end
      end

      # A singleton class looks constants up in its class. Any other scope without a name uses the one that is open.
      def named_scope_for(scope)
        attached_name = scope.to_s[/\A#<Class:([\w:]+)>\z/, 1]
        [attached_name&.safe_constantize, Loader.owner].find { |one| one && name_of(one) } || Object
      end

      def search(scopes, name)
        found = scopes.find { |one| load_in(one, name) }
        return found if found

        scopes.flat_map { |one| Autoload.loose_files_of(full_name(one, name)) }.each do |path|
          found = scopes.find { |one| owns?(one, name) } if Loader.load(path)
          return found if found
        end
        nil
      end

      # ROLES is not the module of a folder called roles, but API may be that of api.
      def names_folder?(name)
        name != name.upcase || name == name.downcase.camelize || Boot.inflections.value?(name)
      end
    end
  end
end
