// The worker-thread entry when the server runs from its TypeScript sources, as it does in tests.
import { register } from "tsx/esm/api";

register();

export default (await import("../server/threads.ts")).default;
