# The hub, Postgres with pgvector, and Ollama. docs/deployment.md says what goes into .env.
name: techdocs

x-models: &models
  TECHDOCS_CHAT_MODEL: ${TECHDOCS_CHAT_MODEL:-llama3.2}
  TECHDOCS_EMBEDDING_MODEL: ${TECHDOCS_EMBEDDING_MODEL:-nomic-embed-text}
  OLLAMA_HOST: http://ollama:11434

services:
  hub:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 35s
    ports:
      - ${TECHDOCS_BIND:-127.0.0.1:1337}:1337
    environment:
      <<: *models
      DATABASE_URL: postgres://techdocs@postgres/techdocs
      # Kept out of the URL, where some characters would have to be escaped.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      PUBLIC_URL: ${PUBLIC_URL:-}
      TECHDOCS_ADMIN_EMAIL: ${TECHDOCS_ADMIN_EMAIL:-}
      TECHDOCS_ADMIN_PASSWORD: ${TECHDOCS_ADMIN_PASSWORD:-}
      TECHDOCS_PROXY_HOPS: ${TECHDOCS_PROXY_HOPS:-}
      TECHDOCS_METRICS_TOKEN: ${TECHDOCS_METRICS_TOKEN:-}
      SMTP_URL: ${SMTP_URL:-}
      TECHDOCS_MAIL_FROM: ${TECHDOCS_MAIL_FROM:-}
      TECHDOCS_S3_BUCKET: ${TECHDOCS_S3_BUCKET:-}
      TECHDOCS_S3_ENDPOINT: ${TECHDOCS_S3_ENDPOINT:-}
      TECHDOCS_S3_PREFIX: ${TECHDOCS_S3_PREFIX:-}
      AWS_ACCESS_KEY_ID: ${AWS_ACCESS_KEY_ID:-}
      AWS_SECRET_ACCESS_KEY: ${AWS_SECRET_ACCESS_KEY:-}
      AWS_SESSION_TOKEN: ${AWS_SESSION_TOKEN:-}
      AWS_REGION: ${AWS_REGION:-}
    volumes:
      - hub:/data
    depends_on:
      postgres:
        condition: service_healthy
      models:
        condition: service_completed_successfully

  postgres:
    image: pgvector/pgvector:pg18
    restart: unless-stopped
    shm_size: 1gb
    environment:
      POSTGRES_USER: techdocs
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # By TCP: during its first start, the image runs a server that listens only on a socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, techdocs]
      interval: 5s
      retries: 24

  ollama:
    image: ollama/ollama
    restart: unless-stopped
    volumes:
      - ollama:/root/.ollama
    healthcheck:
      test: [CMD, ollama, list]
      interval: 10s
      retries: 12

  # Fetches the models that Ollama lacks, and ends.
  models:
    image: ollama/ollama
    environment: *models
    entrypoint: [sh, -ec]
    command:
      - |
        for model in "$$TECHDOCS_CHAT_MODEL" "$$TECHDOCS_EMBEDDING_MODEL"; do
          case "$$model" in builtin | off) continue ;; esac
          ollama show "$$model" >/dev/null 2>&1 || ollama pull "$$model"
        done
    depends_on:
      ollama:
        condition: service_healthy

volumes:
  hub:
  postgres:
  ollama:
