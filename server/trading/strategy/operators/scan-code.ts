// A scan's cells as WebAssembly: one loop with no branch, which can reach nothing but its own numbers.
// The encoding is that of the WebAssembly core specification, chapter 5.
import type { Cell, Scan } from "../expression.ts";

/** Where a line's value for the first bar of a block lies in memory, in bytes. Its past lies just before. */
export interface Layout {
  inputs: number[];
  /** By cell. */
  cells: ReadonlyMap<number, number>;
}

/** WebAssembly has no instruction for these, so the loop calls `apply(place in this list, left, right)`. */
// biome-ignore format: a table of names
export const CALLED_OPS: readonly Cell["op"][] = [
  "sign", "log", "log10", "log2", "log1p", "exp", "sin", "cos", "tan", "atan", "tanh", "mod", "pow",
];

// biome-ignore format: tables of opcodes
const [I32, F64, LOOP, END, BR_IF, CALL, SELECT, GET, SET, TEE, LOAD, STORE, I32_CONST, F64_CONST] =
      [0x7f, 0x7c, 0x03, 0x0b, 0x0d, 0x10, 0x1b, 0x20, 0x21, 0x22, 0x2b, 0x39, 0x41, 0x44];
const [I32_EQZ, I32_LT, I32_ADD, F64_FROM_I32] = [0x45, 0x49, 0x6a, 0xb8];
// biome-ignore format: tables of opcodes
const ARITHMETIC: Partial<Record<Cell["op"], number>> = {
  abs: 0x99, neg: 0x9a, ceil: 0x9b, floor: 0x9c, trunc: 0x9d, round: 0x9e, sqrt: 0x9f,
  add: 0xa0, sub: 0xa1, mul: 0xa2, div: 0xa3, min: 0xa4, max: 0xa5,
};
const [ABS, EQ, NEQ, LT, GT] = [0x99, 0x61, 0x62, 0x63, 0x64];
const COMPARISONS: Partial<Record<Cell["op"], number>> = { eq: EQ, neq: NEQ, lt: LT, gt: GT, lte: 0x65, gte: 0x66 };
const LOGIC: Partial<Record<Cell["op"], number>> = { not: I32_EQZ, all: 0x71, any: 0x72, xor: 0x73 };

/** The loop's two locals: the block's length in bytes, which is its parameter, and the present bar's offset. */
const [LENGTH, OFFSET] = [0, 1];
const FIRST_CELL = 2;

function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

const sized = (bytes: number[]): number[] => unsigned(bytes.length).concat(bytes);
const listOf = (items: number[][]): number[] => unsigned(items.length).concat(items.flat());
const nameOf = (text: string): number[] => sized([...Buffer.from(text)]);
const local = (cell: number): number[] => unsigned(FIRST_CELL + cell);

function constant(value: number): number[] {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleLE(value);
  return [F64_CONST, ...bytes];
}

/** A cell that is always 0 or 1 is kept as an integer. */
function flagsOf(cells: Cell[]): boolean[] {
  const flags: boolean[] = [];
  for (const cell of cells) {
    const { op } = cell;
    const isTest = op in COMPARISONS || op in LOGIC || op === "is_nan" || op === "is_finite";
    flags.push(isTest || (cell.op === "if" && flags[cell.of[1]] && flags[cell.of[2]]));
  }
  return flags;
}

function bodyOf({ cells }: Scan, layout: Layout): number[] {
  const flags = flagsOf(cells);
  const number = (cell: number): number[] => [GET, ...local(cell), ...(flags[cell] ? [F64_FROM_I32] : [])];
  // Neither 0 nor NaN is above 0.
  const flag = (cell: number): number[] => [GET, ...local(cell), ...(flags[cell] ? [] : [ABS, ...constant(0), GT])];
  const load = (address: number): number[] => [GET, OFFSET, LOAD, 3, ...unsigned(address)];
  const compute = (cell: Cell, at: number): number[] => {
    if (cell.op === "constant") return constant(cell.value ?? Number.NaN);
    if (cell.op === "input") return load(layout.inputs[cell.index]);
    if (cell.op === "past") return load(Number(layout.cells.get(cell.of[0])) - 8 * cell.bars);
    const { op, of } = cell;
    const [a, b = a] = of;
    const direct = ARITHMETIC[op] ?? COMPARISONS[op];
    if (direct) return [...of.flatMap(number), direct];
    if (LOGIC[op]) return [...of.flatMap(flag), LOGIC[op]];
    if (op === "if") return [...of.slice(1).flatMap(flags[at] ? flag : number), ...flag(a), SELECT];
    if (op === "is_nan") return [...number(a), ...number(a), NEQ];
    if (op === "is_finite") return [...number(a), ABS, ...constant(Infinity), LT];
    if (op === "coalesce") return [...[a, b, a, a].flatMap(number), EQ, SELECT];
    return [I32_CONST, CALLED_OPS.indexOf(op), ...number(a), ...number(b), CALL, 0];
  };
  const steps = cells.flatMap((cell, at) => {
    const address = layout.cells.get(at);
    const keep = address === undefined ? [] : [GET, OFFSET, ...number(at), STORE, 3, ...unsigned(address)];
    return [...compute(cell, at), SET, ...local(at), ...keep];
  });
  const nextBar = [GET, OFFSET, I32_CONST, 8, I32_ADD, TEE, OFFSET, GET, LENGTH, I32_LT, BR_IF, 0];
  const locals = listOf([I32, ...flags.map((isFlag) => (isFlag ? I32 : F64))].map((type) => [1, type]));
  return locals.concat([LOOP, 0x40], steps, nextBar, [END, END]);
}

/** A module that imports `scan.memory` and `scan.apply`, and exports `run(bytes in the block)`. */
export function encodeScan(node: Scan, layout: Layout): Uint8Array<ArrayBuffer> {
  const section = (id: number, ...items: number[][]): number[] => [id].concat(sized(listOf(items)));
  const imported = (name: string, ...type: number[]): number[] => [...nameOf("scan"), ...nameOf(name), ...type];
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  return Uint8Array.from(
    header.concat(
      section(1, [0x60, 3, I32, F64, F64, 1, F64], [0x60, 1, I32, 0]),
      section(2, imported("apply", 0, 0), imported("memory", 2, 0, 1)),
      section(3, [1]),
      section(7, [...nameOf("run"), 0, 1]),
      section(10, sized(bodyOf(node, layout))),
    ),
  );
}
