# From the root of a checkout: docker build -f deploy/Dockerfile -t dogear .
FROM node:24-bookworm-slim AS build
USER 1000:1000
WORKDIR /home/node/source
COPY --chown=node:node . .
RUN npm pack --pack-destination /home/node \
 && npm install --global --prefix /home/node/package --ignore-scripts --no-audit --no-fund /home/node/dogear-*.tgz

FROM node:24-bookworm-slim
COPY --from=build --chown=0:0 /home/node/package /usr/local
RUN install -d -o node -g node -m 700 /data
ENV DOGEAR_HOST=0.0.0.0 DOGEAR_PORT=8080 DOGEAR_DATA_DIR=/data
# The image's `node` user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.DOGEAR_PORT}/health`).then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["dogear"]
CMD ["serve"]
