// The parts of the search, apart from any audit: the types of slots, the generator, and exploration under another oracle.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { parse } from 'yaml';
import { contradictionsIn, type InputType, SlotTypes, Vocabulary } from '../src/index/index.ts';
import { DiskFiles } from '../src/kb/files/disk-files.ts';
import { withTexts } from '../src/kb/files/kb-files.ts';
import { printTerm, readTerm, sym, type Term } from '../src/km/index.ts';
import { BranchTrace, TargetRegion } from '../src/search/branch-trace.ts';
import type { Case, Goal } from '../src/search/cases/case.ts';
import { explore } from '../src/search/cases/explore.ts';
import { CaseGenerator } from '../src/search/cases/generator.ts';
import type { Oracle } from '../src/search/cases/oracle.ts';
import { scenarioOf } from '../src/search/cases/scenario-of.ts';
import { slotOf } from '../src/search/forms.ts';
import { Random } from '../src/search/random.ts';
import { SUBJECT, stepsOf } from '../src/search/scenario.ts';
import { Workspace } from '../src/workspace/workspace.ts';
import { checkProperty } from './support/property.ts';
import { root } from './support/sandbox.ts';

function load(text: string): { workspace: Workspace; types: SlotTypes } {
  const path = join(root, 'kb.km');
  const workspace = new Workspace(withTexts(new DiskFiles(root), new Map([[path, text]])), [path]);
  return { workspace, types: new SlotTypes(new Vocabulary([workspace.view()])) };
}

const layered = (name: string): string => readFileSync(join(root, `test/data/layered/${name}.km`), 'utf8');
const printed = (terms: readonly Term[]): string => terms.map((term) => printTerm(term)).join(' ');
const goalOf = (className: string, slot: string): Goal => ({ className: sym(className), slot: sym(slot), weight: 1 });

function describe({ values, isOptional, fewest, most, exceeds, ruledOut, state }: InputType): string {
  const some = (words: string, items: readonly unknown[]): string =>
    items.length > 0 ? `${words}${items.join(' ')}` : '';
  const count = most === 1 ? '' : most === Infinity ? 'many of ' : `${fewest} to ${most} of `;
  let kind: string = values.kind;
  if (values.kind === 'constant') kind = printed(values.constants);
  if (values.kind === 'instance')
    kind =
      printed(values.classes) +
      some(
        ', or ',
        values.named.map(({ name }) => name),
      );
  if (values.kind === 'number') {
    const bounds = Number.isFinite(values.least)
      ? ` from ${values.least} to ${values.most}${some(' but ', values.excluded)}`
      : '';
    kind = `${values.isWhole ? 'whole ' : ''}number${bounds}${some(', near ', values.landmarks)}`;
  }
  const others =
    some(
      ', after ',
      exceeds.map(({ name }) => name),
    ) +
    some(
      ', but no ',
      ruledOut.map(({ name }) => name),
    );
  return `${isOptional ? 'optional ' : ''}${count}${kind}${others}${state ? `, ${state} at the start` : ''}`;
}

for (const each of parse(readFileSync(join(root, 'test/data/slot-types.yaml'), 'utf8'))) {
  t.test(`types from ${each.name}`, async (t) => {
    const { workspace, types } = load(each.kb);
    const lines = [...each.types.matchAll(/^(\S+) (\S+):/gm)].map(([, className, slot]) => {
      const { input, isComputed } = types.of([sym(className)], sym(slot));
      const conflicts = contradictionsIn([sym(slot)], types).map(({ message }) =>
        message.replace(/^.*?: (.*)\.$/, '; $1'),
      );
      return `${className} ${slot}: ${input ? describe(input) : isComputed ? 'computed' : 'no input'}${conflicts.join('')}\n`;
    });
    t.same(workspace.problems, []);
    t.equal(lines.join(''), each.types);
  });
}

for (const [name, goal] of [
  ['payroll', goalOf('Payslip', 'take-home')],
  ['building', goalOf('Building', 'decision')],
  ['dosing', goalOf('Stay', 'claim-route')],
] as const) {
  t.test(`KM finds no fault with an input of any case for ${name}`, async (t) => {
    const { workspace, types } = load(layered(name));
    const property = fc.property(fc.nat(), (seed) => {
      const generator = new CaseGenerator(types, new Random(seed));
      const first = generator.fresh(goal);
      if (first === undefined) throw new Error('There is no case.');
      for (const whole of [first, generator.varied(first) ?? first]) {
        const asked = whole.inputs.map(({ frame, slot }) => slotOf(slot, frame));
        const { error } = workspace.run([...stepsOf(scenarioOf(whole, types)), ...asked]);
        if (error) throw new Error(error.message);
      }
    });
    checkProperty(t, property, { runs: 40 });
  });
}

t.test('any oracle can be passed in: a claim is refuted by a small case, the same for the same seed', async (t) => {
  const { workspace, types } = load(layered('payroll'));
  const claim = readTerm(`((the take-home of ${SUBJECT.name}) >= 0)`);
  const stepsIn = (whole: Case): Term[] => stepsOf(scenarioOf(whole, types));
  const oracle: Oracle<string> = {
    spent: 0,
    isSatisfied: false,
    judge(judged) {
      const feedback = new BranchTrace(
        new TargetRegion(
          [],
          workspace
            .view()
            .rules()
            .map(({ expression }) => expression),
        ),
      );
      const { values, error } = workspace.run([...stepsIn(judged), claim], { observers: [feedback] });
      if (error) return { outcome: 'discard' };
      if (values.length > 0) return { outcome: 'holds', judged, feedback };
      return { outcome: 'fails', judged, feedback, failure: printed(stepsIn(judged)), flaws: 0 };
    },
  };
  const refute = (seed: number) =>
    explore([goalOf('Payslip', 'take-home')], new CaseGenerator(types, new Random(seed)), oracle, 3000).failing;
  const [failing, again] = [refute(1), refute(1)];
  t.match(failing?.failure, /\(advance \(\d+\)\)/);
  t.ok(
    (failing?.judged.draft.individuals.size ?? Infinity) <= 5,
    'a payslip, an employee, a department, a shift and an absence',
  );
  t.equal(again?.failure, failing?.failure);
});
