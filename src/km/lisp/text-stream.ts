import { type Term } from '../syntax/term.ts';
import { checkLength, type Heap } from './heap.ts';
import { Opaque } from './values.ts';

/** An output stream. Without a `sink`, it gathers a string. */
export class TextStream extends Opaque {
  readonly type = 'STREAM';
  text = '';

  constructor(
    protected readonly heap: Heap,
    private readonly sink?: (text: string) => void,
    public column = 0,
  ) {
    super();
  }

  write(text: string): void {
    this.heap.allocate(1 + (text.length >> 5));
    const lineEnd = text.lastIndexOf('\n');
    this.column = lineEnd < 0 ? this.column + text.length : text.length - lineEnd - 1;
    if (this.sink) this.sink(text);
    else {
      checkLength(this.text.length + text.length);
      this.text += text;
    }
  }

  freshLine(): void {
    if (this.column > 0) this.write('\n');
  }
}

/** A string stream that the program holds, and so may keep past a checkpoint. */
export class LastingStream extends TextStream {
  override get parts(): readonly Term[] {
    return [this.text, this.column];
  }

  override write(text: string): void {
    const before = { text: this.text, column: this.column };
    this.heap.onRollback(() => Object.assign(this, before));
    super.write(text);
  }
}
