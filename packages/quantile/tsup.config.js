import { library, lite } from "@x/config/tsup";

export default [library(), lite()];
