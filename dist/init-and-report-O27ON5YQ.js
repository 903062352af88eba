import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  kbLines,
  tryDraft
} from "./chunk-5KB2TJ4I.js";
import {
  findKb
} from "./chunk-LGY2LFTA.js";
import {
  testTally
} from "./chunk-OQ26HSHY.js";
import "./chunk-CFUDBKLZ.js";
import {
  repositoryRoot
} from "./chunk-IEZD3XTI.js";
import "./chunk-FEOZ6DJW.js";
import {
  findTestCases
} from "./chunk-EKNOJZAJ.js";
import "./chunk-YR4OOC4L.js";
import {
  inlineYamlValue
} from "./chunk-PMPJ7YUA.js";
import "./chunk-K5YUWO3A.js";
import {
  fileHost,
  loadKb
} from "./chunk-6WISAEZS.js";
import "./chunk-76IEFO3L.js";
import "./chunk-YBHCUGIB.js";
import {
  displayPath
} from "./chunk-KPLFTICV.js";
import "./chunk-Z3CO5CFL.js";
import {
  streamOutput
} from "./chunk-D4GHTHNW.js";
import {
  prettyProblems
} from "./chunk-EG55K5JL.js";
import {
  showProgress
} from "./chunk-2IU2X4D7.js";
import {
  writeBlocks
} from "./chunk-XSNC45HL.js";
import {
  printable
} from "./chunk-FSRV62RG.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-TFV2DZ5T.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import {
  createEngine,
  isError,
  printTerm
} from "./chunk-BY4KAFQZ.js";
import "./chunk-Z4JKDUNB.js";

// src/init/init.ts
import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";

// schema/spec.schema.json
var spec_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "km-test spec",
  description: "Queries to a KM knowledge base, and the answers that they must give.",
  type: "object",
  additionalProperties: false,
  anyOf: [{ required: ["tests"] }, { required: ["test-cases"] }],
  properties: {
    kb: {
      description: "The files, folders or globs to load, in order. Relative to this file.",
      type: ["string", "array"],
      items: { type: "string" }
    },
    setup: {
      description: "KM forms to evaluate once, after the KB is loaded.",
      type: ["string", "array", "null"],
      items: { type: "string" }
    },
    tolerance: { $ref: "#/definitions/tolerance" },
    "test-cases": {
      description: "Adds a test for each frame whose test-case slot has a value.",
      type: ["boolean", "object"],
      additionalProperties: false,
      properties: {
        todo: {
          description: "The frames whose test cases are known to fail.",
          type: ["string", "array", "null"],
          items: { type: "string" }
        }
      }
    },
    tests: {
      description: "Each test starts from the state that kb and setup left.",
      type: ["array", "null"],
      items: { $ref: "#/definitions/test" }
    }
  },
  definitions: {
    test: {
      type: "object",
      additionalProperties: false,
      properties: {
        name: { description: "Defaults to the query.", type: ["string", "number"] },
        steps: {
          description: "Run in order, up to the first that fails.",
          type: "array",
          minItems: 1,
          items: { $ref: "#/definitions/step" }
        },
        skip: { description: "Does not run the test. Give true or a reason.", type: ["boolean", "string"] },
        todo: {
          description: "Runs the test, but lets it fail. Give true or a reason.",
          type: ["boolean", "string"]
        },
        timeout: { description: "Seconds for this test.", type: "number", exclusiveMinimum: 0 },
        query: { $ref: "#/definitions/query" },
        do: { $ref: "#/definitions/do" },
        expect: { $ref: "#/definitions/expect" },
        includes: { $ref: "#/definitions/includes" },
        excludes: { $ref: "#/definitions/excludes" },
        count: { $ref: "#/definitions/count" },
        ordered: { $ref: "#/definitions/ordered" },
        output: { $ref: "#/definitions/output" },
        tolerance: { $ref: "#/definitions/tolerance" },
        error: { $ref: "#/definitions/error" }
      },
      if: { required: ["steps"] },
      then: { propertyNames: { enum: ["name", "steps", "skip", "todo", "timeout"] } },
      else: { $ref: "#/definitions/stepRules" }
    },
    step: {
      type: "object",
      additionalProperties: false,
      properties: {
        query: { $ref: "#/definitions/query" },
        do: { $ref: "#/definitions/do" },
        expect: { $ref: "#/definitions/expect" },
        includes: { $ref: "#/definitions/includes" },
        excludes: { $ref: "#/definitions/excludes" },
        count: { $ref: "#/definitions/count" },
        ordered: { $ref: "#/definitions/ordered" },
        output: { $ref: "#/definitions/output" },
        tolerance: { $ref: "#/definitions/tolerance" },
        error: { $ref: "#/definitions/error" }
      },
      allOf: [{ $ref: "#/definitions/stepRules" }]
    },
    stepRules: {
      type: "object",
      oneOf: [{ required: ["query"] }, { required: ["do"] }],
      if: {
        anyOf: [
          { required: ["do"] },
          { required: ["error"], properties: { error: { not: { const: false } } } }
        ]
      },
      then: { propertyNames: { not: { enum: ["expect", "includes", "excludes", "count", "ordered"] } } }
    },
    value: { type: ["string", "number", "boolean"] },
    query: { description: "One KM expression, whose answer is checked.", type: ["string", "number", "boolean"] },
    do: {
      description: "KM forms to evaluate for their effect. An error fails the test.",
      type: ["string", "array"],
      items: { type: "string" }
    },
    expect: {
      description: "The whole answer, in any order. Leave it out, and km-test --update fills it in.",
      type: ["string", "number", "boolean", "array", "null"],
      items: { $ref: "#/definitions/value" }
    },
    includes: {
      description: "Values that must be in the answer.",
      type: ["string", "number", "boolean", "array"],
      minItems: 1,
      items: { $ref: "#/definitions/value" }
    },
    excludes: {
      description: "Values that must not be in the answer. A new label means any instance of its class.",
      type: ["string", "number", "boolean", "array"],
      minItems: 1,
      items: { $ref: "#/definitions/value" }
    },
    count: { description: "How many values the answer has.", type: "integer", minimum: 0 },
    ordered: { description: "The values of expect and includes must come in that order.", type: "boolean" },
    output: {
      description: "What the step prints. Runs of white space count as one. Leave it empty for --update to fill in.",
      type: ["string", "number", "boolean", "null"]
    },
    tolerance: {
      description: "How far apart two numbers may be. 0 also demands the same kind of number.",
      type: "number",
      minimum: 0
    },
    error: {
      description: "The step must fail. Give true, or text that the message must contain.",
      type: ["boolean", "string"]
    }
  }
};

