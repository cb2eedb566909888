import type { Command } from "commander";
import { adminClient, type ConnectionFlags, print, unwrap, withConnection } from "../connection.ts";

async function list(flags: ConnectionFlags): Promise<void> {
  const { snapshots } = await unwrap(adminClient(flags).GET("/v1/snapshots"));
  print(flags, snapshots, snapshots.map(({ name, now }) => `${now}  ${name}`).join("\n") || "There are no snapshots.");
}

async function save(name: string, flags: ConnectionFlags): Promise<void> {
  const snapshot = await unwrap(adminClient(flags).POST("/v1/snapshots", { body: { name } }));
  print(flags, snapshot, `Saved ${name}, at ${snapshot.now}.`);
}

async function restore(name: string, flags: ConnectionFlags): Promise<void> {
  const result = await unwrap(adminClient(flags).POST("/v1/snapshots/{name}/restore", { params: { path: { name } } }));
  print(flags, result, `Back at ${result.now}.`);
}

async function remove(name: string, flags: ConnectionFlags): Promise<void> {
  await unwrap(adminClient(flags).DELETE("/v1/snapshots/{name}", { params: { path: { name } } }));
  print(flags, { deleted: name }, `Deleted ${name}.`);
}

export function registerSnapshots(program: Command): void {
  const snapshots = program
    .command("snapshots")
    .description("save the whole world on a simulated clock, and go back to it")
    .addHelpText("after", "\nExamples:\n  tradefloor snapshots save calm\n  tradefloor snapshots restore calm");
  withConnection(snapshots.command("list", { isDefault: true }), "admin")
    .description("list the snapshots")
    .action(list);
  withConnection(snapshots.command("save <name>"), "admin").description("save the world under a name").action(save);
  withConnection(snapshots.command("restore <name>"), "admin")
    .description("replace the world with a snapshot")
    .action(restore);
  withConnection(snapshots.command("delete <name>"), "admin").description("delete a snapshot").action(remove);
}
