import { library } from "@x/config/tsup";

export default library(["src/index.ts", "src/internal.ts"]);
