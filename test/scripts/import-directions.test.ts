import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../server/runtime/package-path.ts";

const forbidden = {
  "server/apis/journal/a.ts": "../signals/api.ts",
  "server/apis/journal/trades/b.ts": "../../signals/api.ts",
  "server/apis/journal/imports/brokers/c.ts": "../../../platform/users/store.ts",
  "server/apis/journal/d.ts": "../../apis/gateway/api.ts",
  "server/apis/journal/e.ts": "../../cli/main.ts",
  "server/http/f.ts": "../apis/journal/api.ts",
  "server/trading/market/g.ts": "../../http/handler.ts",
  "server/runtime/h.ts": "../trading/money.ts",
  "client/i.ts": "../server/runtime/failure.ts",
};

const allowed = {
  "server/apis/journal/j.ts": "../../trading/money.ts",
  "server/apis/research/runs/k.ts": "../signals/store.ts",
  "server/apis/journal/trades/l.ts": "../../../../generated/journal/handlers.ts",
  "server/apis/m.ts": "./journal/api.ts",
  "server/cli/n.ts": "../apis/journal/api.ts",
  "server/http/o.ts": "../runtime/failure.ts",
  "client/p.ts": "../generated/journal/types.ts",
};

test("the linter refuses imports that point up or sideways, and no others", () => {
  const project = mkdtempSync(join(tmpdir(), "tradefloor-lint-"));
  onTestFinished(() => rmSync(project, { recursive: true }));
  for (const path of ["biome.json", "scripts/lint"])
    cpSync(packagePath(path), join(project, path), { recursive: true });
  const imports = Object.entries({ ...forbidden, ...allowed });
  for (const [file, source] of imports) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), `import { thing } from "${source}";\n\nthing();\n`);
  }

  const biome = packagePath("node_modules/.bin/biome");
  const run = spawnSync(biome, ["lint", "--reporter=github"], { cwd: project, encoding: "utf8" });

  expect(run.status).toBe(1);
  expect(imports.map(([file]) => file).filter((file) => run.stdout.includes(file))).toEqual(Object.keys(forbidden));
});
