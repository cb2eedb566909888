import { createHmac } from "node:crypto";
import http from "node:http";
import https from "node:https";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Settings } from "../../../runtime/context.ts";
import { allowsPrivate, holdsPrivateAddress, lookupPublic, PrivateAddress } from "./addresses.ts";

export interface Attempt {
  /** The receiver's, if it answered. */
  status: number | null;
  /** Null when the event was delivered. */
  error: string | null;
  isRetryable: boolean;
  hasTimedOut?: boolean;
}

const DEFAULT_TIMEOUT_MS = 5_000;

/** Resolves to the reply's status, without reading its body or following a redirect. */
function post(url: URL, options: http.RequestOptions, body: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const request = (url.protocol === "https:" ? https : http).request(url, {
      ...options,
      method: "POST",
      agent: false,
    });
    request.on("response", (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    });
    request.on("error", reject);
    request.on("close", () => reject(new Error("closed")));
    request.end(body);
  });
}

export async function sendEvent(
  settings: Settings,
  endpoint: { url: string; secret: string },
  payload: Schemas["EventPayload"],
  deliveryId: string,
): Promise<Attempt> {
  const body = JSON.stringify(payload);
  // Wall time, even on a simulated clock: the receiver compares it with its own.
  const timestamp = Math.floor(Date.now() / 1000);
  const headers = {
    "content-type": "application/json",
    "user-agent": "Tradefloor",
    "x-traseq-event-id": payload.id,
    "x-traseq-delivery-id": deliveryId,
    "x-traseq-timestamp": timestamp,
    "x-traseq-signature": `v1=${createHmac("sha256", endpoint.secret).update(`${timestamp}.${body}`).digest("hex")}`,
  };
  const timeoutMs = Number(settings.TRADEFLOOR_WEBHOOKS_TIMEOUT_MS) || DEFAULT_TIMEOUT_MS;
  const signal = AbortSignal.timeout(timeoutMs);
  const url = new URL(endpoint.url);
  const isGuarded = !allowsPrivate(settings);
  try {
    if (isGuarded && holdsPrivateAddress(url)) throw new PrivateAddress();
    const status = await post(url, { headers, signal, lookup: isGuarded ? lookupPublic : undefined }, body);
    const error = status >= 200 && status < 300 ? null : `The receiver answered ${status}.`;
    return { status, error, isRetryable: status === 429 || status >= 500 };
  } catch (error) {
    if (error instanceof PrivateAddress) return { status: null, error: error.message, isRetryable: false };
    const cause = signal.aborted ? `did not answer within ${timeoutMs} ms` : "could not be reached";
    const { code } = error as NodeJS.ErrnoException;
    return {
      status: null,
      error: `The receiver ${cause}${code && !signal.aborted ? ` (${code})` : ""}.`,
      isRetryable: true,
      hasTimedOut: signal.aborted,
    };
  }
}
