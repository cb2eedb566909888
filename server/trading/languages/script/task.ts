// Compiling for the server, where a long or looping script must not hold up the request thread.
import { runOnStepThread, type StepOwner } from "../../../runtime/steps.ts";
import type { ThreadTask } from "../../../runtime/threads.ts";
import { type CompiledScript, compileScript, outlineScript, type ScriptOutline } from "./compile.ts";
import { parseScript } from "./parse.ts";
import type { Terms } from "./terms.ts";

/** Up to here, a script that repeats nothing compiles in a few milliseconds. */
const SHORT_CHARACTERS = 4_000;
const REPEATS = /\b(for|while|def|lambda)\b/;

interface Source {
  code: string;
  terms: Terms;
}

export const compileTask: ThreadTask<Source, CompiledScript> = {
  name: "trading.compileScript",
  run: async ({ code, terms }): Promise<CompiledScript> => compileScript(await parseScript(code), terms),
};

export const outlineTask: ThreadTask<Source, ScriptOutline> = {
  name: "trading.outlineScript",
  run: async ({ code, terms }): Promise<ScriptOutline> => outlineScript(await parseScript(code), terms),
};

/** A script that could take long is compiled on a thread, in its owner's turn. */
async function runFor<T>(task: ThreadTask<Source, T>, source: Source, owner: StepOwner): Promise<T> {
  const isQuick = source.code.length <= SHORT_CHARACTERS && !REPEATS.test(source.code);
  return isQuick ? task.run(source, () => {}) : runOnStepThread(task, source, owner);
}

export function compileCode(code: string, terms: Terms, owner: StepOwner): Promise<CompiledScript> {
  return runFor(compileTask, { code, terms }, owner);
}

export function outlineCode(code: string, terms: Terms, owner: StepOwner): Promise<ScriptOutline> {
  return runFor(outlineTask, { code, terms }, owner);
}
