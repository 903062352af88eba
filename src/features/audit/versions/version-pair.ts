import { byName, groupBy } from '../../../common/collections.ts';
import { findMoves, SlotTypes, type Statement, Vocabulary } from '../../../index/index.ts';
import {
  type Changes,
  changesBetween,
  isError,
  type KbView,
  type Problem,
  type Reach,
  type Sym,
} from '../../../km/index.ts';
import { renamingsIn } from '../../../search/targets/loading-forms.ts';
import { changedSettings, lispStatementsOf, type TargetContext } from '../../../search/targets/target-of-edit.ts';
import { shardOf } from '../../../threads/shard.ts';
import { sourcesOf } from '../../../workspace/workspace.ts';
import { type AuditEdit, editOfMove, findAuditEdits } from '../causes/audit-edits.ts';
import { CauseFinder } from '../causes/cause-finder.ts';
import { Novelty } from '../edits/novelty.ts';
import { tellingMoves } from '../edits/telling-moves.ts';
import { editsInLateFiles, editsInUnreadText } from '../edits/unloaded-edits.ts';
import type { AuditSettings } from '../messages.ts';
import { newProblems } from '../new-problems.ts';
import { type Cause, causeKey } from '../results.ts';
import { exampleFinder, knownTests, seedFinder } from '../sweep/known-tests.ts';
import type { LoadedVersion } from './loaded-version.ts';

/** A smaller KB is swept in a moment, and the sweep then counts all the questions that fail. */
const FRAMES_OF_A_LARGE_KB = 300;

/** Works a value out when it is first asked for. Most audits need only some of what follows. */
function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** What is known of two loaded versions side by side. It holds until either follows an edit. */
export class VersionPair implements TargetContext {
  readonly changes: Changes;
  readonly isLarge: boolean;
  readonly reach: Reach | undefined;
  readonly newProblems: readonly Problem[];
  /** The new version's load errors that the base has too. */
  readonly oldErrors: readonly Problem[];
  readonly changedSettings: readonly Sym[];
  /** The named frames of both, in order. */
  readonly frames: readonly Sym[];

  constructor(
    readonly base: LoadedVersion,
    readonly head: LoadedVersion,
    readonly settings: AuditSettings,
  ) {
    this.isLarge = base.frames.size >= FRAMES_OF_A_LARGE_KB;
    const { usesReach = !settings.asksEverything && this.isLarge } = settings;
    const contents = base.contents();
    this.changes = changesBetween(contents, head.contents());
    this.reach = usesReach ? base.engine.reachOf(contents, this.changes) : undefined;
    this.newProblems = newProblems(base.problems, head.problems);
    this.oldErrors = head.problems.filter((each) => isError(each) && !this.newProblems.includes(each));
    this.changedSettings = changedSettings(base.view(), head.view());
    this.frames = [...new Set([...base.frames, ...head.frames])].sort(byName);
  }

  private readonly edited = once(() =>
    findAuditEdits(this.base.sources, this.head.sources, { base: this.base, errors: this.newProblems }),
  );
  private readonly moves = once(() => this.findMoves());
  /** What gets a verdict: each edit, and each statement that was only moved but now loads to another effect. */
  readonly edits = once(() => {
    const { base, head } = this;
    const [older, newer] = this.unrunLookups().map(sourcesOf);
    const unloaded = [...editsInLateFiles(older, newer, base), ...editsInUnreadText(base, head, this.oldErrors)];
    return [...this.edited(), ...this.moves().certain, ...unloaded];
  });
  private readonly editsByCause = once(() => groupBy(this.edits(), ({ cause }) => causeKey(cause)));
  /** The moves that are edits only if some answer shows it. */
  readonly possibleEdits = once(() => this.moves().possible);
  readonly editsOfShard = once(() => shardOf([...this.edits(), ...this.possibleEdits()], this.settings.shard));
  /** The base's, and the new version's. */
  readonly unrunLookups = once(() => [this.base.unrunLookups(), this.head.unrunLookups()]);
  /** The files that the base may load, and those that the new version may. */
  readonly allSources = once(() =>
    [this.base, this.head].map(({ sources }, side) => [...sources, ...sourcesOf(this.unrunLookups()[side])]),
  );
  readonly tests = once(() => knownTests(this.settings.tests, [this.base.view(), this.head.view()]));
  readonly seedFinder = once(() => seedFinder(this.tests()));
  readonly causes = once(
    () => new CauseFinder(this.base, this.head, { edited: this.edited(), ...this.moves() }, this.changedSettings),
  );
  readonly lispStatements = once(() => lispStatementsOf([...new Set([...this.head.sources, ...this.base.sources])]));
  readonly renamings = once(() => renamingsIn([...this.base.sources, ...this.head.sources]));
  readonly novelty = once(() => new Novelty(this.vocabulary, this.edits(), this.base.sources.length > 0));
  /** The base's, and the new version's. */
  readonly typesOfEach = once(() => [this.base, this.head].map((each) => new SlotTypes(new Vocabulary([each.view()]))));
  private readonly typesOfBoth = once(
    () => new SlotTypes(new Vocabulary([this.head.view(), this.base.view()]), exampleFinder(this.tests())),
  );

  get types(): SlotTypes {
    return this.typesOfBoth();
  }

  get vocabulary(): Vocabulary {
    return this.types.vocabulary;
  }

  /** The edits that these causes stand for. Some moves, and edits in a file whose name a question computes, are none. */
  editsOf(causes: readonly Cause[]): AuditEdit[] {
    return causes.flatMap((cause) => this.editsByCause().get(causeKey(cause)) ?? []);
  }

  viewOf({ range }: Statement): KbView {
    return (this.head.sources.includes(range.source) ? this.head : this.base).view();
  }

  private findMoves(): Record<'certain' | 'possible' | 'telling' | 'moved', readonly AuditEdit[]> {
    const { base, head, changes, changedSettings: settings } = this;
    const edited = this.edited();
    const moves = changes.isEmpty ? { moved: [], passed: [] } : findMoves(base, head, edited);
    const statements = edited.flatMap((edit) => edit.statements);
    const found = tellingMoves(moves, statements, { changes, changedSettings: settings, kb: head.view() });
    const [certain, possible] = [found.certain.map(editOfMove), found.possible.map(editOfMove)];
    const moved = moves.moved.map((statement) => editOfMove({ statement, rivals: [], reordered: [] }));
    return { certain, possible, telling: [...certain, ...possible], moved };
  }
}
