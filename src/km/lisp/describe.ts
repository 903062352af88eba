import { List, NIL, sym, type Term } from '../syntax/term.ts';
import type { Binding } from './scope.ts';
import { LispFunction, Opaque, truth } from './values.ts';

/**
 * Serializes a graph of Lisp objects to a flat list of terms, so that the data of two engines can be compared. An object
 * that is met again becomes a back reference, so cycles end, and `(list x x)` differs from `(list x (copy-list x))`.
 */
export class Describer {
  /** The name under which each object was met first. Data that two names share is not the same as two copies of it. */
  private readonly owners = new Map<object, Term>();

  describe(owner: Term, roots: readonly Term[]): Term[] {
    const description: Term[] = [];
    const numbers = new Map<object, number>();
    const ahead: (Term | Binding)[] = roots.toReversed();
    for (let next = ahead.pop(); next !== undefined; next = ahead.pop()) {
      if (next instanceof List && holdsObjects(next)) {
        description.push(LIST, next.items.length);
        for (const item of next.items.toReversed()) ahead.push(item);
        continue;
      }
      if (!(next instanceof Opaque || isBinding(next))) {
        description.push(next);
        continue;
      }
      const number = numbers.get(next);
      if (number !== undefined) {
        description.push(AGAIN, number);
        continue;
      }
      numbers.set(next, numbers.size);
      const parts = partsOf(next);
      // What has no parts to show is alike only to itself.
      if (parts === undefined) description.push(next as Opaque);
      else description.push(OBJECT, this.ownerOf(next, owner), parts.length);
      for (const part of parts?.toReversed() ?? []) ahead.push(part);
    }
    return description;
  }

  private ownerOf(object: Opaque | Binding, owner: Term): Term {
    if (object instanceof LispFunction) return NIL;
    if (!this.owners.has(object)) this.owners.set(object, owner);
    return this.owners.get(object) ?? owner;
  }
}

const LIST = sym('a list');
const OBJECT = sym('an object');
const AGAIN = sym('the same object');

/** A list that KM holds may have Lisp's functions and tables in it. */
function holdsObjects({ items }: List): boolean {
  return items.some((item) => item instanceof Opaque || (item instanceof List && holdsObjects(item)));
}

function isBinding(item: Term | Binding): item is Binding {
  return typeof item === 'object' && 'namespace' in item;
}

function partsOf(object: Opaque | Binding): readonly (Term | Binding)[] | undefined {
  if (isBinding(object)) return [object.namespace, object.name, object.value, object.outer ?? NIL];
  if (!(object instanceof LispFunction)) return object.parts && [object.type, ...object.parts];
  const { name, isMacro, origin } = object;
  return origin && [name, truth(isMacro), ...origin.code, origin.scope ?? NIL];
}
