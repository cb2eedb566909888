// Runs the vendor's own `curl` examples, where a copy of its doc pages lies beside the project.
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import sharp from "sharp";
import { describe, expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../../server/runtime/package-path.ts";
import { ok, useServer } from "../../support/server.ts";
import { fileForm, journalUser } from "./journal-user.ts";

const pages = packagePath("..", "shared", "reference");

/** Each example's arguments. They are passed to curl as they are, and never to a shell. */
function examples(): string[][] {
  const names = readdirSync(pages).filter((name) => name.startsWith("journal-"));
  const text = names.map((name) => readFileSync(join(pages, name), "utf8")).join("\n");
  return [...text.matchAll(/^curl ((?:'[^']*'|\\\n|[^'\n])+)/gm)].map(([, command]) =>
    [...command.matchAll(/'([^']*)'|"([^"]*)"|([^\s\\]+)/g)].map(
      ([, single, double, bare]) => single ?? double ?? bare,
    ),
  );
}

describe.skipIf(!existsSync(pages))("the vendor's examples", () => {
  const server = useServer({ clock: "2026-05-12T00:00:00Z" });

  test("work with only their host, key and ids changed", async () => {
    const cwd = mkdtempSync(join(tmpdir(), "tradefloor-examples-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    await sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } }).toFile(join(cwd, "chart.png"));
    expect(examples().length).toBeGreaterThanOrEqual(11);

    for (const example of examples()) {
      const me = await journalUser(server);
      await me.log();
      const [tagA, tagB, tagC] = await me.tags("a", "b", "c");
      const { setups } = await me.strategy({
        name: "s",
        setups: [{ name: "s", confirmations: [{ name: "a" }, { name: "b" }] }],
      });
      const [first, second] = setups[0].confirmations.map((row: any) => row.confirmation_id);
      const { screenshot_id } = (await ok(me.upload(1, fileForm("%PDF-1.7", "a.pdf", "")))).data;
      const types = ["checkbox", "yes_no_na", "select", "rating", "number"];
      const items = types.map((item_type) => ({ item_type, label: item_type, options: ["long", "short"] }));
      const { protocol_id, sections } = await me.protocol({ sections: [{ name: "s", items }] });
      const ids: Record<string, number> = {
        ...{
          192: me.main,
          581: 1,
          586: 1,
          3300: screenshot_id,
          19: tagA,
          109: tagB,
          804: tagC,
          215: first,
          216: second,
        },
        ...{
          80: protocol_id,
          ...Object.fromEntries(sections[0].items.map((item: any, n: number) => [640 + n, item.item_id])),
        },
      };
      const args = example.map((argument) =>
        argument
          .replace(/(?<![\w.:#-])\d+(?![\w.:-])/g, (id) => String(ids[id] ?? id))
          .replace("https://app.tradavity.com", `${server.url}/journal`)
          .replace("tvty_YOUR_KEY_HERE", me.user.keys.journal)
          .replace("$(uuidgen)", crypto.randomUUID()),
      );
      expect(args.filter((argument) => argument.includes("://"))).toEqual([expect.stringContaining(server.url)]);
      const { stdout } = await promisify(execFile)("curl", ["-s", "--noproxy", "*", "-w", "\n%{http_code}", ...args], {
        cwd,
      });
      expect(stdout, example[2]).toMatch({ POST: /\n201$/, DELETE: /\n204$/ }[example[1]] ?? /\n200$/);
    }
  });
});
