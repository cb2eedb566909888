import { InvalidArgumentError } from "commander";
import { DateTime } from "luxon";
import { MAX_SEED } from "../runtime/world/seed.ts";

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Give a port from 0 to 65535.");
  return Number(text);
}

/** A time with no offset is UTC. */
export function parseTime(text: string): Date {
  const time = DateTime.fromISO(text, { zone: "utc" });
  if (/^\d{4}-\d\d-\d\d/.test(text) && time.isValid) return time.toJSDate();
  throw new InvalidArgumentError("Give an ISO 8601 time, such as 2024-01-02T14:30:00Z.");
}

export function parseNumber(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new InvalidArgumentError("Give a number, such as 0.25.");
  return Number(text);
}

export function parseSeed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_SEED) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${MAX_SEED}.`);
}
