import { closureOf, getOrMake, groupBy, indexBy, interleaved } from '../../common/collections.ts';
import type { SlotTypes, Statement } from '../../index/index.ts';
import { List, type Rule, SLOTS, type Sym } from '../../km/index.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { TargetRegion } from '../branch-trace.ts';
import type { Case } from '../cases/case.ts';
import { groupSlotOf, type RuleGroup, ruleGroupsOf } from '../cases/rule-groups.ts';
import { boundaryOf } from './boundaries.ts';
import { type Candidate, distinctWays, featuresOf, greedyCover, mostMixed } from './cover.ts';
import type { Example } from './example.ts';
import { constraintsByClass, limitExamples } from './limit-examples.ts';
import { RuleCases, type Sighting } from './rule-cases.ts';

/** Rules that read one another are covered together, up to so many. */
const MOST_GROUPS_TOGETHER = 80;
const MOST_CASES_KEPT = 80;
/** The cases that mix decisions come after so many of the cover's, since its last ones each add little. */
const FIRST_CASES = 14;

/** A class, and a slot for which it may have rules. */
export type RuleName = Pick<RuleGroup, 'className' | 'slot'>;

/** One for a statement of an `every`, and otherwise none. */
export function rulesStatedBy({ kind, frame, slot }: Statement): RuleName[] {
  return kind === 'rule' && frame && slot ? [{ className: frame, slot }] : [];
}

/** One example, or the two sides of a boundary, which are kept or left together. */
export type Entry = readonly Example[];

/**
 * The valid cases of a KB, as a small cover of what its rules can do. Each part is worked out when it is first asked for,
 * and is the same whatever was asked before.
 */
export class CaseArchive {
  private readonly groups: readonly RuleGroup[];
  private readonly constraints: ReadonlyMap<Sym, readonly Rule[]>;
  private readonly families = new Map<RuleGroup, readonly RuleGroup[]>();
  private readonly covers = new Map<string, readonly Entry[]>();
  private readonly cases = new Map<RuleGroup, readonly Case[]>();
  private readonly limits = new Map<Sym, readonly Entry[]>();
  private readonly byKey: ReadonlyMap<string, RuleGroup>;
  private readonly places = new TargetRegion([]);

  constructor(
    private readonly workspace: Workspace,
    private readonly types: SlotTypes,
  ) {
    const isCalculation = ({ slot, rules }: RuleGroup): boolean =>
      rules.some(({ expression }) => expression instanceof List) &&
      rules.every((rule) => types.usage.roleOf(rule) === 'calculates') &&
      types.isPlain(slot);
    this.groups = ruleGroupsOf(types).filter(isCalculation);
    this.byKey = new Map(this.groups.map((group) => [keyOf(group.className, group.slot), group]));
    this.constraints = constraintsByClass(types);
    for (const family of this.familiesOf(this.groups)) for (const group of family) this.families.set(group, family);
  }

  /** The cover of these rules, and of those that they read or are read by. Boundaries come first, and then the cases that show most. */
  entriesAround(rules: readonly RuleName[]): Entry[] {
    const families = new Set(this.groupsOf(rules).flatMap((group) => [this.families.get(group) ?? []]));
    return [...families].flatMap((family) => this.coverOf(family));
  }

  /** Cases for these rules that each go another way through them. The rules must have been covered. */
  casesOf(rules: readonly RuleName[]): Case[] {
    return interleaved(this.groupsOf(rules).map((group) => this.cases.get(group) ?? [])).slice(0, MOST_CASES_KEPT);
  }

  /** The cover of just these rules. */
  entriesOf(rules: readonly RuleName[]): Entry[] {
    return this.familiesOf(this.groupsOf(rules)).flatMap((family) => this.coverOf(family));
  }

  /** Those that try the class's constraints. */
  limitsOf(className: Sym): readonly Entry[] {
    return getOrMake(this.limits, className, () =>
      limitExamples(className, this.constraints.get(className) ?? [], this.workspace, this.types).map((each) => [each]),
    );
  }

