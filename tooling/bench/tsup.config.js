import { program } from "@x/config/tsup";

export default program([
  "src/main.ts",
  "src/worker.ts",
  "src/other-build.ts",
  "src/report.ts",
  "src/held-memory.ts",
]);
