// Each runs a script, and gives what it prints.
import { execFileSync } from "node:child_process";
import { getQuickJS } from "quickjs-emscripten";

export { runOnHermes as hermes } from "@x/testkit/hermes";

/** As a classic script, so not in strict mode unless it says so. */
export function node(script: string): string {
  return execFileSync(process.execPath, ["--input-type=commonjs"], { input: script, encoding: "utf8" });
}

export async function quickjs(script: string): Promise<string> {
  const context = (await getQuickJS()).newContext();
  const evaluate = (code: string): unknown =>
    context.unwrapResult(context.evalCode(code)).consume(context.dump);
  try {
    evaluate(
      'var printed = "", console = { log(text) { printed += text; } }, setTimeout = (f) => Promise.resolve().then(f), clearTimeout = () => {};',
    );
    evaluate(`${script}; 0`);
    context.unwrapResult(context.runtime.executePendingJobs());
    return evaluate("printed") as string;
  } finally {
    context.dispose();
  }
}
