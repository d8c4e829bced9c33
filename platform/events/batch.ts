/** What a process sends: numbered, so that a receiver notices one that is missing. */
export interface Batch {
  sender: string;
  number: number;
  /** Each is a topic, or a topic and an id. */
  lines: string[];
  isLast: boolean;
}

/** A sender with nothing to say still sends this often. */
export const PULSE_MS = 1500;
/** After this much silence, a sender is taken to have died, perhaps between a commit and its batch. */
export const SILENCE_MS = 3 * PULSE_MS;
