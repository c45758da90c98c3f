export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** A seeded generator, so that every run of the benchmark measures the same text. */
export class Random {
  private state: number;

  constructor(seed: number) {
    // Neighbouring seeds would otherwise start with nearly the same numbers.
    this.state = (Math.imul(seed + 1, 0x9e3779b1) >>> 1) % 2147483646 || 1;
  }

  /** Returns a number between 0 and 1. */
  next(): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state / 2147483647;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(values: readonly T[]): T {
    return values[this.between(0, values.length - 1)] as T;
  }

  /** Calls one of the functions, each as often as its weight says. */
  choose<T>(choices: readonly (readonly [weight: number, make: () => T])[]): T {
    let rest = this.next() * choices.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, make] of choices) if ((rest -= weight) <= 0) return make();
    throw new Error('There is nothing to choose from.');
  }

  repeat<T>(least: number, most: number, make: (index: number) => T): T[] {
    return range(this.between(least, most)).map(make);
  }
}
