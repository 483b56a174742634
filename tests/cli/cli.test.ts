// The built command, run as a user runs it.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import * as library from '../../dist/lib/index.js';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const APPENDIX = '1 + reset ((control c -> 2 * c 3) + (control d -> 4))';

const cwd = mkdtempSync(join(tmpdir(), 'shiftscope-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const shiftscope = (args, input = APPENDIX) =>
  spawnSync(process.execPath, [CLI, ...args.split(' ')], {
    input,
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });

test('the library exports what it promises, and nothing else', () => {
  expect(Object.keys(library).sort()).toEqual([
    'decodeLink',
    'encodeLink',
    'machines',
    'record',
    'run',
    'types',
  ]);
});

test('run prints the output, or the whole outcome', () => {
  expect(shiftscope('run -')).toMatchObject({ status: 0, stdout: '5\n', stderr: '' });
  const outcome = JSON.parse(shiftscope('run - --json --rules --machine am').stdout);
  expect(outcome).toEqual(library.run(APPENDIX, { machine: 'am', rules: true }));
});

test('an error in the program has its place, its line and a caret', () => {
  writeFileSync(join(cwd, 'sum.ml'), 'print_int 1;;\n\t2 + 1 / 0\n');
  expect(shiftscope('run sum.ml')).toMatchObject({
    status: 1,
    stdout: '1',
    stderr: 'sum.ml:2:6: This divides by zero.\n  \t2 + 1 / 0\n  \t    ^\n',
  });
});

test.each(
  Object.entries({
    'UTF-8 with a mark': Buffer.from('\ufeff(display "é")'),
    'UTF-16': Buffer.from('(display "é")', 'utf16le'),
    'big-endian UTF-16 with a mark': Buffer.from('\ufeff(display "é")', 'utf16le').swap16(),
    'Latin-1': Buffer.from('(display "é")', 'latin1'),
  }),
)('a file in %s is read', (_, bytes) => {
  expect(shiftscope('run -', bytes).stdout).toBe('é');
});

test('trace has a line for each step', () => {
  const lines = shiftscope('trace -').stdout.trimEnd().split('\n');
  expect(lines).toHaveLength(20);
  expect(lines[14]).toMatch(/14 +resume-composed +1 \+ ⟨2 \* \(3 \+ \(control d -> 4\)\)⟩/);
  expect(JSON.parse(shiftscope('trace - --format json').stdout).at(-1)).toMatchObject({
    step: 19,
    program: '5',
  });
});

test('svg prints a step as a slide, and the end for a step past it', () => {
  expect(shiftscope('svg -').stdout).toContain('<title>Step 0</title>');
  const [light, dark] = ['light', 'dark'].map((theme) =>
    shiftscope(`svg - --step 99 --theme ${theme}`),
  );
  expect(light).toMatchObject({ status: 0, stdout: shiftscope('svg - --step 19').stdout });
  expect(dark.stdout).toContain('<title>Step 19</title>');
  expect(dark.stdout).not.toBe(light.stdout);
  expect(shiftscope('svg - --step 14 --detail frames').stdout).toContain('line 1');
});

test.each(['svg - --step 99', 'trace - --format latex'])(
  '“%s” exports a failed run as far as it got, and nothing of a broken program',
  (args) => {
    expect(shiftscope(args, '1 / 0')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/The run stops here.*This divides by zero/),
      stderr: expect.stringContaining('<stdin>:1:1'),
    });
    expect(shiftscope(args, '1 +')).toMatchObject({ status: 1, stdout: '' });
  },
);

test('a table that reaches its limit says so', () => {
  expect(shiftscope('trace - --format latex', 'for i = 1 to 200 do () done')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^1999 & .*\n\\end{longtable}\n.*limit of 2,000 rows/m),
    stderr: expect.stringContaining('ends at step 1,999'),
  });
});

test('a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'trace', '-']);
  child.stdin.end('for i = 1 to 100000 do () done');
  const complaints = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], await complaints]).toEqual([0, []]);
});

test('link prints a link to the step', () => {
  const link = shiftscope(
    'link - --step 14 --machine ck --base https://example.org/s/',
  ).stdout.trim();
  expect(link).toMatch(/^https:\/\/example\.org\/s\/#v=1&/);
  expect(library.decodeLink(link)).toEqual({
    source: APPENDIX,
    syntax: 'ml',
    machine: 'ck',
    step: 14,
  });
});

test('link keeps the whole view, and refuses one that no link can have', () => {
  const flags = '--detail frames --by event --predict --breakpoints 1,3 --note a&b=c';
  expect(library.decodeLink(shiftscope(`link - ${flags}`).stdout.trim())).toMatchObject({
    detail: 'frames',
    by: 'event',
    predict: true,
    breakpoints: [1, 3],
    note: 'a&b=c',
  });
  expect(shiftscope('link - --by leaps').status).toBe(2);
});

test('a program that doubles its data is refused within a heap of 512 MB', () => {
  const input = 'let rec more l = more (l @ l) ;; more [1]';
  const flags = ['--max-old-space-size=512', CLI, 'run', '-'];
  expect(spawnSync(process.execPath, flags, { input, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('more memory than the limit'),
  });
});

test('machines lists each by its id', () => {
  expect(shiftscope('machines').stdout.match(/^\S+/gm)).toEqual(
    library.machines.map(({ id }) => id),
  );
});

test.each([
  ['run', 'needs a FILE'],
  ['run absent.ml', 'no such file'],
  ['run - --machine turing', 'no machine “turing”'],
  ['run - --max-steps many', 'whole number'],
  ['run - --step 3', 'does not go with run'],
  ['trace - --format pdf', 'text, json, latex'],
  ['svg - --theme blue', 'no theme “blue”'],
  ['trace - --detail frames', 'only together with --format latex'],
  ['walk a.ml', 'no command “walk”'],
  ['--colour', '--colour'],
])('“%s” is a wrong call', (args, message) => {
  expect(shiftscope(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('the server has the page and nothing else, and FILE travels in the address', async () => {
  writeFileSync(join(cwd, 'own.rkt'), '(+ 1 2)');
  const server = spawn(process.execPath, [CLI, 'own.rkt', '--port', '0'], { cwd });
  onTestFinished(() => void server.kill());
  const address = new URL(String(await once(server.stdout, 'data')).trim());
  expect(address.hostname).toBe('127.0.0.1');
  expect(library.decodeLink(address.hash)).toMatchObject({ source: '(+ 1 2)', syntax: 'scheme' });
  expect(await (await fetch(address)).text()).toContain('<title>shiftscope');
  for (const path of ['/own.rkt', '/fonts.txt', '/..%2Fcli%2Fmain.js'])
    expect((await fetch(new URL(path, address))).status).toBe(404);
});

test('lecture prints one page that holds it whole, and warns of a fault by its line', () => {
  const text = '## One\n\n```ml\n"</script>"\n```\n\n- @capture: Never.\n';
  const { stdout, stderr, status } = shiftscope('lecture -', text.replaceAll('\n', '\r\n'));
  const [, fragment] = /<meta name="shiftscope-state" content="(.*?)">/.exec(stdout);
  expect(library.decodeLink(fragment)).toMatchObject({ lecture: text, view: 'present' });
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^<stdin>:7: warning: The run never/),
  ]);
  expect(shiftscope('lecture - --handout', text).stdout).toContain('&lt;/script&gt;');
  expect(shiftscope('lecture -', '')).toMatchObject({ status: 1, stdout: '' });
});
