// Finds the cmsrules program. Nothing here depends on the open folder, so no folder can choose what is run.
'use strict';

const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const START_TIMEOUT_MS = 30_000;

/** A failure whose message tells the user what to do. */
class ToolError extends Error {}

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

const thisMachine = () => ({ platform: process.platform, env: process.env, home: os.homedir(), isProgram });

/** The full path of the tool: the setting if there is one, else the first on the PATH, else .NET's global tool. */
function findTool(setting, machine = thisMachine()) {
  const isWindows = machine.platform === 'win32';
  const paths = isWindows ? path.win32 : path.posix;
  if (setting) {
    return fromSetting(setting, paths, machine);
  }

  const toolsFolder = paths.join(machine.env.DOTNET_CLI_HOME || machine.home, '.dotnet', 'tools');
  const onPath = (machine.env.PATH ?? '').split(paths.delimiter).map(folder => folder.replace(/^"(.*)"$/, '$1'));

  // On Windows, .NET puts a batch file in front of a native tool.
  const names = isWindows ? ['cmsrules.exe', 'cmsrules.cmd'] : ['cmsrules'];

  // A relative entry, such as ".", would be a place in the open folder.
  const found = [...onPath, toolsFolder]
    .filter(folder => paths.isAbsolute(folder))
    .flatMap(folder => names.map(name => paths.join(folder, name)))
    .find(file => machine.isProgram(file));
  if (!found) {
    throw new ToolError(
      `cmsrules was not found on the PATH or in ${toolsFolder}. Install it, or give its full path as cmsrules.path.`);
  }

  return found;
}

function fromSetting(setting, paths, machine) {
  const file = /^~[/\\]/.test(setting) ? paths.join(machine.home, setting.slice(2)) : setting;
  if (!paths.isAbsolute(file)) {
    throw new ToolError(`The setting cmsrules.path must be a full path, not "${setting}".`);
  }

  if (!machine.isProgram(file)) {
    throw new ToolError(`The setting cmsrules.path names ${file}, but there is no program there.`);
  }

  return file;
}

/** How to start the tool with some arguments. Only a shell runs a batch file. */
function callOf(tool, args) {
  return /\.cmd$/i.test(tool)
    ? { command: `"${tool}" ${args.join(' ')}`, args: [], options: { shell: true } }
    : { command: tool, args, options: {} };
}

/** Runs the tool once, so that one which cannot start, as for want of .NET, is reported in its own words. */
function requireStarts(tool) {
  const { command, args, options } = callOf(tool, ['--version']);
  return new Promise((resolve, reject) => {
    execFile(command, args, { ...options, timeout: START_TIMEOUT_MS }, (failure, _output, errors) => {
      if (failure) {
        const cause = (errors.trim() || failure.message).split('\n')[0].trim();
        reject(new ToolError(`${tool} does not start: ${cause}`));
      } else {
        resolve();
      }
    });
  });
}

module.exports = { ToolError, callOf, findTool, requireStarts };
