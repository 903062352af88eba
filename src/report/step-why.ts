// The step at a place: where it is, and the reporters of `km-test why FILE:LINE`.

import { counted } from '../common/text.ts';
import type { WhyNode } from '../features/explain/index.ts';
import type { StepResult, StepWhy, VisitedStep } from '../features/run/index.ts';
import { counterexampleLines, failureDetails, queryLines, whyLines } from './failure-text.ts';
import { jsonWhy } from './json/index.ts';
import { type JsonReport, jsonDocument, pick } from './json/writer.ts';
import { type Blocks, writeBlocks } from './output.ts';
import { prettyWhy } from './pretty/index.ts';
import { prettyProblems } from './problem-text.ts';
import { type Reporters, whyReporters } from './reporters.ts';
import { printable, type Style } from './terminal.ts';
import { lineText } from './wording.ts';

export const stepWhyReporters = {
  pretty: (output) => ({ end: (result) => writeBlocks(output, prettyStepWhy(result, output.style)) }),
  json: (output) => ({ end: (result) => output.write(jsonDocument(jsonStepWhy(result))) }),
  html: (output) => ({ end: (result) => whyReporters.html(output).end(forPage(result)) }),
} satisfies Reporters<StepWhy>;

export function prettyStepWhy(result: StepWhy, style: Style): Blocks {
  const { at, step, why, missing, problems } = result;
  if (at === undefined || step === undefined) return prettyProblems(problems, style);
  const heading = placeLines(at, style);
  if (step.failure === undefined || (missing !== undefined && result.answer !== undefined)) {
    const hasRun = result.answer !== undefined;
    const asked = [...counterexampleLines(step.failure ?? {}), ...(hasRun ? [] : queryLines(at.query, style))];
    return [heading, asked, ...prettyWhy(result, style)];
  }
  const { file, name: test } = at.test;
  const failure = { ...step.failure, file, line: at.line, test, query: at.query, why: [], sources: [] };
  const others = problems.filter(({ message }) => message !== failure.error?.message);
  return [...prettyProblems(others, style), heading, failureDetails(failure, style), whyLines(why, style)];
}

/** What `repl --at` says of the state that it is in. */
export function arrivalLines(at: VisitedStep, style: Style): string[] {
  const failure = at.test.steps.at(at.index)?.failure;
  const [first, ...rest] = queryLines(at.query, style);
  return [
    ...placeLines(at, style),
    ...counterexampleLines({ counterexample: failure?.counterexample && { ...failure.counterexample, values: [] } }),
    'This is the state just before:',
    `  ${first}`,
    ...rest.map((line) => `  ${line}`),
  ];
}

function placeLines(at: VisitedStep, style: Style): string[] {
  const { file, name } = at.test;
  return [`${style.bold(printable(lineText({ file, line: at.line })))} ${printable(name)}`, printable(standing(at))];
}

/** `Step 2 of 3 fails.` */
function standing({ test, mark, index, count }: VisitedStep): string {
  const step = test.steps.at(index);
  const marked = mark === undefined ? '' : ` The test is marked ${mark}.`;
  if (test.cases !== undefined) {
    const held = `No counterexample to this claim was found in ${counted(test.cases, 'case')}.`;
    return `${step?.failure ? 'This claim fails.' : held}${marked}`;
  }
  const subject = count === 1 ? 'This step' : `Step ${index + 1} of ${count}`;
  if (step === undefined) {
    const end = test.steps.at(-1)?.line;
    return `${subject} is not reached in a run, as step ${test.steps.length} fails, at line ${end}.${marked}`;
  }
  const fault = test.error ? ` The test as a whole fails: ${test.error.message}` : '';
  return `${subject} ${step.failure ? 'fails' : 'passes'}.${fault}${marked}`;
}

function jsonStepWhy(result: StepWhy): JsonReport {
  const { at, step } = result;
  const test = at && { ...pick(at.test, 'file', 'line', 'name', 'status', 'cases'), mark: at.mark };
  return { test, step: step && stepJson(step), counterexample: step?.failure?.counterexample, ...jsonWhy(result) };
}

function stepJson({ failure, ...step }: StepResult): object {
  return { ...step, ...(failure && pick(failure, 'message', 'expected', 'actual')) };
}

/** A page has no room for a test, so the step is the first reason: with its place, it is quoted too. */
function forPage(result: StepWhy): StepWhy {
  const { at, step, forms, why } = result;
  if (at === undefined || step === undefined) return result;
  const { message, expected, counterexample } = step.failure ?? {};
  const text = [`${at.test.name}:`, standing(at), message, expected && `Expected: ${expected}`];
  const node: WhyNode = { text: text.filter(Boolean).join(' '), file: at.test.file, line: at.line, children: [] };
  const hasHeld = at.test.cases !== undefined && step.failure === undefined;
  const answer = hasHeld ? `true in ${counted(at.test.cases ?? 0, 'case')}` : result.answer;
  return { ...result, forms: [...(counterexample?.steps ?? []), ...forms], answer, why: [node, ...why] };
}
