import { program } from "@x/config/tsup";

export default [
  {
    ...program(["src/main.ts", "src/worker.ts", "src/other-build.ts", "src/report.ts", "src/held-memory.ts"]),
    clean: ["!jobs/**"],
  },
  // In one file, so that each instance of it has its own copy of the loops that stand for code written by hand.
  {
    ...program(["src/job-rows.ts", "src/jobs/helpers.ts"]),
    outDir: "dist/jobs",
    noExternal: [/^(d3-array|es-toolkit|lodash|quickselect|remeda)/],
  },
];
