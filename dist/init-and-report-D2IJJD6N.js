import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  tryDraft
} from "./chunk-B4RFUAEC.js";
import {
  require_dist
} from "./chunk-4EYFQJY3.js";
import {
  nearbyLispFiles,
  neededLispFiles
} from "./chunk-LR7QDEND.js";
import {
  judgeAll,
  killerTest,
  placeKey,
  settingsFor,
  testedKb
} from "./chunk-52JNKYPA.js";
import "./chunk-6IF7IXGX.js";
import {
  testTally
} from "./chunk-5GN7HA4N.js";
import "./chunk-VVSCZPZF.js";
import {
  specFileOf,
  withWitnesses
} from "./chunk-YBYQPAUH.js";
import {
  kbLines
} from "./chunk-WBP3PRAI.js";
import {
  chooseKb,
  openProject,
  requireKb
} from "./chunk-BLFSGMJ7.js";
import {
  streamOutput
} from "./chunk-FLFO2FFG.js";
import {
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import {
  showProgress
} from "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  createFile
} from "./chunk-ERMNSASJ.js";
import "./chunk-NJYYRLEW.js";
import {
  sameItems
} from "./chunk-YOL2VDG2.js";
import {
  findKb,
  isGlob,
  isTaken,
  movePattern,
  patternsOf
} from "./chunk-7JJYPK57.js";
import {
  mutantsOf
} from "./chunk-Q6TQETV7.js";
import "./chunk-T7JEQSCY.js";
import {
  statementsOf
} from "./chunk-5B6AQNDQ.js";
import {
  findTestCases
} from "./chunk-FZUFCNHZ.js";
import "./chunk-SMWGCY74.js";
import {
  PROJECT_FILE
} from "./chunk-HSKU3QZG.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import {
  inlineYamlValue
} from "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import "./chunk-NJUKVG4S.js";
import "./chunk-QMGHSDYJ.js";
import {
  Workspace
} from "./chunk-34CKSWJY.js";
import {
  interleaved
} from "./chunk-SAO5D23Z.js";
import "./chunk-A4W3NRG4.js";
import "./chunk-SDQJY7LQ.js";
import {
  DiskFiles,
  displayPath,
  filesUnder,
  isKmFile,
  isLispFile,
  isWithin,
  repositoryRoot,
  stat,
  textIfReadable
} from "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  List,
  groupBy,
  isError,
  printTerm
} from "./chunk-ZNX6LSGB.js";
import {
  __toESM
} from "./chunk-Z4JKDUNB.js";

// src/init/init.ts
import { dirname, extname, join as join2, parse, resolve as resolve4 } from "node:path";

// schema/project.schema.json
var project_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "km-test project file",
  description: "The settings that every km-test command takes, unless a flag says otherwise.",
  type: ["object", "null"],
  additionalProperties: false,
  properties: {
    kb: {
      description: "The files, folders or globs of the KB, in order. Relative to this file. One that starts with ! is left out.",
      anyOf: [
        {
          $ref: "#/definitions/path"
        },
        {
          type: "array",
          items: {
            $ref: "#/definitions/path"
          }
        }
      ]
    },
    specs: {
      description: "The specs, suites or folders that a run with no paths runs. Relative to this file.",
      anyOf: [
        {
          $ref: "#/definitions/path"
        },
        {
          type: "array",
          items: {
            $ref: "#/definitions/path"
          }
        }
      ]
    },
    timeout: {
      description: "Seconds that one test or form may take.",
      type: ["number", "string"],
      exclusiveMinimum: 0,
      pattern: "^\\s*\\+?(?=[\\d.]*[1-9])(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*$"
    },
    "max-steps": {
      description: "Evaluation steps that one test, form or question may take.",
      type: ["integer", "string"],
      minimum: 1,
      pattern: "^\\s*\\+?0*[1-9]\\d*(\\.0*)?([eE]\\+?\\d+)?\\s*$"
    },
    "min-coverage": {
      description: "Fail a run of all the tests if they use less than this percentage of the rules.",
      type: ["number", "string"],
      minimum: 0,
      maximum: 100,
      pattern: "^\\s*\\+?0*(100(\\.0*)?|\\d\\d?(\\.\\d*)?|\\.\\d+)\\s*$"
    },
    ignore: {
      description: "The codes that lint does not report.",
      anyOf: [
        {
          $ref: "#/definitions/code"
        },
        {
          type: "array",
          items: {
            $ref: "#/definitions/code"
          }
        }
      ]
    }
  },
  definitions: {
    path: {
      type: ["string", "number", "boolean"],
      pattern: "\\S"
    },
    code: {
      enum: [
        "syntax",
        "malformed",
        "unknown-form",
        "reserved-word",
        "taxonomy-cycle",
        "file",
        "size-limit",
        "undeclared-class",
        "undeclared-slot",
        "undeclared-instance",
        "unfollowed-load",
        "missing-every",
        "instance-of-under-every",
        "slot-as-class",
        "unknown-operator",
        "needs-lisp",
        "top-level-nil",
        "arithmetic-precedence",
        "short-path",
        "ignored-default",
        "malformed-description",
        "unused-allow"
      ]
    }
  }
};

