import { randomBytes, randomInt } from "node:crypto";
import { once } from "node:events";
import { mkdir, open, readdir, symlink, unlink } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { join, resolve } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

const ATTEMPTS = 4;

export type Release = () => Promise<void>;

/**
 * Takes the lock that `folder` stands for, or returns undefined while another process holds it.
 *
 * A holder is a listening Unix socket. The kernel closes it however its process ends, so no pid has to be trusted.
 * Each contender listens first and looks for others second: two may both step back and retry, but never both win.
 */
export async function acquireLock(folder: string): Promise<Release | undefined> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const release = await contend(folder);
    if (release) return release;
    await delay(randomInt(10, 100));
  }
  return undefined;
}

/** A socket's path may have about 100 bytes. This one to the folder is short however deep the folder lies. */
async function shortPathTo(folder: string): Promise<{ base: string; close: Release }> {
  if (process.platform === "linux") {
    const handle = await open(folder, "r");
    return { base: `/proc/self/fd/${handle.fd}`, close: (): Promise<void> => handle.close() };
  }
  const base = `/tmp/tradefloor-${randomBytes(8).toString("hex")}`;
  await symlink(resolve(folder), base);
  // The system may have cleared /tmp meanwhile.
  return { base, close: (): Promise<void> => unlink(base).catch(() => {}) };
}

async function contend(folder: string): Promise<Release | undefined> {
  const { base, close } = await shortPathTo(folder);
  const own = randomBytes(4).toString("hex");
  const server = createServer((socket) => socket.destroy()).unref();
  const release = async (): Promise<void> => {
    await new Promise((closed) => server.close(closed));
    await close();
  };
  try {
    await once(server.listen(join(base, own)), "listening");
    const others = (await readdir(folder)).filter((name) => name !== own);
    const alive = await Promise.all(others.map((name) => isListening(join(base, name))));
    if (!alive.includes(true)) {
      // Not `rm`: after its stat of a socket, Node 20's realpath stops at symlinks, and modules load twice or empty.
      await Promise.allSettled(others.map((name) => unlink(join(folder, name))));
      return release;
    }
  } catch (error) {
    await release();
    throw error;
  }
  await release();
  return undefined;
}

function isListening(path: string): Promise<boolean> {
  return new Promise((answer) => {
    const socket = connect(path, () => {
      socket.destroy();
      answer(true);
    });
    // EAGAIN is a full backlog: the holder is busy, not gone.
    socket.on("error", (error: NodeJS.ErrnoException) => answer(error.code === "EAGAIN"));
  });
}
