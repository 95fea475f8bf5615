import { library, lite } from "@x/config/tsup";

export default [
  library(["src/index.ts", "src/internal.ts", "src/internal-plain.ts"]),
  lite(["src/index.ts", "src/internal-plain.ts"]),
];
