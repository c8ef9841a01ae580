-- Only with calls that Neovim has had since 0.7.
local function session()
  local client = vim.lsp.start_client({ name = "fixtura", cmd = { vim.env.FIXTURA_CLI, "lsp" }, root_dir = vim.fn.getcwd() })
  local function await(what, condition)
    assert(vim.wait(30000, condition, 20), "waited in vain for " .. what)
  end
  local function open(path)
    vim.cmd("edit " .. path)
    vim.lsp.buf_attach_client(0, client)
    await("the server", function() return vim.lsp.get_client_by_id(client).initialized end)
  end
  local function ask(method, more)
    local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
    return vim.lsp.buf_request_sync(0, method, params, 30000)[client].result
  end

  open("test/fixtures/bees.yml")
  vim.api.nvim_buf_set_text(0, 3, 8, 3, 13, { "nroth" })
  await("a diagnostic", function() return #vim.diagnostic.get(0) == 1 end)
  local finding = vim.diagnostic.get(0)[1]
  assert(finding.lnum == 3 and finding.col == 8 and finding.message:find('Did you mean "north"'), vim.inspect(finding))

  vim.api.nvim_buf_set_text(0, 3, 8, 3, 13, { "north" })
  await("the diagnostic to go", function() return #vim.diagnostic.get(0) == 0 end)
  vim.api.nvim_win_set_cursor(0, { 4, 9 })
  local labels = vim.tbl_map(function(item) return item.label end, ask("textDocument/completion"))
  assert(table.concat(labels, " ") == "north south skylight", vim.inspect(labels))
  vim.cmd("write")

  open("test/models/hive_test.rb")
  vim.fn.search("north")
  vim.lsp.buf.definition()
  await("the jump", function() return vim.fn.expand("%:t") == "hives.yml" end)
  assert(vim.fn.getline(".") == "north:", vim.fn.getline("."))

  open("test/fixtures/hives.yml")
  vim.fn.search("^north:")
  vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", { newName = "polar" }), "utf-16")
  vim.cmd("wall")
end

local passed, failure = pcall(session)
if not passed then
  io.stderr:write(tostring(failure), "\n")
end
vim.cmd(passed and "qall!" or "cquit")
