// Compiling for the server, where a long or looping script must not hold up the request thread.
import { runInThread, type ThreadTask } from "../../../runtime/threads.ts";
import { type CompiledScript, compileScript } from "./compile.ts";
import { parseScript } from "./parse.ts";
import type { Terms } from "./terms.ts";

/** Up to here, a script that repeats nothing compiles in a few milliseconds. */
const SHORT_CHARACTERS = 4_000;
const REPEATS = /\b(for|while|def|lambda)\b/;

export const compileTask: ThreadTask<{ code: string; terms: Terms }, CompiledScript> = {
  name: "trading.compileScript",
  run: async ({ code, terms }): Promise<CompiledScript> => compileScript(await parseScript(code), terms),
};

/** A script that could take long is compiled on a thread, in its owner's turn. */
export async function compileCode(code: string, terms: Terms, userId: string | null): Promise<CompiledScript> {
  const isQuick = code.length <= SHORT_CHARACTERS && !REPEATS.test(code);
  return isQuick
    ? compileTask.run({ code, terms }, () => {})
    : runInThread(compileTask, { code, terms }, { lane: "step", userId });
}
