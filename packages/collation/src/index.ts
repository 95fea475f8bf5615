export { collation } from "./collation.js";
