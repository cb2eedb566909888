import { refuse } from "./syntax.ts";
import { type Argument, type Callable, refuseUnknown, type Value } from "./values.ts";

/** Functions by their Python signature, such as `shift(periods, fill_value)`. `*` takes any number of arguments. */
export type Definitions<Self> = Record<string, (self: Self, ...given: Argument[]) => Value>;

/** Puts keyword arguments in their places. */
export function bind(name: string, names: string[], positional: Value[], keywords: [string, Value][]): Argument[] {
  const advice = `Write ${name}(${names.join(", ")}).`;
  if (positional.length > names.length && names[0] !== "*") refuse(`${name} is given too many arguments`, advice);
  const given: Argument[] = [...positional];
  for (const [keyword, value] of keywords) {
    const place = names.indexOf(keyword);
    if (place < 0) refuse(`${name} does not take ${keyword} here`, advice);
    if (given[place] !== undefined) refuse(`${name} is given ${keyword} twice`, advice);
    given[place] = value;
  }
  return given;
}

export class Members<Self> {
  private readonly byName = new Map<string, { names: string[]; run: Definitions<Self>[string] }>();

  constructor(definitions: Definitions<Self>) {
    for (const [signature, run] of Object.entries(definitions)) {
      const [aliases, ...names] = signature.split(/[(), ]+/).filter(Boolean);
      for (const name of aliases.split("|")) this.byName.set(name, { names, run });
    }
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  of(self: Self, name: string, owner: string): Callable {
    const { names, run } = this.byName.get(name) ?? refuseUnknown(owner, name, this.names);
    return {
      kind: "function",
      name,
      call: (positional, keywords): Value => run(self, ...bind(name, names, positional, keywords)),
    };
  }
}
