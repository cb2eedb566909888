// The vendor's own clients. They call its live hosts unless told otherwise, so every address here is the test server's.
import { Alpaca } from "@alpacahq/alpaca-trade-api";
import Alpaca3 from "alpaca-trade-api-3";

/** `on` is `user.on("brokerage")`. Each stream must be given a `url` of its own. */
export function alpaca5(on: { baseUrl: string; key: string }) {
  const fetchApi = (url: string, init: RequestInit) => fetch(url.replace(/^https?:\/\/[^/]+/, on.baseUrl), init);
  return new Alpaca({ keyId: "any", secret: on.key, fetchApi, rateLimit: false, retry: false });
}

export function alpaca3({ baseUrl, key }: { baseUrl: string; key: string }) {
  return new Alpaca3({ keyId: "any", secretKey: key, baseUrl, dataBaseUrl: baseUrl, dataStreamUrl: baseUrl });
}
