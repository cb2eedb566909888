import type { Options } from "ajv";

/** A schema is compiled on the request thread when it is first used, and everybody waits for that. */
export const QUICK_TO_COMPILE: Options = {
  meta: false,
  validateSchema: false,
  loopEnum: 4,
  code: { optimize: false },
};
