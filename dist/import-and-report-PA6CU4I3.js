import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  specToSaveIn
} from "./chunk-KLFXHI4R.js";
import "./chunk-YBYQPAUH.js";
import {
  withAllowances
} from "./chunk-WBP3PRAI.js";
import "./chunk-UBFBS3GR.js";
import {
  failureDetails
} from "./chunk-ID5PLPON.js";
import "./chunk-D3KCD275.js";
import {
  chooseKb,
  openProject
} from "./chunk-BLFSGMJ7.js";
import {
  streamOutput
} from "./chunk-FLFO2FFG.js";
import "./chunk-4H3OXDX3.js";
import "./chunk-UJML3GBQ.js";
import {
  UsageError
} from "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  indent,
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  runDraft,
  storeFile
} from "./chunk-ERMNSASJ.js";
import {
  sameItems
} from "./chunk-YOL2VDG2.js";
import "./chunk-HXBRJHEX.js";
import {
  readRun
} from "./chunk-7JJYPK57.js";
import "./chunk-FZUFCNHZ.js";
import "./chunk-SMWGCY74.js";
import "./chunk-HSKU3QZG.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import {
  onlyAddsTests,
  testLines,
  withTests,
  yamlValue
} from "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-34CKSWJY.js";
import "./chunk-SAO5D23Z.js";
import "./chunk-A4W3NRG4.js";
import "./chunk-SDQJY7LQ.js";
import {
  anonymousNames,
  namesInText,
  readText,
  squeeze
} from "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  List,
  Source,
  decodeText,
  isError,
  isIncomplete,
  itemsOf,
  nameOf,
  readForms,
  textIn,
  verbNamed
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/import/import-transcript.ts
import { basename, resolve } from "node:path";

// src/import/read-transcript.ts
import { stripVTControlCharacters } from "node:util";

