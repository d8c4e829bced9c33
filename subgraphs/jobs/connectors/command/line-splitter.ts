import { stripVTControlCharacters } from 'node:util';

/** Output with no line end is cut into lines of this length, so that it cannot fill memory. */
const MAX_LINE_LENGTH = 16_384;

/** Turns a program's output into lines. A progress bar redraws after `\r`, so that ends one too. */
export class LineSplitter {
  #rest = '';

  constructor(private readonly onLine: (line: string) => void) {}

  write(text: string): void {
    const lines = (this.#rest + text).split(/[\r\n]/);
    this.#rest = lines.pop() ?? '';
    for (const line of lines) this.#emit(line);
    if (this.#rest.length > MAX_LINE_LENGTH) this.end();
  }

  end(): void {
    this.#emit(this.#rest);
    this.#rest = '';
  }

  #emit(line: string): void {
    if (line.trim()) this.onLine(line.includes('\x1b') ? stripVTControlCharacters(line) : line);
  }
}
