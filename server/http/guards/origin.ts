// A page on another site can make a browser send requests here. Browsers mark those with `Origin`.
import type { Request } from "express";
import type { Settings } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";

/** The refusal for a request from a page that may not call this server. */
export type OriginCheck = (request: Request) => Failure | undefined;

export function listSetting(setting: string | undefined): string[] {
  return (setting ?? "")
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

function isLoopback(hostname: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/** `listensOn` is the server's `--host`. */
export function createOriginCheck(listensOn: string, settings: Settings): OriginCheck {
  const allowed = listSetting(settings.TRADEFLOOR_CORS_ORIGINS);
  // Any other name that leads to a loopback port has been pointed there by its owner: DNS rebinding.
  const isLocalOnly = isLoopback(listensOn) && listSetting(settings.TRADEFLOOR_TRUSTED_PROXIES).length === 0;
  const isOwn = (origin: URL, { host, socket }: Request): boolean => {
    const isAsked =
      URL.canParse(`${origin.protocol}//${host}`) && new URL(`${origin.protocol}//${host}`).host === origin.host;
    if (!isLocalOnly) return isAsked;
    return isLoopback(origin.hostname) && (isAsked || Number(origin.port || 80) === socket.localPort);
  };
  return (request) => {
    const { origin } = request.headers;
    if (origin === undefined || allowed.includes("*") || allowed.includes(origin)) return undefined;
    if (/^https?:/.test(origin) && URL.canParse(origin) && isOwn(new URL(origin), request)) return undefined;
    const advice = "The operator can allow it with TRADEFLOOR_CORS_ORIGINS.";
    return new Failure("forbidden", `Pages of this origin may not call this server. ${advice}`);
  };
}
