import { library } from "@x/config/tsup";

export default {
  ...library(["src/index.ts", "src/internal.ts"]),
  esbuildOptions(options) {
    // A user's minifier cannot shorten field names. These belong to private scratch, and to nothing else.
    options.mangleProps =
      /^(classes|numbers|mixed|filled|used|words|spareWords|spare|counts|smallLength|small|large)$/;
  },
};
