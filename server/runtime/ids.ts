// Ids for new things. They are random, unless the world has a seed. They are never secrets.
import { createHash, randomBytes, randomUUID } from "node:crypto";

/** The ids of one request, job or timer in a seeded world. They depend on its name alone, not on what runs beside it. */
export class IdStream {
  readonly #name: string;
  #drawn = 0;

  constructor(seed: number, name: string) {
    this.#name = `${seed} ${name}`;
  }

  draw(length: number): Buffer {
    return createHash("shake256", { outputLength: length })
      .update(`${this.#name} ${this.#drawn++}`)
      .digest();
  }
}

export interface IdSource {
  /** Only in a seeded world. */
  ids?: IdStream;
}

/** `name` must be the same in every run, and differ from that of all other work in this one. */
export function idsOf({ seed }: { seed: number | null }, name: string): IdStream | undefined {
  return seed === null ? undefined : new IdStream(seed, name);
}

export function newIdBytes({ ids }: IdSource, length: number): Buffer {
  return ids?.draw(length) ?? randomBytes(length);
}

/** Shapes 16 bytes or more as a random UUID. */
export function uuidFrom(bytes: Buffer): string {
  return bytes.toString("hex").replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
}

export function newId({ ids }: IdSource): string {
  return ids ? uuidFrom(ids.draw(16)) : randomUUID();
}
