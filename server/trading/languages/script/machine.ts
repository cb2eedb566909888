import { Paths } from "./forks.ts";
import type { BarLoop } from "./loops.ts";
import { Refusal, refuse, SCRIPT_LIMITS } from "./syntax.ts";
import { type Argument, is, type Value } from "./values.ts";

export interface Scope {
  names: Map<string, Value>;
  paths: Paths;
  outer?: Scope;
  /** Inside a loop or a comprehension over bars, or a function given to `apply`. */
  isPerBar?: boolean;
}

const CHARACTERS_PER_STEP = 100;
const MAX_DEPTH: number = 3 * SCRIPT_LIMITS.nesting;

export function lookUp(name: string, scope: Scope): Argument {
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
    const value = inner.names.get(name);
    if (value !== undefined) return value;
  }
  return undefined;
}

export class Machine {
  private steps = 0;
  private depth = 0;
  loop: BarLoop | undefined;
  /** How many branches that depend on the bar enclose the code in hand. */
  forks = 0;

  scopeOf(names: Map<string, Value>, outer?: Scope, isPerBar?: boolean): Scope {
    const paths = new Paths({
      maps: (): Map<unknown, Value>[] => (this.loop ? [names, this.loop.writes, ...this.loop.dicts] : [names]),
      initial: (key): Argument => this.loop?.initial(key),
      spend: (steps): void => this.spend(steps),
    });
    return { names, paths, outer, isPerBar };
  }

  /** Counts the work, and gives a refusal the position of the innermost node. */
  at<T>(offset: number, work: () => T): T {
    this.depth++;
    try {
      this.spend(1);
      if (this.depth > MAX_DEPTH) refuse("calls nest too deep", "Write it without recursion.");
      const result = work();
      // Whatever takes a text next may go through all of it.
      if (typeof result === "string") this.spend(Math.floor(result.length / CHARACTERS_PER_STEP));
      return result;
    } catch (error) {
      if (error instanceof Refusal) error.at ??= offset;
      throw error;
    } finally {
      this.depth--;
    }
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > SCRIPT_LIMITS.steps)
      refuse(`the script takes over ${SCRIPT_LIMITS.steps} steps`, "Shorten its loops.");
  }

  forked<T>(run: () => T): T {
    this.forks++;
    try {
      return run();
    } finally {
      this.forks--;
    }
  }

  /** A change to a list or a dict is not undone with a branch, and the loop does not carry it to the next bar. */
  checkChange(container: Value, key?: Value): void {
    if (is(container, "dict") && this.loop?.isCarried(container.entries, key)) return;
    const isFixed = is(container, "list") || is(container, "dict");
    if (isFixed ? this.forks > 0 || this.loop?.outer.has(container) : this.forks > 0 && !this.loop) {
      refuse(
        "this change depends on the bar",
        "Use a variable, a series written at i, or append in the loop's own body.",
      );
    }
  }
}
