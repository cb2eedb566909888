import { lchownSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../failure.ts";

/** The ids that a child process takes. PostgreSQL refuses to run as root, so root has to pick others. */
export interface Account {
  uid: number;
  gid: number;
}

export interface Accounts {
  /** Runs initdb, which insists on an entry in the user database. */
  installer: Account;
  /** Owns and serves the cluster. Nobody has these ids, so no other service can read its files or signal it. */
  owner: Account;
}

const NOBODY_ID = 65_534;

/** The accounts to hand the work to, or undefined for an ordinary user, who runs PostgreSQL as themselves. */
export function accountsIfRoot(): Accounts | undefined {
  if (process.getuid?.() !== 0) return undefined;
  return chooseAccounts(readFileSync("/etc/passwd", "utf8"));
}

/** Chooses from the text of /etc/passwd. No account is created, and none named `postgres` is needed. */
export function chooseAccounts(passwd: string): Accounts {
  const known = [...passwd.matchAll(/^[^#:\n]+:[^:\n]*:(\d+):(\d+):/gm)]
    .map(([, uid, gid]) => ({ uid: Number(uid), gid: Number(gid) }))
    .filter(({ uid }) => uid !== 0);
  const installer = known.find(({ uid }) => uid === NOBODY_ID) ?? known[0];
  if (!installer) {
    throw new Failure(
      "unavailable",
      "PostgreSQL cannot run as root and this system has no other account. Add one, or set DATABASE_URL.",
    );
  }
  // Distributions leave the ids just below nobody's unassigned, and containers still map them.
  let id = NOBODY_ID - 1;
  while (known.some(({ uid, gid }) => uid === id || gid === id)) id--;
  return { installer, owner: { uid: id, gid: id } };
}

/** Gives a tree to `account`, the top folder last, so that its owner tells whether the job was finished. */
export function handOver(folder: string, account: Account): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) handOver(path, account);
    else lchownSync(path, account.uid, account.gid);
  }
  lchownSync(folder, account.uid, account.gid);
}
