# An editor for scenarios. It starts the language server on the current folder.
require "json"

SERVER = IO.popen([ENV.fetch("FIXTURA_CLI"), "lsp"], "r+b")
at_exit { Process.kill(:KILL, SERVER.pid) }

# The latest ones, by URI.
def diagnostics = @diagnostics ||= {}

def say(method, params, **more)
  body = JSON.generate(jsonrpc: "2.0", method:, params:, **more)
  SERVER.write("Content-Length: #{body.bytesize}\r\n\r\n#{body}")
end

def ask(method, params)
  say(method, params, id: 1)
  loop do
    header = SERVER.gets("\r\n\r\n") or abort "the server ended"
    message = JSON.parse(SERVER.read(header[/\d+/].to_i))
    diagnostics.store(*message["params"].values_at("uri", "diagnostics")) if message["method"] =~ /publishDiag/
    return message["result"] unless message["method"]
  end
end

# Hears all that the server has to say so far.
def settle = ask("workspace/symbol", {query: "none"})

def uri(path) = "file://#{Dir.pwd}/#{path}"

def open_text(path, text)
  say("textDocument/didOpen", {textDocument: {uri: uri(path), languageId: "yaml", version: 1, text:}})
end

def place(path, line, character) = {textDocument: {uri: uri(path)}, position: {line:, character:}}

ask("initialize", {processId: nil, rootUri: "file://#{Dir.pwd}", capabilities: {}})
say("initialized", {})