// schema/spec.schema.json
var spec_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "km-test spec",
  description: "Queries to a KM knowledge base, and the answers that they must give.",
  type: "object",
  additionalProperties: false,
  anyOf: [
    { required: ["tests"], properties: { tests: { type: "array", minItems: 1 } } },
    {
      required: ["test-cases"],
      properties: { "test-cases": { not: { $ref: "#/definitions/no" } } }
    }
  ],
  properties: {
    kb: {
      description: "The files, folders or globs to load, in order. Relative to this file. Without this key, the project file's.",
      type: ["string", "number", "boolean", "array"],
      items: { $ref: "#/definitions/value" }
    },
    setup: {
      description: "KM forms to evaluate once, after the KB is loaded.",
      type: ["string", "number", "boolean", "array", "null"],
      items: { $ref: "#/definitions/value" }
    },
    tolerance: { $ref: "#/definitions/tolerance" },
    "test-cases": {
      description: "Adds a test for each frame whose test-case slot has a value.",
      type: ["boolean", "string", "integer", "object", "null"],
      anyOf: [{ type: "object" }, { $ref: "#/definitions/truth" }],
      additionalProperties: false,
      properties: {
        todo: {
          description: "The frames whose test cases are known to fail.",
          type: ["string", "number", "boolean", "array", "null"],
          items: { $ref: "#/definitions/value" }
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
        name: {
          description: "Defaults to the query.",
          type: ["string", "number", "boolean", "null"]
        },
        steps: {
          description: "Run in order, up to the first that fails.",
          type: "array",
          minItems: 1,
          items: { $ref: "#/definitions/step" }
        },
        skip: {
          description: "Does not run the test. Give true or a reason.",
          type: ["boolean", "string", "number", "null"]
        },
        todo: {
          description: "Runs the test, but lets it fail. Give true or a reason.",
          type: ["boolean", "string", "number", "null"]
        },
        timeout: {
          description: "Seconds for this test.",
          type: ["number", "string"],
          exclusiveMinimum: 0,
          pattern: "^\\s*\\+?(?=[\\d.]*[1-9])(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*$"
        },
        query: { $ref: "#/definitions/query" },
        do: { $ref: "#/definitions/do" },
        expect: { $ref: "#/definitions/expect" },
        includes: { $ref: "#/definitions/includes" },
        excludes: { $ref: "#/definitions/excludes" },
        count: { $ref: "#/definitions/count" },
        ordered: { $ref: "#/definitions/ordered" },
        output: { $ref: "#/definitions/output" },
        tolerance: { $ref: "#/definitions/tolerance" },
        error: { $ref: "#/definitions/error" },
        allow: { $ref: "#/definitions/allow" }
      },
      if: { required: ["steps"] },
      then: { propertyNames: { enum: ["name", "steps", "skip", "todo", "timeout", "allow"] } },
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
        error: { $ref: "#/definitions/error" },
        allow: { $ref: "#/definitions/allow" }
      },
      allOf: [{ $ref: "#/definitions/stepRules" }]
    },
    stepRules: {
      type: "object",
      oneOf: [{ required: ["query"] }, { required: ["do"] }],
      if: {
        anyOf: [
          { required: ["do"] },
          {
            required: ["error"],
            properties: {
              error: {
                not: {
                  anyOf: [
                    { enum: [false, null] },
                    {
                      type: "string",
                      pattern: "^([Ff][Aa][Ll][Ss][Ee]|[Nn][Oo]|[Oo][Ff][Ff]|[Nn][Uu][Ll][Ll])$"
                    }
                  ]
                }
              }
            }
          }
        ]
      },
      then: {
        propertyNames: { not: { enum: ["expect", "includes", "excludes", "count", "ordered"] } }
      }
    },
    truth: {
      anyOf: [
        { enum: [true, 1] },
        {
          type: "string",
          pattern: "^\\s*([Tt][Rr][Uu][Ee]|[Yy][Ee][Ss]|[Oo][Nn]|[Yy]|[Tt]|1)\\s*$"
        },
        { $ref: "#/definitions/no" }
      ]
    },
    value: { type: ["string", "number", "boolean"] },
    query: {
      description: "One KM expression, whose answer is checked.",
      type: ["string", "number", "boolean"]
    },
    do: {
      description: "KM forms to evaluate for their effect. An error fails the test.",
      type: ["string", "number", "boolean", "array"],
      items: { $ref: "#/definitions/value" }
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
      items: { $ref: "#/definitions/value" },
      not: { enum: ["NIL", "nil", "()"] }
    },
    excludes: {
      description: "Values that must not be in the answer. A new label means any instance of its class.",
      type: ["string", "number", "boolean", "array"],
      minItems: 1,
      items: { $ref: "#/definitions/value" },
      not: { enum: ["NIL", "nil", "()"] }
    },
    count: {
      description: "How many values the answer has.",
      type: ["integer", "string"],
      minimum: 0,
      pattern: "^\\s*\\+?\\d+(\\.0*)?([eE]\\+?\\d+)?\\s*$"
    },
    ordered: {
      description: "The values of expect and includes must come in that order.",
      allOf: [{ $ref: "#/definitions/truth" }]
    },
    output: {
      description: "What the step prints. Runs of white space count as one. Leave it empty for --update to fill in.",
      type: ["string", "number", "boolean", "null"]
    },
    tolerance: {
      description: "How far apart two numbers may be. 0 also demands the same kind of number.",
      type: ["number", "string"],
      minimum: 0,
      pattern: "^\\s*\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*$"
    },
    error: {
      description: "The step must fail. Give true, or text that the message must contain.",
      type: ["boolean", "string", "number", "null"]
    },
    no: {
      anyOf: [
        { enum: [false, 0, null] },
        {
          type: "string",
          pattern: "^\\s*([Ff][Aa][Ll][Ss][Ee]|[Nn][Oo]|[Oo][Ff][Ff]|[Nn]|[Ff]|[Nn][Ii][Ll]|[Nn][Uu][Ll][Ll]|[Nn][Oo][Nn][Ee]|0|~)?\\s*$"
        }
      ]
    },
    allow: {
      description: "The findings that are meant here, and so do not fail the test.",
      anyOf: [{ $ref: "#/definitions/code" }, { type: "array", items: { $ref: "#/definitions/code" } }]
    },
    code: { enum: ["all-skipped", "cannot-fail", "errors-off", "stale-todo", "unchecked-error"] }
  }
};

