// Debian's PostgreSQL and PgBouncer, as an operator brings them: with TLS, and an owner who is no superuser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { listen } from "../../../server/http/listen.ts";
import { createLog } from "../../../server/runtime/log.ts";
import { btc, cross, tenant } from "../../apis/gateway/agent.ts";
import { onPostgres } from "../../support/database.ts";
import { TestServer } from "../../support/server.ts";

const [HOME, PGBOUNCER] = ["/usr/lib/postgresql", "/usr/sbin/pgbouncer"];
const bin = existsSync(HOME) ? join(HOME, readdirSync(HOME).sort()[0], "bin") : "";

async function freePort() {
  const probe = await listen("127.0.0.1", 0, () => {});
  await probe.close();
  return new URL(probe.url).port;
}

describe.runIf(existsSync(join(bin, "initdb")) && existsSync(PGBOUNCER))("an outside database", () => {
  // Neither program runs as root.
  const account = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;
  const stops: (() => Promise<unknown>)[] = [];
  let [folder, port, poolerPort] = ["", "", ""];
  const urlOf = (name: string, role = "owner", at = port) => `postgres://${role}@127.0.0.1:${at}/${name}`;
  const asSuperuser = (statement: string) => onPostgres(statement, urlOf("postgres", "boss"));

  async function serve(program: string, args: string[], url: string) {
    const child = spawn(program, args, { ...account, cwd: folder, stdio: "ignore" });
    const exited = once(child, "exit");
    stops.unshift(() => Promise.all([child.kill(program === PGBOUNCER ? "SIGTERM" : "SIGINT"), exited]));
    while (!(await onPostgres("select", url).catch(() => undefined))) expect(child.exitCode).toBeNull();
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "tradefloor-outside-"));
    if (account) chownSync(folder, account.uid, account.gid);
    const run = (program: string, args: string) =>
      execFileSync(program, args.split(" "), { ...account, cwd: folder, stdio: "pipe" });
    run(join(bin, "initdb"), "-D data -U boss -A trust -E UTF8 --locale=C.UTF-8 --no-sync");
    const subject = "-subj /CN=localhost -addext subjectAltName=DNS:localhost";
    run(
      "openssl",
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes ${subject} -keyout data/server.key -out data/server.crt`,
    );
    port = await freePort();
    const options = ["-D", "data", "-p", port, "-h", "127.0.0.1", "-k", "", "-F", "-c", "ssl=on"];
    await serve(join(bin, "postgres"), options, urlOf("postgres", "boss"));
    await asSuperuser("create role owner login; create role guest login");
    await asSuperuser("create database floor owner owner");
    await asSuperuser(
      "alter database floor set datestyle = 'German'; alter database floor set timezone = 'Asia/Tokyo'",
    );

    poolerPort = await freePort();
    const pooler = `listen_addr=127.0.0.1\nlisten_port=${poolerPort}\nunix_socket_dir=\npool_mode=session\ndefault_pool_size=30`;
    writeFileSync(join(folder, "users.txt"), '"owner" ""\n');
    writeFileSync(
      join(folder, "pgbouncer.ini"),
      `[databases]\n*=host=127.0.0.1 port=${port}\n[pgbouncer]\n${pooler}\nauth_type=trust\nauth_file=users.txt\n`,
    );
    await serve(PGBOUNCER, ["pgbouncer.ini"], urlOf("floor", "owner", poolerPort));
  });
  afterAll(async () => {
    for (const stop of stops) await stop();
    rmSync(folder, { recursive: true, force: true });
  });

  async function start(databaseUrl: string, lines: string[] = []) {
    const log = createLog("warn", { write: (line) => void lines.push(JSON.parse(line).msg) });
    const server = new TestServer({ databaseUrl, log, clock: "2026-03-02T12:00:00Z" });
    onTestFinished(() => server.stop());
    return server.start();
  }

  it("migrates, serves, runs jobs and fires timers through PgBouncer, whatever the database's date style", async () => {
    const lines = [];
    const server = await start(urlOf("floor", "owner", poolerPort), lines);
    const me = await tenant(server);
    expect(
      (await me.run("/backtests", { ...btc, code: cross, start_date: "2025-01-01", end_date: "2025-12-31" })).trades,
    ).not.toEqual([]);
    const strategy = {
      strategy_name: "Cross",
      strategy_code: cross,
      trading_config: { symbol: "BTC/USDT", timeframe: "1H" },
    };
    await me.patch(`/strategies/${(await me.post("/strategies", strategy)).strategy_id}`, { status: "running" });
    expect((await server.advance("2026-03-09T12:00:00Z")).now).toBe("2026-03-09T12:00:00.000Z");
    expect(await me.journal()).not.toEqual([]);
    expect([(await fetch(`${server.url}/platform/v1/health`)).status, lines]).toEqual([200, []]);
  });

  it("connects over TLS once told how far to trust a private authority", async () => {
    const url = urlOf("floor").replace("127.0.0.1", "localhost");
    await expect(start(`${url}?sslmode=require`)).rejects.toThrow(
      /^Cannot reach.*sslrootcert=FILE.*sslmode=no-verify.*$/,
    );
    for (const query of ["sslmode=no-verify", `sslmode=require&sslrootcert=${folder}/data/server.crt`])
      await start(`${url}?${query}`);
  });

  it("says in one line what is wrong with a URL, a role or an encoding, and warns of the C locale", async () => {
    await asSuperuser("create database latin owner owner template template0 encoding 'LATIN1' locale 'C'");
    await asSuperuser("create database plain owner owner template template0 locale 'C'");
    await expect(start("localhost:5432/floor")).rejects.toThrow(/^DATABASE_URL must look like.*$/);
    await expect(start(urlOf("plain", "guest"))).rejects.toThrow(
      /^Cannot set the database up: permission denied.*should own.*$/,
    );
    await expect(start(urlOf("latin"))).rejects.toThrow(/^The database's encoding is LATIN1.*ENCODING 'UTF8'.*$/);
    const lines = [];
    await start(urlOf("plain"), lines);
    expect(lines).toEqual([expect.stringContaining("has the locale C and")]);
  });
});
