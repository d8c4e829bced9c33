FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN node scripts/build.js && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
ENV NODE_ENV=production ATELIER_HOST=0.0.0.0 ATELIER_PORT=4000 ATELIER_DATA_DIR=/data
WORKDIR /app
COPY --from=build /app/package.json /app/catalog.yml ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/schema schema
COPY --from=build /app/dist dist
RUN install -d -o node -g node -m 700 /data
USER node
EXPOSE 4000
ENTRYPOINT ["node", "bin/atelier.js"]
CMD ["start"]
