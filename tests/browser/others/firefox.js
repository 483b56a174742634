// Firefox takes WebDriver's commands through Marionette, which it has built in. Each message is its
// length in bytes, a colon, and JSON.

import { on, once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { driverOf, freePort, onceReady, whileRunning, WINDOW } from './driver.js';

/** Calls `use` with a new Firefox, which has an empty profile. */
export async function inFirefox([firefox], use) {
  const port = await freePort();
  const profile = mkdtempSync(join(tmpdir(), 'shiftscope-firefox-'));
  writeFileSync(join(profile, 'user.js'), `user_pref("marionette.port", ${port});`);
  const args = ['--headless', '--marionette', '--no-remote', '--profile', profile];
  let socket;
  try {
    await whileRunning(firefox, args, { HOME: profile }, async () => {
      await onceReady(() => once((socket = connect(port, '127.0.0.1')), 'connect'));
      // Ending Firefox may reset the connection.
      socket.on('error', () => undefined);
      const command = await commandsTo(socket);
      await command('NewSession')({});
      await command('SetWindowRect')(WINDOW);
      const names = ['Navigate', 'ExecuteScript', 'PerformActions'];
      const [navigate, execute, perform] = names.map(command);
      await use(driverOf({ navigate, execute, perform }));
    });
  } finally {
    socket?.destroy();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

async function commandsTo(socket) {
  const messages = messagesFrom(socket);
  // The first is a greeting.
  await messages.next();
  let id = 0;
  return (name) => async (body) => {
    const json = JSON.stringify([0, ++id, `WebDriver:${name}`, body]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`Firefox: ${error.error}. ${error.message}`);
    return result?.value;
  };
}

async function* messagesFrom(socket) {
  let bytes = Buffer.alloc(0);
  for await (const [more] of on(socket, 'data')) {
    bytes = Buffer.concat([bytes, more]);
    const start = bytes.indexOf(':') + 1;
    const end = start + Number(bytes.subarray(0, start - 1));
    // A command waits for its answer, so no second message follows this one.
    if (start === 0 || bytes.length < end) continue;
    yield JSON.parse(bytes.subarray(start, end));
    bytes = bytes.subarray(end);
  }
}
