import t, { type Test } from 'tap';
import { needs } from './support/needs.ts';
import { cli, type Files, Sandbox } from './support/sandbox.ts';
import { Terminal } from './support/terminal.ts';

const ask = (name: string, slot: string, answer: number, more = ''): string =>
  `  - { name: ${name}, query: (the ${slot} of (a Car)), expect: ${answer}${more} }\n`;

const FILES = {
  'km-test.yaml': 'kb: car.km',
  'car.km': '(every Car has (wheels (4)) (doors (5)))',
  'specs/body.spec.yaml': `tests:\n${ask('doors', 'doors', 3)}${ask('law', 'doors', 2, ', locked: true')}`,
  'specs/wheels.spec.yaml': `tests:\n${ask('wheels', 'wheels', 4)}${ask('spare', 'wheels', 5)}`,
};

const WAITING = 'Watching for changes. Press h for help, q to quit.';
/** A report that the pattern matches is the last on the screen, and the keys are listened for. */
const last = (pattern: string): RegExp => new RegExp(`${pattern}(?:(?!Watching)[^])*${WAITING}$`);
const MODES = 'echo "status $? $(stty -a | grep -oE -- "-?(icanon|isig|echo) " | sort | tr -d "\\n")"';
const restored = (status: number): RegExp => new RegExp(`status ${status} echo icanon isig\\nsh>$`);

/** Dash leaves the terminal's modes as a job left them, where bash would mend them. */
function inShell(
  name: string,
  files: Files,
  story: (terminal: Terminal, sandbox: Sandbox, t: Test) => Promise<void>,
): void {
  t.test(name, needs('tmux'), async (t) => {
    const sandbox = new Sandbox(t, {
      ...files,
      k: `echo $$ > pid; exec '${process.execPath}' '${cli}' "$@"`,
      modes: MODES.replace('$?', '$1'),
    });
    const terminal = new Terminal(t, sandbox, ['env', 'PS1=sh> ', 'sh', '-i']);
    try {
      await terminal.type([], /sh>$/, 'a shell');
      await story(terminal, sandbox, t);
    } finally {
      terminal.close();
    }
  });
}

async function ends(terminal: Terminal, key: string, status: number, message: string): Promise<void> {
  await terminal.type([key], /sh>$/, message);
  await terminal.type(['sh modes $?', 'Enter'], restored(status), 'and the terminal is as it was');
}

inShell('the keys of --watch', FILES, async (terminal, sandbox, t) => {
  await terminal.type(['sh k --watch', 'Enter'], last('4 tests: 1 passed, 3 failed \\('), 'at first, everything');
  await terminal.type(['h'], last('a, Enter +Run all[^]*q +Quit'), 'help');
  await terminal.type(
    ['f'],
    last('3 tests: 0 passed, 3 failed; FILTERED, with 1 left out[^]*Filter: 3 tests that failed'),
    'f',
  );
  await terminal.type(
    ['t', 'wheex', 'BSpace', 'l', 'Enter'],
    last('1 test: 1 passed; FILTERED[^]*Filter: name has "wheel"'),
    't',
  );
  await terminal.type(['f'], last('No test failed in the last run'), 'f with no failure');
  await terminal.type(
    ['r'],
    last('Running again[^]*Ran 1 test, and reused 0[^]*name has "wheel"'),
    'r keeps the filter',
  );
  await terminal.type(['t', 'x', 'Escape'], last('cancel\\): x\\n\\nFilter: name has "wheel"'), 'so does Escape');
  await terminal.type(
    ['t', 'nothing', 'Enter'],
    last('error\\[no-tests\\]'),
    'a filter that leaves nothing is an error',
  );
  await terminal.type(['Enter'], last('Running all[^]*4 tests: 1 passed, 3 failed \\('), 'Enter');
  await terminal.type(['p', 'BODY', 'Enter'], last('2 tests: 0 passed, 2 failed; FILTERED[^]*file has "BODY"'), 'p');

  await terminal.type(['u'], last('2 tests: 1 passed, 1 failed; FILTERED.*1 answer written'), 'u');
  t.equal(
    sandbox.read('specs/body.spec.yaml'),
    FILES['specs/body.spec.yaml'].replace('3', '(5)'),
    'not what is locked',
  );
  t.equal(sandbox.read('specs/wheels.spec.yaml'), FILES['specs/wheels.spec.yaml'], 'nor what is filtered out');
  sandbox.write({ 'car.km': '(every Car has (wheels (4)) (doors (2)))' });
  const saved = last(
    `answer written(?:(?!Changed)[^])*Changed: car.km\\n[^]*1 passed, 1 failed; FILTERED, with 2 left out \\(`,
  );
  await terminal.type([], saved, 'its write is no change, and the next run keeps the filter and writes nothing');

  await terminal.type(['a'], last('Running all[^]*4 tests: 2 passed, 2 failed \\('), 'a');
  await ends(terminal, 'C-z', 148, 'Ctrl-Z stops it');
  await terminal.type(['fg', 'Enter'], /fg\n.*--watch$/, 'fg');
  await terminal.type(['r'], last('fg[^]*Running again'), 'the keys work again');
  await ends(terminal, 'q', 1, "q quits, with the last run's status");
});

