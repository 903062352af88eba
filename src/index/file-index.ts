import { getOrMake, indexBy } from '../common/collections.ts';
import { isLispFile } from '../kb/paths/file-names.ts';
import { namesIn, type Problem, type ReadForm, readForms, type Source, type Sym, untilNil } from '../km/index.ts';
import { type Declarations, type FileFacts, factsOf } from './declarations.ts';
import type { FormFacts } from './form-facts.ts';
import { type FileCall, fileCalls, mayNameFiles } from './loads.ts';
import { type Reference, referencesIn } from './references.ts';
import { lispStatement, namesOf, type Statement, statementsIn } from './statements/statement.ts';

const indexes = new WeakMap<Source, FileIndex>();

/** A `Source` never changes, so its index is kept as long as it is. Pass `isLisp` if its name may mislead. */
export function fileIndex(source: Source, isLisp?: boolean): FileIndex {
  // An edit may turn a listed Lisp file into one that `load-kb` reads as KM, or back.
  if (isLisp !== undefined && indexes.get(source)?.isLisp !== isLisp) indexes.delete(source);
  return getOrMake(indexes, source, () => new FileIndex(source, isLisp ?? isLispFile(source.file)));
}

export function statementsOf(source: Source): readonly Statement[] {
  return fileIndex(source).statements;
}

/** What the text of one file says. Each part is computed when it is first asked for. */
export class FileIndex {
  private parsed?: Pick<FileIndex, 'forms' | 'problems'>;
  private knownStatements?: readonly Statement[];
  private walked?: FileFacts;
  private knownNames?: ReadonlySet<Sym>;
  private knownCalls?: FileIndex['calls'];
  private statementsByName?: ReadonlyMap<Sym, readonly Statement[]>;
  /** The text without its escapes, and that in upper case. */
  private spelled?: string;
  private folded?: string;

  constructor(
    readonly source: Source,
    readonly isLisp: boolean,
  ) {}

  /** The top-level forms that loading would meet. Those that cannot be read are left out. */
  get forms(): readonly ReadForm[] {
    return (this.parsed ??= this.parse()).forms;
  }

  /** Why some of the text cannot be read. */
  get problems(): readonly Problem[] {
    return (this.parsed ??= this.parse()).problems;
  }

  get statements(): readonly Statement[] {
    return (this.knownStatements ??= this.isLisp ? this.forms.map(lispStatement) : statementsIn(this.allForms()));
  }

  get declarations(): Declarations {
    return (this.walked ??= factsOf(this)).declarations;
  }

  /** What each of the `forms` adds to the types of a KB. None for Lisp. */
  get facts(): readonly FormFacts[] {
    return (this.walked ??= factsOf(this)).facts;
  }

  /** Its loads and saves, in order. */
  get calls(): readonly (FileCall & { readonly form: ReadForm })[] {
    return (this.knownCalls ??= (mayNameFiles(this.source.text) ? this.forms : []).flatMap((form) =>
      fileCalls(form.term).map((call) => ({ ...call, form })),
    ));
  }

  /** Every name in it. Comments and strings hold none. */
  get names(): ReadonlySet<Sym> {
    return (this.knownNames ??= namesIn(this.allForms().map(({ term }) => term)));
  }

  holds(name: Sym): boolean {
    return this.mayHold(name) && this.names.has(name);
  }

  /** False only if the name is not there, so that most files need not be parsed. */
  mayHold({ name }: Sym): boolean {
    const spelled = (this.spelled ??= this.source.text.replaceAll('\\', ''));
    return spelled.includes(name) || (this.isLisp && (this.folded ??= spelled.toUpperCase()).includes(name));
  }

  statementsWith(name: Sym): readonly Statement[] {
    if (!this.mayHold(name)) return [];
    return (this.statementsByName ??= indexBy(this.statements, (each) => new Set(namesOf(each)))).get(name) ?? [];
  }

  /** Each place where one of the names stands, in order. Comments and strings hold none. */
  referencesTo(names: readonly Sym[]): Reference[] {
    if (!names.some((name) => this.mayHold(name))) return [];
    const wanted = new Set(names);
    return this.allForms().flatMap((form) => referencesIn(form, wanted, this.isLisp));
  }

  /** The name that the character at `offset` is part of. */
  referenceAt(offset: number): Reference | undefined {
    const form = this.allForms().find(({ span }) => offset < span.end);
    const references = form ? referencesIn(form, namesIn([form.term]), this.isLisp) : [];
    return references.find(({ range }) => range.offset <= offset && offset < range.end);
  }

  /** Also those after a top-level `NIL`, so that an audit takes a new `NIL` for one edit, and not the rest for deleted. */
  private allForms(): readonly ReadForm[] {
    const endsEarly = this.problems.some(({ code }) => code === 'top-level-nil');
    return endsEarly ? [...readForms(this.source, () => {})] : this.forms;
  }

  private parse(): Pick<FileIndex, 'forms' | 'problems'> {
    const problems: Problem[] = [];
    const report = (problem: Problem): void => void problems.push(problem);
    const forms = readForms(this.source, report, { foldCase: this.isLisp });
    return { forms: [...(this.isLisp ? forms : untilNil(forms, report))], problems };
  }
}
