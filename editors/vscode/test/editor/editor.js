// One VS Code with the packed extension, in a home folder of its own, and the browser that shows it.
'use strict';

const { execFileSync, spawn } = require('node:child_process');
const { randomUUID } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { chromium } = require('playwright-core');

const CODE_SERVER = require.resolve('code-server/out/node/entry.js');
const TIMEOUT_MS = 120_000;
const POPUP_MS = 10_000;

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'git.enabled': false,
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.enablePreviewFromQuickOpen': false,
  'editor.minimap.enabled': false,
  'editor.wordBasedSuggestions': 'off',
};

const BROWSER_FLAGS = [
  '--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const pathFolders = process.env.PATH.split(path.delimiter);
const has = name => folder => fs.existsSync(path.join(folder, name));

class Editor {
  home = fs.mkdtempSync(path.join(os.tmpdir(), 'cmsrules-editor-'));
  #password = randomUUID();
  #server;
  #browser;
  #address;

  /** Starts the editor, with a PATH that has no cmsrules on it. */
  async start() {
    this.configure({});
    const env = {
      HOME: this.home,
      PATH: pathFolders.filter(folder => !has('cmsrules')(folder)).join(path.delimiter),
      DOTNET_ROOT: process.env.DOTNET_ROOT,
      PASSWORD: this.#password,
      EXTENSIONS_GALLERY: '{}',
    };
    const command = [
      CODE_SERVER, '--user-data-dir', path.join(this.home, 'data'), '--disable-telemetry', '--disable-update-check',
    ];
    const install = [...command, '--install-extension', process.env.CMSRULES_VSIX];
    execFileSync(process.execPath, install, { env, stdio: 'pipe' });
    this.#server = spawn(
      process.execPath,
      [...command, '--bind-addr', '127.0.0.1:0', '--disable-proxy'],
      { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    process.once('SIGINT', () => this.stop()).once('SIGTERM', () => this.stop());
    this.#address = await addressOf(this.#server);

    this.#browser = await chromium.launch({
      executablePath: path.join(pathFolders.find(has('chromium')) ?? '', 'chromium'),
      args: BROWSER_FLAGS,
    });
    this.page = await this.#browser.newPage({ viewport: { width: 960, height: 660 } });
    this.page.setDefaultTimeout(TIMEOUT_MS);
    await this.page.request.post(`${this.#address}/login`, { form: { password: this.#password }, maxRedirects: 0 });
  }

  async stop() {
    await this.#browser?.close();
    if (this.#server?.exitCode === null && this.#server.signalCode === null) {
      // The server leads a process group of its own, with the extension host and the tool in it.
      process.kill(-this.#server.pid, 'SIGKILL');
      await once(this.#server, 'exit');
    }

    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  write(name, text, mode = 0o644) {
    const file = path.join(this.home, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode });
    return file;
  }

  /** Replaces the user's settings. */
  configure(settings) {
    this.write('data/User/settings.json', JSON.stringify(SETTINGS));
    this.write('data/Machine/settings.json', JSON.stringify(settings));
  }

  async openFolder(folder) {
    await this.page.goto(`${this.#address}/?folder=${encodeURIComponent(folder)}`);
    await this.shows('.explorer-item', 'policy.yaml');
  }

  async openFile(name) {
    await this.#pick(name, name);
    await this.shows('.tab.active', name);
  }

  command(title) {
    return this.#pick(`>${title}`, title);
  }

  /** Waits for an element with some text, and gives it. */
  async shows(selector, text, timeout = TIMEOUT_MS) {
    const element = this.page.locator(selector, { hasText: text }).filter({ visible: true }).first();
    await element.waitFor({ timeout });
    return element;
  }

  /** Presses keys until their popup shows. VS Code drops such a request if the diagnostics change meanwhile. */
  async summon(keys, selector, text) {
    for (let waited = POPUP_MS; ; waited += POPUP_MS) {
      await this.press(...keys);
      try {
        return await this.shows(selector, text, POPUP_MS);
      } catch (failure) {
        if (waited >= TIMEOUT_MS) {
          throw failure;
        }
      }
    }
  }

  /** Waits until the status bar counts so many errors, and no warning. */
  hasErrors(count) {
    return this.shows('[id="status.problems"]', new RegExp(`^\\s*${count}\\s+0\\s*$`));
  }

  /** Goes to the end of the line that has some text. It uses keys, since a popup may be in the way of a click. */
  async goToEndOf(text) {
    const line = await this.shows('.view-line', text);
    const number = await line.evaluate(({ style }) => parseInt(style.top) / parseInt(style.height) + 1);
    await this.page.locator('.tab.active').click();
    await this.press('Control+Home', ...Array(number - 1).fill('ArrowDown'), 'End');
    await this.shows('[id="status.editor.selection"]', `Ln ${number},`);
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  type(text) {
    return this.page.keyboard.type(text, { delay: 40 });
  }

  async screenshot(name) {
    if (process.env.CMSRULES_SCREENSHOTS) {
      await this.page.screenshot({ path: path.join(process.env.CMSRULES_SCREENSHOTS, `${name}.png`) });
    }
  }

  /** Types into the box that finds files and commands. */
  async search(typed) {
    await this.page.locator('.command-center-center').click();
    await this.page.locator('.quick-input-box input').fill(typed);
  }

  async #pick(typed, entry) {
    await this.search(typed);
    await (await this.shows('.quick-input-list .monaco-list-row', entry)).click();
  }
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stdout.on('data', text => {
      log += text;
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
      if (found) {
        resolve(found[1]);
      }
    });
    server.once('exit', () => reject(new Error(`code-server has ended:\n${log}`)));
  });
}

module.exports = { Editor };
