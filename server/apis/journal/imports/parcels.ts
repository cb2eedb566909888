import { promisify } from "node:util";
import { deserialize, serialize } from "node:v8";
import { constants, deflateRawSync, inflateRaw } from "node:zlib";

/**
 * A batch on its way from the worker thread. Compressed, a large plan takes a tenth of the memory, and the main thread
 * opens one parcel at a time between other requests.
 */
export type Parcel<Content> = Uint8Array & { content?: Content };

export function pack<Content>(content: Content): Parcel<Content> {
  return deflateRawSync(serialize(content), { level: constants.Z_BEST_SPEED });
}

export async function unpack<Content>(parcel: Parcel<Content>): Promise<Content> {
  return deserialize(await promisify(inflateRaw)(parcel));
}
