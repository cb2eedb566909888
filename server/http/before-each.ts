import type { AnyHandler, AnyInput, Reply } from "./handler.ts";

/** The same handlers, each preceded by a step that all of them need, such as taking the caller's lock. */
export function beforeEach<Context, Handlers extends Record<string, AnyHandler>>(
  step: (input: AnyInput, context: Context) => Promise<void>,
  handlers: Handlers & (Parameters<Handlers[keyof Handlers]>[1] extends Context ? unknown : never),
): Handlers {
  const preceded = Object.entries(handlers).map(([name, handle]): [string, AnyHandler] => [
    name,
    (input: never, context: never): Promise<Reply> => step(input, context).then(() => handle(input, context)),
  ]);
  return Object.fromEntries(preceded) as Handlers;
}
