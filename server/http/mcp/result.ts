import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { isRecord } from "../../runtime/json.ts";

const NAMED_LISTS = 5;
export const BRIEF_ITEMS = 3;

function textOf(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** Each list keeps its first `most` items. `cut` gets the name and length of those that had more. */
function shorten(value: unknown, most: number, cut: Map<string, number>, name = "the result"): unknown {
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([field, inner]) => [field, shorten(inner, most, cut, field)]));
  if (!Array.isArray(value)) return value;
  if (value.length > most) cut.set(name, Math.max(value.length, cut.get(name) ?? 0));
  return value.slice(0, most).map((item) => shorten(item, most, cut, name));
}

/** A result of more than `maxChars` has its longest lists cut, as a brief one has all of them, and a second text that says so. */
export function toResult(whole: unknown, isError: boolean, maxChars = Infinity, isBrief = false): CallToolResult {
  const cut = new Map<string, number>();
  let most = isBrief ? BRIEF_ITEMS : Math.min(maxChars, 4096);
  let value = isBrief ? shorten(whole, most, cut) : whole;
  let text = textOf(value);
  while (text.length > maxChars && most > 1) {
    most = Math.floor(most / 2);
    cut.clear();
    value = shorten(whole, most, cut);
    text = textOf(value);
  }
  const lists = [...cut].slice(0, NAMED_LISTS).map(([name, length]) => `${name} shows its first ${most} of ${length}`);
  const loss = text.length > maxChars ? "its end is missing" : lists.join("; ");
  const note = isBrief
    ? `This is the brief form: ${loss}.`
    : `This result was cut to ${maxChars} characters: ${loss}. Ask for less, or use the HTTP API.`;
  const texts = [text.slice(0, maxChars).toWellFormed(), ...(loss ? [note] : [])];
  return {
    content: texts.map((each) => ({ type: "text", text: each })),
    structuredContent: isRecord(value) && text.length <= maxChars ? value : undefined,
    isError,
  };
}
