import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { apiNames } from "../../generated/api-names.ts";
import { Failure } from "../runtime/failure.ts";
import { isPlainAddress } from "./address.ts";
import { siteFiles } from "./files.ts";

/** Writes the docs site for any web server to serve, and returns the number of files. "Try it" calls `serverUrl`. */
export async function writeSite(folder: string, serverUrl: string): Promise<number> {
  const server = serverUrl.replace(/\/+$/, "");
  if (!isPlainAddress(server))
    throw new Failure("invalid", "--server must be an http or https address, such as https://trading.example.com.");
  const files = await siteFiles([...apiNames, "platform"], { server });
  for (const [path, make] of files) {
    const [file, content] = [join(folder, path), await make()];
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, content);
    } catch (error) {
      throw new Failure("invalid", `Cannot write the site: ${(error as Error).message}.`);
    }
  }
  return files.size;
}
