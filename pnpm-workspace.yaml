packages:
  - packages/*
  - apps/*
  - tools

# A fresh clone needs no separate install step.
verifyDepsBeforeRun: install

# Any pnpm 10 will do. Otherwise it fetches the version in package.json as a second pnpm, and stops
# if the registry is a mirror that serves no signatures.
managePackageManagerVersions: false

onlyBuiltDependencies:
  - esbuild