// src/init/first-spec.ts
import { resolve } from "node:path";

// src/init/questions.ts
var MOST_FRAMES = 25;
var MOST_SLOTS = 6;
var DULL_SLOTS = /^(instances|subclasses|subslots|test-case|description|cmap-correspondence)$/;
function firstQuestions(kb, favoured) {
  const named = kb.frames().filter((frame) => !frame.isAnonymous);
  const frames = named.sort((a, b) => a.name < b.name ? -1 : 1);
  const rules = groupBy(
    kb.rules().filter(({ kind }) => kind !== "prototype"),
    ({ frame }) => frame
  );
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
  const byWeight = classes.toSorted((a, b) => weight(b) - weight(a));
  const instances = frames.filter((frame) => !isClass(frame) && !kb.isSlot(frame));
  return [...byWeight, ...instances].sort((a, b) => Number(favoured.has(b)) - Number(favoured.has(a))).slice(0, MOST_FRAMES).map((frame) => isClass(frame) ? aboutClass(frame) : aboutInstance(frame));
}
function worthAsking(slots) {
  return [...new Set(slots)].filter(({ name }) => !DULL_SLOTS.test(name)).slice(0, MOST_SLOTS).map((slot) => printTerm(slot));
}

// src/init/scenarios.ts
var MOST_STATEMENTS = 60;
var FOR_THE_LIBRARY = 10;
var SLIPS_PER_STATEMENT = 4;
var PATIENCE = 0.2;
var TELLING = [
  "drop-definition-part",
  "drop-branch",
  "move-bound",
  "drop-condition",
  "other-arithmetic",
  "other-aggregate",
  "drop-triple",
  "drop-constraint",
  "drop-rule",
  "drop-fact",
  "drop-value"
];
async function firstScenarios(workspace, paths, favoured) {
  const { sources, engine } = workspace;
  const places = new Set(mainStatements(sources, favoured).map(({ range }) => placeKey(range)));
  const slips = mutantsOf(sources, engine.kb, { includes: ({ range }) => places.has(placeKey(range)) });
  const mutants = [...groupBy(slips, ({ statement }) => statement).values()].flatMap(mostTelling);
  const kb = testedKb(paths, sources, []);
  const settings = settingsFor([], {}, process.cwd());
  const verdicts = await judgeAll({ settings, origin: { kind: "disk" }, kbs: [kb] }, mutants, { patience: PATIENCE });
  return verdicts.flatMap((verdict, index) => killerTest(mutants[index], verdict) ?? []);
}
function mainStatements(sources, favoured) {
  const deciding = sources.flatMap(statementsOf).filter(isDeciding);
  const own = spread(
    deciding.filter(({ range }) => favoured.has(range.source)),
    MOST_STATEMENTS
  );
  const library = deciding.filter(({ range }) => !favoured.has(range.source));
  return [...own, ...spread(library, FOR_THE_LIBRARY)];
}
function isDeciding({ kind, prototype, slot, values }) {
  const isGeneral = kind === "rule" || kind === "definition" || prototype !== void 0 && slot !== void 0;
  return isGeneral && slot?.name !== "test-case" && values.some(({ term }) => kind === "definition" || term instanceof List);
}
function spread(statements, count) {
  const bySlot = [...groupBy(statements, ({ kind, slot }) => `${kind} ${slot?.name}`).values()];
  return interleaved(bySlot.sort((a, b) => b.length - a.length)).slice(0, count);
}
function mostTelling(mutants) {
  const byOperator = TELLING.map((operator) => mutants.filter((mutant) => mutant.operator === operator));
  return interleaved(byOperator).slice(0, SLIPS_PER_STATEMENT);
}

