/**
 * The questions that can be put to a spec. An output stays the same for as long as each question
 * that was asked while it was made has the same answer.
 */
export type Question = 'document' | 'path' | 'type' | 'tag' | 'named' | 'from' | 'to' | 'guides';

/** Stands for a read that no stamp covers. What depends on one is made anew in every compile. */
export const EVERYTHING = '*';

/** Past this, checking the reads would cost about as much as making the output again. */
const MAX_READS = 1000;

/** Records what is asked of a spec. */
export class Reads {
  private current: Set<string> | undefined;

  note(question: Question, subject: string): void {
    // Once there are too many, no more need be spelled out.
    if (this.current && this.current.size <= MAX_READS) this.current.add(`${question} ${subject}`);
  }

  noteEverything(): void {
    this.current?.add(EVERYTHING);
  }

  noteAll(reads: ReadonlySet<string>): void {
    if (this.current) for (const read of reads) this.current.add(read);
  }

  /** What `work` reads counts for it alone, until `noteAll` passes it on. */
  record<T>(work: () => T): { value: T; reads: ReadonlySet<string> } {
    const outer = this.current;
    const reads = (this.current = new Set<string>());
    try {
      const value = work();
      const boundless = reads.has(EVERYTHING) || reads.size > MAX_READS;
      return { value, reads: boundless ? new Set([EVERYTHING]) : reads };
    } finally {
      this.current = outer;
    }
  }
}
