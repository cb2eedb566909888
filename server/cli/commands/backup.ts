import { existsSync, readdirSync } from "node:fs";
import type { Command } from "commander";
import { embeddedUrlIfRunning } from "../../runtime/database/embedded/start.ts";
import { Failure } from "../../runtime/failure.ts";
import { dataOption, print } from "../connection.ts";
import { openDatabase } from "../lifetime.ts";

interface BackupFlags {
  data: string;
  json?: boolean;
}

/** Works beside a running server, or starts the embedded database for the while. */
async function withDatabase<T>(dataDir: string, work: (url: string) => Promise<T>): Promise<T> {
  const running = process.env.DATABASE_URL ? undefined : await embeddedUrlIfRunning(dataDir);
  const database = running ? undefined : await openDatabase(dataDir);
  try {
    return await work(running ?? database?.url ?? "");
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("unavailable", (error as Error).message);
  } finally {
    await database?.stop();
  }
}

async function backup(file: string, flags: BackupFlags): Promise<void> {
  if (!process.env.DATABASE_URL && !(existsSync(flags.data) && readdirSync(flags.data).length > 0)) {
    throw new Failure("not_found", `There is no data in ${flags.data}. Pass --data, or set DATABASE_URL.`);
  }
  const { writeBackup } = await import("../../runtime/backup/write.ts");
  const { tables } = await withDatabase(flags.data, (url) => writeBackup(url, file));
  print(flags, { file, tables: tables.length }, `Wrote ${tables.length} tables to ${file}.`);
}

async function restore(file: string, flags: BackupFlags): Promise<void> {
  const { restoreBackup } = await import("../../runtime/backup/restore.ts");
  const { tables } = await withDatabase(flags.data, (url) => restoreBackup(url, file));
  print(flags, { file, tables: tables.length }, `Restored ${tables.length} tables from ${file}.`);
}

export function registerBackup(program: Command): void {
  program
    .command("backup <file>")
    .description("write all data to one file, also while the server runs")
    .addOption(dataOption())
    .option("--json", "print the result as JSON")
    .addHelpText("after", "\nExample:\n  tradefloor backup tradefloor.backup.gz")
    .action(backup);
  program
    .command("restore <file>")
    .description("fill a new data folder, or the empty database in DATABASE_URL, from a backup")
    .addOption(dataOption())
    .option("--json", "print the result as JSON")
    .addHelpText(
      "after",
      "\nExample:\n  DATABASE_URL=postgres://user@host/tradefloor tradefloor restore tradefloor.backup.gz",
    )
    .action(restore);
}
