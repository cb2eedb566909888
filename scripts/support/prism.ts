import { spawn } from "node:child_process";
import { listen } from "../../server/http/listen.ts";
import { packagePath } from "../../server/runtime/package-path.ts";
import { type Launched, watch } from "./process.ts";

/** Prism's own command line, such as `mock FILE` or `proxy FILE URL --errors`, on a free port. */
export async function launchPrism(...args: string[]): Promise<Launched & { url: string }> {
  const { url, close } = await listen("127.0.0.1", 0, () => {});
  await close();
  const cli = packagePath("node_modules/@stoplight/prism-cli/dist/index.js");
  const prism = watch(
    spawn(process.execPath, [
      cli,
      ...args,
      "--port",
      new URL(url).port,
      "--verboseLevel",
      "fatal",
      "--multiprocess=false",
    ]),
  );
  // At this log level Prism is silent, so it is asked until it answers.
  while (!(await fetch(url).then(Boolean, () => false))) {
    if (prism.child.exitCode !== null) throw new Error(`Prism ended: ${prism.output.stdout}${prism.output.stderr}`);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  return { ...prism, url };
}
