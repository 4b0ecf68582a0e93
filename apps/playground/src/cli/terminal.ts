import type { Progress } from '../progress';
import { visible } from '../text';

const BATCH_CHARACTERS = 2 ** 16;
/** Work that ends sooner needs no sign of life. */
const QUIET_MS = 500;
const REDRAW_MS = 100;

/** Writes lines as fast as their reader takes them, and stops if it goes away. O(size). */
export async function print(stream: NodeJS.WritableStream, lines: Iterable<string>): Promise<void> {
  const write = (text: string): Promise<unknown> => new Promise((done) => stream.write(text, done));
  let batch = '';
  for (const line of lines) {
    batch += `${visible(line)}\n`;
    if (batch.length < BATCH_CHARACTERS) continue;
    if (await write(batch)) return;
    batch = '';
  }
  await write(batch);
}

/** One line that says how far the work has come. The work never yields, so no timer could draw it. */
export class ProgressLine {
  readonly #stream: NodeJS.WriteStream;
  readonly #began = Date.now();
  #drawnAt: number | undefined;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  /** Draws nothing unless the stream is a terminal. */
  show({ step, share }: Progress): void {
    const now = Date.now();
    if (!this.#stream.isTTY || now - this.#began < QUIET_MS) return;
    // A step that cannot tell its share may not report again before it ends.
    if (share !== undefined && now - (this.#drawnAt ?? 0) < REDRAW_MS) return;
    this.#drawnAt = now;
    const percent = share === undefined ? '' : ` ${Math.min(100, Math.floor(100 * share))}%`;
    this.#draw(`${step}…${percent} (${Math.round((now - this.#began) / 1000)} s)`);
  }

  /** Leaves the line empty for what comes next. */
  clear(): void {
    if (this.#drawnAt !== undefined) this.#draw('');
  }

  #draw(text: string): void {
    this.#stream.cursorTo(0);
    this.#stream.write(text);
    this.#stream.clearLine(1);
  }
}
