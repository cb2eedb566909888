import { useSearchParams } from "react-router";
import type { Values } from "./Form.tsx";

/** A view's filters live in its address, so that Back and a bookmark keep them. An empty value removes one. */
export function useFilters(): [Values, (changes: Values) => void] {
  const [search, setSearch] = useSearchParams();
  const filters = Object.fromEntries(search);
  const change = (changes: Values): void =>
    setSearch(
      Object.entries({ ...filters, ...changes }).filter((entry): entry is [string, string] => Boolean(entry[1])),
      { replace: true },
    );
  return [filters, change];
}

/** The value, if it is one of these. */
export function oneOf<const Choice extends string>(
  choices: readonly Choice[],
  value: string | undefined,
): Choice | undefined {
  return choices.find((choice) => choice === value);
}
