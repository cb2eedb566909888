import { Failure } from "../../runtime/failure.ts";

/** What another workspace owns looks the same as what does not exist. */
export function found<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw new Failure("not_found", `There is no such ${what}.`);
  return row;
}

export function conflict(code: string, message: string): Failure {
  return new Failure("conflict", message, { code });
}

export function strategyTrashed(): Failure {
  return conflict("strategy_trashed", "The strategy is in the trash. Restore it first.");
}

export function limitReached(message: string): Failure {
  return new Failure("forbidden", message, { code: "plan_limit_reached" });
}
