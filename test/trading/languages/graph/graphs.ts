export const ref = (id) => ({ ref: id });
export const price = { id: "price", kind: "market", field: "close" };
export const average = (id, length, more = {}) => ({
  id,
  kind: "indicator",
  indicator: "sma",
  args: { length },
  ...more,
});
export const operand = (value) => (typeof value === "number" ? { const: value } : ref(value));
export const compare = (id, left, op, right) => ({
  id,
  kind: op.startsWith("cross") ? "cross" : "compare",
  op,
  left: operand(left),
  right: operand(right),
});
export const action = (value = 10, mode = "fixed", side = "long") => ({ side, sizing: { mode, value } });

/** Enters on the node `enter`, and exits on `leave` if there is one. */
export function submission(nodes, { entry = {}, settings = {}, ...rules }: any = {}): any {
  const exit = { kind: "exit", when: ref("leave"), action: { mode: "percent_position", value: 100 } };
  const strategy = {
    kind: "strategy",
    entry: { kind: "entry", trigger: ref("enter"), action: action(), ...entry },
    ...(nodes.some((node) => node.id === "leave") ? { exits: [exit] } : {}),
    ...rules,
  };
  return structuredClone({ signalGraph: { protocol: "traseq.signal-graph", version: 2, nodes, strategy }, settings });
}

export const crossNodes = (up = "enter", down = "leave") => [
  average("fast", 10),
  average("slow", 20),
  compare(up, "fast", "cross_up", "slow"),
  compare(down, "fast", "cross_down", "slow"),
];

/** Puts each suggested value at its issue's path. */
export function applySuggestions(payload, issues) {
  const mended = structuredClone(payload);
  for (const { path, suggestedValue } of issues.filter((issue) => issue.suggestedValue !== undefined)) {
    const steps = path.split(/[.[\]]+/).filter(Boolean);
    steps.slice(0, -1).reduce((parent, step) => parent[step], mended)[steps.at(-1)] = suggestedValue;
  }
  return mended;
}
