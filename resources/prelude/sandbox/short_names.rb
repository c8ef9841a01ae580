# The names that core/ruby/short_names.h writes into an app's code. That file says why they are short.
ERR__ = Exception

class BasicObject
  alias __ls __lost
  alias __sp __spoil
  alias __wh __whole
  alias __dc __decided

  def __nl = $__losses
  def __op(name) = ::Fixtura::Loader.opening(self, name)
  def __oc = ::Fixtura::Loader.opened(self)
  def __om = ::Fixtura::Loader.opened_model(self)
  def __cl = ::Fixtura::Loader.closed
end
