import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { Failure } from "../../runtime/failure.ts";
import { DOCUMENTED_SERVER } from "../../site/address.ts";

export function registerDocs(program: Command): void {
  program
    .command("docs")
    .description("write the guides and the API reference as a static site")
    .argument("<dir>", "the folder to write to; it is made if it is missing")
    .option("--server <url>", 'the server that the pages name and "try it" calls', DOCUMENTED_SERVER)
    .addHelpText(
      "after",
      `
For "try it" to work, that server's TRADEFLOOR_CORS_ORIGINS must name the site's origin.

Example:
  tradefloor docs site --server https://trading.example.com`,
    )
    .action(async (folder: string, { server }: { server: string }): Promise<void> => {
      if (existsSync(join(folder, "index.html")) && !existsSync(join(folder, "assets/scalar.js")))
        throw new Failure(
          "invalid",
          `${folder} holds another site, whose index.html would be lost. Choose another folder.`,
        );
      const { writeSite } = await import("../../site/write.ts");
      console.log(`Wrote ${await writeSite(folder, server)} files to ${folder}. Serve the folder with any web server.`);
    });
}
