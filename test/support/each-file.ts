import { afterAll } from "vitest";
import { dropDatabases } from "./database.ts";

// A database is a thousand files. Left to the end, a run's would be written to disk and then deleted one by one.
afterAll(dropDatabases);
