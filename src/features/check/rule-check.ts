// Puts the rules of one class, for one slot or for doing it, to valid cases.

import { counted, withArticle } from '../../common/text.ts';
import { formOf, isLimit, namesIn, type Problem, printTerm, type Rule, SLOTS, type Term, W } from '../../km/index.ts';
import type { Case, Goal } from '../../search/cases/case.ts';
import { CaseRunner } from '../../search/cases/case-runner.ts';
import { explore } from '../../search/cases/explore.ts';
import { CaseGenerator } from '../../search/cases/generator.ts';
import type { Failing } from '../../search/cases/oracle.ts';
import type { RuleGroup } from '../../search/cases/rule-groups.ts';
import { INFINITY } from '../../search/cases/validity.ts';
import { Random } from '../../search/random.ts';
import { focusOn } from '../../search/targets/goals.ts';
import { branchFindings } from './branch-findings.ts';
import type { CheckedKb } from './checked-kb.ts';
import { FaultFinder } from './faults/fault-finder.ts';
import { faultFinding } from './faults/fault-finding.ts';
import { type Failure, FaultOracle } from './faults/fault-oracle.ts';
import { type Finding, findingOf, notesOn, problemAt } from './finding.ts';
import { ruleBranchesOf } from './guards/branches.ts';
import { Guards } from './guards/guards.ts';
import { contradictionIn, preconditionsOf, ruleAskedBy } from './guards/preconditions.ts';

/** `patience` is for rules that have taken all their branches. Cases that types cannot make whole get only a try. */
const BUDGET = { cases: 1500, steps: 700_000, patience: 200, ofPartial: 0.04 };
const MOST_FAULTS = 4;
/** If so many fresh cases all meet a fault, it is taken for that of the whole class. */
const CASES_FOR_ALWAYS = 40;

/** A group with no rules stands for a class that only inherits some. */
export function checkRules(target: RuleGroup, kb: CheckedKb): Finding[] {
  return new RuleCheck(target, kb).findings();
}

class RuleCheck {
  private readonly goal: Goal;
  private readonly generator: CaseGenerator;
  private readonly runner: CaseRunner;
  private readonly isAction: boolean;

  constructor(
    private readonly target: RuleGroup,
    private readonly kb: CheckedKb,
  ) {
    const { className, slot, rules } = target;
    this.goal = { className, slot, weight: 1 };
    this.isAction = SLOTS.actionList.has(slot);
    const focus = focusOn(
      rules.map(({ expression }) => expression),
      kb.types,
    );
    this.generator = new CaseGenerator(kb.types, new Random(), focus);
    kb.workspace.reset();
    this.runner = new CaseRunner(kb.workspace.engine, this.generator, { budget: () => kb.budget });
  }

  findings(): Finding[] {
    const { target, kb, goal, generator } = this;
    const { types } = kb;
    const branches = target.rules.flatMap((rule) => ruleBranchesOf(rule, types));
    const impossible = this.isAction ? this.contradiction() : undefined;
    if (impossible) return [impossible];
    if (!this.isSearched()) return branchFindings(branches, types);

    const share = generator.sampleFor(goal)?.isPartial ? BUDGET.ofPartial : 1;
    const live = branches.filter(({ ruledOutBy }) => ruledOutBy === undefined);
    // An action's preconditions are often a slot of its own, whose rule leads to the cases in which it is possible.
    const rules = [...target.rules, ...types.limitingRules([target.className], target.slot), ...this.askedRules()];
    const aim = { slot: target.slot, rules, branches: live, maxSteps: share * BUDGET.steps };
    const oracle = new FaultOracle(this.runner, types, aim);
    const findings: Finding[] = [];
    while (findings.length < MOST_FAULTS && oracle.spent < 1) {
      const { failing } = explore([goal], generator, oracle, share * BUDGET.cases, {
        patience: share * BUDGET.patience,
        keepsSmall: true,
      });
      if (failing === undefined) break;
      findings.push(this.findingOf(failing));
      oracle.known.add(failing.failure.fault.key);
    }
    if (oracle.limit && oracle.sound + findings.length === 0) findings.push(...this.untried(oracle.limit));
    // A branch or an action that faults kept the search from may be sound.
    const { sound } = oracle;
    const isTelling = !oracle.isPartial && sound > 0 && findings.length === 0;
    if (isTelling && oracle.unmet) return [this.neverPossible(oracle.unmet, sound)];
    return [
      ...findings,
      ...branchFindings(branches, types, isTelling ? { untaken: oracle.untaken, cases: sound } : {}),
    ];
  }