// src/init/todo-reasons.ts
var LONGEST = 160;
function todoReasons(tests) {
  return new Map(tests.filter(({ status }) => status === "failed").map((test) => [test.name, oneLine(reasonOf(test))]));
}
function reasonOf({ steps, error, file }) {
  const step = steps.find(({ failure }) => failure !== void 0);
  if (step?.failure === void 0) return error?.message ?? "It did not run.";
  const { actual = "NIL", expected, error: thrown } = step.failure;
  const contrast = expected === void 0 ? "" : `, not ${expected},`;
  const cause = thrown?.message ?? `The answer is ${actual}${contrast} in ${step.query}`;
  return `${file}:${step.line}: ${cause}`;
}
function oneLine(text) {
  return clip(text.replace(/[\s\p{C}]+/gu, " "), LONGEST);
}

// src/init/first-spec.ts
var LONGEST_ANSWER = 1500;
async function firstSpec({ path, kb, files, favoured, onTest }) {
  const workspace = new Workspace(new DiskFiles(process.cwd()), files);
  const { engine, problems, sources } = workspace;
  if (problems.some(isError)) return { problems };
  const head = kbLines(kb, path);
  const testCases = findTestCases(engine.kb);
  const own = sources.filter(({ file }) => isWithin(favoured, resolve(file)));
  const ownFrames = own.flatMap(statementsOf).flatMap(({ frame, prototype }) => prototype ?? frame ?? []);
  const topics = firstQuestions(engine.kb, new Set(ownFrames));
  const trialText = specText(head, testCases.length > 0 ? [] : void 0, topics);
  const { tests } = (await tryDraft(path, trialText, { onTest })).result;
  const answered = new Set(tests.filter(hasUsefulAnswer).map(({ steps }) => steps[0].query));
  const reasons = todoReasons(tests);
  const failed = testCases.filter((name) => reasons.has(name));
  const todo = testCases.length > 0 ? failed.map((name) => `${inlineYamlValue(name)} # ${reasons.get(name)}`) : void 0;
  const kept = topics.map((queries) => queries.filter((query) => answered.has(query)));
  const final = await tryDraft(path, specText(head, todo, kept), { update: true, onTest });
  if (final.result.exitCode !== 0) return { problems: final.result.problems };
  const scenarios = (await firstScenarios(workspace, files, new Set(own))).filter(isWorthRecording);
  const draft = await specFileOf(path, Buffer.from(final.text), { exists: true });
  const { bytes, tests: added } = await withWitnesses(draft, scenarios, { onTest });
  const bodyLines = Buffer.from(bytes).toString().split("\n").slice(head.length);
  return { body: bodyLines.join("\n"), tests: [...final.result.tests, ...added] };
}
function isWorthRecording({ steps, answer }) {
  return "error" in answer ? steps.length > 0 : answer.expect.length <= LONGEST_ANSWER;
}
function hasUsefulAnswer({ steps }) {
  const { kind, actual = "NIL" } = steps[0]?.failure ?? {};
  return kind === "unrecorded" && actual !== "NIL" && actual.length <= LONGEST_ANSWER;
}
function specText(head, todo, topics) {
  const tests = topics.filter((queries) => queries.length > 0).map((queries) => queries.map((query) => `  - query: ${inlineYamlValue(query)}
`).join(""));
  return `${[...head, ...todo ? testCaseLines(todo) : [], "", "tests:"].join("\n")}
${tests.join("\n")}`;
}
function testCaseLines(todo) {
  const heading = ["", "# A test for each frame that has a test-case slot."];
  if (todo.length === 0) return [...heading, "test-cases: true"];
  const names = todo.map((entry) => `    - ${entry}`);
  return [
    ...heading,
    "test-cases:",
    "  # These are known to fail. Take a name off once it passes.",
    "  todo:",
    ...names
  ];
}

