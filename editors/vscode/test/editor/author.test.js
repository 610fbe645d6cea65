// An author's first session with a new policy. Each test goes on from where the one before it ended.
'use strict';

const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { after, before, test } = require('node:test');
const { Editor } = require('./editor');

const tool = process.env.CMSRULES_TOOL;
const editor = new Editor();
const folder = path.join(editor.home, 'my-policy');
const NOTICE = '.notification-list-item';
const SUGGESTION = '.suggest-widget .monaco-list-row';

/** Writes a program that runs the tool, and gives a function that says whether it has been started. */
function plant(name) {
  const file = editor.write(name, `#!/bin/sh\ntouch "$0.ran"\nexec '${tool}' "$@"\n`, 0o755);
  return () => fs.existsSync(`${file}.ran`);
}

let hasFailed = false;

function step(name, body) {
  test(name, async () => {
    assert.ok(!hasFailed, 'an earlier step has failed');
    try {
      await body();
    } catch (failure) {
      hasFailed = true;
      await editor.screenshot('failure');
      throw failure;
    }
  });
}

let foldersToolRan;
let globalToolRan;

before(async () => {
  execFileSync(tool, ['init', folder]);
  foldersToolRan = plant('my-policy/bin/cmsrules');
  editor.write('my-policy/.vscode/settings.json', JSON.stringify({ 'cmsrules.path': `${folder}/bin/cmsrules` }));
  editor.write('my-policy/role.yaml', 'apiVersion: v1\nkind: Role\nrules: []\n---\nversion: 3\n');
  editor.write(
    'my-policy/one-key.yaml', 'version: 1\npackage:\n  symmetric-key-package:\n    sKeyPkgAttrs:\n      key-use:');
  await editor.start();
});

after(() => editor.stop());

step('in a folder that is not trusted, the extension is off', async () => {
  await editor.openFolder(folder);
  await editor.openFile('policy.yaml');
  await editor.search('>cmsrules');
  await editor.shows('.quick-input-list', 'No matching commands');
  await editor.press('Escape');
  assert.equal(await editor.page.locator(NOTICE, { hasText: 'cmsrules' }).count(), 0);
});

step('once it is trusted, a missing tool is reported, and the one that the folder names is not run', async () => {
  await (await editor.shows('.statusbar-item', 'Restricted Mode')).click();
  await (await editor.shows('.workspace-trust-editor .monaco-button', /^Trust/)).click();
  await editor.shows(NOTICE, 'cmsrules was not found on the PATH or in');
  await editor.screenshot('not-found');
  assert.equal(foldersToolRan(), false);
  await editor.page.locator('.monaco-modal-editor-block .codicon-close').first().click();
});

step("the tool is found in .NET's tools folder, and a mistake is shown as it is typed", async () => {
  globalToolRan = plant('.dotnet/tools/cmsrules');
  await editor.command('cmsrules: Restart the Server');
  await editor.command('Notifications: Clear All Notifications');
  await editor.command('View: Toggle Primary Side Bar Visibility');
  await editor.goToEndOf('attribute: key-use');
  await editor.press('Backspace', 'Backspace');
  await editor.type('es');
  await editor.hasErrors(1);
  assert.equal(globalToolRan(), true);
  await editor.press('Escape');
  await editor.command('View: Focus Problems');
  await editor.shows('.markers-panel .monaco-list-row', "did you mean 'key-use'?");
});

step("another program's YAML adds no mistake", async () => {
  await editor.openFile('role.yaml');
  await editor.openFile('policy.yaml');

  // The file stays open, so the counts of the later steps cover it too.
  await editor.hasErrors(1);
});

step('a quick fix mends the mistake', async () => {
  await editor.goToEndOf('attribute: key-ues');
  await editor.summon(['Control+.'], '.action-widget .monaco-list-row', 'Change to key-use');
  await editor.press('Enter');
  await editor.shows('.view-line', 'attribute: key-use');
  await editor.hasErrors(0);
});

step('a hover gives the clause', async () => {
  await editor.goToEndOf('attribute: key-use');
  await editor.press('ArrowLeft');
  await editor.summon(['Control+k', 'Control+i'], '.monaco-hover', 'RFC 7906 §12');
  await editor.press('Escape');
});

step('a name with a hyphen is completed in an expression', async () => {
  await editor.goToEndOf('attribute: key-use');
  await editor.press('Enter');
  await editor.type('when: has(layer.attributes.key-pu');
  await editor.shows(SUGGESTION, 'key-purpose');
  await editor.press('Tab');
  await editor.shows('.view-line', 'when: has(layer.attributes.`key-purpose`)');
  await editor.hasErrors(0);
});

step('the names of values are offered, and the definition of a built-in attribute opens', async () => {
  await editor.goToEndOf('assert: value in');
  await editor.press('ArrowLeft');
  await editor.type(", 'k");
  await editor.shows(SUGGESTION, 'kpk');
  await editor.shows('.markers-panel .monaco-list-row', "unknown KeyUse value 'k'");
  await editor.screenshot('editor');
  await editor.type('pk');
  await editor.press('Escape');
  await editor.hasErrors(0);
  await editor.goToEndOf('attribute: key-use');
  await editor.press('F12');
  await editor.shows('.tab.active', '12-key-use.yaml');
});

step("a recipe's value is completed", async () => {
  await editor.openFile('one-key.yaml');
  await editor.goToEndOf('key-use:');
  await editor.type(' ke');
  await editor.summon(['Control+Space'], SUGGESTION, 'kek');
  await editor.press('Tab');
  await editor.shows('.view-line', 'key-use: kek');
});

step("the user's setting chooses the tool, and a wrong one is reported", async () => {
  editor.configure({ 'cmsrules.path': '~/absent' });
  await editor.shows(NOTICE, 'The setting cmsrules.path names');
  await editor.hasErrors(0);

  const chosenToolRan = plant('else where/cmsrules');
  editor.configure({ 'cmsrules.path': '~/else where/cmsrules' });
  await editor.shows('.markers-panel .monaco-list-row', 'sKeys');
  assert.equal(chosenToolRan(), true);
  assert.equal(foldersToolRan(), false);
});
