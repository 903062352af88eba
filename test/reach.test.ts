import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { parse } from 'yaml';
import { changesBetween, readForms, Source } from '../src/km/index.ts';
import { checkProperty } from './support/property.ts';
import { kbText, statement, testText } from './support/random-km.ts';
import { ReachTrial } from './support/reach-trial.ts';
import { specTexts } from './support/recorded-specs.ts';
import { root } from './support/sandbox.ts';
import { engineWith, SHALLOW, transcript } from './support/transcript.ts';

const EDIT = /\[\[(.*?)\|(.*?)]]/g;
/** REACH_EVERY=1 tries every recorded test. */
const EVERY = Number(process.env.REACH_EVERY ?? 12);

const cases: Record<string, { kb: string; meets: string[]; clear?: string[] }> = parse(
  readFileSync(join(root, 'test/data/reach/paths.yaml'), 'utf8'),
);

const formsIn = (text: string) => [...readForms(new Source('test.km', text), () => {})];

for (const [name, { kb, meets, clear = [] }] of Object.entries(cases)) {
  t.test(name, async (t) => {
    const versions = ['$1', '$2'].map((side) => kb.replace(EDIT, side));
    const judge = (text: string): { isChanged: boolean; canMeet: boolean } => {
      const [base, head] = versions.map((each) => engineWith(each));
      const contents = base.contents();
      const reach = base.reachOf(contents, changesBetween(contents, head.contents()));
      const canMeet = reach.canMeet(formsIn(text).map(({ term }) => term));
      const [before, after] = [base, head].map((engine) => transcript(engine, text, { countsSteps: false }).join());
      return { isChanged: before !== after, canMeet };
    };
    for (const text of meets) t.same(judge(text), { isChanged: true, canMeet: true }, text);
    for (const text of clear) t.same(judge(text), { isChanged: false, canMeet: false }, text);
  });
}

t.test('work that is clear of an edit to a recorded test goes the same way after it', async (t) => {
  const trial = new ReachTrial(SHALLOW);
  const tests = specTexts('specs/language').flatMap(({ setup, tests }) => tests.map((text) => ({ setup, text })));
  for (const { setup, text } of tests.filter((_, index) => index % EVERY === 0)) {
    const forms = formsIn(text);
    const cut = forms[forms.length >> 1].span.offset;
    const kb = `${setup}\n${text.slice(0, cut)}`;
    trial.run(kb, trial.editsOf(kb, 4), [text.slice(cut)]);
  }
  t.same(trial.escapes.slice(0, 1), []);
  t.ok(trial.count.clear > 1000 && trial.count.changed > 300, 'there was work of both kinds', trial.count);
});

t.test('and so it does in random KBs', async (t) => {
  const trial = new ReachTrial(SHALLOW);
  const tests = fc.array(testText, { minLength: 6, maxLength: 10 });
  const property = fc.property(kbText, statement, tests, (kb, added, tests) => {
    trial.escapes.length = 0;
    trial.run(kb, [...trial.editsOf(kb, 3), `${kb}\n${added}`, `${added}\n${kb}`], tests);
    if (trial.escapes.length > 0) throw new Error(trial.escapes[0]);
  });
  const runs = checkProperty(t, property, { runs: 100 });
  t.ok(Math.min(trial.count.clear, trial.count.changed) > 10 * runs, 'there was work of both kinds', trial.count);
});
