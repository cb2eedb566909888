import type { Api } from "../http/api.ts";
import { decisionsApi } from "./decisions/api.ts";
import { journalApi } from "./journal/api.ts";
import { createPlatformApi } from "./platform/api.ts";
import { predictionsApi, predictionsOperatorHandlers } from "./predictions/api.ts";

/** Every API that the server speaks. */
export const apis: readonly Api[] = [
  journalApi,
  decisionsApi,
  predictionsApi,
  createPlatformApi({ ...predictionsOperatorHandlers }),
];
