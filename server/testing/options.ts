import { closest } from "fastest-levenshtein";
import { Failure } from "../runtime/failure.ts";

/** A misspelt option would otherwise be passed over, and the test would check something other than it says. */
export function checkOptions<Options extends object>(
  where: string,
  given: Options,
  known: readonly (keyof Options & string)[],
): void {
  const stranger = Object.keys(given).find((name) => !(known as readonly string[]).includes(name));
  if (stranger === undefined) return;
  const hint = `The nearest is ${closest(stranger, known)}; all are ${known.join(", ")}.`;
  throw new Failure("invalid", `${where} has no option ${stranger}. ${hint}`);
}

export async function collect<Item>(items: AsyncIterable<Item>, limit: number = Infinity): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) if (all.push(item) >= limit) break;
  return all;
}

/** A date alone is its midnight in UTC. */
export function isoOf(name: string, time: string | Date): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime()))
    throw new Failure("invalid", `${name} must be a time, such as 2025-01-02T14:30:00Z.`);
  return date.toISOString();
}
