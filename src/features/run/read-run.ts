import { counted } from '../../common/text.ts';
import { textsInMemory } from '../../kb/files/kb-files.ts';
import type { Problem } from '../../km/index.ts';
import { type FoundKb, findKb, type Project, Projects } from '../../project/index.ts';
import { type ProjectSuites, type ScopedSuites, scopesOf } from './coverage-scopes.ts';
import { findSuites } from './find-suites.ts';
import { minimumFor, uncheckedMinimums } from './min-coverage.ts';
import type { RunOptions } from './options.ts';
import { keepOnlyParsed, readSuite, type Suite } from './read-suite.ts';
import type { Draft } from './updates/updater.ts';

/** All that a run reads before it loads a KB. */
export interface RunReading {
  /** When the reading began, by `performance.now`. */
  readonly start: number;
  readonly cwd: string;
  readonly options: RunOptions;
  /** Under `update`, its bytes are replaced, and no file is written. */
  readonly draft?: Draft;
  /** Those that can be run. */
  readonly suites: readonly Suite[];
  readonly scopes: readonly ScopedSuites[];
  /** Coverage is asked for, or a minimum needs it. */
  readonly measuresCoverage: boolean;
  /** What keeps the run from being done as asked. */
  readonly refusals: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** For each suite that was found, the files and folders that decide what it loads. */
  readonly dependencies: ReadonlyMap<string, readonly string[]>;
}

/** With a draft, that is the only suite. */
export function readRun(paths: readonly string[], options: RunOptions, cwd: string, draft?: Draft): RunReading {
  const start = performance.now();
  const unsaved = textsInMemory(options.files);
  const projects = new Projects(cwd, unsaved);
  const home = projects.around(cwd);
  const { files, problems } = draft ? { files: [draft.path], problems: [] } : findSuites(paths, cwd, home, unsaved);
  const refusals = [...home.problems, ...problems];
  const warnings: Problem[] = [];
  const groups = new Map<string | undefined, ProjectSuites>();
  const groupOf = (project: Project): ProjectSuites => {
    const known = groups.get(project.path);
    if (known) return known;
    const group: ProjectSuites = { project, kb: findKb(options.kb ?? [], project, cwd), files: new Set(), suites: [] };
    groups.set(project.path, group);
    refusals.push(...(project.path === home.path ? [] : project.problems), ...group.kb.problems);
    warnings.push(...group.kb.warnings);
    return group;
  };
  const { kb: homeKb } = groupOf(home);

  keepOnlyParsed(files, cwd);
  let suites: Suite[] = [];
  const dependencies = new Map<string, readonly string[]>();
  for (const path of files) {
    const project = projects.ofSuite(path);
    const group = groupOf(project);
    const text = unsaved.get(path);
    const bytes = draft?.bytes ?? (text === undefined ? undefined : Buffer.from(text));
    const reading = readSuite(path, cwd, { kb: group.kb, limits: project }, bytes);
    refusals.push(...reading.problems);
    warnings.push(...(reading.warnings ?? []));
    dependencies.set(path, [...reading.dependencies, ...project.dependencies]);
    group.files.add(path);
    if (reading.suite === undefined || project.problems.length > 0) continue;
    suites.push(reading.suite);
    group.suites.push(reading.suite);
  }

  const unused = options.kb?.length ? unusedKb(homeKb, suites) : undefined;
  if (unused?.severity === 'error') {
    refusals.push(unused);
    suites = [];
  } else if (unused) warnings.push(unused);

  const scopes = scopesOf(draft ? [] : [...groups.values()], projects, options);
  const { coverage = false, minCoverage } = options;
  const measuresCoverage = coverage || scopes.some(({ scope }) => minimumFor(scope, minCoverage) > 0);
  for (const {
    scope,
    suites: [{ path }],
    kb,
  } of scopes) {
    warnings.push(...uncheckedMinimums([scope], minCoverage));
    if (measuresCoverage && kb) dependencies.set(path, [...(dependencies.get(path) ?? []), ...kb.roots, ...kb.files]);
  }
  return { start, cwd, options, draft, suites, scopes, measuresCoverage, refusals, warnings, dependencies };
}

/** For `--kb`, if some specs do not load it. They would pass on another KB than the one that was meant. */
function unusedKb({ files }: FoundKb, suites: readonly Suite[]): Problem | undefined {
  const others = suites.filter((suite) => {
    const loaded = new Set([suite.path, ...suite.kb]);
    return !files.every((path) => loaded.has(path));
  });
  const [first] = others;
  if (first === undefined) return undefined;
  const rest = others.length === 1 ? '' : ` The same holds for ${counted(others.length - 1, 'other spec')}.`;
  return {
    severity: others.length === suites.length ? 'error' : 'warning',
    code: 'unused-kb',
    message: `--kb does not apply to this spec, which names its own KB.${rest}`,
    fix: 'Remove "kb" from the spec, or run it without --kb.',
    file: first.file,
    line: ('spec' in first && first.spec.kb?.at(0)?.line) || 1,
    column: 1,
  };
}
