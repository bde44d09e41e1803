-- Opens a page outside any Zig project and one inside, and prints what was seen as JSON.

vim.cmd("edit ../notes.md")
vim.wait(1000)
local seen = { elsewhere = #vim.lsp.get_clients({ _uninitialized = true }) }
vim.cmd("edit README.md")
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
seen.problems = vim.tbl_map(function(it) return { it.lnum + 1, it.code } end, vim.diagnostic.get(0))
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd("qall!")
