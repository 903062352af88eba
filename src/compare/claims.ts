import { classesInName, type KbView, printTerm, Sym, stemOf, sym, type Term } from '../km/index.ts';

// An instance has traits: its set of classes, its tags, the stem of its name. A label makes claims about them.

/** Holds of an instance that has any one of these traits. */
export type Claim = readonly string[];

/** The direct classes as KM's comments give them: `Fish&Pet`. Always safe inside a comment. */
export function classText(classes: readonly Sym[]): string {
  const names = classes.map(({ name }) => name).sort();
  return names.join('&').replace(/\|(?=#)|#(?=\|)/g, '$& ');
}

export function traitsOf(instance: Sym, kb: KbView): string[] {
  const tags = kb.tagsOf(instance).map((tag) => printTerm(tag, { readably: false }));
  if (tags.length > 1) tags.push(tags.join('" "'));
  return [`class ${classText(kb.classesOf(instance))}`, `stem ${stemOf(instance)}`, ...tags.map((tag) => `tag ${tag}`)];
}

export function satisfies(traits: readonly string[], claims: readonly Claim[]): boolean {
  return claims.every((claim) => claim.some((trait) => traits.includes(trait)));
}

/** What `_Car3` says by itself. */
export function stemClaim(label: Sym): Claim {
  return classesInName(label).map((name) => `class ${name}`);
}

/** Text has no room for a comment, so there a label may also share the stem of KM's own name. */
export function textClaim(label: Sym): Claim {
  return [...stemClaim(label), `stem ${stemOf(label)}`];
}

/** What `#|"a Fish&Pet"|#`, `#|Jaguar|#` or `#|"fido"|#` says. */
export function commentClaim(comment: string, kb: KbView): Claim {
  const classes = classesInComment(comment);
  const isRedundant = (name: Sym): boolean => classes.some((other) => other !== name && kb.isSubclass(other, name));
  const specific = classText(classes.filter((name) => !isRedundant(name)));
  return [`class ${specific}`, `class ${withoutArticle(comment)}`, `tag ${unquoted(comment)}`];
}

/** True if the instance is all that the comments on its label say. */
export function commentsHold(comments: readonly string[], instance: Sym, kb: KbView): boolean {
  const claims = comments.map((comment) => commentClaim(comment, kb));
  return satisfies(traitsOf(instance, kb), claims);
}

/** True if the value, named or not, belongs to the classes that the label gives, directly or through a subclass. */
export function isCoveredBy(value: Term, label: Sym, comments: readonly string[], kb: KbView): boolean {
  if (!(value instanceof Sym)) return false;
  const isA = (name: Sym): boolean => kb.classesOf(value).some((direct) => kb.isSubclass(direct, name));
  if (comments.length === 0) return classesInName(label).some((name) => isA(sym(name)));
  return comments.every((comment) => classesInComment(comment).every(isA) || commentsHold([comment], value, kb));
}

function classesInComment(comment: string): Sym[] {
  const names = withoutArticle(comment).split('&');
  return [...new Set(names.map((name) => sym(name.trim())))];
}

function withoutArticle(comment: string): string {
  return unquoted(comment).replace(/^an? /, '');
}

function unquoted(comment: string): string {
  return comment.trim().replace(/^"(.*)"$/s, '$1');
}
