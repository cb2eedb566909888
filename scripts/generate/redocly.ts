import { execFile } from "node:child_process";
import { packagePath } from "../../server/runtime/package-path.ts";

export interface RedoclyRun {
  ok: boolean;
  output: string;
}

/** Runs the Redocly CLI offline, with this project's rules. */
export function redocly(...args: string[]): Promise<RedoclyRun> {
  const cli = packagePath("node_modules/@redocly/cli/bin/cli.js");
  const env = { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true", NO_COLOR: "1" };
  return new Promise((resolve) => {
    execFile(process.execPath, [cli, ...args], { cwd: packagePath(), env, maxBuffer: 2 ** 26 }, (error, out, err) =>
      resolve({ ok: error === null, output: out + err }),
    );
  });
}
