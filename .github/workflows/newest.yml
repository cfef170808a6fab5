name: Newest Node and JDK

on:
  schedule:
    - cron: "23 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Finds what a new release breaks before a user does.
  newest:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - id: java
        name: Find the newest JDK
        shell: bash
        run: |
          version=$(curl --fail --silent --show-error --retry 3 https://api.adoptium.net/v3/info/available_releases |
            jq --exit-status .most_recent_feature_release)
          echo "version=$version" >> "$GITHUB_OUTPUT"
      - uses: ./.github/actions/whole-machine
        with: { node: latest, java: "${{ steps.java.outputs.version }}" }
      - run: bash .ci/run
      - run: node scripts/tests/check-skips.mjs
