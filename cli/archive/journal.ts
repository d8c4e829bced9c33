import { open, type FileHandle } from 'node:fs/promises';
import { z } from 'zod';

const entry = z.object({
  /** Within the folder. */
  path: z.string(),
  /** The file's size and time, which spare reading it again. */
  version: z.string(),
  sha256: z.string(),
  key: z.string(),
  /** Written as false before the upload and as true after it. */
  isUploaded: z.boolean(),
});

export type JournalEntry = z.infer<typeof entry>;

/** What has been uploaded and what was under way, kept across restarts as one JSON line each. */
export class Journal {
  private constructor(
    private readonly file: FileHandle,
    private readonly entries: Map<string, JournalEntry>,
  ) {}

  static async open(path: string): Promise<Journal> {
    const file = await open(path, 'a+', 0o600);
    const text = await file.readFile('utf8');
    // A crash can leave half a line, which must not swallow the next one.
    if (text && !text.endsWith('\n')) await file.write('\n');
    const entries = text.split('\n').flatMap(parseLine);
    return new Journal(file, new Map(entries.map((found) => [found.path, found])));
  }

  find(path: string): JournalEntry | undefined {
    return this.entries.get(path);
  }

  async record(next: JournalEntry): Promise<void> {
    await this.file.appendFile(`${JSON.stringify(next)}\n`);
    await this.file.datasync();
    this.entries.set(next.path, next);
  }

  close(): Promise<void> {
    return this.file.close();
  }
}

function parseLine(line: string): JournalEntry[] {
  try {
    return [entry.parse(JSON.parse(line))];
  } catch {
    return [];
  }
}
