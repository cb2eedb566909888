import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import * as snapshots from "../../../runtime/world/snapshots.ts";

function present({ name, at, row_count, is_sealed }: snapshots.Snapshot): Schemas["Snapshot"] {
  return { name, now: at.toISOString(), rows: row_count, restorable: !is_sealed };
}

export const createSnapshot: Handlers["createSnapshot"] = async ({ body }, { runtime }) => ({
  status: 201,
  body: present(await snapshots.takeSnapshot(runtime, body.name)),
});

export const listSnapshots: Handlers["listSnapshots"] = async (_input, { db }) => ({
  status: 200,
  body: { snapshots: (await snapshots.listSnapshots(db)).map(present) },
});

export const deleteSnapshot: Handlers["deleteSnapshot"] = async ({ params }, { db }) => {
  await snapshots.deleteSnapshot(db, params.name);
  return { status: 204 };
};

export const restoreSnapshot: Handlers["restoreSnapshot"] = async ({ params }, { runtime }) => ({
  status: 200,
  body: { now: (await snapshots.restoreSnapshot(runtime, params.name)).toISOString() },
});
