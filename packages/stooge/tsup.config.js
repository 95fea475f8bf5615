import { library, lite } from "@x/config/tsup";

export default [library(["src/index.ts", "src/methods.ts"]), lite()];
