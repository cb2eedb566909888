import { randomUUID } from "node:crypto";

/** An id for something new. It is no secret. */
export function newId(): string {
  return randomUUID();
}
