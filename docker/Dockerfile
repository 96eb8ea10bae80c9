# From the project's root, once the jar is built: docker build -f docker/Dockerfile -t pacvar .
ARG BASE=eclipse-temurin:17-jre-alpine
FROM ${BASE}

RUN mkdir -p /data /plant && chown 10001:10001 /data && chmod 700 /data
COPY server/target/pacvar.jar server/src/main/resources/launch/pacvar server/src/main/resources/launch/jvm.options /opt/
# The archive of classes only makes starts quicker, and not every base image's Java can make one.
RUN chmod 755 /opt/pacvar && { /opt/pacvar rehearse || true; }
USER 10001:10001
# From here, /data is the default data folder of 'user', 'cert', 'audit' and 'status'.
WORKDIR /
VOLUME /data
EXPOSE 4840

HEALTHCHECK --interval=30s --timeout=10s --start-period=30s \
  CMD ["java", "-Xmx32m", "-XX:TieredStopAtLevel=1", "-jar", "/opt/pacvar.jar", "status"]
ENTRYPOINT ["/opt/pacvar"]
CMD ["serve", "/plant/plant.yaml", "--data", "/data"]
