/**
 * How many of one user's requests may use the database at once, in each process. Without this, writes that queue on
 * one user's lock, or a burst of slow reads, would take every connection from the others.
 */
const places = { write: 4, read: 6 } as const;

interface Line {
  running: number;
  waiting: (() => void)[];
}

const lines: Map<string, Line> = new Map();

/** Runs `work` when the user has a place free, in order of arrival. */
export async function inFairShare<T>(userId: string, kind: keyof typeof places, work: () => Promise<T>): Promise<T> {
  const name = `${kind}:${userId}`;
  const line = lines.get(name) ?? { running: 0, waiting: [] };
  lines.set(name, line);
  if (line.running < places[kind]) line.running += 1;
  else await new Promise<void>((resolve) => line.waiting.push(resolve));
  try {
    return await work();
  } finally {
    // The place passes straight to the next in line.
    const next = line.waiting.shift();
    if (next) next();
    else if (--line.running === 0) lines.delete(name);
  }
}
