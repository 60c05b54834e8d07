// Drives WebKitGTK through its WebDriver. Playwright drives only a WebKit of its own making.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { test as base } from './other-site.mjs';
import { expect } from './support.mjs';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(address, method, body) {
  const response = await fetch(address, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${address}: ${value.error} ${value.message}`);
  return value;
}

/** What the test does in a session. Selectors are looked up inside the calculator. */
function controlsOf(session) {
  const post = (path, body = {}) => request(`${session}/${path}`, 'POST', body);
  const run = (script, ...args) => post('execute/sync', { script, args });
  const all = `[...(document.querySelector('pivotwise-calculator')?.shadowRoot?.querySelectorAll(arguments[0]) ?? [])]`;
  async function find(selector) {
    const first = () => run(`return ${all}[0] ?? null`, selector);
    await expect.poll(first, { message: selector }).not.toBeNull();
    return first();
  }
  return {
    run,
    find,
    /** The name of what has the focus. No window is active on this screen, so :focus matches nothing. */
    focused: () =>
      run(
        `return document.querySelector('pivotwise-calculator').shadowRoot.activeElement?.ariaLabel ?? ''`,
      ),
    open: (url) => post('url', { url }),
    enterFrame: () => post('frame', { id: 0 }),
    texts: (selector) => run(`return ${all}.map((one) => one.textContent.trim())`, selector),
    async click(selector) {
      const element = await find(selector);
      await run(`arguments[0].scrollIntoView({ block: 'center' })`, element);
      // The driver's own click takes a text box in a shadow root to be covered by its host.
      const actions = [
        { type: 'pointerMove', origin: element, x: 0, y: 0 },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      await post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    /** "\n" is the Enter key. */
    async type(text) {
      const keys = [...text.replaceAll('\n', '\uE007')];
      const actions = keys.flatMap((value) => [
        { type: 'keyDown', value },
        { type: 'keyUp', value },
      ]);
      await post('actions', { actions: [{ type: 'key', id: 'keys', actions }] });
    },
    /** Waits until the page is drawn and at rest. */
    async screenshot(name) {
      const script = `const [done] = arguments;
        const root = document.querySelector('pivotwise-calculator').shadowRoot;
        const wait = () => root.getAnimations().length ? setTimeout(wait, 100) : requestAnimationFrame(() => setTimeout(done, 300));
        requestAnimationFrame(() => setTimeout(wait, 200));`;
      await post('execute/async', { script, args: [] });
      const picture = await request(`${session}/screenshot`, 'GET');
      writeFileSync(base.info().outputPath(`${name}.png`), Buffer.from(picture, 'base64'));
    },
  };
}

export const test = base.extend({
  webkitPage: async ({ browserName: _ }, use) => {
    const screen = spawn(
      'Xvfb',
      ['-displayfd', '1', '-screen', '0', '1280x1000x24', '-nolisten', 'tcp'],
      {
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    );
    const [display] = await once(screen.stdout, 'data');
    const port = await freePort();
    const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
      stdio: 'ignore',
      detached: true,
      env: {
        ...process.env,
        DISPLAY: `:${String(display).trim()}`,
        HOME: base.info().outputPath(),
        NO_AT_BRIDGE: '1',
      },
    });
    const address = `http://127.0.0.1:${port}`;
    try {
      await expect(() => request(`${address}/status`, 'GET')).toPass({ timeout: 20_000 });
      const { sessionId } = await request(`${address}/session`, 'POST', { capabilities: {} });
      const session = `${address}/session/${sessionId}`;
      await request(`${session}/window/rect`, 'POST', { width: 390, height: 800 });
      await use(controlsOf(session));
    } finally {
      process.kill(-driver.pid);
      screen.kill();
    }
  },
});
