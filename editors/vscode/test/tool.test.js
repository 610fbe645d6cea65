'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { test } = require('node:test');
const { callOf, findTool, requireStarts } = require('../src/tool');

const unix = (env, ...programs) =>
  ({ platform: 'linux', home: '/home/ada', env, isProgram: file => programs.includes(file) });
const windows = (env, ...programs) => ({ ...unix(env, ...programs), platform: 'win32', home: 'C:\\Users\\Ada L' });
const globalTool = '/home/ada/.dotnet/tools/cmsrules';
const needsShell = { skip: process.platform === 'win32' };

function scratch(context) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cmsrules-'));
  context.after(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

test("the tool is found in .NET's tools folder, though that is not on the PATH", () => {
  assert.equal(findTool('', unix({ PATH: '/usr/bin' }, globalTool)), globalTool);
  assert.equal(findTool('', unix({}, globalTool)), globalTool);
});

test('DOTNET_CLI_HOME moves that folder', () => {
  const moved = '/opt/.dotnet/tools/cmsrules';
  assert.equal(findTool('', unix({ DOTNET_CLI_HOME: '/opt' }, globalTool, moved)), moved);
});

test('the setting comes first, and then the PATH in its order', () => {
  const machine = unix({ PATH: '/a:/b:/c' }, globalTool, '/c/cmsrules', '/b/cmsrules', '/home/ada/own');
  assert.equal(findTool('', machine), '/b/cmsrules');
  assert.equal(findTool('/c/cmsrules', machine), '/c/cmsrules');
  assert.equal(findTool('~/own', machine), '/home/ada/own');
});

test('a wrong setting is reported, and no other tool stands in', () => {
  assert.throws(() => findTool('/absent', unix({}, globalTool)), /names \/absent, but there is no program there/);
});

test('nothing is sought relative to the open folder', () => {
  const machine = unix({ PATH: ':.:bin', DOTNET_CLI_HOME: '.' }, 'cmsrules', 'bin/cmsrules', '.dotnet/tools/cmsrules');
  assert.throws(() => findTool('', machine), /was not found/);
  assert.throws(() => findTool('bin/cmsrules', machine), /must be a full path/);
});

test('the message says where it looked, and what to do', () => {
  assert.throws(() => findTool('', unix({})), /on the PATH or in \/home\/ada\/\.dotnet\/tools\. .*cmsrules\.path/);
});

test('on Windows it is a program or a batch file', () => {
  const batch = 'C:\\Users\\Ada L\\.dotnet\\tools\\cmsrules.cmd';
  assert.equal(findTool('', windows({ PATH: 'C:\\a;"D:\\b c"' }, 'D:\\b c\\cmsrules.exe')), 'D:\\b c\\cmsrules.exe');
  assert.equal(findTool('', windows({}, batch)), batch);
  assert.deepEqual(callOf(batch, ['lsp']), { command: `"${batch}" lsp`, args: [], options: { shell: true } });
  assert.deepEqual(callOf(globalTool, ['lsp']), { command: globalTool, args: ['lsp'], options: {} });
});

test('a folder, or a file that may not be run, is no program', needsShell, context => {
  const file = path.join(scratch(context), 'cmsrules');
  fs.writeFileSync(file, '', { mode: 0o644 });
  assert.throws(() => findTool(file), /no program there/);
  assert.throws(() => findTool(path.dirname(file)), /no program there/);
  fs.chmodSync(file, 0o755);
  assert.equal(findTool(file), file);
});

test('a tool that cannot start is reported in its own words', needsShell, async context => {
  const file = path.join(scratch(context), 'cmsrules');
  fs.writeFileSync(file, '#!/bin/sh\necho "You must install .NET." >&2\necho More >&2\nexit 131\n', { mode: 0o755 });
  await assert.rejects(requireStarts(file), { message: `${file} does not start: You must install .NET.` });
  await requireStarts(process.execPath);
});
