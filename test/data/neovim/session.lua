-- Edits the project as a user would, saves nothing, and prints what Neovim shows as JSON. Columns are bytes, from 0.
local seen = {}

local function await(what, get)
  assert(vim.wait(60000, get, 20), 'Neovim never saw ' .. what)
  return get()
end

local function name_of(buffer)
  return vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':.')
end

local function problems_in(file)
  return vim.tbl_filter(function(each)
    return name_of(each.bufnr) == file
  end, vim.diagnostic.get(nil, { severity = { min = vim.diagnostic.severity.WARN } }))
end

local function await_problem(file, name)
  local found = await('a problem with ' .. name .. ' in ' .. file, function()
    return vim.iter(problems_in(file)):find(function(each)
      return each.message:find(name, 1, true) ~= nil
    end)
  end)
  return { line = found.lnum + 1, from = found.col, to = found.end_col, message = found.message }
end

local function await_none(file)
  await('the problems in ' .. file .. ' go', function()
    return #problems_in(file) == 0
  end)
end

vim.cmd.edit('kb/cars.km')
await('the server', function()
  return vim.lsp.get_clients({ bufnr = 0 })[1]
end)

vim.cmd('silent %s/Engine/Enigne/')
seen.finding = await_problem('kb/cars.km', 'Enigne')
vim.cmd('silent %s/Enigne/Engine/')
await_none('kb/cars.km')

vim.cmd('silent %s/Engine/Motor/')
seen.failure = await_problem('cars.spec.yaml', 'Motor')
seen.isSpecOpen = vim.fn.bufloaded('cars.spec.yaml') == 1
vim.cmd('silent %s/Motor/Engine/')
await_none('cars.spec.yaml')

vim.fn.search('Engine', 'cw')
vim.lsp.buf.definition()
await('the definition', function()
  return name_of(0) ~= 'kb/cars.km'
end)
seen.definition = { file = name_of(0), cursor = vim.api.nvim_win_get_cursor(0) }

vim.cmd.buffer('kb/cars.km')
vim.fn.search('Engine', 'cw')
vim.lsp.buf.rename('Turbine')
await('the new name', function()
  return vim.fn.search('Turbine', 'cnw') > 0
end)
seen.texts = {}
for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
  if vim.bo[buffer].modified then
    seen.texts[name_of(buffer)] = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), '\n') .. '\n'
  end
end

io.stdout:write(vim.json.encode(seen))
