name: Manual

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  # The repository's settings must name "GitHub Actions" as the source of its Pages.
  build:
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24, package-manager-cache: false }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - id: pages
        uses: actions/configure-pages@v5
      - name: Check the links and build the site
        env:
          # /NAME under github.io, and empty on a domain of its own.
          BASE: ${{ steps.pages.outputs.base_path }}
        run: >
          npm run docs -- build --out "$RUNNER_TEMP/site" --base "$BASE"
          --repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" --ref "$GITHUB_SHA"
      - uses: actions/upload-pages-artifact@v4
        with: { path: "${{ runner.temp }}/site" }

  publish:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
