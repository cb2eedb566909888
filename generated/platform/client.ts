// Generated from spec/ by `npm run generate`. Do not edit.

import type { Client } from "openapi-fetch";
import { type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { paths } from "./types.ts";

export type { components, operations, paths } from "./types.ts";
export type PlatformClient = Client<paths>;

const traits: ClientTraits = {
  keyHeader: "Authorization",
  idempotent: [
  ],
};

export function createPlatformClient(options: ClientOptions): PlatformClient {
  return connect<paths>(traits, options);
}