inShell('a place under --watch', FILES, async (terminal, sandbox) => {
  await terminal.type(
    ['sh k --watch specs/wheels.spec.yaml:2', 'Enter'],
    last('1 passed; FILTERED[^]*yaml:2\\.'),
    'one test',
  );
  sandbox.write({
    'specs/wheels.spec.yaml': FILES['specs/wheels.spec.yaml'].replace('\n', `\n${ask('new', 'doors', 0)}`),
  });
  await terminal.type([], last('1 passed; FILTERED, with 2[^]*yaml:3\\.'), 'it follows its test down the file');
  await terminal.type(['a'], last('3 tests: 1 passed, 2 failed \\('), 'a runs its whole spec');
  await ends(terminal, 'C-c', 130, 'Ctrl-C');
});

inShell('a signal after an update', FILES, async (terminal, sandbox) => {
  await terminal.type(['sh k --watch', 'Enter'], last('3 failed'), 'a first run');
  await terminal.type(['u'], last('2 answers written'), 'u');
  process.kill(Number(sandbox.read('pid')), 'SIGTERM');
  await ends(terminal, '', 143, 'ends it');
});

const ENDLESS = { 'a.spec.yaml': `tests:\n  - timeout: 500\n    query: |\n      #'(LAMBDA () (LOOP))\n` };

inShell('Ctrl-C during a run', { 'a.spec.yaml': 'tests: [{ query: 1, expect: 1 }]' }, async (terminal, sandbox) => {
  await terminal.type(['sh k --watch', 'Enter'], last('1 passed'), 'a first run');
  sandbox.write(ENDLESS);
  await terminal.type([], /Changed: a.spec.yaml\nLoading…$/, 'an endless one');
  await ends(terminal, 'C-c', 130, 'ends it');
});

inShell('--update --interactive --watch', FILES, async (terminal, sandbox, t) => {
  const asked = /\[q\]uit\?$/;
  await terminal.type(['sh k -u --interactive --watch specs/wheels.spec.yaml', 'Enter'], asked, 'it asks');
  await terminal.type(['s', 'Enter'], last('1 passed, 1 failed'), 'a skip');
  await terminal.type(['a'], /Running all[^]*\[q\]uit\?$/, 'a is now a key, and no answer');
  t.equal(sandbox.read('specs/wheels.spec.yaml'), FILES['specs/wheels.spec.yaml']);
  await terminal.type(['a', 'Enter'], last('2 passed; 1 answer written'), 'and now an answer, and no key');
  await ends(terminal, 'q', 0, 'q');
});

inShell('the keys of audit --watch', { ...FILES, 'old.km': '(every Car has (wheels (3)))' }, async (terminal) => {
  await terminal.type(['sh k audit car.km --base old.km --watch', 'Enter'], last('wheels'), 'an audit');
  await terminal.type(['h'], last('Audit again\\n +h '), 'help');
  await terminal.type(['u', 'r'], last('Quit\\n\\nWatching.*\\n\\nAuditing again'), 'r, and no u');
  await ends(terminal, 'q', 1, 'q');
});
