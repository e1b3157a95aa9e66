# Dogear on MongoDB. See docs/deployment.md.
name: dogear

services:
  dogear:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    ports:
      - '127.0.0.1:8080:8080'
    environment:
      MONGODB_URI: 'mongodb://dogear:${MONGODB_PASSWORD:?put it in deploy/.env}@mongodb/dogear?authSource=admin'
      DOGEAR_PUBLIC_URL: ${DOGEAR_PUBLIC_URL:-}
      DOGEAR_TRUST_PROXY: ${DOGEAR_TRUST_PROXY:-}
    volumes:
      - data:/data
    networks: [default, database]
    depends_on:
      mongodb:
        condition: service_healthy
    stop_grace_period: 30s
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']

  mongodb:
    # 8.0 does not start on some Linux kernels: see docs/deployment.md.
    image: mongo:${MONGODB_VERSION:-8.0}
    restart: unless-stopped
    command: [--quiet, --wiredTigerCacheSizeGB, '0.5']
    environment:
      MONGO_INITDB_ROOT_USERNAME: dogear
      MONGO_INITDB_ROOT_PASSWORD: ${MONGODB_PASSWORD:?put it in deploy/.env}
    volumes:
      - mongodb:/data/db
    networks: [database]
    healthcheck:
      # By name: on its first start the image runs a passing server that listens on loopback alone.
      test: [CMD, mongosh, --quiet, --host, mongodb, --eval, 'db.adminCommand("ping")']
      interval: 10s
      timeout: 10s
      start_period: 60s

networks:
  database:
    internal: true

volumes:
  data:
  mongodb:
