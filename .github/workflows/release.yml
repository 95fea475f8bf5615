# While changesets are pending, this keeps a pull request open that versions them. Once that is merged, it publishes.
# It needs the repository variables NPM_SCOPE and NPM_REGISTRY, and the secret NPM_TOKEN.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write

jobs:
  release:
    if: vars.NPM_SCOPE != '' && vars.NPM_REGISTRY != ''
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          scope: ${{ vars.NPM_SCOPE }}
          registry-url: ${{ vars.NPM_REGISTRY }}
      - run: npm run setup
      - uses: changesets/action@v1
        with:
          publish: >-
            npm run release --
            --scope ${{ vars.NPM_SCOPE }}
            --registry ${{ vars.NPM_REGISTRY }}
            --repository ${{ github.server_url }}/${{ github.repository }}
          createGithubReleases: false
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
