// Drives headless Chromium through its DevTools pipe, which needs no package and no port.

import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as pause} from 'node:timers/promises';

const PATIENCE_MILLIS = 45000;

/** Waits until a function returns something true, and returns that. */
export async function until(what, condition) {
  for (const end = Date.now() + PATIENCE_MILLIS; Date.now() < end; await pause(30)) {
    const result = await condition();
    if (result) return result;
  }
  throw new Error(`Waited in vain until ${what}.`);
}

export class Chromium {
  /** Uncaught exceptions, and whatever the content security policy blocked. */
  problems = [];
  requests = [];
  #profile = mkdtempSync(join(tmpdir(), 'panelwire-chromium'));
  #process;
  #session;
  #calls = new Map();
  #lastId = 0;

  async start() {
    this.#process = spawn(process.env.CHROMIUM ?? 'chromium', [
      '--headless', '--remote-debugging-pipe', '--disable-gpu', '--no-first-run', '--hide-scrollbars',
      '--disable-background-networking', '--disable-component-update', '--disable-dev-shm-usage',
      '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      `--user-data-dir=${this.#profile}`,
      ...(process.getuid() === 0 ? ['--no-sandbox'] : []), // Chromium does not start as root otherwise
    ], {stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'], detached: true});
    await once(this.#process, 'spawn');
    let rest = '';
    this.#process.stdio[4].setEncoding('utf8').on('data', text => {
      const messages = (rest + text).split('\0');
      rest = messages.pop();
      messages.forEach(message => this.#receive(JSON.parse(message)));
    });
    this.#process.on('exit', () => this.#calls.forEach(({reject}) => reject(new Error('Chromium ended.'))));
    const {targetId} = await this.call('Target.createTarget', {url: 'about:blank'});
    this.#session = (await this.call('Target.attachToTarget', {targetId, flatten: true})).sessionId;
    await Promise.all(['Runtime', 'Log', 'Network'].map(domain => this.call(`${domain}.enable`)));
  }

  call(method, params = {}) {
    const id = ++this.#lastId;
    this.#process.stdio[3].write(`${JSON.stringify({id, method, params, sessionId: this.#session})}\0`);
    return new Promise((resolve, reject) => this.#calls.set(id, {resolve, reject}));
  }

  /** Runs a function in the page. */
  async run(script, ...values) {
    const expression = `(${script})(...${JSON.stringify(values)})`;
    const answer = await this.call('Runtime.evaluate', {expression, awaitPromise: true, returnByValue: true});
    if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.exception.description);
    return answer.result.value;
  }

  resize(width, height, deviceScaleFactor, mobile = false) {
    return this.call('Emulation.setDeviceMetricsOverride', {width, height, deviceScaleFactor, mobile});
  }

  text(selector) {
    return this.run(selector => document.querySelector(selector)?.textContent, selector);
  }

  /** Scrolls to an element, and returns a point in it, given as fractions of its size. */
  point(selector, across = 0.5, down = 0.5) {
    return this.run((selector, across, down) => {
      const element = document.querySelector(selector);
      element.scrollIntoView({block: 'nearest'});
      const box = element.getBoundingClientRect();
      return {x: box.left + box.width * across, y: box.top + box.height * down};
    }, selector, across, down);
  }

  async drag(...points) {
    const mouse = (type, point) =>
      this.call('Input.dispatchMouseEvent', {type, button: 'left', buttons: 1, clickCount: 1, ...point});
    await mouse('mousePressed', points[0]);
    for (const point of points.slice(1)) await mouse('mouseMoved', point);
    await mouse('mouseReleased', {...points.at(-1), buttons: 0});
  }

  async click(selector, across, down) {
    await this.drag(await this.point(selector, across, down));
  }

  async screenshot(file) {
    const {cssContentSize} = await this.call('Page.getLayoutMetrics');
    const clip = {...cssContentSize, scale: 1};
    const {data} = await this.call('Page.captureScreenshot', {captureBeyondViewport: true, clip});
    writeFileSync(file, Buffer.from(data, 'base64'));
  }

  async stop() {
    if (this.#process.pid && this.#process.exitCode === null && this.#process.signalCode === null) {
      process.kill(-this.#process.pid, 'SIGKILL'); // its whole group, as its helpers write to the profile too
      await once(this.#process, 'exit');
    }
    await until('the profile is removed', () => {
      try {
        rmSync(this.#profile, {recursive: true, force: true});
        return true;
      } catch (error) {
        if (error.code !== 'ENOTEMPTY') throw error;
        return false;
      }
    });
  }

  #receive({id, result, error, method, params}) {
    if (error) this.#calls.get(id).reject(new Error(error.message));
    else if (id) this.#calls.get(id).resolve(result);
    this.#calls.delete(id);
    if (method === 'Runtime.exceptionThrown') this.problems.push(params.exceptionDetails.exception?.description);
    if (method === 'Log.entryAdded' && params.entry.source === 'security') this.problems.push(params.entry.text);
    if (method === 'Network.requestWillBeSent') this.requests.push(params.request.url);
  }
}
