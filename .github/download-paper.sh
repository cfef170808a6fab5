#!/usr/bin/env bash
# Usage: download-paper.sh VERSION FILE. Downloads Paper's newest stable build, and checks it against its checksum.
set -euo pipefail
service=${BBMC_PAPER_DOWNLOADS:-https://fill.papermc.io}
get() { curl --fail --silent --show-error --location --retry 3 --user-agent "bbmc CI (${GITHUB_REPOSITORY:-local})" "$@"; }

download=$(get "$service/v3/projects/paper/versions/$1/builds" |
  jq --exit-status 'map(select(.channel == "STABLE" or .channel == "RECOMMENDED")) | max_by(.id).downloads["server:default"]') ||
  { echo "PaperMC gave no stable build of $1." >&2; exit 1; }
get --output "$2" "$(jq --raw-output .url <<<"$download")"
sha256sum --check <<<"$(jq --raw-output .checksums.sha256 <<<"$download")  $2"
