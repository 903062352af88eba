import { resolve } from 'node:path';
import { gathered, groupBy } from '../../../common/collections.ts';
import { fileIndex, KbIndex, lispInKm } from '../../../index/index.ts';
import type { KbFiles } from '../../../kb/files/kb-files.ts';
import { isLispFile } from '../../../kb/paths/file-names.ts';
import {
  ANY_PROPERTY,
  KmError,
  type LispReference,
  lispReferencesIn,
  type ReadForm,
  type Source,
  type Sym,
} from '../../../km/index.ts';
import { inLoadOrder } from './load-order.ts';
import { isBuiltIn, Program, sourceOf, type Unit, type Use, usesIn } from './program.ts';

/** All that a KB's text says of Lisp. */
export interface LispText {
  /** The Lisp in its KM files, and the forms of its Lisp files. */
  readonly code: readonly ReadForm[];
  readonly lispForms: readonly ReadForm[];
  /** Those of the names that stand where an infix operator would. */
  readonly operatorsAmong: (names: ReadonlySet<Sym>) => readonly Sym[];
}

export function lispTextOf(kb: KbIndex): LispText {
  const inKm = kb.forms().map(lispInKm);
  return {
    code: gathered(inKm, ({ code }) => code),
    lispForms: kb.forms({ isLisp: true }),
    operatorsAmong(names) {
      const used = new Set<Sym>();
      for (const { operators } of inKm) for (const name of operators) if (names.has(name)) used.add(name);
      return [...used];
    },
  };
}

/** The Lisp of a KB, and that of some files which it does not load. */
export class KbLisp {
  readonly loaded: Program;
  readonly offered: Program;
  /** What the KM text itself calls for. */
  private readonly start: readonly Use[];

  constructor({ code, lispForms, operatorsAmong }: LispText, offered: readonly ReadForm[] = []) {
    const all = [...code, ...lispForms, ...offered].flatMap(({ term }) => lispReferencesIn(term, () => false));
    const macros = new Set(all.filter(({ kind }) => kind === 'macro').map(({ name }) => name));
    const unitOf = (form: ReadForm): Unit => ({
      form,
      references: lispReferencesIn(form.term, (name) => macros.has(name)),
    });
    const inKm = code.map(unitOf);
    this.loaded = new Program([...inKm, ...lispForms.map(unitOf)]);
    this.offered = new Program(offered.map(unitOf));
    const operators = operatorsAmong(new Set([...this.loaded.operators, ...this.offered.operators]));
    const infixes = operators.map((name): Use => ({ need: { space: 'operator', name } }));
    this.start = [...inKm.flatMap((unit) => usesIn(unit)), ...infixes];
  }

  /** What the rules can reach, and the KB does not provide. */
  unmet(): readonly Use[] {
    return this.loaded.reachableFrom(this.start).unmet;
  }

  /** The offered files that the rules need, or that those need, each after the ones that it needs in order to load. */
  neededFiles(): Source[] {
    const unitsByFile = groupBy(this.offered.units, sourceOf);
    const chosen = new Set<Source>();
    for (;;) {
      const units = [...unitsByFile].flatMap(([file, ofFile]) => (chosen.has(file) ? ofFile : []));
      const program = new Program([...this.loaded.units, ...units]);
      const atLoad = units.flatMap((unit) => usesIn(unit, { atLoad: true }));
      const { unmet, units: reached } = program.reachableFrom([...this.start, ...atLoad]);
      let next = this.nextFiles(unmet);
      if (next.length === 0) next = this.dataFiles(program, reached).filter((file) => !chosen.has(file));
      if (next.length === 0) return inLoadOrder(units, program, this.offered.units);
      for (const file of next) chosen.add(file);
    }
  }

  /** Those that, as they load, add to a table that the reached code reads, by themselves or through its functions. */
  private dataFiles(program: Program, reached: ReadonlySet<Unit>): Source[] {
    const references = [...reached].flatMap((unit) => unit.references);
    const read = new Set(references.filter(({ kind }) => kind === 'read').map(({ name }) => name));
    const addsToTable = ({ kind, name }: LispReference): boolean =>
      kind === 'alter' && read.has(name) && name !== ANY_PROPERTY && !isBuiltIn({ space: 'variable', name });
    const addsToAny = (each: LispReference): boolean =>
      addsToTable(each) || (each.kind === 'alter' && each.name === ANY_PROPERTY);
    const isData = (unit: Unit): boolean => {
      if (unit.references.some((each) => !each.isDeferred && addsToTable(each))) return true;
      const calls = usesIn(unit, { atLoad: true }).filter(
        ({ reference }) => reference?.kind === 'call' && !reference.isOnlyNamed,
      );
      return calls.flatMap(({ need }) => program.providersOf(need)).some((callee) => callee.references.some(addsToAny));
    };
    return this.offered.units.filter(isData).map(sourceOf);
  }

  /** Those that alone provide something. Failing that, the one that provides most, which may settle the other needs. */
  private nextFiles(unmet: readonly Use[]): Source[] {
    const choices = unmet.map(({ need }) => [...new Set(this.offered.definersOf(need).map(sourceOf))]);
    const certain = choices.filter((files) => files.length === 1).flat();
    if (certain.length > 0) return certain;
    const votes = [...groupBy(choices.flat(), (file) => file).values()];
    return votes.sort((a, b) => b.length - a.length)[0]?.slice(0, 1) ?? [];
  }
}

/** Those of the `offered` files that the KB needs and does not load, in an order in which they load. */
export function neededLispFiles(from: KbFiles, paths: readonly string[], offered: readonly string[]): string[] {
  if (offered.length === 0) return [];
  const kb = new KbIndex(from, paths);
  return new KbLisp(lispTextOf(kb), readLisp(from, kb, offered))
    .neededFiles()
    .map(({ file }) => resolve(from.cwd, file));
}

/** The forms of those of the files that are not in the KB, and can be read without a fault. */
export function readLisp(from: KbFiles, kb: KbIndex, paths: readonly string[]): ReadForm[] {
  return paths.flatMap((path) => {
    if (kb.sources.has(path)) return [];
    try {
      const { forms, problems } = fileIndex(from.read(path), isLispFile(path));
      return problems.length === 0 ? forms : [];
    } catch (error) {
      if (error instanceof KmError) return [];
      throw error;
    }
  });
}
