/**
 * The questions that can be put to a spec. An output stays the same for as long as each question
 * that was asked while it was made has the same answer.
 */
export type Question = 'document' | 'path' | 'type' | 'tag' | 'named' | 'from' | 'to' | 'guides';

/** Each question with its subject, once. `everything` is for what is made anew in every compile. */
export type Read = readonly string[] | 'everything';

/** Past this, checking the reads would cost about as much as making the output again. */
const MAX_READS = 1000;

/** Records what is asked of a spec. */
export class Reads {
  /** Undefined while nothing is recorded, and once the record is `everything`. */
  private current: string[] | undefined;
  /** A read is noted thousands of times, and spelled out once. */
  private readonly spelled = new Map<Question, Map<string, string>>();

  note(question: Question, subject: string): void {
    if (!this.current) return;
    let known = this.spelled.get(question);
    if (!known) this.spelled.set(question, (known = new Map()));
    let read = known.get(subject);
    if (!read) known.set(subject, (read = `${question} ${subject}`));
    this.add(read);
  }

  noteEverything(): void {
    this.current = undefined;
  }

  noteAll(reads: Read): void {
    if (reads === 'everything') this.noteEverything();
    else if (this.current) for (const read of reads) this.add(read);
  }

  /** What `work` reads counts for it alone, until `noteAll` passes it on. */
  record<T>(work: () => T): { value: T; reads: Read } {
    const outer = this.current;
    this.current = [];
    try {
      const value = work();
      return { value, reads: this.settled() ?? 'everything' };
    } finally {
      this.current = outer;
    }
  }

  private add(read: string): void {
    const { current } = this;
    if (!current || current.at(-1) === read) return;
    if (current.push(read) > 4 * MAX_READS) this.current = this.settled();
  }

  private settled(): string[] | undefined {
    const { current } = this;
    if (!current || current.length < 2) return current?.slice();
    const distinct = [...new Set(current)];
    return distinct.length > MAX_READS ? undefined : distinct;
  }
}