  private groupsOf(rules: readonly RuleName[]): RuleGroup[] {
    return [...new Set(rules.flatMap(({ className, slot }) => this.byKey.get(keyOf(className, slot)) ?? []))];
  }

  private familiesOf(groups: readonly RuleGroup[]): RuleGroup[][] {
    const { usage } = this.types;
    const slotsRead = ({ rules }: RuleGroup): Sym[] =>
      rules.flatMap((rule) => usage.summaryOf(rule).reads.flatMap(({ slots }) => slots));
    const bySlot = groupBy(groups, ({ slot }) => slot);
    const byRead = indexBy(groups, (group) => new Set(slotsRead(group)));
    const neighbors = (group: RuleGroup): RuleGroup[] => [
      ...slotsRead(group).flatMap((slot) => bySlot.get(slot) ?? []),
      ...(SLOTS.actionList.has(group.slot) ? [] : (byRead.get(group.slot) ?? [])),
    ];
    const leaders = new Map<RuleGroup, RuleGroup>();
    for (const leader of groups) {
      if (!leaders.has(leader)) for (const group of closureOf([leader], neighbors)) leaders.set(group, leader);
    }
    return [...groupBy(groups, (group) => leaders.get(group)).values()].flatMap((family) => [
      ...groupBy(family, (group) => Math.floor(family.indexOf(group) / MOST_GROUPS_TOGETHER)).values(),
    ]);
  }

  private coverOf(family: readonly RuleGroup[]): readonly Entry[] {
    const key = family.map(({ className, slot }) => keyOf(className, slot)).join('\n');
    return getOrMake(this.covers, key, () => this.cover(family));
  }

  private cover(family: readonly RuleGroup[]): Entry[] {
    const entries: Entry[] = [];
    const covered = new Set<string>();
    const candidates: Candidate[] = [];
    for (const group of family) {
      const cases = new RuleCases(group, this.workspace, this.types, this.places);
      const sightings = cases.isWhole ? cases.search() : [];
      this.cases.set(group, distinctWays(sightings).slice(0, MOST_CASES_KEPT));
      const unpaired = new Set(sightings.flatMap(({ trace }) => [...trace.comparisons.keys()]));
      for (const key of [...unpaired].sort((a, b) => a - b)) {
        const pair = boundaryOf(key, sightings, cases) ?? [];
        const examples = pair.flatMap((side) => [cases.exampleOf(side, { hasWorkings: false }) ?? []]);
        if (pair.length === 0 || examples.some(({ length }) => length === 0)) continue;
        unpaired.delete(key);
        entries.push(examples);
        // A row asks nothing of the other rules that it evaluates.
        const shown = pair.flatMap(({ trace }) => [
          ...(trace.computed.length > 1 ? trace.ownFeatures : trace.features),
        ]);
        for (const feature of shown) covered.add(feature);
      }
      for (const sighting of sightings) candidates.push({ cases, sighting, features: featuresOf(sighting, unpaired) });
    }
    const chosen = greedyCover(candidates, covered);
    for (const { cases, sighting, features } of chosen) {
      const keys = new Set(sighting.trace.comparisons.keys());
      const shows = (smaller: Sighting): boolean => {
        const shown = new Set(featuresOf(smaller, keys));
        return features.every((feature) => shown.has(feature));
      };
      const example = cases.exampleOf(cases.shrunk(sighting, shows, { keepsNumbers: true }));
      if (example) entries.push([example]);
    }
    const mixed = mostMixed(candidates).flatMap(({ cases, sighting }) => [cases.exampleOf(sighting) ?? []]);
    const at = entries.length - chosen.length + Math.min(chosen.length, FIRST_CASES);
    return entries.toSpliced(
      Math.max(at, 0),
      0,
      ...mixed.filter(({ length }) => length > 0).map((example) => [example]),
    );
  }
}

function keyOf(className: Sym, slot: Sym): string {
  return `${className.name} ${groupSlotOf(slot).name}`;
}
