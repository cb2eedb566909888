import { sql } from "kysely";
import type { Handlers } from "../../../../generated/platform/handlers.ts";
import { readMetrics } from "../../../http/metrics.ts";
import { diskFull } from "../../../http/response/refuse.ts";
import { packageVersion } from "../../../runtime/package-path.ts";

const version: string = packageVersion();

export const getHealth: Handlers["getHealth"] = async (_input, { db, apis, runtime }) => {
  await sql`select 1`.execute(db);
  if (!(await runtime.disk.hasRoom())) throw diskFull();
  return { status: 200, body: { status: "ok", version, apis: [...apis.keys()] } };
};

export const getMetrics: Handlers["getMetrics"] = async (_input, context) => ({
  status: 200,
  contentType: "text/plain",
  content: await readMetrics(context),
});
