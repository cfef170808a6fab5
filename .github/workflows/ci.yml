name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  # Lint, types and every test, as on a contributor's machine that has the Paper API.
  check:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: ./.github/actions/whole-machine
        with: { node: 20, java: 17 }
      - run: bash .ci/run
      - run: node scripts/tests/check-skips.mjs

  # Paper starts only for someone who accepts https://aka.ms/MinecraftEULA. The repository's owner does that with a variable.
  paper:
    if: vars.ACCEPT_MINECRAFT_EULA == 'true'
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24, package-manager-cache: false }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 21 }
      - run: bash .github/download-paper.sh 1.21.11 "$RUNNER_TEMP/paper.jar"
      - name: Pass on the owner's answer
        env:
          ACCEPTED: ${{ vars.ACCEPT_MINECRAFT_EULA }}
        run: |
          mkdir "$RUNNER_TEMP/server"
          echo "eula=$ACCEPTED" > "$RUNNER_TEMP/server/eula.txt"
      - run: npm run test:server
        env:
          BBMC_SERVER_JAR: ${{ runner.temp }}/paper.jar
          BBMC_SERVER_FOLDER: ${{ runner.temp }}/server

  # The tarballs that are published, with every binary cross-built.
  pack:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20, package-manager-cache: false }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - run: npm run release -- pack --publish-from "$GITHUB_REPOSITORY"
      - name: Write the jars for owners
        run: |
          npm run release -- prebuild
          npm run bbmc -- drop-in --out jars/bbmc.jar
          npm run bbmc -- launcher jars/bbmc-launcher.jar
      - uses: actions/upload-artifact@v4
        with: { name: jars, path: jars, if-no-files-found: error }
      - uses: actions/upload-artifact@v4
        with: { name: tarballs, path: tarballs, if-no-files-found: error }

  # On each real system: build from source, then test with the binary that will be published in place of that one.
  test:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, platform: linux-x64, node: 26, java: 25 }
          - { os: ubuntu-24.04-arm, platform: linux-arm64, node: 20, java: 21 }
          - { os: macos-15-intel, platform: darwin-x64, node: 22, java: 17 }
          - { os: macos-15, platform: darwin-arm64, node: 24, java: 25 }
          - { os: windows-2025, platform: win32-x64, node: 22, java: 21 }
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash }
    env:
      PLATFORM: ${{ matrix.platform }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: "${{ matrix.node }}", package-manager-cache: false }
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: "${{ matrix.java }}" }
      - uses: actions/download-artifact@v5
        with: { name: tarballs, path: tarballs }
      - run: npm run build
      - name: Put the cross-built binary in place
        run: tar -xzOf tarballs/bbmc-native-"$PLATFORM"-[0-9]*.tgz package/bbmc.node > "packages/native/prebuilds/$PLATFORM/bbmc.node"
      - run: npm run pnpm -- --filter @bbmc/general --filter @bbmc/java --filter @bbmc/testing --workspace-concurrency 1 run test
      - run: node scripts/demo.mjs

  # Alpine has no hosted runner, so its binaries run in a container.
  musl:
    needs: pack
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, platform: linux-x64-musl }
          - { os: ubuntu-24.04-arm, platform: linux-arm64-musl }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with: { name: tarballs, path: tarballs }
      - run: docker run --rm -v "$PWD:/bbmc:ro" -e PLATFORM node:22-alpine sh /bbmc/.github/alpine.sh
        env:
          PLATFORM: ${{ matrix.platform }}

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [check, test, musl]
    runs-on: ubuntu-24.04
    environment: npm
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/setup-node@v5
        with: { node-version: 24, package-manager-cache: false }
      - uses: actions/download-artifact@v5
        with: { name: tarballs, path: tarballs }
      - name: Check that the tag is the packages' version
        run: test -f "tarballs/bbmc-cli-${GITHUB_REF_NAME#v}.tgz"
      - name: Publish with provenance, dependencies first
        run: |
          case "$GITHUB_REF_NAME" in *-*) tag=next ;; *) tag=latest ;; esac
          while read -r tarball; do
            npm publish "./tarballs/$tarball" --provenance --access public --tag "$tag"
          done < tarballs/order.txt

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [check, test, musl]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with: { name: jars, path: jars }
      - name: Attach bbmc.jar and the launcher to the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          case "$GITHUB_REF_NAME" in *-*) early=true ;; *) early=false ;; esac
          gh release view "$GITHUB_REF_NAME" > /dev/null ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes --prerelease="$early"
          gh release upload "$GITHUB_REF_NAME" jars/*.jar --clobber
