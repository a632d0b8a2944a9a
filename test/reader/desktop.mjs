// A desktop for the tests alone: a display, a session bus, a window manager and a home folder.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const PROGRAMS = ['orca', 'Xvfb', 'dbus-daemon', 'openbox', 'xdotool', 'pgrep'];
const PACKAGES = 'orca at-spi2-core dbus-daemon gsettings-desktop-schemas openbox procps xdotool xvfb chromium';

function expectPrograms() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const missing = PROGRAMS.filter((name) => !folders.some((folder) => existsSync(join(folder, name))));
  if (missing.length === 0) return;
  throw new Error(
    `The screen reader test needs Linux with Orca. Not found: ${missing.join(', ')}. On Debian, run:\n` +
      `apt-get install --no-install-recommends ${PACKAGES}`,
  );
}

/** `describeFailure` is called only when the time is up, so that it can tell what happened instead. */
export async function until(condition, describeFailure, limit = 10_000) {
  const deadline = Date.now() + limit;
  while (!(await condition())) {
    if (Date.now() > deadline) assert.fail(await describeFailure());
    await sleep(20);
  }
}

export class Desktop {
  #children = [];

  /** Call `open` next, and `close` in the end, even if `open` fails. */
  constructor() {
    expectPrograms();
    this.home = mkdtempSync(join(tmpdir(), 'mullion-reader-'));
    // Little is inherited, so that no program finds the developer's own display, bus, settings or language.
    this.env = {
      PATH: process.env.PATH,
      HOME: this.home,
      TMPDIR: this.home,
      XDG_RUNTIME_DIR: this.home,
      LANG: 'C.UTF-8',
      GSETTINGS_BACKEND: 'memory',
      ACCESSIBILITY_ENABLED: '1',
    };
    process.once('exit', () => {
      for (const child of this.#children) child.end();
      rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
    });
  }

  async open() {
    const display = this.start('Xvfb', ['-displayfd', '1', '-screen', '0', '1000x800x24', '-nolisten', 'tcp']);
    this.env.DISPLAY = `:${await display.printed(/^\d+$/m)}`;
    const bus = this.start('dbus-daemon', ['--session', '--print-address', `--address=unix:dir=${this.home}`]);
    this.env.DBUS_SESSION_BUS_ADDRESS = await bus.printed(/^unix:.+$/m);
    // Orca reads only the active window, and it takes a window manager to make one active.
    await this.start('openbox', ['--startup', 'echo ready']).printed(/^ready$/m);
  }

  /** Starts a program in a process group of its own, so that whatever it starts is ended with it. */
  start(program, args, endSignal = 'SIGTERM') {
    const started = spawn(program, args, { env: this.env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const child = {
      output: '',
      errors: '',
      exited: once(started, 'exit'),
      end() {
        try {
          process.kill(-started.pid, endSignal);
        } catch (error) {
          if (error.code !== 'ESRCH') throw error;
        }
      },
      async printed(pattern) {
        const describeFailure = () => `${program} did not start.\n${child.output}${child.errors}`;
        await until(() => pattern.test(child.output) || started.exitCode !== null, describeFailure, 60_000);
        return child.output.match(pattern)?.[0] ?? assert.fail(describeFailure());
      },
    };
    started.stdout.setEncoding('utf8').on('data', (text) => (child.output += text));
    started.stderr.setEncoding('utf8').on('data', (text) => (child.errors += text));
    this.#children.unshift(child);
    return child;
  }

  /** Presses a key on the display's keyboard. Keys that a browser's driver sends would not pass through Orca. */
  async press(key) {
    await promisify(execFile)('xdotool', ['key', key], { env: this.env });
  }

  async close() {
    for (const child of [...this.#children]) {
      child.end();
      await child.exited;
    }
    this.#children = [];
  }
}
