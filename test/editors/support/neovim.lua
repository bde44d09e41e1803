-- Opens broken.zig with the built server, and prints what a user would see as JSON.
local function main()
  vim.cmd("edit src/broken.zig")
  local client = vim.lsp.start_client({
    name = "zig-doc-lsp",
    cmd = { vim.env.NODE, vim.env.SERVER, "--stdio" },
    root_dir = vim.fn.getcwd(),
    settings = { zigDocLsp = { zigLibPath = vim.env.LIB } },
  })
  vim.lsp.buf_attach_client(0, client)
  local seen = {}

  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics came")
  seen.diagnostics = vim.tbl_map(function(it)
    return { line = it.lnum + 1, message = it.message }
  end, vim.diagnostic.get(0))

  vim.api.nvim_win_set_cursor(0, { 6, 9 })
  vim.lsp.buf.hover()
  assert(vim.wait(30000, function() return #vim.api.nvim_list_wins() > 1 end), "no hover came")
  local float = vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])
  seen.hover = table.concat(vim.api.nvim_buf_get_lines(float, 0, -1, false), "\n")

  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.api.nvim_win_set_cursor(0, { 4, 5 })
  vim.lsp.buf.code_action()
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == 0 end), "the error stayed")
  seen.text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), "\n")

  io.stdout:write(vim.fn.json_encode(seen))
end

local ok, problem = pcall(main)
if not ok then io.stderr:write(tostring(problem)) end
vim.cmd(ok and "qall!" or "cquit")
