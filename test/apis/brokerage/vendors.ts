// The vendor's own clients. They call its live hosts unless told otherwise, so every address here is the test server's.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, connect } from "node:net";
import { pipeline } from "node:stream";
import { createServer } from "node:tls";
import { Alpaca } from "@alpacahq/alpaca-trade-api";
import Alpaca3 from "alpaca-trade-api-3";
import { onTestFinished, vi } from "vitest";

/** `on` is `user.on("brokerage")`. Each stream must be given a `url` of its own. */
export function alpaca5(on: { baseUrl: string; key: string }) {
  const fetchApi = (url: string, init: RequestInit) => fetch(url.replace(/^https?:\/\/[^/]+/, on.baseUrl), init);
  return new Alpaca({ keyId: "any", secret: on.key, fetchApi, rateLimit: false, retry: false });
}

export function alpaca3({ baseUrl, key }: { baseUrl: string; key: string }) {
  return new Alpaca3({ keyId: "any", secretKey: key, baseUrl, dataBaseUrl: baseUrl, dataStreamUrl: baseUrl });
}

/** A TLS proxy on loopback, until the test ends. Its certificate is made here, so nothing vouches for it. */
export async function behindTls(on: { baseUrl: string; key: string }) {
  const flags = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout -";
  const pem = execFileSync("openssl", flags.split(" "), { stdio: "pipe" });
  const { port, pathname } = new URL(on.baseUrl);
  const proxy = createServer({ key: pem, cert: pem }, (socket) => {
    pipeline(socket, connect(Number(port), "127.0.0.1"), socket, () => {});
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  vi.stubEnv("NODE_TLS_REJECT_UNAUTHORIZED", "0");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    proxy.close();
  });
  return { ...on, baseUrl: `https://127.0.0.1:${(proxy.address() as AddressInfo).port}${pathname}` };
}
