# Looks constants up as Ruby does, loading the files that define them.

# Not a NameError: the app may well have the constant, so its code must not rescue the absence.
class MissingConstant < NeedsApp; end

class Module
  alias __name name
  alias plain_const_get const_get
  alias plain_const_defined? const_defined?

  def method_added(_name) = nil
  def const_missing(name) = Fixtura::Constants.missing(self, name)

  def const_get(name, _inherit = true)
    name.to_s.split("::").inject(self) do |scope, part|
      next Object if part.empty?

      Fixtura::Constants.find_in(scope, part, Object)
    end
  end

  def const_defined?(name, inherit = true)
    return Fixtura::Constants.load_in(self, name) unless inherit

    const_get(name)
    true
  rescue NameError
    false
  rescue MissingConstant
    Fixtura::Gems.provide?(name.to_s)
  end
end

module Fixtura
  module Constants
    @forgotten = {}

    class << self
      def full_name(scope, name)
        return name.to_s if scope == Object

        "#{scope.__name}::#{name}"
      end

      # const_defined? is not enough, since mruby also finds the constants of Object through any module.
      def owns?(scope, name)
        is_capitalized = name.to_s.getbyte(0)&.between?(65, 90)
        return false unless is_capitalized && scope.plain_const_defined?(name, false)

        scope == Object || scope.constants(false).include?(name.to_sym)
      rescue NameError
        false
      end

      # Tells whether the scope itself has the constant afterwards.
      def load_in(scope, name, folders: true)
        return true if owns?(scope, name)

        full = full_name(scope, name)
        path = Autoload.file_of(full)
        maker = Autoload.maker_of(full)
        if path
          Loader.load(path)
        elsif maker
          scope.const_set(name, __whole($__losses, maker.call))
        elsif folders && Autoload.folder?(full) && names_folder?(name.to_s)
          scope.const_set(name, Module.new)
        end
        owns?(scope, name)
      end

      # For String#constantize.
      def find(path) = path.split("::").reject(&:empty?).inject(Object) { |scope, name| find_in(scope, name) }

      # Code that asks by name expects a NameError, unless the constant is a gem's or was lost.
      def find_in(scope, name, *fallback)
        scopes = [scope, *(scope.ancestors - Object.ancestors), *fallback]
        owner = search(scopes, name)
        return owner.plain_const_get(name) if owner

        full = full_name(scope, name)
        raise absence(scopes, name, full) if Gems.provide?(full) || cause_of(scopes, name)

        raise NameError.new("uninitialized constant #{full}", name.to_sym)
      end

      # For `scope::name` in the source.
      def nested(scope, name)
        return scope.plain_const_get(name) if owns?(scope, name)

        scopes = scope == Object ? [Object] : scope.ancestors - Object.ancestors
        owner = search(scopes, name)
        return owner.plain_const_get(name) if owner
        return scope.const_missing(name) unless scope.method(:const_missing).owner == Module

        raise absence(scopes, name, full_name(scope, name))
      end

      # The constant at that path, or nil if it would have to be loaded.
      def loaded(path)
        path.split("::").inject(Object) { |scope, name| scope.plain_const_get(name) if scope && owns?(scope, name) }
      end

      def missing(scope, name)
        scope = named_scope_for(scope) unless scope.__name
        scopes = [scope, *scope.module_parents[0..-2], *scope.ancestors, Object]
        owner = search(scopes, name) || ActiveRecord.supply_base_class(name)
        return owner.plain_const_get(name) if owner

        raise absence(scopes, name, name)
      end

      # Makes a constant unknown, because a lost statement would have assigned or changed it.
      def forget(scope, path, cause)
        *outer, name = path.split("::")
        scope = scope.const_get(outer.join("::")) unless outer.empty?
        holder = [scope, *scope.module_parents].find { |one| owns?(one, name) } || scope
        if owns?(holder, name)
          return if holder.plain_const_get(name).is_a?(Module) || Boot.built_in?(holder, name)

          holder.send(:remove_const, name)
        end
        @forgotten[full_name(holder, name)] = cause
      rescue StandardError, ScriptError
        nil
      end

      private

      # A singleton class looks constants up in its class. Any other scope without a name uses the one that is open.
      def named_scope_for(scope)
        attached_name = scope.to_s[/\A#<Class:([\w:]+)>\z/, 1]
        attached_name&.safe_constantize || Loader.owner || Object
      end

      def search(scopes, name)
        found = scopes.find { |one| one.__name ? load_in(one, name) : owns?(one, name) }
        found || scopes.find { |one| one.__name && load_loosely(one, name) }
      end

      def load_loosely(scope, name)
        Autoload.loose_files_of(full_name(scope, name)).any? { |path| Loader.load(path) && owns?(scope, name) }
      end

      # ROLES is not the module of a folder called roles, but API may be that of api.
      def names_folder?(name)
        name != name.upcase || name == name.downcase.camelize || Boot.inflections.value?(name)
      end

      def cause_of(scopes, name) = scopes.filter_map { |one| @forgotten[full_name(one, name)] }.first

      def absence(scopes, name, shown)
        cause = cause_of(scopes, name)
        return NeedsApp.new(cause) if cause

        MissingConstant.new("uninitialized constant #{shown}")
      end
    end
  end
end
