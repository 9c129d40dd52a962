// A desktop of its own for Orca: a display, a session bus, a window manager and a speech server with no sound.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const PACKAGES = 'orca xvfb xdotool dbus-x11 at-spi2-core openbox speech-dispatcher speech-dispatcher-espeak-ng';
const PROGRAMS = ['orca', 'Xvfb', 'xdotool', 'dbus-daemon', 'openbox', 'speech-dispatcher'];

const FILES = {
  // Orca's defaults, except that it echoes no keys and does not read a whole page as it loads.
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: { enableKeyEcho: false, sayAllOnLoad: false, pageSummaryOnLoad: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
  // Without this, a line reaches the log only when a buffer is full.
  '.local/share/orca/orca-customizations.py':
    'from orca import debug\ndebug.debugFile.reconfigure(line_buffering=True)\n',
  '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"\nAddModule "espeak-ng" "sd_espeak-ng" ""\n',
  '.libao': 'default_driver=null\n',
};

function makeHome() {
  const home = mkdtempSync(join(tmpdir(), 'fieldpipe-orca-'));
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text);
  }
  return home;
}

async function firstLine({ stdout, spawnfile }) {
  for await (const chunk of stdout.iterator({ destroyOnReturn: false })) return String(chunk).trim();
  throw new Error(`${spawnfile} ended as it started.`);
}

/** Gives the environment for programs on that desktop, the path of Orca's log, and the function that ends it all. */
export async function startDesktop() {
  const missing = PROGRAMS.filter((program) => spawnSync('which', [program]).status !== 0);
  if (missing.length) throw new Error(`Not found: ${missing.join(', ')}. On Debian: apt-get install ${PACKAGES}`);

  const home = makeHome();
  const log = join(home, 'orca.log');
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };
  const started = [];
  const start = (program, ...args) => {
    // Each leads a process group, so that what it starts ends with it.
    started.push(spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] }));
    return started.at(-1);
  };
  const isRunning = ({ exitCode, signalCode }) => exitCode === null && signalCode === null;
  const kill = () => {
    // Xvfb has a socket to remove, and Orca outlives a gentler signal.
    for (const child of started.filter(isRunning))
      process.kill(-child.pid, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
  };
  process.once('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  const display = await firstLine(start('Xvfb', '-displayfd', '1', '-screen', '0', '1280x1000x24', '-nolisten', 'tcp'));
  env.DISPLAY = `:${display}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(start('dbus-daemon', '--session', '--nofork', '--print-address'));
  start('openbox');
  start('speech-dispatcher', '--run-single', '--timeout', '0');
  const orca = start('orca', '--debug-file', log);

  return {
    env,
    log,
    orcaIsRunning: () => isRunning(orca),
    async stop() {
      const ended = started.filter(isRunning).map((child) => once(child, 'exit'));
      kill();
      await Promise.all(ended);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
