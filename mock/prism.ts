// Prism picks or builds the reply. The request has been routed and checked before it gets here.
import { createInstance, getHttpOperationsFromSpec, type IHttpConfig, type IHttpRequest } from "@stoplight/prism-http";
import { pino } from "pino";
import type { Contract } from "../server/http/contract/document.ts";
import type { Operation } from "../server/http/contract/operation.ts";
import type { Preferences } from "./preferences.ts";

type PrismLogger = Parameters<typeof createInstance>[1]["logger"];

export interface Example {
  status: number;
  /** With lower-case `content-type`. */
  headers: Record<string, string>;
  body: unknown;
}

export type Examples = (operation: Operation, preferences: Preferences, accept?: string) => Promise<Example>;

const config: IHttpConfig = {
  isProxy: false,
  checkSecurity: false,
  validateRequest: false,
  validateResponse: false,
  errors: false,
  upstreamProxy: undefined,
  mock: { dynamic: false },
};

/** The examples of one contract, which Prism reads when the first is asked for. */
export function examplesOf(contract: Contract): Examples {
  // Prism's types name an older pino; the methods that it calls are the same.
  const logger = pino({ level: "silent", customLevels: { success: 12 } }) as unknown as PrismLogger;
  const prism = createInstance(config, { logger });
  let loading: ReturnType<typeof getHttpOperationsFromSpec> | undefined;

  return async (operation, { code, exampleKey }, accept): Promise<Example> => {
    loading ??= getHttpOperationsFromSpec(structuredClone(contract));
    // Prism would deliver a contract's callbacks to whatever URL the request names.
    const resources = (await loading)
      .filter(({ iid }) => iid === operation.id)
      .map((resource) => ({ ...resource, path: "/", callbacks: undefined }));
    const method = operation.method.toLowerCase() as IHttpRequest["method"];
    const request: IHttpRequest = { method, url: { path: "/" }, headers: accept ? { accept } : {} };
    const result = await prism.request(request, resources, { ...config, mock: { dynamic: false, code, exampleKey } })();
    if (result._tag === "Left") throw result.left;

    const { statusCode: status, headers = {}, body } = result.right.output;
    const named = Object.entries(headers).map(([name, value]) => [name.replace("Content-type", "content-type"), value]);
    return { status, headers: Object.fromEntries(named), body };
  };
}
