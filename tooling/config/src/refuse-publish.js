// Stops `npm publish` in a package's folder.
console.error(
  "From its folder, this package would be published with a `workspace:` range and a scope that is not yours.\n" +
    "In the repository's root, run: npm run release -- --scope @acme --registry URL",
);
process.exit(1);
