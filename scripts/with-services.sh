#!/usr/bin/env bash
# Runs a command beside a real S3 store (SeaweedFS) and a real SMTP server (Mailpit), both on loopback.
# It finds them, with their keys, in TECHDOCS_TEST_S3 and TECHDOCS_TEST_SMTP, and the mail that arrives
# at TECHDOCS_TEST_MAILBOX. With no command, it only installs them, into .cache. Needs curl and micromamba.
set -euo pipefail
tools=$(cd "$(dirname "$0")/.." && pwd)/.cache/services
if [ ! -x "$tools/bin/weed" ] || [ ! -x "$tools/bin/mailpit" ]; then
  command -v micromamba >/dev/null || { echo "$0 needs micromamba to install SeaweedFS and Mailpit." >&2; exit 1; }
  rm -rf "$tools"
  micromamba create --yes --quiet --prefix "$tools" --channel conda-forge seaweedfs=4.18 mailpit=1.30.1 >&2
fi
[ $# -gt 0 ] || exit 0

home=$(mktemp -d)
servers=()
sockets=()
trap 'kill -KILL "${servers[@]}" 2>/dev/null || true; wait 2>/dev/null; rm -rf "$home" "${sockets[@]}"' EXIT
trap 'exit 130' INT TERM

logged() { "$@" >>"$home/log" 2>&1 || { tail -n 40 "$home/log" >&2; return 1; }; }
await_server() { logged curl --silent --fail --max-time 20 --retry 120 --retry-delay 1 --retry-all-errors "$@"; }

# All are held at once, so that no two are the same.
read -r smtp mailbox s3 s3_rpc master master_rpc volume volume_rpc filer filer_rpc < <(node -e '
  const held = Array.from({ length: 10 }, () => net.createServer().listen(0, "127.0.0.1"));
  Promise.all(held.map((one) => events.once(one, "listening"))).then(() => {
    console.log(held.map((one) => one.address().port).join(" "));
    process.exit();
  });')
# SeaweedFS has no setting for where these go.
sockets=(/tmp/seaweedfs-{master-grpc-$master_rpc,volume-grpc-$volume_rpc,filer-grpc-$filer_rpc,s3-grpc-$s3_rpc}.sock)
password=$(node -p 'crypto.randomUUID()')

echo "hub:$password" >"$home/smtp-users"
"$tools/bin/mailpit" --smtp "127.0.0.1:$smtp" --listen "127.0.0.1:$mailbox" --database "$home/mail.db" \
  --smtp-auth-file "$home/smtp-users" --smtp-auth-allow-insecure --smtp-allowed-recipients '@example\.com$' \
  --smtp-disable-rdns --disable-version-check >>"$home/log" 2>&1 &
servers+=($!)

cat >"$home/s3.json" <<JSON
{"identities": [{"name": "hub", "credentials": [{"accessKey": "hub", "secretKey": "$password"}], "actions": ["Admin", "Read", "Write", "List"]}]}
JSON
mkdir "$home/store"
(cd "$home" && exec env -i "HOME=$home" "$tools/bin/weed" server -dir "$home/store" -ip 127.0.0.1 -ip.bind 127.0.0.1 \
  -master.peers none -master.telemetry=false -master.port "$master" -master.port.grpc "$master_rpc" \
  -master.volumeSizeLimitMB 256 -volume.max 40 -volume.minFreeSpace 0 -volume.port "$volume" -volume.port.grpc "$volume_rpc" \
  -filer.port "$filer" -filer.port.grpc "$filer_rpc" -filer.localSocket "$home/filer.sock" \
  -s3 -s3.config "$home/s3.json" -s3.port "$s3" -s3.port.grpc "$s3_rpc" -s3.port.iceberg 0 \
  -s3.localSocket "$home/s3.sock") >>"$home/log" 2>&1 &
servers+=($!)

await_server "http://127.0.0.1:$mailbox/readyz"
await_server "http://127.0.0.1:$s3/healthz"
# The store takes bytes only once its volume server has joined.
await_server --form "file=@$home/s3.json;filename=probe" "http://127.0.0.1:$master/submit"

export TECHDOCS_TEST_SMTP=smtp://hub:$password@127.0.0.1:$smtp
export TECHDOCS_TEST_MAILBOX=http://127.0.0.1:$mailbox
export TECHDOCS_TEST_S3=http://hub:$password@127.0.0.1:$s3
"$@"
