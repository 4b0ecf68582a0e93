name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  # The checks that are too slow to run on every pull request.
  release-checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - run: pnpm install --frozen-lockfile
      - run: pnpm test:release

  release:
    needs: [ci, release-checks]
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write # tags, releases and the branch of the version pull request
      pull-requests: write
      id-token: write # npm's trusted publishing, and provenance
    steps:
      - uses: actions/checkout@v5
        with:
          # A changelog names the commit that added each changeset.
          fetch-depth: 0
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v5
        with:
          # Trusted publishing needs Node 22.14 and npm 11.5.1, or later. pnpm publishes through npm.
          node-version: 24
          package-manager-cache: false
      - run: pnpm install --frozen-lockfile

      - name: Open or update the version pull request
        id: version
        uses: changesets/action@v1
        with:
          version: pnpm changeset version
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

      # npm accepts provenance only if `repository` names the repository that ran the workflow.
      - name: Name this repository in each package
        if: steps.version.outputs.hasChangesets == 'false'
        run: pnpm --filter @ordkit/tools run name-repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      # There is no npm token: the registry trusts this file, by its name, for each package.
      - name: Publish the versions that the registry lacks
        if: steps.version.outputs.hasChangesets == 'false'
        uses: changesets/action@v1
        with:
          publish: pnpm release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_CONFIG_PROVENANCE: true
