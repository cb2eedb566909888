// Parsing JSON costs by the value, not by the byte, so its size is measured first, in one quick pass.
import { Failure } from "../../runtime/failure.ts";

/** A mebibyte of candles holds about 150,000. */
const MAX_VALUES = 300_000;
const MAX_FIELDS = 10_000;
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,:[{}');

function refuse(excess: string): never {
  throw new Failure("invalid", `The body holds ${excess}, which is the limit.`);
}

/** Values and names are counted by the commas, colons and opening brackets outside strings. */
export function checkJsonSize(bytes: Buffer): void {
  if (bytes.length <= MAX_FIELDS) return;
  const outerFields: number[] = [];
  let [values, fields, isInString] = [0, 0, false];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) isInString = !isInString;
    else if (isInString) at += Number(byte === BACKSLASH);
    else if (byte === CLOSE_OBJECT) fields = outerFields.pop() ?? 0;
    else if (byte === COMMA || byte === COLON || byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++values > MAX_VALUES) refuse(`more than ${MAX_VALUES} JSON values and names`);
      if (byte === COLON && ++fields > MAX_FIELDS) refuse(`an object of more than ${MAX_FIELDS} fields`);
      if (byte !== OPEN_OBJECT) continue;
      outerFields.push(fields);
      fields = 0;
    }
  }
}
