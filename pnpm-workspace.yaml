packages:
  - packages/*
  - tooling/*

# Their binaries arrive as optional dependencies, so the install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - workerd

# These run from the root, but tooling declares them: an install from git fetches twice what the root declares.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - turbo
  - vitest

# tsup does not use this optional peer here, and it would bring a second TypeScript into every build.
overrides:
  "tsup>@microsoft/api-extractor": "-"

# What many workspace packages need, at one version.
catalog:
  fast-check: 4.11.0
  vitest: 4.1.12
