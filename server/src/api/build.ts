export { listModules as buildModules } from "../generate/listing";
