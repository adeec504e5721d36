#!/usr/bin/env bash
# Runs a command beside a real Ollama and a real llama.cpp server, whose addresses it finds in
# TECHDOCS_TEST_OLLAMA and TECHDOCS_TEST_LLAMA_CPP. Both serve SmolLM2 as "writer"; Ollama also has
# all-MiniLM-L6-v2 as "embedder". With no command, it only fetches what they need, into .cache.
# Needs curl and micromamba. SMOLLM is the size (135M or 360M), and THREADS each server's threads.
set -euo pipefail
size=${SMOLLM:-135M}
threads=${THREADS:-1}
cache=$(cd "$(dirname "$0")/.." && pwd)/.cache/model-servers
mkdir -p "$cache"
# Ollama refuses a model whose path goes through a symbolic link.
cache=$(cd "$cache" && pwd -P)

# Each has an environment of its own, because Ollama crashes on llama.cpp's copy of their shared library.
install() {
  [ -x "$cache/$1/bin/$1" ] && return
  command -v micromamba >/dev/null || { echo "$0 needs micromamba to install $1." >&2; return 1; }
  micromamba create --yes --quiet --prefix "$cache/$1" --channel conda-forge "$2" >&2
}

download() {
  local folder=$cache/$1 repository=$2 file
  shift 2
  for file in config.json model.safetensors tokenizer.json tokenizer_config.json special_tokens_map.json "$@"; do
    [ -f "$folder/$file" ] && continue
    curl --silent --show-error --fail --location --retry 3 --create-dirs --output "$folder/$file.part" \
      "https://huggingface.co/$repository/resolve/main/$file"
    mv "$folder/$file.part" "$folder/$file"
  done
}

install ollama 'ollama=0.24.0=cpu*'
install llama-server 'llama.cpp=9222=cpu*'
download "$size" "HuggingFaceTB/SmolLM2-$size-Instruct" generation_config.json
download minilm sentence-transformers/all-MiniLM-L6-v2 modules.json 1_Pooling/config.json
[ $# -gt 0 ] || exit 0

home=$(mktemp -d)
servers=()
trap 'kill "${servers[@]}" 2>/dev/null || true; wait; rm -rf "$home"' EXIT
trap 'exit 130' INT TERM

free_port() { node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })'; }
logged() { "$@" >>"$home/log" 2>&1 || { tail -n 40 "$home/log" >&2; return 1; }; }
await_server() { logged curl --silent --fail --retry 120 --retry-delay 1 --retry-all-errors "$1"; }

export TECHDOCS_TEST_OLLAMA=http://127.0.0.1:$(free_port)
ollama=(env "HOME=$home" "OLLAMA_HOST=$TECHDOCS_TEST_OLLAMA" "OLLAMA_MODELS=$home/models" OLLAMA_NO_CLOUD=1 "$cache/ollama/bin/ollama")
"${ollama[@]}" serve >>"$home/log" 2>&1 &
servers+=($!)
await_server "$TECHDOCS_TEST_OLLAMA"

cat >"$home/writer" <<MODELFILE
FROM $cache/$size
TEMPLATE """{{ range .Messages }}<|im_start|>{{ .Role }}
{{ .Content }}<|im_end|>
{{ end }}<|im_start|>assistant
"""
PARAMETER stop <|im_end|>
PARAMETER seed 1
PARAMETER num_thread $threads
MODELFILE
logged "${ollama[@]}" create writer --quantize q8_0 --file "$home/writer"

# Ollama reads no folder inside a model's, so the pooling settings move up beside the others.
cp -R "$cache/minilm" "$home/minilm"
(cd "$home/minilm" && node -e '
  const read = (file) => JSON.parse(fs.readFileSync(file));
  fs.writeFileSync("config.json", JSON.stringify({ ...read("config.json"), ...read("1_Pooling/config.json") }));
  fs.writeFileSync("modules.json", JSON.stringify(read("modules.json").map((one) => ({ ...one, path: "." }))));')
# Its config.json would take the other's place, now and then.
rm -r "$home/minilm/1_Pooling"
printf 'FROM %s\nPARAMETER num_thread %s\n' "$home/minilm" "$threads" >"$home/embedder"
logged "${ollama[@]}" create embedder --file "$home/embedder"

# What Ollama has made of the model is a GGUF file, which llama.cpp reads too.
weights=$("${ollama[@]}" show writer --modelfile | sed -n 's/^FROM //p')
port=$(free_port)
"$cache/llama-server/bin/llama-server" --model "$weights" --alias writer --host 127.0.0.1 --port "$port" \
  --ctx-size 2048 --parallel 1 --threads "$threads" --seed 1 >>"$home/log" 2>&1 &
servers+=($!)
export TECHDOCS_TEST_LLAMA_CPP=http://127.0.0.1:$port
await_server "$TECHDOCS_TEST_LLAMA_CPP/health"

"$@"
