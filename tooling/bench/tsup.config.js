import { program } from "@x/config/tsup";

export default program(["src/main.ts", "src/worker.ts", "src/first-call.ts", "src/report.ts"]);
