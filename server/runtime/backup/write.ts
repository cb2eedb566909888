import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import copyStreams from "pg-copy-streams";
import { appliedMigrations } from "../database/migrate.ts";
import { Failure } from "../failure.ts";
import { packageVersion } from "../package-path.ts";
import { inSession, type Session } from "./session.ts";
import { listSequences, listTables, type Manifest, tableEnd } from "./tables.ts";

async function* contents({ client }: Session, manifest: Manifest): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(manifest)}\n`;
  for (const { name, columns } of manifest.tables) {
    yield* client.query(copyStreams.to(`copy ${name} (${columns}) to stdout`));
    yield tableEnd;
  }
}

/** Writes one consistent snapshot, while servers keep running. The file appears whole or not at all. */
export function writeBackup(databaseUrl: string, file: string): Promise<Manifest> {
  return inSession(databaseUrl, "repeatable read", async (session) => {
    const migrations = await appliedMigrations(session.db);
    if (migrations.length === 0) throw new Failure("not_found", "This database holds no Tradefloor data.");
    const manifest: Manifest = {
      tradefloorBackup: 1,
      version: packageVersion(),
      migrations,
      tables: await listTables(session.db),
      sequences: await listSequences(session.db),
    };
    const draft = `${file}.${process.pid}.part`;
    try {
      await pipeline(contents(session, manifest), createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
      await rename(draft, file);
    } finally {
      await rm(draft, { force: true });
    }
    return manifest;
  });
}
