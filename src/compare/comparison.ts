import { getOrMake } from '../common/collections.ts';
import { type Engine, isAnonymous, kindByConvention, List, type Sym, subterms, type Term, W } from '../km/index.ts';
import { commentClaim, commentsHold, isCoveredBy, stemClaim, textClaim, traitsOf } from './claims.ts';
import { describedValue } from './descriptions.ts';
import { describedClass, type Expected, isDescription } from './expected.ts';
import type { Bindings, Labels } from './labels.ts';
import { matchInStep } from './match-in-step.ts';
import { alignShapes, findShapes, type Mode, matchShapes } from './match-shapes.ts';
import { namesInText } from './names.ts';
import type { SearchOptions } from './search.ts';
import { constant, type Reading, type Shape, type Side, sideOf, type Wildcard } from './shape.ts';

/** What a comparison needs to know of the test that it is part of. */
export interface Context extends SearchOptions {
  readonly engine: Pick<Engine, 'describes'>;
  readonly labels: Labels;
  /** Present if a failure is to say how a value differs from a description. */
  readonly probe?: Probe;
}

/** Asks for the values of slots, and takes back what that did. */
export type Probe = Pick<Engine, 'evaluate' | 'tentatively'>;

/** The best that could be done with two answers that do not match. */
export interface Alignment {
  readonly patterns: readonly Shape[];
  /** For each pattern that found a value, that value's position in the answer. */
  readonly pairs: ReadonlyMap<Shape, number>;
  readonly bindings: Bindings;
}

interface Renaming {
  /** A second name for an individual that has a label counts as a new instance. */
  readonly renamedAreNew: boolean;
}

/** An expected answer against an actual one. Binds no label itself. Any method may throw `CompareError`. */
export class Comparison {
  /** The expected values. A lone description is one. */
  readonly values: readonly Term[];
  /** Words in the actual strings that look like names, but are only text. */
  private readonly verbatim = new Set<Sym>();
  /** The actual answer has a name that no label took, for an individual that the expected answer refers to. */
  private hasRenamed = false;

  constructor(
    readonly expected: Expected,
    readonly actual: readonly Term[],
    readonly context: Context,
  ) {
    const { asDescription } = expected;
    const name = describedClass(asDescription);
    const isLone =
      name && !actual.includes(W.a) && (kindByConvention(name) === 'class' || context.labels.kb.isClass(name));
    this.values = asDescription && isLone ? [asDescription] : expected.values;
  }

  /** The new labels' meanings, if the answers match. */
  match(mode: Mode = {}): Bindings | undefined {
    const bindings =
      matchInStep(this.expected, this.actual, this.context.labels) ?? this.search(mode, { renamedAreNew: false });
    if (bindings !== undefined || !this.hasRenamed) return bindings;
    return this.search(mode, { renamedAreNew: true });
  }

  align(): Alignment {
    const actual = this.actualSide({ renamedAreNew: false });
    const expected = this.expectedSide();
    const pairs = alignShapes(expected, actual, this.context);
    return { patterns: expected.shapes, pairs, bindings: bindingsOf(expected) };
  }

  /** The positions of the actual values that an expected one covers, if a new label is any instance of its class. */
  findAny(): Set<number> {
    const { kb } = this.context.labels;
    const known = (name: Sym): Shape => constant(name, kb.resolve(name));
    const actual = sideOf(this.actual, { known, isName: (word) => this.isGenerated(word) });
    const wildcards = new Map<Sym, Wildcard>();
    const expected = this.expectedSide((label) => {
      const comments = this.expected.comments.get(label) ?? [];
      const wildcard = getOrMake(wildcards, label, () => ({
        accepts: (value) => isCoveredBy(value, label, comments, kb),
      }));
      return { kind: 'wildcard', term: label, colour: 0, wildcard };
    });
    return findShapes(expected, actual, this.context);
  }

  private search(mode: Mode, renaming: Renaming): Bindings | undefined {
    const actual = this.actualSide(renaming);
    const expected = this.expectedSide();
    return matchShapes(expected, actual, mode, this.context) ? bindingsOf(expected) : undefined;
  }

  private actualSide({ renamedAreNew }: Renaming): Side {
    const { labels } = this.context;
    let mentioned: Set<Term> | undefined;
    const known = (name: Sym): Shape | undefined => {
      const individual = labels.kb.resolve(name);
      if (labels.isTaken(name)) return constant(name, individual);
      mentioned ??= this.mentionedIndividuals();
      if (renamedAreNew || !mentioned.has(individual)) return undefined;
      this.hasRenamed = true;
      return constant(name, individual);
    };
    const side = sideOf(this.actual, { known, isName: (word) => this.isGenerated(word) });
    for (const instance of side.unknowns) instance.traits = traitsOf(instance.name, labels.kb);
    return side;
  }

  /** Must follow the actual side, which finds the words that are only text. */
  private expectedSide(readNewLabel?: (label: Sym) => Shape): Side {
    const { labels } = this.context;
    const reading: Reading = {
      known: (label) => this.knownLabel(label) ?? readNewLabel?.(label),
      isName: (word) => !this.verbatim.has(word),
    };
    // An answer can hold `(a Wheel)` itself, unevaluated.
    const quoted = new Set(this.actual.map(describedClass));
    const described = new Map<Term, Shape>();
    for (const value of this.values) {
      if (!isDescription(value) || quoted.has(describedClass(value))) continue;
      described.set(value, { kind: 'wildcard', term: value, colour: 0, wildcard: describedValue(value, this.context) });
    }
    const side = sideOf(this.values, reading, described);
    for (const label of side.unknowns) {
      const claims = this.expected.comments.get(label.name)?.map((comment) => commentClaim(comment, labels.kb));
      label.claims = claims ?? [label.isValue ? stemClaim(label.name) : textClaim(label.name)];
    }
    return side;
  }

  private knownLabel(label: Sym): Shape | undefined {
    const { labels } = this.context;
    const name = labels.nameOf(label);
    if (name === undefined) return undefined;
    const comments = this.expected.comments.get(label);
    const holds = comments === undefined || commentsHold(comments, name, labels.kb);
    // No actual value is a list of just this label, so a false comment matches nothing.
    return constant(label, holds ? labels.kb.resolve(name) : new List([label]));
  }

  private mentionedIndividuals(): Set<Term> {
    const { labels } = this.context;
    const words = subterms(this.values).flatMap((term) => (typeof term === 'string' ? namesInText(term) : [term]));
    const names = words.filter(isAnonymous).flatMap((label) => labels.nameOf(label) ?? []);
    return new Set(names.map((name) => labels.kb.resolve(name)));
  }

  private isGenerated(word: Sym): boolean {
    const isGenerated = this.context.labels.kb.isGenerated(word);
    if (!isGenerated) this.verbatim.add(word);
    return isGenerated;
  }
}

function bindingsOf({ unknowns }: Side): Bindings {
  return new Map(unknowns.flatMap(({ name, partner }) => (partner ? [[name, partner.name] as const] : [])));
}
