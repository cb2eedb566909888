import type { Context } from "./context.ts";

export interface Subscription {
  event: string;
  handle(payload: never, context: Context): Promise<void>;
}

/** How APIs meet without importing each other. Subscribers run inside the transaction that emits. */
export interface Event<Payload> {
  emit(context: Context, payload: Payload): Promise<void>;
  /** List the result in an API's `subscriptions`. */
  subscribe(handle: (payload: Payload, context: Context) => Promise<void>): Subscription;
}

export function defineEvent<Payload>(name: string): Event<Payload> {
  return {
    async emit(context: Context, payload: Payload): Promise<void> {
      for (const subscription of context.runtime.subscriptions) {
        if (subscription.event === name) await subscription.handle(payload as never, context);
      }
    },
    subscribe: (handle) => ({ event: name, handle }),
  };
}
