-- Works on main.zig as a user would, after the documented set-up, and prints what was seen as JSON.

--- Gives way to the editor's main loop, which alone reads keys.
local function wait_until(what, condition)
  local thread, deadline = coroutine.running(), os.time() + 30
  while not condition() do
    assert(os.time() < deadline, "Timed out waiting for " .. what)
    vim.defer_fn(function() coroutine.resume(thread) end, 20)
    coroutine.yield()
  end
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function go_to(pattern)
  assert(vim.fn.search(pattern, "cw") > 0, "There is no " .. pattern)
end

local function problem_on(line)
  return #vim.diagnostic.get(0, { lnum = line - 1 }) > 0
end

local function completions(pattern)
  go_to(pattern)
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 30000))
  return vim.tbl_map(function(item) return item.label end, answer.result.items)
end

--- Where Neovim asks the server about Enter, it waits for the new line to read `start`.
local function press_enter_after(line, start)
  vim.api.nvim_buf_set_lines(0, 0, -1, false, { line, "const a = 1;" })
  vim.api.nvim_input("ggA")
  wait_until("insert mode", function() return vim.fn.mode() == "i" end)
  vim.api.nvim_input("<CR>")
  wait_until("the new line", function()
    return vim.fn.line(".") == 2 and (not vim.lsp.on_type_formatting or vim.fn.getline(2) == start)
  end)
  vim.api.nvim_input("Two.<Esc>")
  wait_until("normal mode", function() return vim.fn.mode() == "n" end)
  return text_of(0) .. "\n"
end

local function main()
  local has_zls = vim.env.HAS_ZLS ~= nil
  local seen = {}
  vim.cmd("edit main.zig")

  wait_until("diagnostics", function() return problem_on(6) and problem_on(11) end)
  seen.diagnostics = vim.tbl_map(function(it)
    return { line = it.lnum + 1, message = it.message, isError = it.severity == 1 }
  end, vim.diagnostic.get(0))

  vim.ui.select = function(items, _, choose) choose(items[1]) end
  go_to("Checks the")
  vim.lsp.buf.code_action()
  wait_until("the error to go", function() return not problem_on(11) end)

  seen.inComment = completions([[`shapes\.\zs]])
  local window = vim.api.nvim_get_current_win()
  go_to([[, \zsanswer]])
  vim.cmd("normal K")
  wait_until("a hover", function() return #vim.api.nvim_list_wins() > 1 end)
  seen.hover = text_of(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2]))
  assert(vim.api.nvim_get_current_win() == window, "The cursor left the code")

  if has_zls then
    wait_until("ZLS's hint", function() return problem_on(7) end)
    seen.style = vim.diagnostic.get(0, { lnum = 6 })[1].message
    seen.inCode = completions([[, shapes\.\zs]])
    if vim.lsp.buf.format then
      vim.lsp.buf.format({ timeout_ms = 30000 })
    else
      vim.lsp.buf.formatting_sync(nil, 30000)
    end
    local code = vim.api.nvim_get_current_buf()
    local other = vim.fn.bufadd("shapes.zig")
    vim.fn.bufload(other)
    vim.api.nvim_buf_call(other, function() vim.cmd("set filetype=zig") end)
    go_to([[`shapes\.\zsarea]])
    vim.lsp.buf.rename("size")
    wait_until("the rename", function() return text_of(code):find("size") ~= nil end)
    seen.otherText = text_of(other)
  end

  seen.text = text_of(0)

  seen.afterLine = press_enter_after("/// One.", "/// ")
  seen.afterItem = press_enter_after("/// - One.", "/// - ")

  seen.messages = vim.fn.execute("messages")
  io.stdout:write(vim.fn.json_encode(seen))
end

coroutine.wrap(function()
  local ok, problem = pcall(main)
  if not ok then io.stderr:write(tostring(problem)) end
  vim.cmd(ok and "qall!" or "cquit")
end)()
