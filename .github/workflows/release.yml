# While changesets are pending, this keeps a pull request open that versions them. Once that is merged, it publishes and tags.
# docs/contributing.md lists the settings that it needs.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write
  # For npm's trusted publishing.
  id-token: write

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
          node-version: 24
          scope: ${{ vars.NPM_SCOPE }}
          registry-url: ${{ vars.NPM_REGISTRY }}
      # Trusted publishing needs at least this version.
      - run: npm install --global npm@^11.5.1
      - run: npm run setup
      - id: changesets
        uses: changesets/action@v1
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      # The tags are made first, while all tools are installed, and pushed only after a publication that has succeeded.
      - name: Publish and tag
        if: steps.changesets.outputs.hasChangesets == 'false'
        run: |
          npx changeset tag
          npm run release -- --scope "$SCOPE" --registry "$REGISTRY" --repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          git push origin --tags
        env:
          SCOPE: ${{ vars.NPM_SCOPE }}
          REGISTRY: ${{ vars.NPM_REGISTRY }}
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
