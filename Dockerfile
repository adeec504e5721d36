FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# No dependency needs its install script, and one of them would download GPU libraries.
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
# Strapi would make database/migrations at its start, where the hub's user cannot write.
RUN node scripts/setup.mjs --all && npm prune --omit=dev --ignore-scripts && rm -r scripts && mkdir database/migrations

FROM node:22-bookworm-slim
COPY --from=build /app /app
RUN ln -s /app/bin/techdocs.mjs /usr/local/bin/techdocs && install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
ENV HOST=0.0.0.0 PORT=1337 TECHDOCS_DATA=/data
VOLUME /data
EXPOSE 1337
HEALTHCHECK --interval=30s --timeout=10s --start-period=2m \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["techdocs"]
CMD ["start"]
