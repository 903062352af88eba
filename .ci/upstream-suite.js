// Runs KM's own test-suite.km. A few of its forms call Lisp functions that are internal to KM, and only those may fail.
import { runSpecs } from '../dist/index.js';

const MUST_PASS = 5797;

const { tests, problems } = await runSpecs(process.argv.slice(2));
const steps = tests.flatMap((test) => test.steps);
const failed = steps.filter(({ status }) => status === 'failed');
const wrong = failed.filter(({ failure }) => failure.kind !== 'needs-lisp');
const passed = steps.length - failed.length;

for (const { message } of problems) console.log(message);
for (const { line, failure } of failed) console.log(`line ${line}: ${failure.kind}: ${failure.message}`);
console.log(`${passed} of ${steps.length} forms pass, and at least ${MUST_PASS} must.`);
process.exitCode = passed >= MUST_PASS && wrong.length === 0 ? 0 : 1;