// src/import/lines.ts
function omission(lines, reason, { isLoss = false } = {}) {
  const written = lines.filter(({ text }) => text.trim() !== "");
  if (written.length === 0) return [];
  return [{ line: written[0].number, lastLine: written[written.length - 1].number, reason, isLoss }];
}
function textOf(lines) {
  return lines.map(({ text }) => text).join("\n");
}
function isBlankOrComment({ text }) {
  return /^\s*(;|$)/.test(text);
}
function endOfBalanced(lines, start) {
  let text = "";
  for (let index = start; index < lines.length; index++) {
    text += `${lines[index].text}
`;
    const mayClose = index === start || /[)"|]/.test(lines[index].text);
    if (mayClose && !isIncomplete(text)) return index + 1;
  }
  return void 0;
}
function formsIn(text) {
  const problems = [];
  const forms = [...readForms(new Source("", text), (problem) => problems.push(problem))];
  return { forms, problems };
}
function tidyText({ span }) {
  const typed = textIn(span);
  const breaksInString = /^[^"]*("[^"\n]*"[^"]*)*$/.exec(typed) === null || typed.includes("\\");
  if (breaksInString) return typed;
  const [first, ...rest] = typed.split("\n").map((line) => line.trimEnd().replace(/^\s+/, withoutTabs));
  const margins = rest.filter((line) => line !== "").map((line) => line.search(/\S/));
  const margin = margins.reduce((least, each) => Math.min(least, each), Number.POSITIVE_INFINITY);
  return [first, ...rest.map((line) => line && `  ${line.slice(margin)}`)].join("\n");
}
function withoutTabs(indentation) {
  return indentation.replaceAll("	", " ".repeat(8));
}

// src/import/read-reply.ts
var STATISTICS = /^\s*\(\d+ inferences and \d+ KB accesses\b/;
var ERROR = /^\s*ERROR!|\(WARNING: Errors occurred/;
var COMMENTARY = /^\s*(\(COMMENT:|\(Tracing of KM|Resetting KM\b)/;
var STARTS_ANSWER = /^\s*(\(|(NIL|nil)\s*(;|$))/;
function readReply(lines) {
  const statistics = lines.findIndex(({ text }) => STATISTICS.test(text));
  const hasStatistics = statistics >= 0;
  const body = hasStatistics ? lines.slice(0, statistics) : lines;
  const afterStatistics = hasStatistics ? lines.slice(statistics + 1) : [];
  const isError2 = body.some(({ text }) => !/^\s*;/.test(text) && ERROR.test(text));
  const blocks = blocksOf(body).filter(([{ text }]) => !COMMENTARY.test(text));
  const last = blocks.findLastIndex(([line]) => !isBlankOrComment(line));
  const at = hasStatistics ? last : blocks.findLastIndex((block) => answerIn(block) !== void 0);
  const { answer, before } = at < 0 ? { answer: void 0, before: [] } : splitAnswer(blocks[at]);
  const printed = at < 0 ? blocks.flat() : [...blocks.slice(0, at).flat(), ...before];
  const stray = [...at < 0 ? [] : blocks.slice(at + 1).flat(), ...afterStatistics];
  return {
    answer,
    isError: isError2,
    hasStatistics,
    printed: printed.filter(({ text }) => hasStatistics || !/^\s*;/.test(text)),
    stray: stray.filter((line) => !isBlankOrComment(line))
  };
}
function blocksOf(lines) {
  const blocks = [];
  for (let start = 0; start < lines.length; ) {
    const end = STARTS_ANSWER.test(lines[start].text) && endOfBalanced(lines, start) || start + 1;
    blocks.push(lines.slice(start, end));
    start = end;
  }
  return blocks;
}
function splitAnswer(block) {
  const whole = answerIn(block);
  if (whole !== void 0) return { answer: whole, before: [] };
  const [{ number, text }, ...rest] = block;
  for (const { index } of text.matchAll(/\(|NIL\s*$/g)) {
    const answer = answerIn([{ number, text: text.slice(index) }, ...rest]);
    if (answer !== void 0) return { answer, before: [{ number, text: text.slice(0, index) }] };
  }
  return { before: block };
}
function answerIn(block) {
  if (!STARTS_ANSWER.test(block[0].text)) return void 0;
  const { forms, problems } = formsIn(textOf(block));
  if (problems.length > 0 || forms.length !== 1) return void 0;
  const items = itemsOf(forms[0].term);
  const [, verb, filler] = /^(every|in-situation)$/.test(nameOf(items[0])) ? items.slice(1) : items;
  const isFrame = verbNamed(nameOf(verb)) && filler instanceof List || nameOf(items[0]) === "in-situation";
  return isFrame ? void 0 : tidyText(forms[0]);
}

// src/import/read-transcript.ts
var KM_PROMPT = /^\s*(?:(?:\[([^\]]*)\]|\{[^}]*\})?\s*KM ?>\s?)+/;
var LISP_PROMPT = /^\s*(?:(?:[A-Z-]*USER|KM)(?:\(\d+\):| \d+ >)|[A-Z-]*USER>|\[\d+\]>|\*(?= \(km\)))/;
var BEFORE_COMMENT = /^\s*\[[^\]]*\]\s*(?=;)/;
var NO_REPLY = readReply([]);
function readTranscript(text) {
  const exchanges = [];
  const omissions = [];
  const turns = turnsOf(text);
  for (let turn = turns.shift(); turn !== void 0; turn = turns.shift()) {
    if (turn.isKm) readTurn(turn);
    else omitOutside(turn.lines);
  }
  return { exchanges, omissions };
  function omitOutside(lines) {
    const said = lines.filter((line) => !isBlankOrComment(line) && !/^\s*\(km\)\s*$/i.test(line.text));
    omissions.push(...omission(said, "This is not at the KM> prompt."));
  }
  function lose(lines, reason) {
    const said = lines.filter((line) => !isBlankOrComment(line));
    omissions.push(...omission(said, reason, { isLoss: true }));
  }
  function readTurn({ situation, lines }) {
    const start = lines.findIndex((line) => !isBlankOrComment(line));
    if (start < 0) return;
    const end = endOfBalanced(lines, start);
    if (end === void 0) return lose(lines, "The form is never closed.");
    const { forms, problems } = formsIn(textOf(lines.slice(start, end).map(withoutContinuationPrompt)));
    if (problems.length > 0) return lose(lines, `The form cannot be read: ${problems[0].message}`);
    if (forms.length === 0) return readTurn({ isKm: true, situation, lines: lines.slice(end) });
    const below = lines.slice(end);
    if (/^(q|:q|:quit)$/.test(nameOf(forms[0].term))) return omitOutside(below);
    if (nameOf(forms[0].term).startsWith(":")) return lose(lines, "This is a command of the prompt, and not KM.");
    const replies = repliesTo(forms, below);
    if (start > 0 && replies[0].hasStatistics && replies[0].answer === void 0 && !replies[0].isError) {
      return lose(lines, "The transcript has an answer here, but not what was typed.");
    }
    for (const [index, form] of forms.entries()) {
      const line = lines[start].number + form.span.source.locate(form.span.offset).line - 1;
      exchanges.push({ line, situation: index === 0 ? situation : void 0, form, reply: replies[index] });
    }
  }
  function repliesTo(forms, below) {
    const further = turns.slice(0, forms.length - 1).filter(({ isKm, lines }) => isKm && lines[0].text.trim() === "");
    if (further.length === forms.length - 1) {
      return [below, ...turns.splice(0, further.length).map(({ lines }) => lines)].map(readReply);
    }
    lose(below, "The line above has several forms, and it is not clear which of them gave this.");
    return forms.map(() => NO_REPLY);
  }
}
function turnsOf(text) {
  const turns = [{ isKm: false, lines: [] }];
  for (const { number, text: line } of withoutBlockComments(linesOf(text))) {
    const km = KM_PROMPT.exec(line);
    const prompt = km ?? LISP_PROMPT.exec(line);
    if (prompt) turns.push({ isKm: km !== null, situation: km?.[1], lines: [] });
    const rest = prompt ? line.slice(prompt[0].length) : line.replace(BEFORE_COMMENT, "");
    turns[turns.length - 1].lines.push({ number, text: rest });
  }
  return turns;
}
function linesOf(text) {
  const lines = stripVTControlCharacters(text).split(/\r*\n|\r/);
  const withPlainSpaces = (line) => line.replace(/"[^"]*"|\u00a0/g, (part) => part.trim() || " ");
  return lines.map((line, index) => ({ number: index + 1, text: withPlainSpaces(line) }));
}
function withoutBlockComments(lines) {
  const kept = [];
  for (let index = 0; index < lines.length; index++) {
    const end = /^\s*#\|(?!")/.test(lines[index].text) ? endOfComment(lines, index) : void 0;
    index = end?.index ?? index;
    kept.push({ ...lines[index], text: lines[index].text.slice(end?.column) });
  }
  return kept;
}
function endOfComment(lines, start) {
  let depth = 0;
  for (let index = start; index < lines.length; index++) {
    for (const mark of lines[index].text.matchAll(/#\||\|#/g)) {
      depth += mark[0] === "#|" ? 1 : -1;
      if (depth === 0) return { index, column: mark.index + mark[0].length };
    }
  }
  return void 0;
}
function withoutContinuationPrompt({ number, text }) {
  return { number, text: text.replace(/^\.\.\. /, "") };
}

// src/import/tests-of.ts
var STARTS_AFRESH = /^(reset|reload)-kb$/;
var PRINTS = /^(show.*|print|(km-)?format|taxonomy|why|explain-all)$/i;
function testsOf(exchanges, file) {
  const sessions = [];
  for (const exchange of exchanges) {
    if (sessions.length === 0 || STARTS_AFRESH.test(nameOf(itemsOf(exchange.form.term)[0]))) sessions.push([]);
    sessions[sessions.length - 1].push(exchange);
  }
  const tests = sessions.map((session) => testOf(session, `${file}, from line ${session[0].line}`));
  return { tests, omissions: exchanges.flatMap(omissionsOf) };
}
function testOf(session, name) {
  const typed = anonymousNames(session.map(({ form }) => form.term));
  const labels = /* @__PURE__ */ new Set();
  const steps = [];
  const lines = [];
  const add = (step, line) => {
    steps.push(step);
    lines.push(line);
    for (const label of namesInText(`${step.expect ?? ""} ${step.output ?? ""}`)) labels.add(label);
  };
  for (const exchange of session) {
    const [situation] = namesInText(exchange.situation ?? "");
    if (typed.has(situation) && !labels.has(situation)) {
      add({ query: "(curr-situation)", expect: `(${situation.name})` }, exchange.line);
    }
    add(stepOf(exchange), exchange.line);
  }
  return { name, steps, lines };
}
function stepOf({ form, reply }) {
  const text = tidyText(form);
  if (reply.isError) return { query: text, error: "true" };
  const output = prints(form.term) ? outputOf(reply) : void 0;
  return reply.answer === void 0 ? { do: text, output } : { query: text, expect: reply.answer, output };
}
function outputOf({ printed, hasStatistics }) {
  const asPrinted = textOf(printed);
  const text = hasStatistics ? asPrinted : asPrinted.replace(/("[^"]*")|(?<=\))[ \t]+;.*/g, "$1");
  return text.replace(/[ \t]+$/gm, "").trim() || void 0;
}
function omissionsOf({ form, reply }) {
  const { answer, isError: isError2, hasStatistics, printed, stray } = reply;
  const notes = omission(stray, "This text follows the answer.");
  if (isError2 || prints(form.term)) return notes;
  if (answer !== void 0) return [...omission(printed, "What KM printed on the way is not checked."), ...notes];
  const isLoss = hasStatistics || printed.some(({ text }) => /^\s*\(/.test(text));
  return [...omission(printed, "This cannot be read as an answer, so the form is only run.", { isLoss }), ...notes];
}
function prints(term) {
  const items = itemsOf(term);
  return PRINTS.test(nameOf(items[0])) || items.some(prints);
}

// src/import/import-transcript.ts
async function importTranscript(path, file, limits) {
  const transcript = readTranscript(readText(resolve(path), process.cwd()));
  const made = testsOf(transcript.exchanges, basename(path));
  const omissions = [...transcript.omissions, ...made.omissions].sort((a, b) => a.line - b.line);
  const oldText = squeeze(decodeText(file.bytes).text.replace(/^ *allow: .*/gm, ""));
  const tests = made.tests.filter((test) => !oldText.includes(squeeze(testLines(test, 0, yamlValue).join("\n"))));
  const known = made.tests.length - tests.length;
  if (tests.length === 0) return { tests, known, differences: [], untried: 0, omissions };
  const first = await tryAllSteps(file, tests, limits);
  const allowing = tests.map((test, index) => withAllowances(test, first.results[index]));
  const { bytes, results } = sameItems(allowing, tests) ? first : await tryAllSteps(file, allowing, limits);
  await storeFile(file.path, file.exists ? file.bytes : void 0, bytes);
  const differences = results.flatMap(
    ({ steps }, test) => steps.flatMap(({ query, failure }, step) => failure ? { line: tests[test].lines[step], query, failure } : [])
  );
  const untried = tests.reduce((sum, { steps }, index) => sum + steps.length - results[index].steps.length, 0);
  return { tests: allowing, known, differences, untried, omissions };
}
async function tryAllSteps(file, tests, limits) {
  const { bytes, line: firstLine } = withTests(file.bytes, tests);
  if (!await onlyAddsTests(file.spec, decodeText(bytes).text, tests.length)) {
    throw new Error(`${file.path} was left alone, as it would not read back with the new tests.`);
  }
  const draft = { path: resolve(file.path), bytes: Buffer.from(bytes) };
  const run = await runDraft(draft, { ...limits, update: async () => "skip" });
  const results = run.tests.filter(({ spec, line }) => spec === void 0 && line >= firstLine);
  const cause = results.length === 0 ? run.problems.find(isError) : results.find(({ error }) => error)?.error;
  if (cause === void 0) return { bytes, results };
  const place = cause.file === void 0 ? "" : `${cause.file}:${cause.line ?? 1}: `;
  throw new Error(`Nothing was written, as the spec would not run. ${place}${cause.message}`);
}

// src/report/import-text.ts
function importBlocks(imported, files, style) {
  const { differences, omissions } = imported;
  return [
    ...differences.map((difference) => differenceLines(difference, files.transcript, style)),
    omissions.map((omission2) => omissionLine(omission2, files.transcript)),
    summaryLines(imported, files).map(printable)
  ];
}
function differenceLines({ line, query, failure }, file, style) {
  const details = failureDetails({ ...failure, file, line, query, test: "" }, style);
  return [`${style.red("DIFFERS")} ${printable(`${file}:${line}`)}`, ...indent(details)];
}
function omissionLine({ line, lastLine, reason, isLoss }, file) {
  const extent = lastLine === line ? "" : ` (to line ${lastLine})`;
  return printable(`${file}:${line}: ${isLoss ? "not read" : "left out"}${extent}: ${reason}`);
}
function summaryLines({ tests, known, differences, untried }, { transcript, spec }) {
  if (tests.length === 0 && known === 0) return [`Nothing was written: ${transcript} has no form at a KM> prompt.`];
  if (tests.length === 0) return [`Nothing was added: ${spec} has the tests of ${transcript} already.`];
  const steps = tests.flatMap((test) => test.steps);
  const unanswered = steps.filter((step) => step.do !== void 0 && step.output === void 0).length;
  const already = known === 0 ? "" : `, which had ${counted(known, "test")} already`;
  const lines = [`Saved ${counted(tests.length, "test")} of ${counted(steps.length, "step")} in ${spec}${already}.`];
  if (unanswered > 0) lines.push(`Only run, for want of an answer in the transcript: ${counted(unanswered, "form")}.`);
  const allowing = steps.filter(({ allow }) => allow !== void 0).length;
  if (allowing > 0) lines.push(`Marked "allow", as they seem to check nothing: ${counted(allowing, "step")}.`);
  if (untried > 0) lines.push(`Not tried, because an earlier one ran past a limit: ${counted(untried, "step")}.`);
  if (differences.length === 0) return [...lines, "None differs today."];
  const differ = counted(differences.length, "step differs", "steps differ");
  const errors = differences.filter(({ failure }) => failure.error).length;
  const advice = errors < differences.length ? ` To take today's answers, run km-test --update ${spec}` : "";
  lines.push(`${differ} today.${advice}`);
  if (errors > 0) lines.push('An error is never recorded: mend the KB, or give its step "error" in place of "expect".');
  return lines;
}

// src/cli/jobs/import-and-report.ts
async function importAndReport(files, kb, limits) {
  const named = chooseKb(kb, await openProject());
  const spec = await specToSaveIn(files.spec, kb);
  if (spec.exists && kb.length > 0) await refuseOtherKb(files.spec, named.files);
  const imported = await importTranscript(files.transcript, spec, limits).catch((error) => {
    throw new UsageError(error.message);
  });
  const { tests, known, differences, omissions } = imported;
  const isEmpty = tests.length + known === 0;
  const output = streamOutput(isEmpty ? process.stderr : process.stdout);
  writeBlocks(output, importBlocks(imported, files, output.style));
  if (isEmpty) return 2;
  return differences.length > 0 || omissions.some(({ isLoss }) => isLoss) ? 1 : 0;
}
async function refuseOtherKb(spec, files) {
  const { suites } = await readRun([spec], {}, process.cwd());
  if (suites.every(({ kb }) => files.every((path) => kb.includes(path)))) return;
  throw new UsageError(`${spec} does not load the KB of --kb. List it under "kb" there, or save to a new spec.`);
}
export {
  importAndReport
};
