// A warm start with every API, from spawn to listening, and the Node process's resident memory when idle.
import { setTimeout as pause } from "node:timers/promises";
import { launchServer, scratchFolder } from "../support/process.ts";

const data = scratchFolder();
const rows = [];
for (const start of ["first", "warm", "warm", "warm"]) {
  const server = await launchServer(["--data", data]);
  await pause(3000);
  rows.push({ start, seconds: Number((server.startMs / 1000).toFixed(2)), "idle MB": server.memoryMb().now });
  await server.stop();
}
console.table(rows);
