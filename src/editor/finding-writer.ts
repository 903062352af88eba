import { resolve } from 'node:path';
import { firstOfEach, getOrMake } from '../common/collections.ts';
import { clip, squeeze } from '../common/text.ts';
import { reasonsIn } from '../features/explain/index.ts';
import type { KbFiles } from '../kb/files/kb-files.ts';
import { isFileName, KmError, type Problem, type ProblemPlace, type Source } from '../km/index.ts';
import { failureDetails } from '../report/failure-text.ts';
import type { Failure } from '../report/failures.ts';
import { plain, printable, printableLines } from '../report/terminal.ts';
import { lineText, messageWithFix } from '../report/wording.ts';
import type { Finding, Spot } from './finding.ts';

const LONGEST_TITLE = 80;
const LONGEST_MESSAGE = 8000;

type Note = ProblemPlace & { readonly note: string };

/** Words and places the results of lint and of runs. */
export class FindingWriter {
  private readonly sources = new Map<string, Source | undefined>();

  constructor(
    private readonly files: KbFiles,
    /** The absolute path of the file that takes what names none. */
    private readonly home: string,
  ) {}

  /** Only lint's ranges are exact enough in a spec for `isFixable`. */
  problem(problem: Problem, { isFixable = false } = {}): Finding {
    const { severity, code, replacement: text, related = [] } = problem;
    const message = printableLines(messageWithFix(problem)).join('\n');
    const title = text ? `Replace with ${printable(clip(squeeze(text), LONGEST_TITLE))}` : 'Remove this';
    const fix = isFixable && text !== undefined ? { title, text } : undefined;
    return { ...this.spot(problem), severity, code, message, related: this.links(related), fix };
  }

  failure(failure: Failure, { canAccept }: { canAccept: boolean }): Finding {
    const { kind, test, message, error, cause, why = [], sources = [] } = failure;
    const [headline] = printableLines(message);
    const details = failureDetails({ ...failure, query: undefined }, plain);
    const lines = [
      `${printable(clip(test, LONGEST_TITLE))}: ${headline}`,
      ...(details[0] === headline ? details.slice(1) : details),
    ];
    const fault = error ?? cause;
    const places = [
      ...(fault ? [fault, ...(fault.related ?? [])] : []),
      ...(why.length > 0 ? reasonsIn(why) : sources),
    ];
    const elsewhere = firstOfEach(places, lineText).filter((place) => lineText(place) !== lineText(failure));
    return {
      ...this.spot({ file: failure.file, line: failure.line }),
      severity: 'error',
      code: kind,
      message: clip(lines.join('\n'), LONGEST_MESSAGE),
      related: this.links(elsewhere.map((place) => ({ ...place, note: this.quote(place) }))),
      test: { canAccept: canAccept && (kind === 'mismatch' || kind === 'unrecorded') },
    };
  }

  unusedRule(where: ProblemPlace): Finding {
    return { ...this.spot(where), severity: 'unused', code: 'unused-rule', message: 'No test uses this rule.' };
  }

  /** The message has the reason, so a link says what stands at its line. */
  private quote(where: ProblemPlace): string {
    return clip(squeeze(this.lineAt(where)), LONGEST_TITLE) || 'Here';
  }

  private links(notes: readonly Note[]): Finding['related'] {
    return notes
      .filter(({ file }) => isFileName(file))
      .map((each) => ({ ...this.spot(each), note: printable(each.note) }));
  }

  /** A place with no end takes the rest of its line, without the margin and the dash of a list. */
  private spot(where: ProblemPlace): Spot {
    const { file, line = 1, column = 1, endLine, endColumn } = where;
    if (!isFileName(file)) return { path: this.home, line: 1, column: 1, endLine: 1, endColumn: 1 };
    const path = resolve(this.files.cwd, file);
    if (endLine !== undefined && endColumn !== undefined) return { path, line, column, endLine, endColumn };
    const text = this.lineAt(where);
    const start = Math.max(column, text.search(/(?!- )\S/) + 1);
    return { path, line, column: start, endLine: line, endColumn: Math.max(start, text.length + 1) };
  }

  /** A problem with no line may be about a file that is not to be read. */
  private lineAt({ file, line }: ProblemPlace): string {
    if (!isFileName(file) || !line) return '';
    const source = this.sourceAt(resolve(this.files.cwd, file));
    return source?.excerpt(source.offsetOf({ line, column: 1 })).text.trimEnd() ?? '';
  }

  private sourceAt(path: string): Source | undefined {
    return getOrMake(this.sources, path, () => {
      try {
        return this.files.read(path);
      } catch (error) {
        if (error instanceof KmError) return undefined;
        throw error;
      }
    });
  }
}
