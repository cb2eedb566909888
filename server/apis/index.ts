import type { Api } from "../http/api.ts";
import { autotradeApi } from "./autotrade/api.ts";
import * as autotradeOperator from "./autotrade/wallets/operator.ts";
import { brokerageApi } from "./brokerage/api.ts";
import { decisionsApi } from "./decisions/api.ts";
import { gatewayApi } from "./gateway/api.ts";
import { journalApi } from "./journal/api.ts";
import { createPlatformApi } from "./platform/api.ts";
import { predictionsApi, predictionsOperatorHandlers } from "./predictions/api.ts";
import { researchApi } from "./research/api.ts";
import { signalsApi, signalsOperatorHandlers } from "./signals/api.ts";

/** Every API that the server speaks. */
export const apis: readonly Api[] = [
  journalApi,
  signalsApi,
  gatewayApi,
  researchApi,
  decisionsApi,
  predictionsApi,
  autotradeApi,
  brokerageApi,
  createPlatformApi({ ...signalsOperatorHandlers, ...predictionsOperatorHandlers, ...autotradeOperator }),
];
