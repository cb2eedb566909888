import ts from "typescript";
import { expect, it } from "vitest";
import { packagePath } from "../../server/runtime/package-path.ts";

it("wrong calls and wrong handlers do not compile", () => {
  const { config } = ts.readConfigFile(packagePath("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, incremental: false },
    packagePath(),
  );
  const file = packagePath("test/client/wrong-calls.ts");
  const program = ts.createProgram([file], options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(
    errors.map(
      (error) =>
        `${error.file?.text.slice(error.start, error.start! + 80)}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
    ),
  ).toEqual([]);
});
