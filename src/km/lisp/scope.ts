import type { Sym, Term } from '../syntax/term.ts';
import type { Globals } from './globals.ts';
import type { Result, Value } from './values.ts';

type Namespace = 'variable' | 'function' | 'block' | 'tag' | 'type';

/** One lexical binding, linked to those outside it. */
export interface Binding {
  readonly namespace: Namespace;
  readonly name: Term;
  /** For a block or a tag: NIL once it has ended. For a type: the type that the variable is declared to have. */
  value: Value;
  isCaptured?: boolean;
  /** The variable is declared special here, so its value is the global one. */
  readonly isGlobal?: boolean;
  readonly outer: Scope;
}

/** Undefined is the top level. */
export type Scope = Binding | undefined;

export function findBinding(scope: Scope, namespace: Namespace, name: Term): Binding | undefined {
  let binding = scope;
  while (binding !== undefined && (binding.name !== name || binding.namespace !== namespace)) binding = binding.outer;
  return binding;
}

/** Thrown to leave a block, a tag body or a `catch`. It is no `Error`, since it needs no stack trace. */
export class Exit {
  constructor(
    readonly target: object,
    readonly result: Result,
  ) {}
}

/** The variables that one form binds. Special ones get their old values back on `release`. */
export class Frame {
  private readonly restorers: (() => void)[] = [];

  constructor(
    public scope: Scope,
    private readonly globals: Globals,
    /** The variables that the form declares special. */
    private readonly specials?: readonly Sym[],
  ) {}

  bind(name: Sym, value: Value): void {
    if (this.globals.isSpecial(name)) this.restorers.push(this.globals.shadow(name, value));
    else if (this.specials?.includes(name)) {
      this.restorers.push(this.globals.shadow(name, value));
      this.referToGlobal(name);
    } else this.scope = { namespace: 'variable', name, value, outer: this.scope };
  }

  referToGlobal(name: Sym): void {
    this.scope = { namespace: 'variable', name, value: name, isGlobal: true, outer: this.scope };
  }

  release(): void {
    while (this.restorers.length > 0) this.restorers.pop()?.();
  }
}
