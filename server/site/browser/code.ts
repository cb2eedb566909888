import hljs from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import ini from "highlight.js/lib/languages/ini";
import json from "highlight.js/lib/languages/json";
import python from "highlight.js/lib/languages/python";
import typescript from "highlight.js/lib/languages/typescript";
import yaml from "highlight.js/lib/languages/yaml";
import { readdress } from "../address.ts";
import { serverAddress } from "./server-address.ts";

const COPIED_MS = 2000;

for (const [name, language] of Object.entries({ bash, ini, json, python, typescript, yaml }))
  hljs.registerLanguage(name, language);
hljs.registerAliases("js", { languageName: "typescript" });

/** Browsers offer the clipboard only on HTTPS and on loopback. Elsewhere the older command copies the selection. */
async function copy(code: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent?.trimEnd() ?? "");
    return true;
  } catch {
    getSelection()?.selectAllChildren(code);
    return document.execCommand("copy");
  }
}

function addBar(code: HTMLElement, language: string): void {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy" });
  button.ariaLive = "polite";
  button.addEventListener("click", async () => {
    button.textContent = (await copy(code)) ? "Copied" : "Selected";
    setTimeout(() => button.replaceChildren("Copy"), COPIED_MS);
  });
  const bar = Object.assign(document.createElement("div"), { className: "code-bar" });
  bar.append(language, button);
  code.parentElement?.before(bar);
}

/** Puts this server's address into all code, and gives each block its colours and a copy button. */
export function showCode(): void {
  for (const code of document.querySelectorAll<HTMLElement>("main code")) {
    const text = code.textContent ?? "";
    const isBlock = code.parentElement?.tagName === "PRE";
    // In a sentence, an address with no path states a default.
    if (isBlock || text.includes(":8080/")) code.textContent = readdress(text, serverAddress);
    if (!isBlock) continue;
    const language = code.className.replace("language-", "");
    if (hljs.getLanguage(language)) hljs.highlightElement(code);
    addBar(code, language);
  }
}
