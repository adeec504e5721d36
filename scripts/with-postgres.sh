#!/usr/bin/env bash
# Runs a command beside a throwaway native Postgres with pgvector, whose address it finds in
# TECHDOCS_TEST_DATABASE_URL. POSTGRES_VERSION is the major version: 15, the oldest that the hub
# supports, unless set. Needs micromamba.
set -euo pipefail
[ $# -gt 0 ] || { echo "Usage: [POSTGRES_VERSION=18] $0 COMMAND…" >&2; exit 2; }
version=${POSTGRES_VERSION:-15}
[[ $version =~ ^[0-9]+$ ]] || { echo "POSTGRES_VERSION is a major version, such as 18." >&2; exit 2; }
command -v micromamba >/dev/null || { echo "$0 needs micromamba to install Postgres." >&2; exit 1; }

home=$(mktemp -d)
as_owner=(env)
postgres() { (cd "$home" && "${as_owner[@]}" "$home/env/bin/$1" "${@:2}"); }
logged() { "$@" </dev/null >>"$home/log" 2>&1 || { tail -n 40 "$home/log" >&2; return 1; }; }
trap 'postgres pg_ctl stop --pgdata db/data --mode immediate >/dev/null 2>&1 || true; rm -rf "$home"' EXIT
trap 'exit 130' INT TERM

# Not in .cache, which the server's user may be unable to reach. From micromamba's own cache it takes seconds.
(umask 022 && logged micromamba create --yes --quiet --prefix "$home/env" --channel conda-forge "postgresql=$version" pgvector)

mkdir "$home/db"
password=$(node -p 'crypto.randomUUID()')
echo "$password" >"$home/db/password"
# Postgres refuses to run as root.
if [ "$(id -u)" = 0 ]; then
  chown nobody "$home" "$home/db" "$home/db/password"
  as_owner=(setpriv --reuid=nobody "--regid=$(id -g nobody)" --clear-groups)
fi

port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
logged postgres initdb --pgdata db/data --username postgres --pwfile db/password --auth scram-sha-256 \
  --encoding UTF8 --locale "$([ "$(uname)" = Darwin ] && echo en_US.UTF-8 || echo C.UTF-8)" --no-sync
logged postgres pg_ctl start --pgdata db/data --wait --timeout 120 \
  --options "-c listen_addresses=127.0.0.1 -c port=$port -c unix_socket_directories="

export TECHDOCS_TEST_DATABASE_URL="postgres://postgres:$password@127.0.0.1:$port/postgres"
# Its pg_dump is the witness in the backup tests.
mkdir "$home/bin" && ln -s "$home"/env/bin/{pg_dump,psql} "$home/bin"
PATH="$home/bin:$PATH"
"$@"
