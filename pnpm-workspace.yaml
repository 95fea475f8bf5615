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

# What many workspace packages need, at one version.
catalog:
  fast-check: 4.11.0
  vitest: 4.1.12
