# The four images: docker build --build-arg SERVICE=solver-service --tag trophic/solver-service:0.2.0 .

# One build serves all four. It packs OpenBLAS for its own processor, so it must run on the image's architecture.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn --batch-mode --no-transfer-progress -Dmaven.test.skip \
    --projects gateway,model-service,solver-service,metrics-service --also-make package

# Not Alpine: OpenBLAS needs glibc.
FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && groupadd --gid 10001 trophic \
    && useradd --uid 10001 --gid 10001 --home-dir /var/lib/trophic --create-home trophic

ARG SERVICE
COPY --from=build /source/${SERVICE}/target/quarkus-app/lib /opt/trophic/lib
COPY --from=build /source/${SERVICE}/target/quarkus-app/quarkus /opt/trophic/quarkus
COPY --from=build /source/${SERVICE}/target/quarkus-app/app /opt/trophic/app
COPY --from=build /source/${SERVICE}/target/quarkus-app/quarkus-run.jar /opt/trophic/

# A service writes only to /tmp, which should outlive a restart for the crash journal, and to /var/lib/trophic, which
# must allow execution for OpenBLAS.
# The heap leaves 40% of the container's memory to OpenBLAS, to Kafka's socket buffers and to the JVM itself.
ENV QUARKUS_HTTP_HOST="0.0.0.0"
ENV JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=60 -XX:+UseParallelGC -Dorg.bytedeco.javacpp.cachedir=/var/lib/trophic/native"

USER 10001:10001
WORKDIR /var/lib/trophic
ENTRYPOINT ["java", "-jar", "/opt/trophic/quarkus-run.jar"]