// src/init/lisp-files.ts
import { resolve as resolve2 } from "node:path";
function withNeededLisp(named, project, cwd) {
  const contents = new Map(named.map((pattern) => [pattern, sourcesUnder(resolve2(cwd, pattern))]));
  const holdsOnlyLisp = (pattern) => {
    const files2 = contents.get(pattern) ?? [];
    return files2.length > 0 && files2.every(isLispFile);
  };
  const rest = named.filter((pattern) => !holdsOnlyLisp(pattern));
  const kb = findKb(rest, project, cwd);
  if (kb.problems.length > 0 || rest.length === 0 && named.length > 0) return { named, lines: [] };
  const inNamedFolders = [...contents.values()].flat().filter(isLispFile);
  const nearby = nearbyLispFiles(kb.files, cwd).filter((path) => isWithin(cwd, path));
  const offered = [.../* @__PURE__ */ new Set([...inNamedFolders, ...nearby])].filter((path) => !isLeftOut(path, named, project, cwd));
  const needed = neededLispFiles(new DiskFiles(cwd), kb.files, offered).map((path) => displayPath(path, cwd));
  if (needed.length === 0) return { named: rest, lines: [] };
  if (named.length === 0) {
    const heading = `The rules need Lisp that ${PROJECT_FILE} does not list. Put this first under kb:`;
    return { named, lines: [heading, ...needed.map((path) => `  - ${path}`)] };
  }
  const files = needed.length === 1 ? needed[0] : `${needed.length} Lisp files`;
  return { named: [...needed, ...rest], lines: [`Added ${files} to the KB, since its rules need that Lisp.`] };
}
function isMostlyLisp(path) {
  const files = sourcesUnder(path);
  return isLispFile(path) || 2 * files.filter(isLispFile).length > files.length;
}
function sourcesUnder(path) {
  return stat(path)?.isDirectory() ? filesUnder(path, (file) => isLispFile(file) || isKmFile(file)) : [];
}
function isLeftOut(path, named, project, cwd) {
  const exclusions = named.filter((pattern) => pattern.startsWith("!"));
  return exclusions.length > 0 && findKb([path, ...exclusions], project, cwd).files.length === 0;
}

