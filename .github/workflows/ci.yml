name: CI

# Pushes to main get here through the release workflow.
on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 25
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          # pnpm is not there yet: .ci/run fetches it.
          package-manager-cache: false
      - run: .ci/run
