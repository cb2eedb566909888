// Generated from spec/ by `npm run generate`. Do not edit.

import type { Handler } from "../../server/http/handler.ts";
import type { components, operations } from "./types.ts";

export type Schemas = components["schemas"];

export type Handlers = {
  getConfiguration: Handler<operations["getConfiguration"], "key">;
};