  private untried({ message }: Problem): Finding[] {
    const details = {
      severity: 'warning',
      message: `No case could be put to this rule. ${message}`,
      fix: 'Raise --max-steps.',
    } as const;
    return this.target.rules.slice(0, 1).map(({ span }) => findingOf(problemAt('can-fail', span, details)));
  }

  private isSearched(): boolean {
    const { types } = this.kb;
    const { className, slot, rules } = this.target;
    const mayTell = types.isPlain(slot) || namesIn(rules.map(({ expression }) => expression)).has(W.divide);
    const hasInputs = this.isAction || types.of([className], slot).reads.length > 0;
    return mayTell && hasInputs && this.generator.suits(this.goal);
  }

  private askedRules(): Rule[] {
    const { types } = this.kb;
    const { className } = this.target;
    const guards = new Guards(types, className);
    return this.isAction ? preconditionsOf(className, types).flatMap((rule) => ruleAskedBy(rule, guards) ?? []) : [];
  }

  private findingOf({ judged, failure: { fault, question } }: Failing<Failure>): Finding {
    const { runner, kb, target } = this;
    const isAlways = !isLimit(fault.error) && this.alwaysMeets(fault.key, question);
    const whole = runner.presented(judged, question);
    // An error can come as an individual is made.
    const end = fault.error ? whole.findIndex((_, index) => runner.run(whole.slice(0, index + 1)).error) : -1;
    const script = end < 0 ? whole : whole.slice(0, end + 1);
    // The message then has the names of the witness.
    const again = new FaultFinder(kb.types).outcomeOf((observers) => runner.run(script, observers));
    const shown = again.fault?.key === fault.key ? again.fault : fault;
    // A rule may go on from 999999 to another number.
    const byDivision = shown.division && again.values[0] !== INFINITY && [...script.slice(0, -1), shown.division];
    const showsMore = byDivision && runner.run(byDivision).values[0] === INFINITY;
    const slot = this.isAction ? undefined : target.slot;
    const sighting = { subject: target.className, slot, isAlways, isAction: this.isAction };
    return faultFinding(shown, { ...sighting, script: showsMore ? byDivision : script }, kb);
  }

  private alwaysMeets(key: string, question: readonly Term[]): boolean {
    const { runner, generator, goal } = this;
    const finder = new FaultFinder(this.kb.types);
    const escapes = (whole: Case | undefined): boolean => {
      if (whole === undefined) return false;
      const { error, fault } = finder.outcomeOf((observers) =>
        runner.run(runner.presented(whole, question), observers),
      );
      return fault ? fault.key !== key : error === undefined;
    };
    if (question.length > 1) return false;
    for (let count = 0; count < CASES_FOR_ALWAYS; count++) if (escapes(generator.fresh(goal))) return false;
    return true;
  }

  private contradiction(): Finding | undefined {
    const { className } = this.target;
    const found = contradictionIn(className, this.kb.types);
    if (found === undefined) return undefined;
    const message = `No ${printTerm(className)} is ever possible: ${found.others.length > 0 ? 'its preconditions rule each other out' : 'this can never hold'}.`;
    const details = { message, fix: 'Mend or remove a precondition.', related: notesOn(found.others) };
    const rank = [this.kb.types.vocabulary.lineageOf(className).size];
    return { ...findingOf(problemAt('impossible-action', found.rule.span, details)), rank };
  }

  /** At a precondition that no case met, or at the rule that it asks. */
  private neverPossible(unmet: ReadonlySet<Term | undefined>, cases: number): Finding {
    const { className, rules } = this.target;
    const { types } = this.kb;
    const preconditions = preconditionsOf(className, types);
    const culprit = preconditions.find(({ expression }) => unmet.has(formOf(expression).slot));
    const rule =
      (culprit && ruleAskedBy(culprit, new Guards(types, className))) ?? culprit ?? preconditions.at(-1) ?? rules[0];
    const message = `None of ${counted(cases, 'valid case')} made ${withArticle(printTerm(className))} possible.`;
    const fix = 'Mend its preconditions. If they can be met, allow this finding.';
    return findingOf(problemAt('impossible-action', rule.span, { severity: 'warning', message, fix }));
  }
}
