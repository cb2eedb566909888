import type { Workspace } from "./queries.ts";

export function nameWorkspace({ id, name }: Workspace): { id: string; name: string; slug: string } {
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return { id, name, slug: [...words, id.slice(0, 8)].join("-") };
}
