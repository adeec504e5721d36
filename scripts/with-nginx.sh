#!/usr/bin/env bash
# Runs a command with a real nginx at hand, whose program it finds in TECHDOCS_TEST_NGINX. With no command, it only
# fetches nginx, into .cache. Needs micromamba.
set -euo pipefail
prefix=$(cd "$(dirname "$0")/.." && pwd)/.cache/nginx
export TECHDOCS_TEST_NGINX=$prefix/sbin/nginx

if [ ! -x "$TECHDOCS_TEST_NGINX" ]; then
  command -v micromamba >/dev/null || { echo "$0 needs micromamba to install nginx." >&2; exit 1; }
  micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge 'nginx=1.31' >&2
fi
[ $# -eq 0 ] || exec "$@"
