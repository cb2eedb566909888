import type { Api } from "../http/api.ts";
import { createPlatformApi } from "./platform/api.ts";

/** Add a new one last: a new user's rows are made in this order, and so are their ids under a seed. */
const vendorApis: readonly Api[] = [
  (await import("./journal/api.ts")).journalApi,
  (await import("./signals/api.ts")).signalsApi,
  (await import("./gateway/api.ts")).gatewayApi,
  (await import("./research/api.ts")).researchApi,
  (await import("./decisions/api.ts")).decisionsApi,
  (await import("./predictions/api.ts")).predictionsApi,
  (await import("./autotrade/api.ts")).autotradeApi,
  (await import("./brokerage/api.ts")).brokerageApi,
];

/** Every API that the server speaks. */
export const apis: readonly Api[] = [...vendorApis, createPlatformApi(vendorApis)];