// src/init/workflow.ts
var import_yaml = __toESM(require_dist(), 1);
import { join, resolve as resolve3 } from "node:path";
var OWNER = "<OWNER>";
function placeWorkflow(folders, root) {
  const own = folders[0] === root ? "root" : displayPath(folders[0], root).replace(/[^\w.-]+/g, "-");
  for (let attempt = 0; ; attempt++) {
    const name = ["km-test", `km-test-${own}`][attempt] ?? `km-test-${own}-${attempt}`;
    const path = join(root, ".github", "workflows", `${name}.yml`);
    if (!isTaken(path)) return { path, name };
    const text = textIfReadable(path, root);
    if (workingDirectories(text).some((folder) => folders.includes(resolve3(root, folder)))) return { path, name, text };
  }
}
function workflowText(name, kb, cwd, root) {
  const folder = displayPath(cwd, root);
  const inputs = [];
  if (folder !== ".") inputs.push(`working-directory: ${JSON.stringify(folder)}`);
  if (kb.length === 0) inputs.push("audit: true");
  else inputs.push("audit: |", ...kb.map((pattern) => `  ${movePattern(pattern, cwd, cwd)}`));
  const job = name === "km-test" ? "test" : name.replaceAll(".", "-");
  return `name: ${name}
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ${job}:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # Replace ${OWNER} with the account whose copy of km-test you use.
      - uses: ${OWNER}/km-test@main
        with:
${inputs.map((line) => `          ${line}
`).join("")}`;
}
function workingDirectories(text) {
  const folders = [];
  (0, import_yaml.visit)((0, import_yaml.parseDocument)(text, { schema: "failsafe" }), {
    Pair(_, { key, value }) {
      if ((0, import_yaml.isScalar)(key) && key.value === "working-directory" && (0, import_yaml.isScalar)(value)) folders.push(String(value.value));
    }
  });
  return folders.length > 0 ? folders : ["."];
}

