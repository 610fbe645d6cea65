-- Edits the policy that `init` wrote, and prints what Neovim makes of the server's answers. NeovimTests runs it.
local PATIENCE = 60000

local function say(text)
  io.stdout:write(text, '\n')
end

local function await(what, condition)
  assert(vim.wait(PATIENCE, condition, 20), 'waited in vain for ' .. what)
end

-- The version of each file for which diagnostics last came.
local checked = {}
local show = vim.lsp.handlers['textDocument/publishDiagnostics']
vim.lsp.handlers['textDocument/publishDiagnostics'] = function(problem, result, ...)
  show(problem, result, ...)
  checked[result.uri] = result.version
end

local function diagnostics()
  local buffer = vim.api.nvim_get_current_buf()
  local changed = vim.b.changedtick
  await('diagnostics', function()
    local version = checked[vim.uri_from_bufnr(buffer)]
    return version and (not vim.bo.modified or version >= changed)
  end)
  return vim.diagnostic.get(buffer)
end

local function first_diagnostic()
  local found = diagnostics()[1]
  local line = vim.fn.getline(found.lnum + 1)
  return vim.diagnostic.severity[found.severity] .. ' on ' .. line:sub(found.col + 1, found.end_col)
end

local function retype(pattern, line)
  vim.fn.search(pattern, 'cw')
  vim.api.nvim_set_current_line(line)
end

local function ask(method, parameters)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, parameters, PATIENCE)))
  return assert(answer.result, vim.inspect(answer))
end

local function edit()
  vim.o.hidden = true
  vim.o.virtualedit = 'onemore'
  vim.cmd([[edit my\ policy/policy.yaml]])
  local policy = vim.api.nvim_get_current_buf()
  say('opened: ' .. #diagnostics() .. ' diagnostics')

  retype('assert:', "    assert: size('😀') == 1 && valeu in ['tek', 'kek']")
  say(first_diagnostic())
  local range = vim.lsp.util.make_range_params(0, 'utf-16')
  range.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask('codeAction', range)[1].edit, 'utf-16')
  say('fixed: ' .. vim.api.nvim_get_current_line())
  assert(#diagnostics() == 0)

  retype('assert:', '    assert: layer.signers.all(s, s.cert')
  vim.fn.cursor(0, vim.fn.col('$'))
  for _, item in ipairs(ask('completion', vim.lsp.util.make_position_params(0, 'utf-16'))) do
    if item.label == 'certificate' then
      vim.lsp.util.apply_text_edits({ item.textEdit }, policy, 'utf-16')
    end
  end
  say('completed: ' .. vim.api.nvim_get_current_line())
  retype('assert:', "    assert: value == 'tek'")

  vim.fn.search([[attribute: \zskey-use]], 'w')
  local hover = ask('hover', vim.lsp.util.make_position_params(0, 'utf-16'))
  say('hover: ' .. hover.contents.value:match('[^\n]*$'))
  vim.lsp.buf.definition()
  await('the jump', function() return vim.api.nvim_get_current_buf() ~= policy end)
  local word = vim.api.nvim_get_current_line():sub(vim.fn.col('.')):match('[%w-]+')
  local mode = vim.fn.getfperm(vim.fn.expand('%:p')):find('w') and 'writable' or 'read-only'
  say(('definition: %s, %s, at %s'):format(vim.fn.expand('%:t'), mode, word))
  assert(#diagnostics() == 0)

  vim.api.nvim_set_current_buf(policy)
  vim.fn.append('$', 'lists: { spare: [a] }')
  say(first_diagnostic())

  -- The case names a rule that the unsaved policy no longer has.
  retype('- id:', '  - id: site.key-use.renamed')
  diagnostics()
  vim.cmd([[edit my\ policy/cases/other-use.yaml]])
  say('case: ' .. first_diagnostic())

  local client = (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
  local code
  client.config.on_exit = function(status) code = status end
  vim.lsp.stop_client(client.id)
  await('the exit', function() return code end)
  say('exit: ' .. code)
end

local ok, problem = xpcall(edit, debug.traceback)
if not ok then
  say(problem)
end
vim.cmd('qall!')
