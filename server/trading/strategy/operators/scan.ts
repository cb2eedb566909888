// Runs a scan over the bars, a block at a time, so that all its lines stay in the processor's cache.
import { LRUCache } from "lru-cache";
import type { Scan, UnaryOp } from "../expression.ts";
import { binaryLoops, unary } from "./arithmetic.ts";
import { CALLED_OPS, encodeScan, type Layout } from "./scan-code.ts";

const BLOCK_BARS = 1_024;
const PAGE_BYTES = 65_536;

/** Scans never overlap on one thread, so they share a memory. */
let memory: WebAssembly.Memory | undefined;
const compiled = new LRUCache<string, (blockBytes: number) => void>({ max: 64 });

const [left, right] = [new Float64Array(1), new Float64Array(1)];
/** The engine's own kernels, each on one value. */
const called = CALLED_OPS.map((op) =>
  op === "mod" || op === "pow"
    ? (): void => binaryLoops[op](left, right, left, 0, 1)
    : unary(op as UnaryOp, left, left),
);

function apply(op: number, a: number, b: number): number {
  left[0] = a;
  right[0] = b;
  called[op](0, 1);
  return left[0];
}

/** How many past values are kept of each cell that has a past, or is the result. */
export function depthsOf({ cells, result }: Scan): Map<number, number> {
  const depths = new Map([[result, 0]]);
  for (const cell of cells) {
    if (cell.op === "past") depths.set(cell.of[0], Math.max(cell.bars, depths.get(cell.of[0]) ?? 0));
  }
  return depths;
}

export function scan(node: Scan, inputs: Float64Array[], out: Float64Array): void {
  // Each line has a lane: its past, and then a block. `start` is the index at which the block begins.
  let size = 0;
  const lane = (depth: number): { start: number; depth: number } => {
    size += depth + BLOCK_BARS;
    return { start: size - BLOCK_BARS, depth };
  };
  const inputLanes = inputs.map(() => lane(0));
  const lanes = new Map([...depthsOf(node)].map(([cell, depth]) => [cell, lane(depth)]));
  memory ??= new WebAssembly.Memory({ initial: 1 });
  const missingPages = Math.ceil((8 * size - memory.buffer.byteLength) / PAGE_BYTES);
  if (missingPages > 0) memory.grow(missingPages);
  const values = new Float64Array(memory.buffer, 0, size).fill(Number.NaN);
  for (const cell of node.cells) {
    const kept = cell.op === "past" && lanes.get(cell.of[0]);
    if (kept && cell.first !== null) values.fill(cell.first, kept.start - kept.depth, kept.start);
  }

  const key = JSON.stringify([inputs.length, node.cells, node.result]);
  let run = compiled.get(key);
  if (!run) {
    const layout: Layout = {
      inputs: inputLanes.map(({ start }) => 8 * start),
      cells: new Map([...lanes].map(([cell, { start }]) => [cell, 8 * start])),
    };
    const module = new WebAssembly.Module(encodeScan(node, layout));
    run = new WebAssembly.Instance(module, { scan: { memory, apply } }).exports.run as (blockBytes: number) => void;
    compiled.set(key, run);
  }

  const resultStart = Number(lanes.get(node.result)?.start);
  for (let from = 0; from < out.length; from += BLOCK_BARS) {
    const bars = Math.min(BLOCK_BARS, out.length - from);
    for (const [at, { start }] of inputLanes.entries()) values.set(inputs[at].subarray(from, from + bars), start);
    run(8 * bars);
    out.set(values.subarray(resultStart, resultStart + bars), from);
    for (const { start, depth } of lanes.values()) values.copyWithin(start - depth, start + bars - depth, start + bars);
  }
}
