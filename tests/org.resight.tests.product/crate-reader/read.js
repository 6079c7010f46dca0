// Reads an unpacked archive with the ro-crate package, and prints what it finds as JSON.
// The package's validate() fetches the JSON-LD context, so only its offline checks are called.
const fs = require("node:fs");
const path = require("node:path");
const { ROCrate, Validator } = require("ro-crate");

const folder = process.argv[2];
const text = fs.readFileSync(path.join(folder, "ro-crate-metadata.json"), "utf8");
const validator = new Validator();
validator.parseJSON(text);
// The package carries only the context of version 1.2, which defines these terms as 1.1 does.
validator.crate.addContext("https://w3id.org/ro/crate/1.2/context");
validator.rootDataEntity();

const crate = new ROCrate(JSON.parse(text), { array: true, link: true });
const ids = (entities) => (entities || []).map((entity) => entity["@id"]);
const actions = crate.rootDataset.mentions.filter((entity) => entity["@type"].includes("CreateAction"));
console.log(JSON.stringify({
  errors: validator.results.filter((result) => result.status === "error").map((result) => result.message),
  
  profiles: ids(crate.rootDataset.conformsTo),
  files: ids(crate.rootDataset.hasPart),
  instruments: actions.flatMap((action) => action.instrument.flatMap((tool) => tool.name)),
  inputs: actions.flatMap((action) => ids(action.object)),
  results: actions.flatMap((action) => ids(action.result)),
}));
