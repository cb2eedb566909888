// The two secrets that the console holds. The admin token goes when its tab is closed.
import { useSyncExternalStore } from "react";

export interface Secret {
  get(): string | null;
  set(token: string | null): void;
  subscribe(listener: () => void): () => void;
}

function secretIn(storage: Storage, name: string): Secret {
  const listeners = new Set<() => void>();
  const announce = (): void => {
    for (const listener of listeners) listener();
  };
  // Another tab has signed in or out.
  addEventListener("storage", ({ key }) => key === name && announce());
  return {
    get: () => storage.getItem(name),
    set(token): void {
      if (token === null) storage.removeItem(name);
      else storage.setItem(name, token);
      announce();
    },
    subscribe(listener): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export const loginToken: Secret = secretIn(localStorage, "tradefloor.login");
export const adminToken: Secret = secretIn(sessionStorage, "tradefloor.admin");

export function useSecret({ subscribe, get }: Secret): string | null {
  return useSyncExternalStore(subscribe, get);
}
