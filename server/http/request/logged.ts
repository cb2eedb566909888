// What the request log keeps of a query and a body: enough to check what a bot sent, and no secret.
import type { Runtime } from "../../runtime/context.ts";
import type { Mask } from "../guards/secrets.ts";

const MAX_QUERY_CHARACTERS = 2_000;
const MAX_BODY_CHARACTERS = 8_000;
/** Names that hold a secret of any shape. `token` alone is also a coin, so its values go by their shape. */
const SECRET_NAME =
  "[\\w-]{0,40}(?:passw(?:or)?d|passphrase|secret|api_?key|private_?key|(?:access|refresh|session|bot|auth)_?token|signature|authorization|webhook|discord|invitation)[\\w-]{0,40}";
/** A JSON string, or what is left of one where the text was cut. */
const SECRET_FIELD = new RegExp(`("${SECRET_NAME}"\\s*:\\s*)"(?:[^"\\\\]|\\\\.)*(?:"|\\\\?$)`, "gi");
const SECRET_PARAMETER = new RegExp(`((?:^|&)(?:${SECRET_NAME}|token|code)=)[^&]*`, "gi");
/** Beyond the cut, so that a key that straddles it is still recognised. */
const MARGIN = 300;

function cut(text: string, length: number, isWhole: boolean): string {
  const kept = text.length <= length && isWhole ? text : `${text.slice(0, length)}…`;
  return kept.replaceAll("\0", "").toWellFormed();
}

export function loggedQuery(query: string, mask: Mask): string | null {
  const start = query.slice(0, MAX_QUERY_CHARACTERS + MARGIN);
  return query ? cut(mask(start.replace(SECRET_PARAMETER, "$1***")), MAX_QUERY_CHARACTERS, start === query) : null;
}

/** `body` is as it was read: the bytes of JSON or of a file, or a form's fields. */
export function loggedBody(body: unknown, isJson: boolean, mask: Mask): string | null {
  if (body === undefined || (Buffer.isBuffer(body) && body.length === 0)) return null;
  if (Buffer.isBuffer(body) && !isJson) return `[${body.length} bytes]`;
  const describe = (_: string, value: unknown): unknown =>
    value instanceof File ? `[${value.name}, ${value.size} bytes]` : value;
  const length = MAX_BODY_CHARACTERS + MARGIN;
  const text = Buffer.isBuffer(body) ? body.toString("utf8", 0, 4 * length) : JSON.stringify(body, describe);
  // A form that was sent in place of JSON has the same secrets.
  const masked = text.slice(0, length).replace(SECRET_FIELD, '$1"***"').replace(SECRET_PARAMETER, "$1***");
  return cut(mask(masked), MAX_BODY_CHARACTERS, text.length <= length);
}

/** On wall time the data may be real, so it is kept only if the operator asks. */
export function logsBodies({ clock, settings }: Runtime): boolean {
  return clock.mode === "simulated" || settings.TRADEFLOOR_LOG_BODIES === "on";
}
