import { availableParallelism, cpus, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { allRows } from './rows.js';
import { Session } from './session.js';
import { failedLine, heading, judge } from './table.js';
import { Workspace } from './workspace.js';

const USAGE = `Usage: node bench/run.js [options] [ROW...]

Times whole km-test processes, and prints each row's median time, its peak memory, and whether its targets hold.
A ROW is a name from --list, in which * stands for any text. The exit status is 1 if a row fails or misses a target.

  --runs N             Runs of each row (default 5).
  --peer COMMAND       The program to race. It is given a spec or a .km suite. If its last line of output is
                       {"seconds": N}, that is its time. Without a peer, a race checks only memory.
  --peer-runs N        Runs of the peer on each file (default: as --runs).
  --cli FILE           The bundle to measure (default dist/cli.js).
  --baseline FILE      An older bundle, which a paired row must be no slower than.
  --shared DIR         Real KBs: a folder with kb/clib, kb/edits, kb/third-party/km-upstream and conformance/clib.
                       Without it, generated KBs stand in.
  --lisp DIR           The Component Library's folder that holds tools/ and databases/. With --shared, it adds a row.
  --generator COMMAND  Another writer of the scaling KBs. Given SHAPE N DIR, it writes DIR/SHAPE.spec.yaml.
  --scale FACTOR       Multiplies the size of each generated KB (default 1, which the targets are set for).
  --list               Prints the names of the rows.`;

function readOptions() {
  const texts = ['runs', 'peer', 'peer-runs', 'cli', 'baseline', 'shared', 'lisp', 'generator', 'scale'];
  const { values, positionals } = parseArgs({
    options: {
      ...Object.fromEntries(texts.map((name) => [name, { type: 'string' }])),
      list: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
    allowPositionals: true,
  });
  const positive = (name, otherwise) => {
    const number = Number(values[name] ?? otherwise);
    if (number > 0 && Number.isFinite(number)) return number;
    throw new Error(`--${name} needs a number above 0, not ${values[name]}`);
  };
  const runs = positive('runs', 5);
  return {
    ...values,
    patterns: positionals,
    runs,
    peerRuns: positive('peer-runs', runs),
    scale: positive('scale', 1),
    cli: resolve(values.cli ?? join(import.meta.dirname, '../dist/cli.js')),
    baseline: values.baseline && resolve(values.baseline),
    shared: values.shared && resolve(values.shared),
    lisp: values.lisp && resolve(values.lisp),
  };
}

function pick(rows, patterns) {
  const picked = patterns.flatMap((pattern) => {
    const names = new RegExp(`^${pattern.replace(/[^\w*-]/g, '\\$&').replaceAll('*', '.*')}$`);
    const found = rows.filter(({ name }) => names.test(name));
    if (found.length === 0) throw new Error(`no row is called ${pattern}; see --list`);
    return found;
  });
  return patterns.length === 0 ? rows : [...new Set(picked)];
}

/** Prints each row as soon as it is measured, and says whether all of them hold. */
function runRows(rows, options) {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`Node ${process.version} on ${machine}. Runs of each row: ${options.runs}.\n\n${heading}`);
  const session = new Session(options);
  const verdicts = rows.map((row) => {
    try {
      const { holds, text } = judge(row, session.measure(row));
      console.log(text);
      return holds;
    } catch (error) {
      console.log(failedLine(row));
      console.error(`${row.name}: ${error.message}`);
      return false;
    }
  });
  return !verdicts.includes(false);
}

const workspace = new Workspace();
try {
  const options = readOptions();
  const rows = pick(allRows(workspace, options), options.patterns);
  if (options.help) console.log(USAGE);
  else if (options.list) console.log(rows.map(({ name }) => name).join('\n'));
  else process.exitCode = runRows(rows, options) ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  workspace.remove();
}
