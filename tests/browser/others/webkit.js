import { driverOf, freePort, onceReady, whileRunning, WINDOW } from './driver.js';

/** Calls `use` with a new WebKit. It gets a screen of its own, since it has no headless mode. */
export async function inWebKit([webDriver, xvfb], use) {
  const port = await freePort();
  const screen = `--server-args=-screen 0 ${WINDOW.width}x${WINDOW.height}x24`;
  // That screen has no graphics card.
  const env = { GDK_BACKEND: 'x11', WEBKIT_DISABLE_COMPOSITING_MODE: '1' };

  async function send(method, path, body) {
    const request = { method, body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, request)).json();
    if (value?.error) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }

  const args = ['--auto-servernum', screen, webDriver, `--port=${port}`];
  await whileRunning(xvfb, args, env, async () => {
    await onceReady(() => send('GET', 'status'));
    const { sessionId } = await send('POST', 'session', { capabilities: {} });
    const command = (name) => (body) => send('POST', `session/${sessionId}/${name}`, body);
    await command('window/rect')(WINDOW);
    const [navigate, execute, perform] = ['url', 'execute/sync', 'actions'].map(command);
    await use(driverOf({ navigate, execute, perform }));
  });
}
