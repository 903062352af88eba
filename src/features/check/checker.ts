import { groupBy } from '../../common/collections.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import { refusal } from '../../kb/refusal.ts';
import type { Version } from '../../kb/versions/version.ts';
import { isError, isNamedInstance, nearestName, type Problem, type Sym, sym } from '../../km/index.ts';
import { type RuleGroup, ruleGroupsOf } from '../../search/cases/rule-groups.ts';
import { type Shard, shardOf } from '../../threads/shard.ts';
import { CheckedKb } from './checked-kb.ts';
import { checkDefinition } from './definition-check.ts';
import type { Finding } from './finding.ts';
import { checkFrame } from './frame-check.ts';
import { checkRules } from './rule-check.ts';

export interface CheckSettings {
  readonly version: Version;
  readonly cwd: string;
  /** Classes, each with those below it, instances and slots. */
  readonly only?: readonly string[];
  readonly shard?: Shard;
  readonly maxSteps?: number;
}

/** Does a check's parts on the present thread. Each gives the same whatever came before it, and each thread has the same list. */
export class Checker {
  private readonly kb: CheckedKb;
  private readonly only: readonly Sym[] | undefined;
  private readonly parts: readonly (() => Finding[])[];

  constructor({ version, cwd, only, shard, maxSteps }: CheckSettings) {
    this.kb = new CheckedKb(openFiles(version.origin, cwd), version.paths, maxSteps);
    this.only = only?.map(sym);
    this.parts = shardOf([...this.ruleParts(), ...this.frameParts()], shard);
  }

  /** What loading found, how many parts there are, and the names under `only` that the KB lacks. */
  overview(): { problems: readonly Problem[]; parts: number; unknown: Problem[] } {
    const { vocabulary } = this.kb.types;
    const unknown = (this.only ?? []).filter((name) => !vocabulary.mentions(name) && !vocabulary.isSlot(name));
    const known = [...vocabulary.classes, ...vocabulary.rules.map(({ slot }) => slot)].map(({ name }) => name);
    const problemOf = ({ name }: Sym): Problem => {
      const nearest = nearestName(name, known);
      const fix = nearest ? `Did you mean ${nearest}?` : 'Give --only a class, a slot or an instance.';
      return refusal('unknown-name', `The KB has no ${name}.`, fix).problems[0];
    };
    return { problems: this.kb.workspace.problems, parts: this.parts.length, unknown: unknown.map(problemOf) };
  }

  /** Every `count`th part, from the one at `index` on. */
  check(index: number, count: number): Finding[] {
    return this.parts.filter((_, position) => position % count === index).flatMap((part) => part());
  }

  private wants(frame: Sym, slot?: Sym): boolean {
    const { vocabulary } = this.kb.types;
    const isOf = (name: Sym): boolean =>
      [frame, ...vocabulary.classesOf(frame)].some(
        (each) => each === name || (vocabulary.isClass(name) && vocabulary.isUnder(each, name)),
      );
    return this.only?.some((name) => name === slot || isOf(name)) ?? true;
  }

  private ruleParts(): (() => Finding[])[] {
    const { kb } = this;
    const { vocabulary } = kb.types;
    const own = ruleGroupsOf(kb.types);
    // Rules that are sound apart may clash in a class that inherits from both.
    const joined = vocabulary.classes.flatMap((className) => {
      const parents = vocabulary.parents.of(className);
      const inherited = parents.length > 1 ? own.filter((each) => vocabulary.isUnder(className, each.className)) : [];
      const isFromOne = (targets: RuleGroup[]): boolean =>
        parents.some((parent) => targets.every((each) => vocabulary.isUnder(parent, each.className)));
      const shared = [...groupBy(inherited, ({ slot }) => slot)].filter(([, targets]) => !isFromOne(targets));
      return shared.flatMap(([slot, targets]) =>
        targets.some((each) => each.className === className) ? [] : { className, slot, rules: [] },
      );
    });
    const isInherited = (className: Sym): boolean =>
      this.only?.some((name) => vocabulary.isClass(name) && vocabulary.isUnder(name, className)) ?? false;
    const isWanted = ({ className, slot, rules }: RuleGroup): boolean =>
      !vocabulary.disjointParentsOf(className) &&
      (isInherited(className) || [slot, ...rules.map((rule) => rule.slot)].some((each) => this.wants(className, each)));
    return [...own, ...joined].filter(isWanted).map((target) => () => checkRules(target, kb));
  }

  private frameParts(): (() => Finding[])[] {
    const { kb } = this;
    const view = kb.workspace.view();
    const classes = kb.types.vocabulary.classes.filter((name) => !view.isBuiltIn(name));
    const instances = new Set(
      classes.flatMap((name) => kb.types.vocabulary.namedInstances.of(name)).filter(isNamedInstance),
    );
    const asksSlots = this.only?.some((name) => !view.isClass(name)) ?? true;
    return [...classes, ...instances]
      .filter((frame) => asksSlots || this.wants(frame))
      .map((frame) => () => {
        const ofDefinition = this.wants(frame) ? checkDefinition(frame, kb) : [];
        // What fails in an instance that cannot be is no news.
        const isUnmeetable = ofDefinition.some(({ problem }) => isError(problem));
        return [...(isUnmeetable ? [] : checkFrame(frame, kb, (slot) => this.wants(frame, slot))), ...ofDefinition];
      });
  }
}