// src/init/questions.ts
var MOST_FRAMES = 25;
var MOST_SLOTS = 6;
var DULL_SLOTS = /^(instances|subclasses|subslots|test-case|description|cmap-correspondence)$/;
function firstQuestions(kb) {
  const frames = kb.frames().sort((a, b) => a.name < b.name ? -1 : 1);
  const rules = groupBy(kb.rules(), ({ frame }) => frame);
  const isClass = (frame) => !kb.isBuiltIn(frame) && (kb.isClass(frame) || rules.has(frame));
  const classes = frames.filter(isClass);
  const subclasses = groupBy(
    classes.flatMap((each) => kb.superclassesOf(each)),
    (superclass) => superclass
  );
  const weight = (frame) => (rules.get(frame)?.length ?? 0) * (1 + (subclasses.get(frame)?.length ?? 0));
  const aboutClass = (frame) => {
    const name = printTerm(frame);
    const ownSlots = rules.get(frame)?.map(({ slot }) => slot) ?? [];
    const slots = worthAsking([...ownSlots, ...kb.memberSlots(frame)]);
    return [`(the superclasses of ${name})`, ...slots.map((slot) => `(the ${slot} of (a ${name}))`)];
  };
  const aboutInstance = (frame) => worthAsking(kb.ownSlots(frame)).map((slot) => `(the ${slot} of ${printTerm(frame)})`);
  const main = classes.toSorted((a, b) => weight(b) - weight(a)).slice(0, MOST_FRAMES);
  const instances = frames.filter((frame) => !isClass(frame) && !frame.isAnonymous && !kb.isSlot(frame));
  return [...main.map(aboutClass), ...instances.slice(0, MOST_FRAMES - main.length).map(aboutInstance)];
}
function worthAsking(slots) {
  return [...new Set(slots)].filter(({ name }) => !DULL_SLOTS.test(name)).slice(0, MOST_SLOTS).map((slot) => printTerm(slot));
}

