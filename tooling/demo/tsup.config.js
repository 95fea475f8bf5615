import { program } from "@x/config/tsup";

export default program();
