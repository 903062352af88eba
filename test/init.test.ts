import t, { type Test } from 'tap';
import { Sandbox } from './support/sandbox.ts';

const VANS = `(rate has (instance-of (Slot)) (cardinality (N-to-1)))
(Van has (superclasses (Vehicle)))
(every Van has (rate (550)))`;

/** The paragraph of the output that is about what was left out, if there is one. */
function leftOut(t: Test, kb: string): string | undefined {
  const box = new Sandbox(t, { 'kb.km': kb });
  const { status, stdout } = box.kmTest(['init', 'kb.km']);
  t.equal(status, 0);
  return stdout.split('\n\n').find((paragraph) => paragraph.includes('km-test check'));
}

t.test('init names a question that it leaves out because it always fails', async (t) => {
  t.match(
    leftOut(t, `${VANS} (every Vehicle has (rate (400)))`),
    /^Left out 1 question that always fails:\n {2}\(the rate of \(a Van\)\): unification: .*400.*\n {2}Run km-test check/,
  );
});

t.test('it names one that lacks an input, if it fails with one too', async (t) => {
  const kb = `${VANS} (every Vehicle has (rate ((if ((the age of Self) > 10) then 500 else 400))))`;
  t.match(leftOut(t, kb), /\(the rate of \(a Van with \(age \(\d+\)\)\)\): unification/);
});

t.test('it names three at most', async (t) => {
  const vans = Array.from({ length: 9 }, (_, n) => `(Van-${n} has (superclasses (Van)))`);
  const kb = `${VANS} (every Vehicle has (rate (400))) ${vans.join(' ')}`;
  t.match(leftOut(t, kb), /^Left out 10 questions that always fail:\n( {2}\(the rate .*\n){3} {2}and 7 more\n/);
});

t.test('it says nothing of a question that wants an input or Lisp', async (t) => {
  const kb = `(every Policy has
    (is-personal (((the holder of Self) isa Person)))
    (quote-of-day (#'(LAMBDA () (ASK-THE-MARKET))))
    (premium ((constraint (TheValue > 0))
              (if (numberp ((the age of Self) * 2)) then 400 else 0))))`;
  t.equal(leftOut(t, kb), undefined);
});