// src/init/first-spec.ts
var SCHEMA_FILE = "spec.schema.json";
var LONGEST_ANSWER = 1500;
async function firstSpec({ path, kb, files, onTest }) {
  const cwd = process.cwd();
  const engine = createEngine(fileHost(cwd));
  const problems = loadKb(engine, files, cwd);
  if (problems.some(isError)) return { problems };
  const head = [`# yaml-language-server: $schema=./${SCHEMA_FILE}`, ...kbLines(kb, path)];
  const testCases = findTestCases(engine.kb);
  const topics = firstQuestions(engine.kb);
  const trialText = specText(head, testCases.length > 0 ? [] : void 0, topics);
  const { tests } = (await tryDraft(path, trialText, { onTest })).result;
  const answered = new Set(tests.filter(hasUsefulAnswer).map(({ steps }) => steps[0].query));
  const failed = new Set(tests.filter(({ status }) => status === "failed").map(({ name }) => name));
  const todo = testCases.length > 0 ? testCases.filter((name) => failed.has(name)) : void 0;
  const kept = topics.map((queries) => queries.filter((query) => answered.has(query)));
  const final = await tryDraft(path, specText(head, todo, kept), { update: true, onTest });
  return final.result.exitCode === 0 ? final : { problems: final.result.problems };
}
function hasUsefulAnswer({ steps }) {
  const { kind, actual = "NIL" } = steps[0]?.failure ?? {};
  return kind === "unrecorded" && actual !== "NIL" && actual.length <= LONGEST_ANSWER;
}
function specText(head, todo, topics) {
  const tests = topics.filter((queries) => queries.length > 0).map((queries) => queries.map((query) => `  - query: ${inlineYamlValue(query, false)}
`).join(""));
  return `${[...head, ...todo ? testCaseLines(todo) : [], "", "tests:"].join("\n")}
${tests.join("\n")}`;
}
function testCaseLines(todo) {
  const heading = ["", "# A test for each frame that has a test-case slot."];
  if (todo.length === 0) return [...heading, "test-cases: true"];
  const names = todo.map((name) => `    - ${inlineYamlValue(name, false)}`);
  return [
    ...heading,
    "test-cases:",
    "  # These are known to fail. Take a name off once it passes.",
    "  todo:",
    ...names
  ];
}

// src/init/workflow.ts
import { resolve } from "node:path";
function workflowText(kb, cwd, root) {
  const folder = displayPath(cwd, root);
  const inputs = [
    ...folder === "." ? [] : [`working-directory: ${JSON.stringify(folder)}`],
    "audit: |",
    ...kb.map((pattern) => `  ${displayPath(resolve(cwd, pattern), cwd)}`)
  ];
  return `name: km-test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # OWNER/km-test is the repository that you take km-test from.
      - uses: OWNER/km-test@main
        with:
${inputs.map((line) => `          ${line}
`).join("")}`;
}

// src/init/init.ts
async function init(request) {
  const cwd = process.cwd();
  const root = repositoryRoot();
  const path = join(cwd, "specs", `${parse(request.firstRoot).name.replace(/^\.+/, "") || "kb"}.spec.yaml`);
  const workflow = join(root, ".github", "workflows", "km-test.yml");
  const lines = [];
  const isFree = (file) => {
    const isTaken = lstatSync(file, { throwIfNoEntry: false }) !== void 0;
    if (isTaken) lines.push(`Kept ${displayPath(file, cwd)}, which already exists.`);
    return !isTaken;
  };
  const create = (file, text, remark) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: "wx" });
    lines.push(`Wrote ${displayPath(file, cwd)} (${remark}).`);
  };
  if (isFree(path)) {
    const spec = await firstSpec({ ...request, path });
    if (spec.text === void 0) return spec;
    create(path, spec.text, testTally(spec.result.tests));
  }
  const schemaCopy = join(dirname(path), SCHEMA_FILE);
  if (isFree(schemaCopy)) create(schemaCopy, `${JSON.stringify(spec_schema_default, null, 2)}
`, "lets editors check specs");
  if (isFree(workflow)) create(workflow, workflowText(request.kb, cwd, root), "runs them on GitHub");
  lines.push(
    "",
    "Next:",
    `  1. Read ${displayPath(path, cwd)}. It records what the KB answers today, right or wrong.`,
    "  2. Run km-test after each edit. To add a test, add a query and run km-test --update.",
    `  3. Replace OWNER in ${displayPath(workflow, cwd)}, and commit.`
  );
  return { lines };
}

// src/cli/init-and-report.ts
async function initAndReport(kb) {
  const { files, roots } = findKb(kb);
  showProgress("Loading\u2026");
  const done = await init({ kb, files, firstRoot: roots[0], onTest: ({ name }) => showProgress(`Asking ${name}`) });
  if ("lines" in done) {
    writeBlocks(streamOutput(process.stdout), [done.lines.map(printable)]);
    return 0;
  }
  const stderr = streamOutput(process.stderr);
  const isEmpty = done.problems.some(({ code }) => code === "no-tests");
  const reason = isEmpty ? "the KB has no frame to ask about" : "mend the KB first";
  writeBlocks(stderr, [
    ...isEmpty ? [] : prettyProblems(done.problems, stderr.style),
    [`Nothing was written: ${reason}.`]
  ]);
  return isEmpty ? 2 : 1;
}
export {
  initAndReport
};
