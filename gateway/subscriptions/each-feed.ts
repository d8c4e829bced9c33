import { Feed, subjectOf, type Result } from './feed.js';

/** How many things may wait, to be read or to be sent, before the oldest is dropped. */
const BACKLOG = 100;

/** Sends each thing whose id is announced, if the subscriber may see it. */
export class EachFeed extends Feed {
  readonly #unread: string[] = [];
  #isReading = false;

  constructor(
    private readonly read: (id: string) => Promise<Result>,
    onClose: () => void,
  ) {
    super(BACKLOG, onClose);
  }

  notify(id?: string): void {
    if (id === undefined) return;
    if (this.#unread.push(id) > BACKLOG) this.#unread.shift();
    if (!this.#isReading) void this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    this.#isReading = true;
    for (let id; !this.isClosed && (id = this.#unread.shift());) {
      const announced = id;
      const result = await this.readPatiently(() => this.read(announced));
      if (subjectOf(result)) for (const mailbox of this.mailboxes) mailbox.put(result);
    }
    this.#isReading = false;
  }
}