// src/init/init.ts
var SPEC_SCHEMA = "spec.schema.json";
var PROJECT_SCHEMA = "project.schema.json";
async function init({ named, kb, project, onTest }) {
  const cwd = process.cwd();
  const root = repositoryRoot();
  const folder = specFolder(project, cwd);
  const kmRoots = mainRoots(kb);
  const specPath = join2(folder, `${parse(kmRoots[0]).name.replace(/^\.+/, "") || "kb"}.spec.yaml`);
  const projectPath = project.path ?? join2(cwd, PROJECT_FILE);
  const workflow = placeWorkflow(project.specs ? [cwd, dirname(projectPath)] : [cwd], root);
  const isNewProject = !isTaken(projectPath);
  const isProjectsKb = isNewProject || sameItems(findKb([], project, cwd).files, kb.files);
  const ownList = isProjectsKb ? [] : named;
  const lines = [];
  async function offer(path, text, remark) {
    if (isTaken(path)) {
      keep(path);
      return;
    }
    await createFile(path, text);
    lines.push(`Wrote ${displayPath(path, cwd)} (${remark}).`);
  }
  function keep(path) {
    lines.push(`Kept ${displayPath(path, cwd)}, which already exists.`);
  }
  if (isTaken(specPath)) keep(specPath);
  else {
    const favoured = kmRoots[kmRoots.length - 1];
    const spec = await firstSpec({ path: specPath, kb: named, files: kb.files, favoured, onTest });
    if (spec.body === void 0) return spec;
    const head = textOfLines([schemaLine(SPEC_SCHEMA), ...kbLines(ownList, specPath)]);
    await offer(specPath, head + spec.body, testTally(spec.tests));
    lines.push(...lackingLispLines(spec.tests));
  }
  await offer(join2(folder, SPEC_SCHEMA), jsonText(spec_schema_default), "lets editors check specs");
  if (isNewProject) {
    const settings = [schemaLine(`specs/${PROJECT_SCHEMA}`), ...kbLines(named, projectPath), "specs: specs"];
    await offer(projectPath, textOfLines(settings), "names the KB for every command");
    await offer(join2(folder, PROJECT_SCHEMA), jsonText(project_schema_default), "lets editors check it");
  } else keep(projectPath);
  await offer(workflow.path, workflowText(workflow.name, ownList, cwd, root), "runs the specs on GitHub");
  const unaudited = ownList.filter((pattern) => workflow.text?.includes(pattern) === false);
  if (unaudited.length > 0) lines.push(`  It does not audit ${unaudited.join(", ")}: give it a step for that KB.`);
  const needsOwner = workflow.text?.includes(OWNER) ?? true;
  lines.push(
    "",
    "Next:",
    `  1. Read ${displayPath(specPath, cwd)}. It records what the KB answers today, right or wrong.`,
    "  2. Run km-test after each edit. To add a test, add a query and run km-test --update.",
    needsOwner ? `  3. Replace ${OWNER} in ${displayPath(workflow.path, cwd)}, and commit.` : "  3. Commit.",
    `  4. To pin the rest of the rules, run km-test mutate --save ${displayPath(join2(folder, "rules.spec.yaml"), cwd)}`
  );
  return { lines };
}
function lackingLispLines(tests) {
  const { length } = tests.filter(({ steps }) => steps.some(({ failure }) => failure?.kind === "needs-lisp"));
  if (length === 0) return [];
  return [`  Lisp that the KB lacks is needed by ${counted(length, "todo test")}: km-test lint lists the functions.`];
}
function mainRoots({ roots }) {
  const choices = [roots.filter((path) => !isMostlyLisp(path)), roots.filter((path) => !isLispFile(path))];
  return choices.find(({ length }) => length > 0) ?? roots;
}
function specFolder({ specs }, cwd) {
  const mayBeFolder = (pattern) => stat(pattern)?.isDirectory() ?? (!isGlob(pattern) && !pattern.startsWith("!") && extname(pattern) === "");
  const listed = specs && patternsOf(specs, cwd).find(mayBeFolder);
  return resolve4(cwd, listed ?? "specs");
}
function schemaLine(copy) {
  return `# yaml-language-server: $schema=./${copy}`;
}
function textOfLines(lines) {
  return lines.map((line) => `${line}
`).join("");
}
function jsonText(value) {
  return `${JSON.stringify(value, null, 2)}
`;
}

// src/cli/jobs/init-and-report.ts
async function initAndReport(given) {
  const project = await openProject();
  requireKb(given, project, "init");
  showProgress("Loading\u2026");
  const { named, lines } = withNeededLisp(given, project, process.cwd());
  const kb = chooseKb(named, project);
  const done = await init({ named, kb, project, onTest: ({ name }) => showProgress(`Asking ${name}`) });
  if ("lines" in done) {
    writeBlocks(streamOutput(process.stdout), [[...lines, ...done.lines].map(printable)]);
    return 0;
  }
  const stderr = streamOutput(process.stderr);
  if (done.problems.some(({ code }) => code === "no-tests")) {
    writeBlocks(stderr, [["Nothing was written: the KB has no frame to ask about."]]);
    return 2;
  }
  writeBlocks(stderr, [...prettyProblems(done.problems, stderr.style), ["Nothing was written: mend the KB first."]]);
  return 1;
}
export {
  initAndReport
};
