#!/bin/sh
# Runs the first example from the release's tarballs, inside an Alpine container that has this repository at /bbmc.
set -eu
apk add --no-cache openjdk21-jre-headless
mkdir /try
cd /try

# Each tarball names the others by version, and an override keeps npm from looking for them in the registry.
node -e '
  const files = fs.readFileSync("/bbmc/tarballs/order.txt", "utf8").trim().split("\n");
  const name = (file) => file.replace(/^bbmc-(.*?)-\d+\.\d+\.\d+.*$/, "@bbmc/$1");
  const overrides = Object.fromEntries(files.map((file) => [name(file), "file:/bbmc/tarballs/" + file]));
  fs.writeFileSync("package.json", JSON.stringify({ dependencies: { "@bbmc/cli": overrides["@bbmc/cli"] }, overrides }));
'
npm install --ignore-scripts
test -d "node_modules/@bbmc/native-$PLATFORM"

cp /bbmc/examples/hello/src/index.ts hello.ts
printf 'sim join Steve\nsim break Steve 0 64 0\n' | node_modules/.bin/bbmc dev hello.ts --server sandbox > log
cat log
grep -q 'was cancelled' log
