import type { Statement } from '../../kb/statements/statements.ts';
import {
  type Changes,
  changesBetween,
  type KbView,
  type Problem,
  type Reach,
  type Sym,
  type Term,
} from '../../km/index.ts';
import { changedSettings, lispStatementsOf, type Terrain } from '../../scenario/aims/aim-at.ts';
import { Guide } from '../../scenario/guide.ts';
import { CauseFinder } from '../causes/cause-finder.ts';
import { findSuspects, type Suspect } from '../causes/suspects.ts';
import { newProblems } from '../new-problems.ts';
import { knownTests, SeedFinder, type TestText } from '../sweep/known-tests.ts';
import type { LoadedVersion } from './loaded-version.ts';

/** Works a value out when it is first asked for. Most audits need only some of what follows. */
function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** What is known of two loaded versions side by side. It holds until either follows an edit. */
export class VersionPair implements Terrain {
  readonly changes: Changes;
  readonly reach: Reach | undefined;
  readonly newProblems: readonly Problem[];
  readonly changedSettings: readonly Sym[];
  /** The named frames of both, in order. */
  readonly frames: readonly Sym[];

  constructor(
    private readonly base: LoadedVersion,
    private readonly head: LoadedVersion,
    private readonly testTexts: readonly TestText[],
    { usesReach }: { readonly usesReach: boolean },
  ) {
    const contents = base.contents();
    this.changes = changesBetween(contents, head.contents());
    this.reach = usesReach ? base.engine.reachOf(contents, this.changes) : undefined;
    this.newProblems = newProblems(base.problems, head.problems);
    this.changedSettings = changedSettings(base.view(), head.view());
    this.frames = [...new Set([...base.frames, ...head.frames])].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private readonly suspects = once(() => findSuspects(this.base.sources, this.head.sources, this.newProblems));
  private readonly judged = once(() => {
    const { edited, moved } = this.suspects();
    const subjects = new Set(edited.map(({ cause }) => cause.subject));
    return [...edited, ...moved.filter((each) => !subjects.has(each.cause.subject) && this.leavesOtherValues(each))];
  });
  private readonly guided = once(() => new Guide([this.head.view(), this.base.view()]));
  private readonly known = once(() => knownTests(this.testTexts, [this.base.view(), this.head.view()]));
  private readonly seedFinder = once(() => new SeedFinder(this.known()));
  private readonly causeFinder = once(
    () => new CauseFinder(this.base, this.head, this.suspects(), this.changedSettings),
  );
  readonly lispStatements = once(() => lispStatementsOf([...new Set([...this.head.sources, ...this.base.sources])]));

  /** What gets a verdict: each edit, and each statement that was only moved but now loads to another effect. */
  get edits(): readonly Suspect[] {
    return this.judged();
  }

  get guide(): Guide {
    return this.guided();
  }

  get tests(): readonly (readonly Term[])[] {
    return this.known();
  }

  get seeds(): SeedFinder {
    return this.seedFinder();
  }

  get causes(): CauseFinder {
    return this.causeFinder();
  }

  viewOf({ range }: Statement): KbView {
    return (this.head.sources.includes(range.source) ? this.head : this.base).view();
  }

  private leavesOtherValues({ statements: [{ frame, slot, kind }] }: Suspect): boolean {
    return frame !== undefined && slot !== undefined && kind !== 'fact' && this.changes.hasRules(frame, slot);
  }
}
