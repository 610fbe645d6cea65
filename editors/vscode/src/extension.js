// Starts `cmsrules lsp` for YAML files, and starts it again when a setting changes.
'use strict';

const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { ToolError, callOf, findTool, requireStarts } = require('./tool');

let client;
let output;

// Each start or stop waits for the one before it, so that two servers never run at once.
let lastChange = Promise.resolve();

function activate(context) {
  output = vscode.window.createOutputChannel('cmsrules');
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand('cmsrules.restart', restart),
    vscode.workspace.onDidChangeConfiguration(change => change.affectsConfiguration('cmsrules') && restart()));
  return restart();
}

function deactivate() {
  return lastChange.then(stop);
}

function restart() {
  lastChange = lastChange.then(stop).then(start).catch(failure => void report(failure));
  return lastChange;
}

async function start() {
  const settings = vscode.workspace.getConfiguration('cmsrules');

  // The scope of this setting is "machine", so VS Code ignores what a workspace says of it.
  const tool = findTool(settings.get('path'));
  await requireStarts(tool);
  output.appendLine(`Starting ${tool}`);

  const rules = settings.get('rules');
  client = new LanguageClient('cmsrules', callOf(tool, ['lsp']), {
    documentSelector: [{ scheme: 'file', language: 'yaml' }],
    initializationOptions: { profile: settings.get('profile'), rules: rules.length > 0 ? rules : undefined },
    outputChannel: output,
  });
  await client.start();
}

async function stop() {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.dispose();
  }
}

async function report(failure) {
  const message = failure instanceof ToolError ? failure.message : `cmsrules did not start: ${failure.message}`;
  output.appendLine(message);
  const choice = await vscode.window.showErrorMessage(message, 'Open Settings', 'Try Again');
  if (choice === 'Open Settings') {
    await vscode.commands.executeCommand('workbench.action.openSettings', 'cmsrules');
  } else if (choice === 'Try Again') {
    await restart();
  }
}

module.exports = { activate, deactivate };
