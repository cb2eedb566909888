import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { chmod, mkdir, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { Failure } from "../../failure.ts";
import { type Account, type Accounts, handOver } from "./accounts.ts";

const ROLE = "tradefloor";
const DRAFT_PREFIX = "draft-";

/** Where the embedded database keeps things inside the data folder. */
export interface Layout {
  home: string;
  cluster: string;
  password: string;
  lock: string;
  log: string;
}

export interface Invocation {
  args: string[];
  options: Partial<Account> & { cwd: string; env: NodeJS.ProcessEnv };
}

export function layoutOf(dataDir: string): Layout {
  const home = resolve(dataDir, "postgres");
  const inside = (name: string): string => join(home, name);
  return { home, cluster: inside("cluster"), password: inside("password"), lock: inside("lock"), log: inside("log") };
}

export async function connectionUrl(layout: Layout, port: number): Promise<string> {
  return `postgres://${ROLE}:${(await readFile(layout.password, "utf8")).trim()}@127.0.0.1:${port}/postgres`;
}

/**
 * How to point a PostgreSQL program at a cluster. A child enters its working folder before it gives up root, and
 * /proc/self/cwd then leads there without crossing the parents, which may be closed to it.
 * The environment is bare, so that neither the server's secrets nor the user's PG* variables reach it.
 */
export function invocation(cluster: string, account: Account | undefined): Invocation {
  const path = account && process.platform === "linux" ? "/proc/self/cwd" : cluster;
  return { args: ["-D", path], options: { ...account, cwd: cluster, env: { LC_ALL: "C", TZ: "UTC" } } };
}

/** Makes the cluster if there is none, and returns the account that must serve it. */
export async function prepareCluster(
  layout: Layout,
  binaries: string,
  accounts: Accounts | undefined,
  durable: boolean,
): Promise<Account | undefined> {
  await discardDrafts(layout);
  if (!existsSync(layout.cluster)) await createCluster(layout, binaries, accounts, durable);
  // Copying or restoring a data folder tends to lose its modes and its owner.
  await Promise.all([chmod(layout.home, 0o700), chmod(layout.cluster, 0o700), chmod(layout.password, 0o600)]);
  if (!accounts) return undefined;
  const { uid, gid } = await stat(layout.cluster);
  if (uid !== 0) return { uid, gid };
  handOver(layout.cluster, accounts.owner);
  return accounts.owner;
}

/** Builds in a draft folder and renames it, so a start that is killed halfway leaves no half-made cluster. */
async function createCluster(
  layout: Layout,
  binaries: string,
  accounts: Accounts | undefined,
  durable: boolean,
): Promise<void> {
  const draft = await mkdtemp(join(layout.home, DRAFT_PREFIX));
  const cluster = join(draft, "cluster");
  const password = randomBytes(24).toString("hex");
  await mkdir(cluster, { mode: 0o700 });
  for (const path of [layout.password, join(draft, "password")]) {
    await writeFile(path, password, { mode: 0o600, flush: durable });
  }
  if (accounts) handOver(draft, accounts.installer);

  const { args, options } = invocation(cluster, accounts?.installer);
  args.push(`--username=${ROLE}`, "--pwfile=../password", "--auth=scram-sha-256", "--encoding=UTF8");
  // The built-in locale knows Unicode case and sorts alike on every machine.
  args.push("--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8", ...(durable ? [] : ["--no-sync"]));
  await promisify(execFile)(join(binaries, "initdb"), args, options).catch((error: Error & { stderr?: string }) => {
    const cause = (error.stderr || error.message).trim().split("\n")[0];
    throw new Failure("unavailable", `Cannot create the database in ${layout.home}: ${cause}`);
  });

  if (accounts) handOver(cluster, accounts.owner);
  await rename(cluster, layout.cluster);
  await rm(draft, { recursive: true });
}

async function discardDrafts(layout: Layout): Promise<void> {
  for (const name of await readdir(layout.home)) {
    if (!name.startsWith(DRAFT_PREFIX)) continue;
    // An orphaned initdb may still be writing there. What cannot go now goes at the next start.
    await rm(join(layout.home, name), { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }
}
