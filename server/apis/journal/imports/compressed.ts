import { promisify } from "node:util";
import { deserialize, serialize } from "node:v8";
import { constants, deflateRawSync, inflateRaw } from "node:zlib";

/**
 * A value on its way between threads. Compressed, a large import takes a tenth of the memory, and the main thread opens
 * only one batch at a time between other requests.
 */
export type Compressed<Content> = Uint8Array & { content?: Content };

export function compress<Content>(content: Content): Compressed<Content> {
  return deflateRawSync(serialize(content), { level: constants.Z_BEST_SPEED });
}

export async function decompress<Content>(compressed: Compressed<Content>): Promise<Content> {
  return deserialize(await promisify(inflateRaw)(compressed));
}
