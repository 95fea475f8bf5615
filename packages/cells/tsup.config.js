import { library } from "@x/config/tsup";

export default library();
