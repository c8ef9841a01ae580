# main.rb BROKER_SOCKET MEMORY_BYTES LOAD_PATH...: what fixtura-worker runs. It loads what every app needs, raises the
# wall, and only then answers requests.
GC.disable
$VERBOSE = nil
broker_socket, memory_bytes, *load_path = ARGV.slice!(0..)
require_relative "library"
Fixtura::Library.open(File.expand_path("../../bytecode", __dir__), load_path)
require "fixtura/prelude"

Fixtura::Channel.open
# The C library reads the system's time zone on first use.
Time.now.zone
Fixtura::Channel.tell("has_wall" => Fixtura::Native.raise_wall(Integer(broker_socket), Integer(memory_bytes)))
Fixtura::Sandbox.install_hooks
GC.enable
Fixtura::Sandbox.serve
