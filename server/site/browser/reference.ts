// The script of each API's reference, which Scalar draws.
import { readdress } from "../address.ts";
import { serverAddress } from "./server-address.ts";

declare const Scalar: { createApiReference(selector: string, configuration: object): void };

/**
 * As it loads, Scalar tests whether it may compile code from text. The page's policy says no, and the browser would log
 * that as an error, so the test gets the same answer here first.
 */
async function loadScalar(): Promise<void> {
  const original = Function;
  const construct = (): never => {
    throw new EvalError("The content security policy forbids it.");
  };
  Object.assign(globalThis, { Function: new Proxy(original, { construct }) });
  const src = document.querySelector<HTMLLinkElement>("#scalar")?.href;
  await new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  }).finally(() => Object.assign(globalThis, { Function: original }));
}

async function loadContract(): Promise<object> {
  return JSON.parse(readdress(await (await fetch("reference.json")).text(), serverAddress));
}

async function draw(): Promise<void> {
  const [content] = await Promise.all([loadContract(), loadScalar()]);
  Scalar.createApiReference("#content", {
    content,
    showOperationId: true,
    onLoaded: (): void => document.querySelector("#waiting")?.remove(),
    // Scalar's fonts, agent and telemetry would each call another host.
    withDefaultFonts: false,
    telemetry: false,
    agent: { disabled: true },
    mcp: { disabled: true },
    showDeveloperTools: "never",
    hideClientButton: true,
    hideDarkModeToggle: true,
    documentDownloadType: "none",
  });
}

draw().catch(() => {
  document
    .querySelector('#waiting [role="status"]')
    ?.replaceChildren("The reference could not be loaded. Reload the page.");
});
