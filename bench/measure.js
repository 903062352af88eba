import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PEAK_MEMORY = join(import.meta.dirname, 'peak-memory.cjs');
const LIMIT_MINUTES = 20;

/** Times one whole process. Throws unless it ends with one of the exit statuses. */
function timed(program, args, statuses = [0], cwd) {
  const start = performance.now();
  const run = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: LIMIT_MINUTES * 60_000,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw run.error;
  if (statuses.includes(run.status)) return { seconds, stdout: run.stdout, extra: run.output[3] };
  const said = /^not ok[\s\S]{0,800}/m.exec(run.stdout)?.[0] ?? (run.stderr || run.stdout).slice(-800);
  throw new Error(`${args.join(' ')} ended with ${run.signal ?? `status ${run.status}`}\n${said}`);
}

/** `command` is a line for the shell, to which the arguments are added as they are. */
export function runCommand(command, args) {
  return timed('sh', ['-c', `${command} "$@"`, 'sh', ...args]);
}

export function runKmTest(cli, args, statuses, cwd) {
  const { seconds, extra } = timed(process.execPath, ['--require', PEAK_MEMORY, cli, ...args], statuses, cwd);
  return { seconds, megabytes: Number(extra) / 1024 };
}

/** Runs the commands one after another, beside a KB's folder. Gives their time together. */
export function runBeside(cli, kb, commands) {
  const runs = commands.map((args) => runKmTest(cli, args, [0], dirname(kb)));
  return { ...summarize(runs), seconds: runs.reduce((sum, { seconds }) => sum + seconds, 0) };
}

/** The time of a whole `mutate`, divided by the number of its mutants. */
export function runMutants(cli, args) {
  const command = ['--require', PEAK_MEMORY, cli, 'mutate', ...args, '--jobs', '1', '--reporter', 'json'];
  const { seconds, stdout, extra } = timed(process.execPath, command);
  return { seconds: seconds / JSON.parse(stdout).summary.mutants, megabytes: Number(extra) / 1024 };
}

/** The median time from a save to its report, over a file of edits. */
export function runSaves(cli, edits, args) {
  return JSON.parse(timed(process.execPath, [join(import.meta.dirname, 'time-saves.js'), cli, edits, ...args]).stdout);
}

/** The median time of each kind of answer that the language server gives, over a file of edits. */
export function runEditor(cli, folder, edits) {
  return JSON.parse(timed(process.execPath, [join(import.meta.dirname, 'time-editor.js'), cli, folder, edits]).stdout);
}

/** Only Linux tells the peak of a process that is still running. */
export function peakMegabytesOf(pid) {
  const status = `/proc/${pid}/status`;
  return existsSync(status) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1]) / 1024 : 0;
}

export function runBareNode() {
  return timed(process.execPath, ['-e', '0']);
}

/** A peer behind a wrapper can leave the wrapper's time out, by ending its output with a line `{"seconds": …}`. */
export function runPeer(command, file) {
  const { seconds, stdout } = runCommand(command, [file]);
  const lastLine = stdout.trimEnd().split('\n').at(-1);
  return { seconds: (/^\{.*\}$/.test(lastLine) ? JSON.parse(lastLine).seconds : undefined) ?? seconds };
}

/** The median time and the highest memory of some runs. */
export function summarize(runs) {
  const times = runs.map(({ seconds }) => seconds).sort((a, b) => a - b);
  const middle = (times.length - 1) / 2;
  return {
    seconds: (times[Math.floor(middle)] + times[Math.ceil(middle)]) / 2,
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes ?? 0)),
  };
}
