import pino, { type DestinationStream, type Logger } from "pino";
import { Failure } from "./failure.ts";

export type Log = Logger;

/** A database error's `detail` and `where` can quote users' values, so only these fields are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  return { name, message, code, stack, cause: error.cause === undefined ? undefined : describeError(error.cause) };
}

/** JSON lines on standard error. Headers, query strings and bodies are never logged. */
export function createLog(
  level = "info",
  destination: DestinationStream = pino.destination({ dest: 2, sync: false }),
): Log {
  const levels = [...Object.keys(pino.levels.values), "silent"];
  if (!levels.includes(level)) throw new Failure("invalid", `The log level must be one of: ${levels.join(", ")}.`);
  const options = { level, base: null, timestamp: pino.stdTimeFunctions.isoTime, serializers: { err: describeError } };
  return pino(options, destination);
}
