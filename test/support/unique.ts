// Values that no earlier call gave. Unlike random ones, they can be had again from the start.
import { createHash } from "node:crypto";
import { uuidFrom } from "../../server/runtime/ids.ts";

let drawn = 0;

export const uniqueBytes = () => createHash("sha256").update(`${drawn++}`).digest();
export const uniqueId = () => uuidFrom(uniqueBytes());

/** Only for a new database. */
export function startAgain() {
  drawn = 0;
}
