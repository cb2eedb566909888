// Generated from spec/ by `npm run generate`. Do not edit.

import { type ApiClient, type ClientOptions, type ClientTraits, connect } from "../../client/connect.ts";
import type { components, operations, paths } from "./types.ts";

export { ApiError, unwrap } from "../../client/api-error.ts";
export type { ClientOptions, components, operations, paths };
export type Schemas = components["schemas"];

type Lists = {
};

type Streams = {
};

export type BrokerageClient = ApiClient<paths, Lists, Streams>;

const traits: ClientTraits = {
  keyHeader: "APCA-API-SECRET-KEY",
  idempotent: [
  ],
  paging: {
  },
};

export function createBrokerageClient(options: ClientOptions): BrokerageClient {
  return connect<paths, Lists, Streams>(traits, options);
}
