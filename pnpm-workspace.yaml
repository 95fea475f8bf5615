packages:
  - packages/*
  - tooling/*

# Their binaries arrive as optional dependencies, so the install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - workerd

# What many workspace packages need, at one version.
catalog:
  fast-check: 4.11.0
  vitest: 4.1.12
